// Dash to Dock, which Ubuntu's dock is made from, and Dash to Panel, in a real GNOME Shell.

import { afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { EXTENSION_UUID } from '../../src/common/gnome-protocol.ts';
import { bottom, right, type Rect } from '../../src/common/geometry.ts';
import { BLOCK, COLOURS } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { GtkWindow } from '../support/gtk-window.ts';
import type { Screenshot } from '../support/screenshot.ts';
import { GnomeUser } from '../support/wayland/gnome-user.ts';
import { SHELL_LOGS } from '../support/wayland/gnome.ts';

const DOCK_SETTINGS = 'org.gnome.shell.extensions.dash-to-dock';
const PANEL_SETTINGS = 'org.gnome.shell.extensions.dash-to-panel';
const DOCK_COLOUR = 0x804020;
const DOCK_COLOUR_NAME = '#804020';
const WIDTH = 1024;
const FLOOR = 767;
/** Enough that some land on any dock. */
const FLOCK = ['-n', 60];
/** A dock has a border of another colour. */
const BORDER = 1;

let desk: Desk;
let user: GnomeUser;

beforeAll(async () => {
  desk = (await Desk.openShared('GNOME Shell with the extension')).standStill();
  user = new GnomeUser(desk);
  // Over a dock, the pointer would bring up a label.
  desk.session.run('xdotool', 'mousemove', 900, 100);
  return () => desk.close();
});
afterEach(async () => {
  await desk.toons?.kill();
  expect(SHELL_LOGS.get(desk.session)!()).not.toContain(EXTENSION_UUID);
});

const feetIn = (shot: Screenshot, left: number, past: number) =>
  shot.bottomEdges(COLOURS.walker, Math.max(0, left), Math.min(WIDTH, past));

/** Gives the dock's place, once that is as `holds` asks and the dock lies still. */
async function seeDock(holds: (dock: Rect) => boolean): Promise<Rect> {
  await desk.see('the dock', (shot) => holds(shot.boundsOf(DOCK_COLOUR)));
  return (await desk.settled()).boundsOf(DOCK_COLOUR);
}

/** Some stand on its top edge, and all who are clear of it stand on the floor. */
async function seeFeetOnAndBeside() {
  await desk.see('feet on the dock, and on the floor beside it', (shot) => {
    const dock = shot.boundsOf(DOCK_COLOUR);
    const [onDock, ...lower] = feetIn(shot, 0, WIDTH);
    const reach = BLOCK + BORDER;
    const beside = [
      ...feetIn(shot, 0, dock.x - reach),
      ...feetIn(shot, right(dock) + reach, WIDTH),
    ];
    const isOnTop = onDock < dock.y && onDock >= dock.y - 1 - BORDER;
    return isOnTop && lower.join() === `${FLOOR}` && beside.every((row) => row === FLOOR);
  });
}

describe('Dash to Dock', () => {
  const setDock = (position: string, isFixed: boolean, isPanel = false) =>
    user.set(DOCK_SETTINGS, {
      'dock-position': position,
      'dock-fixed': isFixed,
      'extend-height': isPanel,
    });
  const isAtBottom = (dock: Rect) => dock.y > 600 && dock.width < WIDTH - 200;

  beforeAll(async () => {
    await user.set(DOCK_SETTINGS, {
      'custom-background-color': true,
      'background-color': DOCK_COLOUR_NAME,
      'transparency-mode': 'FIXED',
      'background-opacity': 1,
      'intellihide-mode': 'ALL_WINDOWS',
    });
    await user.switchExtension(true, 'dash-to-dock@micxgx.gmail.com');
    return () => user.switchExtension(false, 'dash-to-dock@micxgx.gmail.com');
  });

  test.each([
    ['on', ['--grab']],
    ['off', []],
    ['off', ['--presenter', 'shaped']],
    ['off', ['--presenter', 'toon-overlays']],
  ])('it does not hide from toons, with our extension %s and %j', async (state, flags) => {
    await user.switchExtension(state === 'on');
    const dock = await seeDock(isAtBottom);
    await desk.startToons(...FLOCK, ...flags);
    await desk.landed();
    await desk.tell('pause');
    const { y, height } = (await desk.settled()).boundsOf(DOCK_COLOUR);
    expect([y, height > dock.height / 2]).toEqual([dock.y, true]);
  });

  test('toons stand on one that hides only while it shows, and its return squashes nobody', async () => {
    await user.switchExtension(true);
    const dock = await seeDock(isAtBottom);
    await desk.startToons(...FLOCK);
    await seeFeetOnAndBeside();
    const window = await GtkWindow.open(desk, {
      title: 'large',
      colour: 0xe0a060,
      drawsItsFrame: true,
    });
    onTestFinished(() => window.close());
    window.order('maximize');
    await desk.see('the dock to hide', (shot) => !shot.count(DOCK_COLOUR));
    await desk.seeFeetOn([FLOOR]);
    // Now nothing else changes as the dock comes back.
    await desk.settled();
    await user.set(DOCK_SETTINGS, { 'intellihide-mode': 'ALWAYS_ON_TOP' });
    await desk.see('the dock again', (shot) => shot.boundsOf(DOCK_COLOUR).y === dock.y);
    expect(await desk.activities()).not.toContain('squashed');
    await seeFeetOnAndBeside();
  });

  test.each([
    ['BOTTOM', isAtBottom],
    ['LEFT', (dock: Rect) => right(dock) < 200],
  ])('toons stand on a fixed one at the %s, and on the floor beside it', async (side, isPlaced) => {
    await user.switchExtension(true);
    await setDock(side, true);
    await seeDock(isPlaced);
    await desk.startToons(...FLOCK);
    await seeFeetOnAndBeside();
  });

  test('in panel mode it is a wall, as on Ubuntu', async () => {
    await setDock('LEFT', true, true);
    const dock = await seeDock((each) => bottom(each) >= FLOOR && right(each) < 200);
    await desk.startToons(...FLOCK);
    const shot = await desk.seeFeetOn([FLOOR]);
    expect(shot.count(COLOURS.walker, dock)).toBe(0);
  });

  test('without our extension, toons keep off all the room that a fixed one reserves', async () => {
    await setDock('BOTTOM', true);
    await user.switchExtension(false);
    const dock = await seeDock(isAtBottom);
    await desk.startToons(...FLOCK);
    for (const toon of await desk.landed()) expect(bottom(toon)).toBeLessThanOrEqual(dock.y);
  });
});

describe('Dash to Panel', () => {
  test('toons stand on a short one, and on the floor beside it', async () => {
    await user.set(PANEL_SETTINGS, {
      'trans-use-custom-bg': true,
      'trans-bg-color': DOCK_COLOUR_NAME,
      'panel-lengths': `'{"0": 50}'`,
    });
    await user.switchExtension(true);
    await user.switchExtension(true, 'dash-to-panel@jderose9.github.com');
    await seeDock(({ y, width }) => y > 600 && width > 400 && width < 600);
    await desk.startToons(...FLOCK);
    await seeFeetOnAndBeside();

    await user.set(PANEL_SETTINGS, { intellihide: true });
    await desk.see('the panel to hide', (shot) => !shot.count(DOCK_COLOUR));
    await desk.seeFeetOn([FLOOR]);
  });
});
