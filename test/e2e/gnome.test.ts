// The GNOME Shell extension, in a real Shell. Feet, riding and the like are in the Wayland set.

import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { bottom, type Rect } from '../../src/common/geometry.ts';
import {
  EXTENSION_UUID,
  SERVICE_NAME,
  SERVICE_PATH,
  type ShellReport,
  type ShellWindow,
} from '../../src/common/gnome-protocol.ts';
import { Bus } from '../../src/platform/dbus/bus.ts';
import { ALL_COLOURS, BLOCK, COLOURS, hasToons } from '../support/blocks-theme.ts';
import { IS_DEBIAN_12 } from '../support/debian.ts';
import { Desk } from '../support/desk.ts';
import { WALLPAPER } from '../support/desktops.ts';
import { GtkWindow } from '../support/gtk-window.ts';
import { Hand } from '../support/hand.ts';
import { HarmCheck } from '../support/harm-check.ts';
import { until } from '../support/processes.ts';
import { lockThroughLogind } from '../support/wayland/driver.ts';
import { ALLOW_EVAL, GnomeUser } from '../support/wayland/gnome-user.ts';
import { SHELL_LOGS } from '../support/wayland/gnome.ts';

const SERVICE = { path: SERVICE_PATH, interface: SERVICE_NAME };
/** Where the extension cannot let the clicks through. Only GNOME 48 heeds a window's input shape. */
const UNAIDED_PRESENTER = IS_DEBIAN_12 ? 'toon-overlays' : 'overlay';
const OTHER = { title: 'other', colour: 0x40a0c0, drawsItsFrame: true };
const FLOOR = 767;
/** The part of the top bar that has no clock. */
const TOP_BAR = { x: 0, y: 0, width: 300, height: 30 };
const BELOW_BAR = { x: 0, y: 40, width: 1024, height: 728 };

const spoiltPixels = (shot, model) => shot.differences(model, ALL_COLOURS, BELOW_BAR);

const noticeBecomes = (desk: Desk, words: RegExp) =>
  until(`the notice ${words}`, async () => {
    expect((await desk.status()).notice).toMatch(words);
    return true;
  });

/** Tries again if the toon has flown off by the time of the click. */
const zapOne = (desk: Desk) =>
  until('the zap', async () => {
    if ((await desk.activities()).includes('zapped')) return true;
    const [{ x, y }] = await desk.landed();
    new Hand(desk).click(x + BLOCK / 2, y + BLOCK / 2);
    return false;
  });

describe('GNOME Shell with the extension', () => {
  let desk: Desk;
  let user: GnomeUser;
  let window: GtkWindow;

  beforeAll(async () => {
    desk = (
      await Desk.openShared('GNOME Shell with the extension', undefined, [ALLOW_EVAL])
    ).standStill();
    user = new GnomeUser(desk);
    window = await GtkWindow.open(desk, {
      title: 'Secret plans',
      colour: 0xe0a060,
      drawsItsFrame: true,
    });
    await new Hand(desk).place(window, 300, 300);
  });
  afterEach(async () => {
    desk.toons?.child.kill('SIGKILL');
    await desk.toons?.exited;
    expect(SHELL_LOGS.get(desk.session)!()).not.toContain(EXTENSION_UUID);
  });
  afterAll(() => desk.close());

  function connect() {
    const bus = Bus.openSession(desk.env, () => {});
    onTestFinished(() => bus.close());
    return bus;
  }

  /** A client of the extension, which keeps what it is told. */
  function listen() {
    const bus = connect();
    const told = { Changed: [] as unknown[][], PointerMoved: [] as unknown[][] };
    for (const [member, bodies] of Object.entries(told)) {
      bus.onSignal({ ...SERVICE, member }, (body) => bodies.push(body));
    }
    const call = (member: string) => bus.call({ ...SERVICE, destination: SERVICE_NAME, member });
    const read = async (): Promise<ShellReport> => JSON.parse(String((await call('Read'))[0]));
    return { told, call, read };
  }

  /** Whether anything in Shell listens to a signal of the object that this code gives. */
  const isListenedTo = (code: string, signal: string) => {
    const [signalId, detail] = signal.split('::');
    const match = JSON.stringify({ signalId, detail });
    return user.evaluate(`0 !== imports.gi.GObject.signal_handler_find(${code}, ${match})`);
  };

  async function expectClickToArrive() {
    const before = window.clicks;
    const { x, y } = window.bounds;
    // GNOME lets a click through an overlay until the pointer has left the window.
    desk.session.run('xdotool', 'mousemove', 2, 400, 'sleep', 0.05);
    new Hand(desk).click(x + 200, y + 120);
    await until('the click', () => window.clicks > before, 10_000);
  }

  const press = (...keys: string[]) => desk.session.run('xdotool', ...keys);
  const seeFeetOnWindow = () => desk.seeFeetOn([window.bounds.y - 1, FLOOR]);

  test('it listens only while toons run, even if they are killed', async () => {
    const listening = () =>
      Promise.all([
        isListenedTo('global.display.focus_window', 'notify::maximized-horizontally'),
        isListenedTo('Main.panel', 'notify::translation-x'),
      ]);
    expect(await listening()).toEqual([false, false]);
    await desk.startToons();
    await until('the extension to listen', async () => (await listening()).every(Boolean));
    desk.toons.child.kill('SIGKILL');
    await until('the extension to rest', async () => !(await listening()).some(Boolean));
  });

  test('it tells what shows, bottom to top, and of a change only once until it is read', async () => {
    const frame = window.bounds;
    const other = await GtkWindow.open(desk, OTHER);
    onTestFinished(() => other.close());
    const { told, read } = listen();
    const windowsBecome = (...windows: Partial<ShellWindow>[]) =>
      until(`the windows ${JSON.stringify(windows)}`, async () => {
        expect((await read()).windows).toMatchObject(windows);
        return true;
      });
    const plain = {
      role: 'normal',
      isMaximised: false,
      isTiled: false,
      isKeptInFront: false,
    } as const;
    await windowsBecome({ ...plain, frame }, { ...plain, frame: other.bounds });

    other.order('maximize');
    await desk.see('the maximised window', (shot) => shot.at(5, 100) === OTHER.colour);
    await desk.settled();
    expect(told.Changed).toHaveLength(1);
    await windowsBecome(plain, { ...plain, isMaximised: true });
    press('key', 'super+Left');
    await windowsBecome(plain, { ...plain, isTiled: true });
    press('key', 'super+h');
    await windowsBecome(plain);
  });

  test('it tells of the pointer once for each request, and not on the lock screen', async () => {
    const { told, call, read } = listen();
    const moveTo = async (x: number, y: number) => {
      press('mousemove', String(x), String(y));
      await until(
        'Shell to see the move',
        async () => (await user.evaluate('global.get_pointer()[0]')) === x,
      );
      // Whatever the move brought comes before this reply.
      await read();
    };
    await moveTo(50, 60);
    await call('WatchPointer');
    await call('WatchPointer');
    await moveTo(70, 80);
    await moveTo(90, 100);
    await call('UnwatchPointer');
    expect(told.PointerMoved.splice(0)).toEqual([
      [50, 60],
      [70, 80],
    ]);

    const unlock = lockThroughLogind(desk);
    try {
      await desk.settled();
      await until('the lock', async () => (await read()).isCovered);
      await call('WatchPointer');
      await moveTo(110, 120);
      expect(told.PointerMoved).toEqual([]);
    } finally {
      unlock();
      await desk.see('the desktop', (shot) => shot.at(5, 100) === WALLPAPER);
      await desk.settled();
    }
  });

  test('a window that is raised over a film brings the toons back, unless it is always on top', async () => {
    const film = await GtkWindow.open(desk, OTHER);
    onTestFinished(() => film.close());
    const withSmallWindow = (method: string) =>
      user.evaluate(`global.display.list_all_windows()
        .find((each) => each.title === '${window.look.title}').${method}(global.get_current_time())`);
    const seeNoToons = () => desk.see('no toons', (shot) => !hasToons(shot));
    await desk.startToons('-n', 40);
    await desk.landed();
    film.order('fullscreen');
    await seeNoToons();
    await withSmallWindow('activate');
    await desk.see('toons on the small window', (shot) =>
      shot.bottomEdges(COLOURS.walker).includes(shot.boundsOf(window.look.colour).y - 1),
    );
    await withSmallWindow('make_above');
    onTestFinished(() => withSmallWindow('unmake_above'));
    await seeNoToons();
  });

  test('it tells no title, nothing at rest, and each step of a drag', async () => {
    const bus = connect();
    const reports: string[] = [];
    const read = async () => {
      const [text] = await bus.call({ ...SERVICE, destination: SERVICE_NAME, member: 'Read' });
      reports.push(String(text));
    };
    bus.onSignal({ ...SERVICE, member: 'Changed' }, read);
    await read();
    expect(JSON.parse(reports[0]).windows).toMatchObject([{ frame: window.bounds }]);
    expect(reports[0]).not.toMatch(/secret|gjs/i);

    await desk.startToons();
    await seeFeetOnWindow();
    await expectClickToArrive();
    expect(reports).toHaveLength(1);
    await desk.toons.kill();

    const hand = new Hand(desk);
    const { y } = await hand.takeHold(window);
    for (const step of [1, 2, 3]) {
      hand.moveBy(0, 1);
      await until('the step', () => JSON.parse(reports.at(-1)!).windows[0].frame.y === y + step);
    }
    hand.release();
  });

  test('256 toons share one window, which takes no click or key and leaves the top bar', async () => {
    const before = await desk.settled();
    const toons = await desk.startToons('-n', 256);
    expect(await desk.landed()).toHaveLength(256);
    expect(await desk.status()).toMatchObject({ presenter: 'overlay', notice: null });
    press('key', 'a');
    await until('the key', () => window.keys.includes('a'));
    await expectClickToArrive();
    expect((await desk.settled()).differences(before, ALL_COLOURS, TOP_BAR)).toBe(0);
    expect(toons.stderr()).toBe('');
  });

  test('toons that take clicks leave all other clicks to the window', async () => {
    await desk.startToons('-n', 1);
    await desk.presenterBecomes('overlay');
    await desk.set('squish', 'on');
    await desk.presenterBecomes(UNAIDED_PRESENTER);
    await expectClickToArrive();
    await zapOne(desk);
  });

  test('the overview and Alt-Tab show just what they show without toons', async () => {
    const look = async () => {
      desk.session.run('xdotool', 'mousemove', 2, 400);
      press('keydown', 'alt', 'key', 'Tab');
      const plain = desk.client.screenshot().count(window.look.colour);
      await desk.see('the switcher', (shot) => shot.count(window.look.colour) < plain);
      const switcher = await desk.settled();
      press('keyup', 'alt');
      await desk.settled();
      press('key', 'super');
      await desk.see('the overview', (shot) => shot.at(5, 763) !== WALLPAPER);
      const overview = await desk.settled();
      press('key', 'Escape');
      await desk.see('the desktop', (shot) => shot.at(5, 100) === WALLPAPER);
      await desk.settled();
      return { switcher, overview };
    };
    const without = await look();
    await desk.startToons();
    await seeFeetOnWindow();
    const { switcher, overview } = await look();
    expect(spoiltPixels(switcher, without.switcher)).toBe(0);
    expect(overview.count(COLOURS.walker)).toBe(0);
    expect(overview.differences(without.overview, [], { ...BELOW_BAR, y: 100, height: 668 })).toBe(
      0,
    );
    await seeFeetOnWindow();
    await expectClickToArrive();
  });

  test('a slide to the next workspace and back leaves the screen, the focus and the clicks', async () => {
    const before = await desk.settled();
    await desk.startToons();
    await seeFeetOnWindow();
    press('key', 'ctrl+alt+Right');
    await desk.see('the window to leave', (shot) => shot.count(window.look.colour) === 0);
    await desk.seeFeetOn([FLOOR]);
    press('key', 'ctrl+alt+Left');
    await desk.see('the same screen', (shot) => spoiltPixels(shot, before) === 0);
    press('key', 'w');
    await until('the key', () => window.keys.includes('w'));
    await expectClickToArrive();
  });

  test('it can be switched off and on under running toons, and no click is lost', async () => {
    const toons = await desk.startToons();
    await seeFeetOnWindow();
    // Stopped toons cannot take their window away.
    toons.child.kill('SIGSTOP');
    await user.switchExtension(false);
    await expectClickToArrive();
    toons.child.kill('SIGCONT');
    await noticeBecomes(desk, /installed but off/);
    await desk.presenterBecomes(UNAIDED_PRESENTER);
    await desk.seeFeetOn([FLOOR]);
    await expectClickToArrive();
    expect(toons.stderr()).toMatch(
      /^xpenguins: .* installed but off: .*enable toons@xpenguins.*\n$/,
    );

    await user.switchExtension(true);
    await until('the notice to go', async () => (await desk.status()).notice === null);
    await desk.presenterBecomes('overlay');
    await expectClickToArrive();
  });

  test('uninstall stops it at once, and the notice then says to install it', async () => {
    await desk.startToons();
    await seeFeetOnWindow();
    await user.xpenguins('uninstall');
    await noticeBecomes(desk, /needs an extension.*"xpenguins install"/);
    await desk.presenterBecomes(UNAIDED_PRESENTER);
  });
});

test('the first released extension still serves', async () => {
  const desk = (await Desk.open('GNOME Shell with the released extension')).standStill();
  const check = await HarmCheck.prepare(desk);
  desk.standStill();
  const toons = await desk.startToons('-n', 24);
  const onWindow = (toon: Rect) =>
    bottom(toon) < check.face.y + 1 && bottom(toon) > check.face.y - 50;
  await until('a toon on the window', async () => (await desk.landed()).some(onWindow));
  expect(await desk.status()).toMatchObject({ presenter: 'overlay', notice: null });
  await check.expectClicksToArrive();
  await desk.set('squish', 'on');
  await desk.presenterBecomes(UNAIDED_PRESENTER);
  await check.expectClicksToArrive();
  await zapOne(desk);
  expect(toons.stderr()).toBe('');
});

test("the notice's button in the menu installs the extension", async () => {
  const desk = await Desk.open('GNOME Shell');
  desk.env = { ...desk.env, ...new GnomeUser(desk).settingsEnv, XDG_CURRENT_DESKTOP: 'GNOME' };
  await desk.startToons();
  await noticeBecomes(desk, /needs an extension/);
  await desk.set('menu', 'on');
  await until('the installation', async () => {
    desk.session.run('xdotool', 'key', 'alt+e', 'sleep', 1);
    return (await desk.status()).notice!.includes('log in again to start it');
  });
});

test('the notice follows an installation that Shell is yet to load', async () => {
  const desk = await Desk.open('GNOME Shell');
  const user = new GnomeUser(desk);
  desk.env = { ...desk.env, ...user.settingsEnv };
  await desk.startToons();
  await noticeBecomes(desk, /needs an extension.*"xpenguins install"/);
  await user.xpenguins('install');
  await noticeBecomes(desk, /is installed: log in again/);
  await user.set('org.gnome.shell', { 'disable-user-extensions': true });
  await noticeBecomes(desk, /extensions are off.*then log in again/);
  // GNOME 43 has no such setting.
  if (IS_DEBIAN_12) return;
  await user.set('org.gnome.shell', { 'allow-extension-installation': false });
  await noticeBecomes(desk, /allow-extension-installation forbids it/);
});
