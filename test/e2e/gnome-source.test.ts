// The source on a private bus, with stand-ins for the extension and for Shell.

import { expect, onTestFinished, test } from 'vitest';
import { PROTOCOL, SERVICE_NAME, SERVICE_PATH } from '../../src/common/gnome-protocol.ts';
import { Variant } from '../../src/platform/dbus/values.ts';
import { openSource } from '../../src/platform/sources/gnome/gnome-source.ts';
import { DAEMON, startPrivateBus } from '../support/private-bus.ts';
import { until } from '../support/processes.ts';

const rect = (x, y, width, height) => ({ x, y, width, height });
const WINDOW = {
  id: 7,
  role: 'normal',
  frame: rect(10, 50, 300, 200),
  isMaximised: false,
  isTiled: false,
  isFullscreen: false,
};
const REPORT = {
  protocol: PROTOCOL,
  monitors: [{ rect: rect(0, 0, 800, 600), workArea: rect(60, 32, 740, 568), scale: 1 }],
  windows: [WINDOW],
  workspaceSwitches: 0,
  isCovered: false,
};
const reportWith = (changes) => JSON.stringify({ ...REPORT, ...changes });

function watch(env) {
  const losses: string[] = [];
  const listener = {
    switches: 0,
    changed() {},
    workspaceSwitched: () => listener.switches++,
    lost: (reason) => losses.push(reason),
  };
  const source = openSource(listener, env);
  onTestFinished(() => source.close());
  return {
    losses,
    listener,
    layout: () => until('a layout', () => source.poll()),
    loss: () => until('a loss', () => losses.shift()),
  };
}

async function withExtension(text = reportWith({})) {
  const { session, daemon, connect } = await startPrivateBus();
  const extension = await connect(SERVICE_NAME);
  extension.serve(SERVICE_PATH, SERVICE_NAME, {
    Read: { signature: '', handle: () => ({ signature: 's', body: [text] }) },
  });
  /** Switches it off and on, as Shell does, so that the source reads again. */
  const restartWith = async (next) => {
    text = next;
    await extension.call({
      ...DAEMON,
      member: 'ReleaseName',
      signature: 's',
      body: [SERVICE_NAME],
    });
    await extension.call({
      ...DAEMON,
      member: 'RequestName',
      signature: 'su',
      body: [SERVICE_NAME, 0],
    });
  };
  return { daemon, restartWith, ...watch(session.env) };
}

test('the top bar and a dock are panels, and a restart of the extension is no loss', async () => {
  const { layout, restartWith, losses, listener } = await withExtension();
  expect(await layout()).toMatchObject({
    passesClicks: true,
    windows: [
      { id: 7, frame: WINDOW.frame, fillsItsPlace: false },
      { role: 'panel', frame: rect(0, 0, 800, 32) },
      { role: 'panel', frame: rect(0, 0, 60, 600) },
    ],
  });
  expect(listener.switches).toBe(0);
  await restartWith(reportWith({ workspaceSwitches: 1, isCovered: true }));
  expect([(await layout()).isCovered, listener.switches]).toEqual([true, 1]);
  await restartWith(reportWith({ workspaceSwitches: 1 }));
  expect([(await layout()).isCovered, listener.switches]).toEqual([false, 2]);
  expect(losses).toEqual([]);
});

test('a dock that is told of stands for its room, even while it is hidden', async () => {
  const dock = { frame: rect(4, 200, 52, 200), isShown: true };
  const { layout, restartWith, listener } = await withExtension(reportWith({ panels: [dock] }));
  const panels = async () => (await layout()).windows.slice(1).map(({ frame }) => frame);
  expect(await panels()).toEqual([rect(0, 0, 800, 32), dock.frame]);
  await restartWith(reportWith({ panels: [{ ...dock, isShown: false }] }));
  expect([await panels(), listener.switches]).toEqual([[rect(0, 0, 800, 32)], 1]);
});

test.each([
  ['no JSON', '{"protocol', /malformed/],
  ['null', 'null', /malformed/],
  ['a window with no frame', reportWith({ windows: [{ ...WINDOW, frame: null }] }), /malformed/],
  [
    'a window at infinity',
    reportWith({ windows: [{ ...WINDOW, frame: rect(1e300, 0, 1, 1) }] }),
    /malformed/,
  ],
  ['too many windows', reportWith({ windows: Array(3000).fill(WINDOW) }), /over 256 KiB/],
  ['another protocol', JSON.stringify({ protocol: PROTOCOL + 1 }), /another version.*install/],
])('%s is a loss, which a sound report mends', async (_, text, reason) => {
  const { loss, layout, restartWith } = await withExtension(text);
  expect(await loss()).toMatch(reason);
  await restartWith(reportWith({}));
  expect((await layout()).windows[0].id).toBe(7);
});

test('a bus that goes away is one loss', async () => {
  const { daemon, layout, loss, losses } = await withExtension();
  await layout();
  await daemon.kill();
  expect(await loss()).toMatch(/session bus hung up/);
  expect(losses).toEqual([]);
});

test('with no bus at all it is lost, and does not throw', async () => {
  expect(await watch({}).loss()).toMatch(/DBUS_SESSION_BUS_ADDRESS/);
});

test('a Shell that hangs is lost until it answers again', async () => {
  const { session } = await startPrivateBus();
  const script = `const { Gio, GLib } = imports.gi;
    const xml = '<node><interface name="${SERVICE_NAME}"><method name="Read"><arg type="s" direction="out"/></method></interface></node>';
    globalThis.served = Gio.DBusExportedObject.wrapJSObject(xml, { Read: () => ARGV[0] });
    served.export(Gio.DBus.session, '${SERVICE_PATH}');
    Gio.DBus.session.own_name('${SERVICE_NAME}', 0, () => print('ready'), null);
    new GLib.MainLoop(null, false).run();`;
  const shell = session.start('gjs', ['-c', script, reportWith({})]);
  await until('the stand-in', () => shell.stdout());
  shell.child.kill('SIGSTOP');
  const { loss, layout } = watch(session.env);
  expect(await loss()).toBe('GNOME Shell does not answer');
  shell.child.kill('SIGCONT');
  expect((await layout()).windows[0].id).toBe(7);
});

test.each([
  [{}, /needs an extension.*"xpenguins install", then log in again/],
  [{ state: 2, canChange: true }, /installed but off.*gnome-extensions enable/],
  [{ state: 6, canChange: false }, /extensions are off/],
  [{ state: 3, canChange: false }, /failed to start/],
  [{ state: 4, canChange: false }, /another version of Shell/],
])('when Shell says %j of the extension, the line has the mend', async (info, reason) => {
  const { session, connect } = await startPrivateBus();
  const facts = Object.entries(info).map(([key, value]) => [
    key,
    new Variant(key === 'state' ? 'd' : 'b', value),
  ]);
  (await connect('org.gnome.Shell')).serve('/org/gnome/Shell', 'org.gnome.Shell.Extensions', {
    GetExtensionInfo: {
      signature: 's',
      handle: () => ({ signature: 'a{sv}', body: [new Map(facts)] }),
    },
  });
  expect(await watch(session.env).loss()).toMatch(reason);
});

test('a desktop that is only built on mutter is not sent for the extension', async () => {
  const { session } = await startPrivateBus();
  expect(await watch(session.env).loss()).toMatch(/^cannot ask this desktop/);
});
