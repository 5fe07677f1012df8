// Our script's life in a real KWin, what it tells, and what our surface leaves as it was.
// Faults that a real KWin will not commit come from a stand-in on a private bus.

import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { bottom } from '../../src/common/geometry.ts';
import type { Layout } from '../../src/platform/contracts/layout.ts';
import { Bus } from '../../src/platform/dbus/bus.ts';
import { openSource } from '../../src/platform/kwin/kwin-source.ts';
import { REPORT_TO, SCRIPTING } from '../../src/platform/kwin/script/report.ts';
import { COLOURS } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { GtkWindow, type WindowLook } from '../support/gtk-window.ts';
import { Hand } from '../support/hand.ts';
import { DAEMON, startPrivateBus } from '../support/private-bus.ts';
import { until, type Running } from '../support/processes.ts';
import { PROGRAM } from '../support/session.ts';

const KWIN = 'org.kde.KWin';

const scriptFiles = (env) =>
  readdirSync(env.XDG_RUNTIME_DIR).filter((name) => name.startsWith('xpenguins-kwin'));

/** The source in this process, and all that it has said. */
function listen(env) {
  const heard = { layouts: [] as Layout[], losses: [] as string[], switches: 0 };
  const source = openSource(
    {
      changed: () => heard.layouts.push(source.poll()!),
      workspaceSwitched: () => heard.switches++,
      lost: (reason) => heard.losses.push(reason),
    },
    env,
  );
  onTestFinished(() => source.close());
  const sees = (what: string, holds: (layout: Layout) => unknown = () => true) =>
    until(what, () => heard.layouts.length > 0 && holds(heard.layouts.at(-1)!));
  return Object.assign(heard, { sees });
}

describe('Plasma', () => {
  const PANEL_TOP = 724;
  let desk: Desk;
  let env: NodeJS.ProcessEnv;
  let bus: Bus;

  beforeAll(async () => {
    desk = (await Desk.openShared('Plasma')).standStill();
    env = { ...desk.session.env, ...desk.env };
    bus = Bus.openSession(env, () => {});
  });
  afterAll(() => {
    bus?.close();
    return desk?.close();
  });

  const ask = async (at, member: string, signature = '', ...body: unknown[]) =>
    (await bus.call({ ...at, member, signature, body }, 30_000))[0];
  const service = (destination, path, name = destination) => ({
    destination,
    path,
    interface: name,
  });
  const isLoaded = (name) => ask(SCRIPTING, 'isScriptLoaded', 's', name);
  const shortcut = (name) => {
    const component = service(
      'org.kde.kglobalaccel',
      '/component/kwin',
      'org.kde.kglobalaccel.Component',
    );
    return ask(component, 'invokeShortcut', 's', name);
  };
  const hidePanel = (mode) => {
    const shell = service('org.kde.plasmashell', '/PlasmaShell', 'org.kde.PlasmaShell');
    return ask(shell, 'evaluateScript', 's', `panels()[0].hiding = '${mode}'`);
  };
  const showDesktop = (isShown) =>
    bus.send({ ...service(KWIN, '/KWin'), member: 'showDesktop', signature: 'b', body: [isShown] });
  const withRole = ({ windows }: Layout, wanted) => windows.filter(({ role }) => role === wanted);
  const hasPanel = (layout) => withRole(layout, 'panel').length === 1;

  /** With the name of their script, once KWin has it. */
  async function startToons(...args: string[]): Promise<Running & { script: string }> {
    const words = [
      PROGRAM,
      '--nomenu',
      '--defaults',
      '--seed=1',
      '-t',
      'Blocks',
      '--verbose',
      ...args,
    ];
    const toons = desk.session.start(process.execPath, words, desk.env);
    onTestFinished(toons.kill);
    await until('the first report', () => toons.stderr().includes('plasmashell'));
    for (const name of (await ask(DAEMON, 'ListNames')) as string[]) {
      const pid = await ask(DAEMON, 'GetConnectionUnixProcessID', 's', name).catch(() => null);
      if (pid === toons.pid) return { ...toons, script: `xpenguins${name}` };
    }
    throw new Error('The toons are not on the bus');
  }

  async function openWindow(colour = 0xe0a060, look: Partial<WindowLook> = {}) {
    const window = await GtkWindow.open(desk, {
      title: 'plain',
      colour,
      drawsItsFrame: true,
      ...look,
    });
    onTestFinished(() => window.close());
    return window;
  }

  test.each([
    ['Ctrl-C', (toons) => toons.child.kill('SIGINT')],
    ['SIGTERM', (toons) => toons.child.kill('SIGTERM')],
    ['ctl stop', () => desk.session.start(process.execPath, [PROGRAM, 'ctl', 'stop'], desk.env)],
  ])('both scripts are loaded with no file left, and %s unloads them', async (_, stop) => {
    // With no layer surface to vanish, the script would not notice by itself for a minute.
    const toons = await startToons('--presenter=toon-overlays');
    const areLoaded = () => Promise.all([toons.script, `${toons.script}-pointer-1`].map(isLoaded));
    await expect.poll(areLoaded, { timeout: 20_000 }).toEqual([true, true]);
    await until('their files to go', () => scriptFiles(env).length === 0);
    await until('the control socket', () => desk.status());
    stop(toons);
    expect(await toons.exited).toBe(0);
    await expect.poll(areLoaded, { timeout: 20_000 }).toEqual([false, false]);
  });

  test('the script of a killed run unloads itself', async () => {
    const toons = await startToons();
    await desk.see('toons', (shot) => shot.count(COLOURS.faller));
    expect(await isLoaded(toons.script)).toBe(true);
    toons.child.kill('SIGKILL');
    await until('the script to go', async () => !(await isLoaded(toons.script)));
  });

  test('two instances see windows and not each other, though KWin gives their scripts one number', async () => {
    const first = await startToons();
    const second = await startToons();
    await first.kill();
    await until('a gap in the numbers', async () => !(await isLoaded(first.script)));
    const third = await startToons();
    await openWindow();
    for (const toons of [second, third]) {
      await until('the window', () => /\(gjs\).* is solid/.test(toons.stderr()));
      const labels = new Set(toons.stderr().match(/(?<=window \w+ \()[^)]*/g));
      expect([...labels].sort()).toEqual(['gjs', 'org.kde.plasmashell']);
    }
  });

  test('each step of a drag is told, and nothing at rest', async () => {
    const window = await openWindow();
    const heard = listen(env);
    const hand = new Hand(desk);
    const held = await hand.takeHold(window);
    for (const step of [1, 2, 3, 4, 5]) {
      hand.moveBy(0, -3);
      await heard.sees(
        'the step',
        (now) => withRole(now, 'normal')[0].frame.y === held.y - 3 * step,
      );
    }
    hand.release();
    await desk.settled();
    const told = heard.layouts.length;
    hand.moveBy(100, 100);
    await desk.settled();
    expect(heard.layouts).toHaveLength(told);
  });

  test('tiling, minimising, activities, popups and a panel that hides are told', async () => {
    await openWindow();
    const heard = listen(env);
    const windows = (count) => (now) => withRole(now, 'normal').length === count;
    await heard.sees('a free window', (now) => !withRole(now, 'normal')[0].fillsItsPlace);
    await shortcut('Window Quick Tile Left');
    await heard.sees('a tile', (now) => withRole(now, 'normal')[0].fillsItsPlace);

    const activities = service(
      'org.kde.ActivityManager',
      '/ActivityManager/Activities',
      'org.kde.ActivityManager.Activities',
    );
    const first = await ask(activities, 'CurrentActivity');
    const second = await ask(activities, 'AddActivity', 's', 'Second');
    await until('the activity', () => ask(activities, 'SetCurrentActivity', 's', second));
    await heard.sees('no window', windows(0));
    await ask(activities, 'SetCurrentActivity', 's', first);
    await heard.sees('the window', windows(1));
    expect(heard.switches).toBe(2);

    new Hand(desk).click(200, 300);
    await desk.settled();
    await shortcut('Window Minimize');
    await heard.sees('no window', windows(0));

    new Hand(desk).click(24, 746);
    await heard.sees('the launcher', (now) =>
      withRole(now, 'popup').some(({ frame }) => frame.height > 300),
    );
    new Hand(desk).click(900, 100);
    await heard.sees('no popup', (now) => withRole(now, 'popup').length === 0);

    await hidePanel('autohide');
    await heard.sees(
      'no panel',
      (now) => !hasPanel(now) && now.monitors[0].workArea.height === 768,
    );
    await hidePanel('none');
    await heard.sees('the panel', hasPanel);
    expect(heard.losses).toEqual([]);
  });

  test('the toons leave placement, focus, Alt-Tab, the task bar, the work area and Show Desktop alone', async () => {
    const back = await openWindow(0x60a0e0);
    const trial = await GtkWindow.open(desk, { ...back.look, colour: 0xe0a060 });
    const place = trial.bounds;
    await trial.close();
    const before = await desk.settled();

    await startToons('-n', '30');
    await desk.seeFeetOn([back.bounds.y - 1, PANEL_TOP - 1]);
    const taskBar = (shot) => Array.from({ length: 700 }, (_, x) => shot.at(x, PANEL_TOP + 22));
    expect(taskBar(await desk.settled())).toEqual(taskBar(before));
    const types = (key, window) => {
      desk.session.run('xdotool', 'key', key);
      return until(`the key ${key}`, () => window.keys.includes(key));
    };
    await types('a', back);

    const front = await openWindow();
    expect(front.bounds).toEqual(place);
    await types('b', front);
    for (const [key, window] of [
      ['c', back],
      ['d', front],
    ] as const) {
      desk.session.run('xdotool', 'key', 'alt+Tab');
      await desk.settled();
      await types(key, window);
    }

    const heard = listen(env);
    await heard.sees('the work area', ({ monitors }) => monitors[0].workArea.height === PANEL_TOP);
    showDesktop(true);
    await desk.seeFeetOn([PANEL_TOP - 1]);
    await desk.see('no window', (shot) => shot.count(front.look.colour) === 0);
    showDesktop(false);
    await desk.see('the window', (shot) => shot.count(front.look.colour));
    await types('e', front);
  });

  test('under the toons a window snaps to the panel, and a hidden panel comes when called', async () => {
    const window = await openWindow();
    await startToons();
    const hand = new Hand(desk);
    const held = await hand.takeHold(window);
    hand.moveBy(0, PANEL_TOP - 6 - bottom(held));
    await desk.see('the snap', (shot) => bottom(shot.boundsOf(window.look.colour)) === PANEL_TOP);
    hand.release();

    const heard = listen(env);
    await hidePanel('autohide');
    await heard.sees('no panel', (now) => !hasPanel(now));
    await until('the panel', () => {
      desk.session.run('xdotool', 'mousemove', 900, 766, 'mousemove', 900, 767);
      return hasPanel(heard.layouts.at(-1));
    });
    await hidePanel('none');
  });

  // The last, for the desktop is of no use after it.
  test('a bus that goes gives one line, and the toons keep to the floor', async () => {
    await openWindow();
    const toons = await desk.startToons('-n', 20);
    await until('toons on the window', async () => (await desk.landed()).some(({ y }) => y < 400));
    process.kill(
      (await ask(DAEMON, 'GetConnectionUnixProcessID', 's', DAEMON.destination)) as number,
      'SIGKILL',
    );
    await until('the line', () => toons.stderr());
    await until('the floor', async () => (await desk.landed()).every(({ y }) => y > 600));
    expect(toons.stderr()).toMatch(/^xpenguins: KWin cannot be asked .*bus hung up.*floor\n$/);
    toons.child.kill('SIGINT');
    expect(await toons.exited).toBe(0);
  });
});

describe('a stand-in for KWin', () => {
  const BOX = [0, 0, 800, 600];
  const WINDOW = {
    id: 1,
    label: 'kate',
    role: 'normal',
    frame: BOX,
    isPlaced: false,
    fullscreen: false,
  };
  const reportOf = (window = {}) =>
    JSON.stringify({
      workspace: '1',
      screens: [{ rect: BOX, workArea: BOX }],
      windows: [{ ...WINDOW, ...window }],
    });
  const send = (from: Bus, destination: string, text: string) =>
    from.call({ ...REPORT_TO, destination, member: 'Report', signature: 's', body: [text] });

  /** It takes scripts and runs none. */
  async function startKWin(connect) {
    const kwin: Bus = await connect();
    let loader: string;
    kwin.serve(SCRIPTING.path, SCRIPTING.interface, {
      loadScript: { signature: 'ss', handle: (_, sender) => void (loader = sender) },
      start: { signature: '', handle: () => {} },
    });
    await kwin.call({ ...DAEMON, member: 'RequestName', signature: 'su', body: [KWIN, 0] });
    const toons = () => until('a script', () => loader);
    return Object.assign(kwin, { toons, report: async (text) => send(kwin, await toons(), text) });
  }

  async function start() {
    const { session, connect } = await startPrivateBus();
    const kwin = await startKWin(connect);
    return { env: session.env, connect, kwin, heard: listen(session.env) };
  }

  test('each bad report is one loss, and the next good one mends it', async () => {
    const { kwin, heard } = await start();
    const malformed = [
      '{"workspace":',
      'null',
      '[]',
      reportOf({ frame: [0, 0, 10] }),
      reportOf({ frame: [0, 0, 1e300, 10] }),
      reportOf({ frame: [0, null, 10, 10] }),
      reportOf({ role: 'toString' }),
      reportOf({ label: 7 }),
    ];
    for (const text of [...malformed, reportOf({ label: 'x'.repeat(256 * 1024) })]) {
      for (const each of [text, text, reportOf()]) await kwin.report(each);
    }
    expect(heard.losses).toEqual([
      ...malformed.map(() => "KWin's list of windows is malformed"),
      "KWin's list of windows is over 256 KiB",
    ]);
    expect(heard.layouts).toHaveLength(heard.losses.length);
  });

  test('nobody else may report', async () => {
    const { kwin, heard, connect } = await start();
    await expect(send(await connect(), await kwin.toons(), reportOf())).rejects.toThrow(
      'only KWin',
    );
    expect(heard).toMatchObject({ layouts: [], losses: [] });
  });

  test('a KWin that restarts is one loss, and gets the script again', async () => {
    const { env, kwin, heard, connect } = await start();
    await kwin.report(reportOf());
    kwin.close();
    await until('the loss', () => heard.losses.length);
    await (await startKWin(connect)).report(reportOf({ label: 'new' }));
    await heard.sees('the new window', ({ windows }) => windows[0].label === 'new');
    expect(heard.losses).toEqual(['KWin has left the session bus']);
    expect(scriptFiles(env)).toEqual([]);
  });

  test('a script that stays silent is one loss, until it reports', async () => {
    const { kwin, heard } = await start();
    await until('the loss', () => heard.losses.length);
    await kwin.report(reportOf());
    await heard.sees('the late report');
    expect(heard.losses).toEqual([expect.stringContaining('tells nothing')]);
  });

  test('no bus, no KWin and a KWin without scripting are each named', async () => {
    const { session, connect } = await startPrivateBus();
    const lossIn = async (env) => {
      const { losses } = listen(env);
      return until('the loss', () => losses[0]);
    };
    expect(await lossIn({})).toContain('DBUS_SESSION_BUS_ADDRESS is not set');
    expect(await lossIn({ XDG_RUNTIME_DIR: session.home })).toContain(
      'cannot reach the session bus',
    );
    expect(await lossIn(session.env)).toBe('KWin is not on this session bus');
    await connect(KWIN);
    expect(await lossIn(session.env)).toContain('cannot load our script into KWin');
    await until('no file', () => scriptFiles(session.env).length === 0);
  });

  test('a screen that is locked from the start is covered', async () => {
    const { session, connect } = await startPrivateBus();
    const name = 'org.freedesktop.ScreenSaver';
    (await connect(name)).serve('/ScreenSaver', name, {
      GetActive: { signature: '', handle: () => ({ signature: 'b', body: [true] }) },
    });
    const heard = listen(session.env);
    await (await startKWin(connect)).report(reportOf());
    await heard.sees('the cover', ({ isCovered }) => isCovered);
  });
});

test("Plasma's panel is a ledge on its own monitor only", async () => {
  const desk = (await Desk.open('Plasma', undefined, ['--output-count=2'])).standStill();
  await desk.startToons('-n', 30);
  const feet = (await desk.landed()).map(
    ({ x, y }) => `${x < 1024 ? 'left' : 'right'} ${y + BLOCK}`,
  );
  expect([...new Set(feet)].sort()).toEqual(['left 724', 'right 768']);
});
