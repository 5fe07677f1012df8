// Where the toons see a real pointer, and the refresh rate that each drawing server tells.

import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { choosePlatform } from '../../src/app/choose-platform.ts';
import { EXTENSION_UUID, SERVICE_NAME, SERVICE_PATH } from '../../src/common/gnome-protocol.ts';
import { Bus } from '../../src/platform/dbus/bus.ts';
import { openSource } from '../../src/platform/sources/gnome/gnome-source.ts';
import { SCRIPTING } from '../../src/platform/sources/kwin/script/report.ts';
import { COLOURS } from '../support/blocks-theme.ts';
import { IS_DEBIAN_12 } from '../support/debian.ts';
import { Desk } from '../support/desk.ts';
import { GtkWindow, type WindowLook } from '../support/gtk-window.ts';
import { DAEMON, startPrivateBus } from '../support/private-bus.ts';
import { until } from '../support/processes.ts';
import { rect } from '../support/stage.ts';
import { SHELL_LOGS } from '../support/wayland/gnome.ts';
import { GnomeUser } from '../support/wayland/gnome-user.ts';
import { HyprlandStandIn } from '../support/wayland/hyprland.ts';

const NATIVE: WindowLook = { title: 'native', colour: 0xc08040, drawsItsFrame: true };

let desk: Desk;

/** From nearby, as a compositor may take the first move for an entry. */
const moveTo = (x, y) => desk.session.run('xdotool', 'mousemove', x - 8, y - 8, 'mousemove', x, y);

const seenAt = (place) =>
  until(`the pointer at ${JSON.stringify(place)}`, async () =>
    isDeepStrictEqual((await desk.status()).pointer, place),
  );

function follows(x, y) {
  moveTo(x, y);
  return seenAt({ x, y });
}

/** Xwayland's word counts only for a moment after a move, so this keeps moving. */
function followsWhileMoving(x, y) {
  let dx = 1;
  moveTo(x, y);
  return until('the moving pointer', async () => {
    desk.session.run('xdotool', 'mousemove_relative', '--', (dx = -dx), 0);
    const { pointer } = await desk.status();
    return pointer?.y === y && Math.abs(pointer.x - x) <= 1;
  });
}

async function followsAfterPause(whilePaused: () => unknown = () => {}) {
  await desk.tell('pause');
  await whilePaused();
  moveTo(80, 300);
  await desk.tell('resume');
  await seenAt({ x: 80, y: 300 });
}

function connect() {
  const bus = Bus.openSession(desk.env, () => {});
  onTestFinished(() => bus.close());
  return bus;
}

async function refreshRates(windowId: number | null = null) {
  // libxcb reads it from this process.
  vi.stubEnv('XAUTHORITY', desk.env.XAUTHORITY);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { openPlatform: open } = await choosePlatform(
    { display: null, windowId },
    { ...desk.session.env, ...desk.env },
  );
  const listener = {
    changed() {},
    ready() {},
    workspaceSwitched() {},
    lost() {},
    limited() {},
    alarmed() {},
  };
  const { source, presenter, events } = open(listener, null);
  const { monitors } = source.poll()!;
  for (const part of [source, presenter, events]) part.close();
  return monitors.map(({ refreshRate }) => refreshRate);
}

function shareDesktop(...plan: Parameters<typeof Desk.openShared>) {
  beforeAll(async () => {
    desk = (await Desk.openShared(...plan)).standStill();
    return () => desk.close();
  });
  afterEach(() => desk.toons?.kill());
}

describe('X11', () => {
  shareDesktop('no window manager');

  test('the pointer is seen over a window, over the wallpaper and after a pause', async () => {
    desk.client.open(rect(300, 300, 400, 200));
    await desk.startToons();
    await follows(500, 400);
    await follows(100, 200);
    await followsAfterPause();
    expect(desk.toons.stderr()).toBe('');
  });

  test("with --id, its place counts from the window's corner as that moves", async () => {
    const host = desk.client.open(rect(100, 50, 400, 200));
    await desk.startToons('--id', host);
    moveTo(150, 120);
    await seenAt({ x: 50, y: 70 });
    desk.client.move(host, rect(200, 60, 400, 200));
    await seenAt({ x: -50, y: 60 });
    expect(desk.toons.stderr()).toBe('');
  });

  test("the refresh rate is the mode's, if that has one", async () => {
    const xrandr = (...words) => desk.session.run('xrandr', ...words);
    const useMode = (name, ...timings) => {
      xrandr('--newmode', name, ...timings);
      xrandr('--addmode', 'screen', name);
      xrandr('--output', 'screen', '--mode', name);
    };
    useMode('untimed', 0, 800, 0, 0, 0, 600, 0, 0, 0);
    expect(await refreshRates()).toEqual([undefined]);
    useMode('fast', 90, 800, 840, 900, 1000, 600, 605, 610, 625);
    expect(await refreshRates()).toEqual([144]);
    expect(await refreshRates(desk.client.open(rect(10, 10, 99, 99)))).toEqual([144]);
  });
});

describe('sway', () => {
  shareDesktop('sway');

  test('the pointer is seen only over a toon that takes clicks', async () => {
    await desk.startToons('-n', 1, '--grab');
    const [toon] = await desk.landed();
    await desk.see('the toon', (shot) => shot.count(COLOURS.walker));
    await follows(toon.x + 15, toon.y + 15);
    moveTo(100, 200);
    await seenAt(null);
    expect(desk.toons.stderr()).toBe('');
  });

  test('a nested output, whose rate is 0, has none', async () => {
    expect(await refreshRates()).toEqual([undefined]);
  });
});

describe("Hyprland's stand-in, with sway to show the toons", () => {
  shareDesktop('sway');

  test('the pointer is where it says, also after a rest', async () => {
    const hyprland = new HyprlandStandIn(join(desk.session.env.XDG_RUNTIME_DIR!, 'hypr/abc'));
    onTestFinished(() => hyprland.close());
    Object.assign(desk.env, { SWAYSOCK: undefined, HYPRLAND_INSTANCE_SIGNATURE: 'abc' });
    hyprland.cursor = { x: 40, y: 50 };
    await desk.startToons();
    await desk.landed();
    expect((await desk.status()).pointer).toEqual(hyprland.cursor);
    hyprland.cursor = { x: 700, y: 60 };
    await seenAt(hyprland.cursor);
  });
});

describe('Plasma at scale 2', () => {
  shareDesktop('Plasma', '1280x800', ['--scale=2']);

  test('the pointer is seen everywhere, through either server, by a script that a pause unloads', async () => {
    const bus = connect();
    const ask = async (at, member, ...body) =>
      (await bus.call({ ...at, member, signature: 's'.repeat(body.length), body }))[0];
    const hasFirstPointerScript = async () => {
      const names = (await ask(DAEMON, 'ListNames')) as string[];
      const loaded = names.map((name) =>
        ask(SCRIPTING, 'isScriptLoaded', `xpenguins${name}-pointer-1`),
      );
      return (await Promise.all(loaded)).includes(true);
    };
    await GtkWindow.open(desk, NATIVE);
    await desk.startToons();
    await follows(640, 400);
    await follows(40, 200);
    expect(await hasFirstPointerScript()).toBe(true);
    await followsAfterPause(() =>
      until('the script to go', async () => !(await hasFirstPointerScript())),
    );
    await desk.set('presenter', 'toon-overlays');
    await desk.presenterBecomes('toon-overlays');
    // KWin 5 enlarges what Xwayland draws, and KWin 6 leaves that to each program.
    moveTo(600, 420);
    await seenAt(IS_DEBIAN_12 ? { x: 300, y: 210 } : { x: 600, y: 420 });
  });

  test("the refresh rate is the output's", async () => {
    expect(await refreshRates()).toEqual([60]);
  });
});

describe('GNOME Shell with the extension', () => {
  shareDesktop('GNOME Shell with the extension');

  test('the pointer is seen everywhere, and with the extension off only as it moves over X11 windows', async () => {
    const native = await GtkWindow.open(desk, NATIVE);
    await desk.startToons();
    await follows(500, 400);
    await follows(100, 200);
    await followsAfterPause();
    await native.close();

    const user = new GnomeUser(desk);
    await user.switchExtension(false);
    await until('the notice', async () => (await desk.status()).notice);
    await GtkWindow.open(desk, { ...NATIVE, isX11: true });
    await followsWhileMoving(520, 410);
    // After a click, this Xwayland goes on naming the window that the pointer has left.
    desk.click(530, 420);
    moveTo(100, 200);
    await seenAt(null);
    await user.switchExtension(true);
    await seenAt({ x: 100, y: 200 });
    expect(SHELL_LOGS.get(desk.session)!()).not.toContain(EXTENSION_UUID);
  });

  test("the refresh rate is Xwayland's", async () => {
    expect((await refreshRates())[0]).toBeCloseTo(60, 0);
  });
});

test('an extension that knows nothing of the pointer still tells of the windows', async () => {
  const { session, connect: connectAs } = await startPrivateBus();
  const extension = await connectAs(SERVICE_NAME);
  const report = { protocol: 1, monitors: [], windows: [], workspaceSwitches: 0, isCovered: false };
  extension.serve(SERVICE_PATH, SERVICE_NAME, {
    Read: { signature: '', handle: () => ({ signature: 's', body: [JSON.stringify(report)] }) },
  });
  const lost = vi.fn();
  const source = openSource({ changed() {}, workspaceSwitched() {}, lost }, session.env);
  onTestFinished(() => source.close());
  await until('a layout', () => source.poll());
  source.pointer!.setTracked(true);
  source.pointer!.locate();

  // Shell switches it off and on at each lock.
  report.isCovered = true;
  const body = [SERVICE_NAME];
  await extension.call({ ...DAEMON, member: 'ReleaseName', signature: 's', body });
  await extension.call({ ...DAEMON, member: 'RequestName', signature: 'su', body: [...body, 0] });
  await until('the next layout', () => source.poll()?.isCovered);
  expect([source.pointer!.locate(), lost.mock.calls]).toEqual([null, []]);
});
