// The GNOME Shell extension, in a real Shell. Feet, riding and the like are in the Wayland set.

import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { EXTENSION_UUID, SERVICE_NAME, SERVICE_PATH } from '../../src/common/gnome-protocol.ts';
import { Bus } from '../../src/platform/dbus/bus.ts';
import { ALL_COLOURS, BLOCK, COLOURS } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { WALLPAPER } from '../support/desktops.ts';
import { GtkWindow } from '../support/gtk-window.ts';
import { Hand } from '../support/hand.ts';
import { until } from '../support/processes.ts';
import { PROGRAM } from '../support/session.ts';
import { gnomeUserEnv, SHELL_LOGS } from '../support/wayland/gnome.ts';

const SERVICE = { path: SERVICE_PATH, interface: SERVICE_NAME };
const SHELL = { destination: 'org.gnome.Shell', path: '/org/gnome/Shell' };
const ALLOW_EVAL = '--unsafe-mode';
const FLOOR = 767;
/** The part of the top bar that has no clock. */
const TOP_BAR = { x: 0, y: 0, width: 300, height: 30 };
const BELOW_BAR = { x: 0, y: 40, width: 1024, height: 728 };

const spoiltPixels = (shot, model) => shot.differences(model, ALL_COLOURS, BELOW_BAR);

describe('GNOME Shell with the extension', () => {
  let desk: Desk;
  let window: GtkWindow;

  beforeAll(async () => {
    desk = (
      await Desk.openShared('GNOME Shell with the extension', undefined, [ALLOW_EVAL])
    ).standStill();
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

  const switchExtension = (member: 'EnableExtension' | 'DisableExtension') =>
    connect().call({
      ...SHELL,
      interface: 'org.gnome.Shell.Extensions',
      member,
      signature: 's',
      body: [EXTENSION_UUID],
    });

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

  test('it listens to windows only while toons run, even if they are killed', async () => {
    const bus = connect();
    const isListening = async () => {
      const code = `0 !== imports.gi.GObject.signal_handler_find(global.display.focus_window,
        { signalId: 'notify', detail: 'maximized-horizontally' })`;
      const call = { ...SHELL, interface: 'org.gnome.Shell', member: 'Eval', signature: 's' };
      return (await bus.call({ ...call, body: [code] }))[1];
    };
    expect(await isListening()).toBe('false');
    await desk.startToons();
    await desk.presenterBecomes('overlay');
    expect(await isListening()).toBe('true');
    desk.toons.child.kill('SIGKILL');
    await until('the extension to rest', async () => (await isListening()) === 'false');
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

  test('toons that take clicks get a window each, and all other clicks arrive', async () => {
    await desk.startToons('-n', 1);
    await desk.presenterBecomes('overlay');
    await desk.set('squish', 'on');
    await desk.presenterBecomes('toon-overlays');
    await expectClickToArrive();
    const [{ x, y }] = await desk.landed();
    await desk.see('the toon', (shot) => shot.count(COLOURS.walker));
    new Hand(desk).click(x + BLOCK / 2, y + BLOCK / 2);
    await desk.see('the zap', (shot) => shot.count(COLOURS.zapped));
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
    await switchExtension('DisableExtension');
    await expectClickToArrive();
    toons.child.kill('SIGCONT');
    await desk.presenterBecomes('toon-overlays');
    await desk.seeFeetOn([FLOOR]);
    await expectClickToArrive();
    expect(toons.stderr()).toMatch(
      /^xpenguins: .* installed but off: .*enable toons@xpenguins.*\n$/,
    );

    await switchExtension('EnableExtension');
    await desk.presenterBecomes('overlay');
    await expectClickToArrive();
    expect((await desk.status()).notice).toBeNull();
  });

  test('uninstall stops it at once', async () => {
    await desk.startToons();
    await desk.presenterBecomes('overlay');
    const uninstall = desk.session.start(
      process.execPath,
      [PROGRAM, 'uninstall'],
      gnomeUserEnv(desk.session),
    );
    expect([await uninstall.exited, uninstall.stderr()]).toEqual([0, '']);
    await desk.presenterBecomes('toon-overlays');
  });
});
