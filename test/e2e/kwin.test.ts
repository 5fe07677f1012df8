// Our script's life in a real KWin, what it tells, and what our surface leaves as it was.
// Faults that a real KWin will not commit come from a stand-in on a private bus.

import { readdirSync } from 'node:fs';
import { connect as connectTo, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { bottom } from '../../src/common/geometry.ts';
import type { Layout } from '../../src/platform/contracts/layout.ts';
import { Bus } from '../../src/platform/dbus/bus.ts';
import { openSource } from '../../src/platform/sources/kwin/kwin-source.ts';
import { REPORT_TO, SCRIPTING } from '../../src/platform/sources/kwin/script/report.ts';
import { BLOCK, COLOURS } from '../support/blocks-theme.ts';
import { IS_DEBIAN_12 } from '../support/debian.ts';
import { Desk } from '../support/desk.ts';
import { GtkWindow, type WindowLook } from '../support/gtk-window.ts';
import { Hand } from '../support/hand.ts';
import { DAEMON, startPrivateBus } from '../support/private-bus.ts';
import { until, type Running } from '../support/processes.ts';
import { PROGRAM } from '../support/session.ts';
import { startLayerSurface, type LayerLook } from '../support/wayland/layer-surface.ts';
import { PANEL } from '../support/wayland/plasma-driver.ts';
import { PlasmaRemote, service } from '../support/wayland/plasma-remote.ts';

const KWIN = 'org.kde.KWin';
/** Where the work area ends. */
const SUNK_PANEL_TOP = 768 - PANEL.height;
const PANEL_TOP = SUNK_PANEL_TOP - PANEL.gap;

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
  let desk: Desk;
  let env: NodeJS.ProcessEnv;
  let plasma: PlasmaRemote;

  beforeAll(async () => {
    desk = (await Desk.openShared('Plasma')).standStill();
    env = { ...desk.session.env, ...desk.env };
    plasma = new PlasmaRemote(desk);
  });
  afterEach(() => desk.toons?.kill());
  afterAll(() => {
    plasma?.close();
    return desk?.close();
  });

  const ask: PlasmaRemote['ask'] = (...call) => plasma.ask(...call);
  const isLoaded = (name) => ask(SCRIPTING, 'isScriptLoaded', 's', name);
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

  test('the scripts of a killed run unload themselves', async () => {
    const toons = await startToons();
    await desk.see('toons', (shot) => shot.count(COLOURS.faller));
    const pointerScript = `${toons.script}-pointer-1`;
    await until(
      'both scripts',
      async () => (await isLoaded(toons.script)) && isLoaded(pointerScript),
    );
    await until('their files to go', () => scriptFiles(env).length === 0);
    toons.child.kill('SIGKILL');
    await until('the script to go', async () => !(await isLoaded(toons.script)));
    new Hand(desk).click(900, 100);
    await until("the pointer's to go", async () => !(await isLoaded(pointerScript)));
  });

  test('two instances see windows and not each other, and KWin never reads its config again', async () => {
    // KWin would load this script of its own as soon as it did.
    const kwinrc = join(desk.session.home, 'login/.config/kwinrc');
    desk.session.run(
      `kwriteconfig${IS_DEBIAN_12 ? 5 : 6}`,
      '--file',
      kwinrc,
      '--group',
      'Plugins',
      '--key',
      'minimizeallEnabled',
      'true',
    );
    const first = await startToons();
    const second = await startToons();
    await first.kill();
    await until('a gap in the numbers', async () => !(await isLoaded(first.script)));
    const third = await startToons();
    await openWindow();
    for (const toons of [second, third]) {
      await until('the window', () => /\(gjs\).* is solid/.test(toons.stderr()));
      const labels = new Set(toons.stderr().match(/(?<=window \w+ \()[^)]*/g));
      expect([...labels].sort()).toEqual([
        'gjs',
        IS_DEBIAN_12 ? 'org.kde.plasmashell' : 'plasmashell',
      ]);
    }
    // KWin gave the third's script the number of one of the second's.
    expect(await isLoaded(third.script)).toBe(false);
    expect(await isLoaded('minimizeall')).toBe(false);
    await ask(SCRIPTING, 'start');
    expect(await isLoaded('minimizeall')).toBe(true);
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
    await plasma.shortcut('Window Quick Tile Left');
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
    await plasma.shortcut('Window Minimize');
    await heard.sees('no window', windows(0));

    new Hand(desk).click(24, 746);
    await heard.sees('the launcher', (now) =>
      withRole(now, 'popup').some(({ frame }) => frame.height > 300),
    );
    new Hand(desk).click(900, 100);
    await heard.sees('no popup', (now) => withRole(now, 'popup').length === 0);

    await plasma.setPanel({ hiding: 'autohide' });
    await heard.sees(
      'no panel',
      (now) => !hasPanel(now) && now.monitors[0].workArea.height === 768,
    );
    await plasma.setPanel({ hiding: 'none' });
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
    await heard.sees(
      'the work area',
      ({ monitors }) => monitors[0].workArea.height === SUNK_PANEL_TOP,
    );
    plasma.showDesktop(true);
    await desk.seeFeetOn([PANEL_TOP - 1]);
    await desk.see('no window', (shot) => shot.count(front.look.colour) === 0);
    plasma.showDesktop(false);
    await desk.see('the window', (shot) => shot.count(front.look.colour));
    await types('e', front);
  });

  test('under the toons a window snaps to the panel, and a hidden panel comes when called', async () => {
    const window = await openWindow();
    await startToons();
    const hand = new Hand(desk);
    const held = await hand.takeHold(window);
    hand.moveBy(0, SUNK_PANEL_TOP - 6 - bottom(held));
    await desk.see(
      'the snap',
      (shot) => bottom(shot.boundsOf(window.look.colour)) === SUNK_PANEL_TOP,
    );
    hand.release();

    const heard = listen(env);
    await plasma.setPanel({ hiding: 'autohide' });
    await heard.sees('no panel', (now) => !hasPanel(now));
    await until('the panel', () => {
      desk.session.run('xdotool', 'mousemove', 900, 766, 'mousemove', 900, 767);
      return hasPanel(heard.layouts.at(-1));
    });
    await plasma.setPanel({ hiding: 'none' });
  });

  test('a window that is tiled to the bottom half is a ledge', async () => {
    const window = await openWindow();
    await desk.startToons();
    await plasma.shortcut('Window Quick Tile Bottom');
    await until('the tile', () => window.bounds.width === 1024);
    await desk.settled();
    await desk.seeFeetOn([window.bounds.y - 1]);
  });

  test('a window that is raised over a fullscreen one brings the toons back', async () => {
    const small = await openWindow();
    const film = await openWindow(0x60a0e0);
    await desk.startToons('-n', 24);
    await desk.landed();
    film.order('fullscreen');
    const showsOnlyFilm = (shot) => shot.count(film.look.colour) === 1024 * 768;
    await desk.see('only the film', showsOnlyFilm);
    await plasma.shortcut('Walk Through Windows');
    await desk.see(
      'the small window, and toons',
      (shot) => shot.count(small.look.colour) && shot.count(COLOURS.walker),
    );
    await desk.set('penguins', 60);
    await desk.seeFeetOn([small.bounds.y - 1, SUNK_PANEL_TOP - 1]);
    new Hand(desk).click(20, 100);
    await desk.see('only the film again', showsOnlyFilm);
  });

  test("other programs' layer surfaces take no ledge away, and a bar is a panel", async () => {
    const window = await openWindow();
    const heard = listen(env);
    const open = async (look: LayerLook) => {
      const before = desk.client.screenshot();
      onTestFinished(startLayerSurface(desk, look).kill);
      await desk.see('the surface', (shot) => shot.differences(before) > 10_000);
      await desk.settled();
    };
    const { y } = window.bounds;
    const edges = ['TOP', 'BOTTOM', 'LEFT', 'RIGHT'] as const;
    await open({ layer: 'BOTTOM', background: '#204060', edges, zone: -1 });
    // These are clear but for a patch in a corner, which shows that they are there.
    const patch = (corner) => `image(#806040) ${corner} / 120px 120px no-repeat`;
    await open({ layer: 'TOP', background: patch('left top'), edges, zone: 0 });
    await open({ layer: 'OVERLAY', background: patch('right top'), edges, zone: -1 });
    await open({
      layer: 'OVERLAY',
      background: patch('left center'),
      edges,
      zone: -1,
      namespace: 'notification',
    });
    await open({
      layer: 'TOP',
      background: '#406080',
      edges: ['TOP', 'LEFT', 'RIGHT'],
      zone: 30,
      size: [1, 30],
    });
    await open({
      layer: 'TOP',
      background: '#608040',
      edges: ['RIGHT'],
      zone: 0,
      size: [150, 100],
    });
    await desk.startToons('-n', 40);
    const box = desk.client.screenshot().boundsOf(0x608040);
    await desk.seeFeetOn([y - 1, box.y - 1, PANEL_TOP - 1]);
    expect(
      heard.layouts
        .at(-1)!
        .windows.map(({ role }) => role)
        .sort(),
    ).toEqual(['desktop', 'normal', 'panel', 'panel', 'popup']);
  });

  test('toons that the bus drops find the windows and the pointer again', async () => {
    const window = await openWindow();
    const lines: Socket[] = [];
    const relay = createServer((toons) => {
      const bus = connectTo(join(desk.session.home, 'login/bus-SESSION'));
      toons.pipe(bus).pipe(toons);
      lines.push(...[toons, bus].map((line) => line.on('error', () => {})));
    }).listen(join(desk.session.home, 'relay'));
    const direct = desk.env;
    desk.env = { ...direct, DBUS_SESSION_BUS_ADDRESS: `unix:path=${relay.address()}` };
    onTestFinished(() => {
      desk.env = direct;
      relay.close();
    });
    await desk.startToons('-n', 24);
    await desk.seeFeetOn([window.bounds.y - 1, PANEL_TOP - 1]);
    for (const line of lines.splice(0)) line.destroy();
    const { x, y } = await new Hand(desk).place(window, 100, 400);
    desk.session.run('xdotool', 'mousemove', 900, 100);
    await expect
      .poll(() => desk.status(), { timeout: 20_000 })
      .toMatchObject({ pointer: { x: 900, y: 100 }, obstacles: [{ x, y }, { y: PANEL_TOP }] });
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
  const desk = (await Desk.open('Plasma', '2048x768', ['--output-count=2'])).standStill();
  await desk.startToons('-n', 30);
  await desk.see(
    'feet on the panel at the left, and on the floor at the right',
    (shot) =>
      shot.bottomEdges(COLOURS.walker, BLOCK, 1024 - BLOCK).join() === `${PANEL_TOP - 1}` &&
      shot.bottomEdges(COLOURS.walker, 1024 + BLOCK).join() === '767',
  );
});
