// The tray icon, as a stand-in for a panel sees it.

import { rmSync, writeFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { sendRequest } from '../../src/controls/socket/client.ts';
import {
  addTheme,
  answering,
  attempt,
  invoke,
  settingsPath,
  settingsText,
  userThemes,
} from '../support/command-line.ts';
import { Desk } from '../support/desk.ts';
import { addPrivateBus, DAEMON } from '../support/private-bus.ts';
import { until } from '../support/processes.ts';
import { serveWatcher, showIcon, WATCHER } from '../support/tray-host.ts';

let desk: Desk;
let connect;
let daemon;

beforeEach(async () => {
  desk = await Desk.open('openbox');
  ({ connect, daemon } = await addPrivateBus(desk.session));
});

const soon = (probe) => expect.poll(probe, { timeout: 20_000 });
const reaches = (expected) => soon(() => desk.status()).toMatchObject(expected);
const hasWindow = () => / XPenguins$/m.test(desk.session.run('wmctrl', '-l'));

async function startInTray(...args) {
  const panel = await connect(WATCHER);
  const watcher = serveWatcher(panel);
  const toons = desk.session.xpenguins(...args);
  const icon = await showIcon(panel, await watcher.item());
  await reaches({ inTray: true });
  return { toons, icon, panel, watcher };
}

async function closeWindow() {
  await until('the menu', hasWindow);
  desk.session.run('wmctrl', '-F', '-c', 'XPenguins');
}

test('its menu steers the toons, and is remembered', async () => {
  const { toons, icon } = await startInTray('--tray', '--nomenu');
  await icon.click('Feed');
  await reaches({ treats: [expect.anything()] });
  await icon.click('More');
  await reaches({ effective: { penguins: 12 } });
  await icon.click('Fewer');
  await icon.click('Fewer');
  await icon.click('Cats');
  await icon.click('Pause');
  await icon.click('Hide');
  await icon.send(icon.idOf('Quit'), 'hovered');
  await reaches({
    paused: true,
    hidden: true,
    effective: { penguins: 6, themes: ['Penguins', 'Cats'] },
  });
  expect(settingsText(desk.session)).toBe(
    'menu off\ntray on\npenguins 6\ntheme Penguins\ntheme Cats\n',
  );
  await icon.click('Settings');
  await until('the menu', hasWindow);
  await icon.click('Quit');
  expect([await toons.exited, toons.stderr()]).toEqual([0, '']);
});

test('it follows ctl and the theme folder, and shows names as they are', async () => {
  const { icon } = await startInTray('--tray', '--nomenu');
  await desk.tell('pause');
  await desk.set('theme', 'Turtles');
  await desk.set('penguins', 1);
  await soon(icon.ticked).toEqual(['Pause', 'Turtles']);
  await soon(icon.labels).toContain('1 toon, paused');

  const cats = icon.idOf('Cats');
  const folder = addTheme(userThemes(desk.session), 'A <b>&\u001b');
  await soon(icon.labels).toContain('A <b>&\ufffd');
  const gone = icon.idOf('A <b>&\ufffd');
  rmSync(folder, { recursive: true });
  await soon(icon.labels).not.toContain('A <b>&\ufffd');
  // As from a menu that was open all the while.
  await icon.send(gone);
  await icon.send(cats);
  await reaches({ effective: { themes: ['Turtles', 'Cats'] } });
});

test('a broken theme is refused in a notification, and its tick is taken back', async () => {
  addTheme(userThemes(desk.session), 'Bro<ken', { config: '' });
  const bodies = [];
  const NOTIFICATIONS = 'org.freedesktop.Notifications';
  (await connect(NOTIFICATIONS)).serve('/org/freedesktop/Notifications', NOTIFICATIONS, {
    Notify: { signature: 'susssasa{sv}i', handle: (body) => void bodies.push(body[4]) },
  });
  const { icon } = await startInTray('--tray', '--nomenu');
  await icon.click('Bro<ken');
  await icon.click('Penguins');
  await soon(icon.ticked).toEqual(['Penguins']);
  await soon(() => bodies).toEqual([expect.stringContaining('Bro&lt;ken')]);
});

test("GLib understands its description, and a panel's mistakes get errors", async () => {
  const { icon, watcher, toons } = await startInTray('--tray', '--nomenu');
  const where = ['--session', '--dest', await watcher.item(), '--object-path'];
  const { stdout } = attempt(desk.session, 'gdbus', [
    'introspect',
    ...where,
    '/StatusNotifierItem',
  ]);
  expect(stdout).toMatch(/Activate\(in +i arg_0[^]*readonly o Menu = '\/MenuBar'/);
  for (const [width, height, bytes] of icon.properties.IconPixmap) {
    const alphaAt = (x, y) => bytes[4 * (y * width + x)];
    expect([bytes.length, alphaAt(0, 0), alphaAt(width / 2, height / 2)]).toEqual([
      4 * width * height,
      0,
      255,
    ]);
  }
  await expect(icon.call('GetLayout', 'iias', 999, -1, [])).rejects.toThrow('no item 999');
  await expect(icon.call('GetProperty', 'is', 1, 'nothing')).rejects.toThrow('not valid');
  expect(await icon.call('AboutToShowGroup', 'ai', [0, 999])).toEqual([[], [999]]);
  expect(toons.stderr()).toBe('');
});

test('it counts as shown only while a live panel has fetched it', async () => {
  await desk.startToons('--tray');
  const watcher = serveWatcher(await connect(WATCHER));
  const item = await watcher.item();
  expect((await desk.status()).inTray).toBe(false);
  const panel = await connect();
  await showIcon(panel, item);
  await reaches({ inTray: true });
  watcher.claimHost(false);
  await reaches({ inTray: false });
  watcher.claimHost(true);
  await reaches({ inTray: true });
  panel.close();
  await reaches({ inTray: false });
  await showIcon(await connect(), item);
  await reaches({ inTray: true });
  await daemon.kill();
  await reaches({ inTray: false });
  await desk.set('penguins', 2);
  expect(desk.toons.stderr()).toBe('');
});

test('a watcher that refuses at first is asked again', async () => {
  const bus = await connect(WATCHER);
  let calls = 0;
  const handle = () => {
    if (++calls < 3) throw new Error('not ready');
  };
  bus.serve('/StatusNotifierWatcher', WATCHER, {
    RegisterStatusNotifierItem: { signature: 's', handle },
  });
  await desk.startToons('--tray');
  await soon(() => calls).toBe(3);
});

test('while it shows, closing the window leaves the toons', async () => {
  const { toons } = await startInTray('--tray');
  await closeWindow();
  await until(
    "the menu's end",
    () => !attempt(desk.session, 'pgrep', ['-P', String(toons.pid)]).stdout,
  );
  expect((await desk.status()).leaving).toBe(false);
});

test('once the panel has gone, closing the window quits', async () => {
  const { toons, panel } = await startInTray('--tray');
  await until('the menu', hasWindow);
  panel.close();
  await reaches({ inTray: false });
  await closeWindow();
  expect(await toons.exited).toBe(0);
});

test.each(['no tray', 'no bus'])('with %s, nothing is said and closing quits', async (lack) => {
  if (lack === 'no bus') await daemon.kill();
  const toons = desk.session.xpenguins('--tray');
  await closeWindow();
  expect([await toons.exited, toons.stderr()]).toEqual([0, '']);
});

test('it is remembered, and comes and goes with the setting and its switch', async () => {
  writeFileSync(settingsPath(desk.session), 'tray on\n');
  const { watcher, panel } = await startInTray();
  const first = await watcher.item();
  await until(
    'the focus',
    () => desk.session.run('xdotool', 'getactivewindow', 'getwindowname') === 'XPenguins\n',
  );
  desk.session.run('xdotool', 'key', 'alt+d', 'sleep', 1, 'key', 'alt+w');
  await reaches({ inTray: false, settings: { tray: false } });
  await soon(() =>
    panel.call({ ...DAEMON, member: 'NameHasOwner', signature: 's', body: [first] }),
  ).toEqual([false]);
  invoke(desk.session, 'ctl', 'set', 'tray', 'on');
  await soon(watcher.item).not.toBe(first);
  await showIcon(panel, await watcher.item());
  await reaches({ inTray: true });
});

test("the launcher's icon outlasts the defaults, and gives way to the user's no", async () => {
  const { toons } = await startInTray('--tray', '--at-login');
  await sendRequest({ command: 'defaults' }, desk.session.env);
  expect(await desk.status()).toMatchObject({ inTray: true, settings: { tray: true } });
  expect(settingsText(desk.session)).toBe('');
  await desk.set('tray', 'off');
  await toons.kill();
  const again = desk.session.xpenguins('--tray', '--from-launcher');
  expect((await answering(desk.session, again)).settings.tray).toBe(false);
  await soon(again.stderr).toContain('remembered settings: --no-tray');
});
