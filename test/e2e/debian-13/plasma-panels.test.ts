// Plasma 6's panel floats, sinks, hides and moves. Wherever it shows, the toons' feet are on its edge.

import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { boundsOf, type Rect } from '../../../src/common/geometry.ts';
import { BLOCK, COLOURS } from '../../support/blocks-theme.ts';
import { Desk } from '../../support/desk.ts';
import { GtkWindow } from '../../support/gtk-window.ts';
import { Hand } from '../../support/hand.ts';
import { until } from '../../support/processes.ts';
import type { Screenshot } from '../../support/screenshot.ts';
import { rect } from '../../support/stage.ts';
import { PANEL } from '../../support/wayland/plasma-driver.ts';
import { PlasmaRemote } from '../../support/wayland/plasma-remote.ts';

const WALLPAPER = 0x102030;
const WINDOW = { title: 'plain', colour: 0xc08040, drawsItsFrame: true };
const DEFAULT_PANEL = {
  location: 'bottom',
  height: PANEL.height,
  floating: true,
  hiding: 'none',
  lengthMode: 'fill',
  alignment: 'center',
};
/** Of each monitor, before scaling. */
const [WIDTH, HEIGHT] = [800, 600];
const SUNK = HEIGHT - PANEL.height;
const AFLOAT = SUNK - PANEL.gap;

let desk: Desk;
let plasma: PlasmaRemote;
let scale: number;

function shareDesktop(monitors: number, wantedScale: number) {
  let forget: () => Promise<unknown>;
  beforeAll(async () => {
    scale = wantedScale;
    const size = `${monitors * WIDTH * scale}x${HEIGHT * scale}`;
    desk = await Desk.openShared('Plasma', size, [
      `--output-count=${monitors}`,
      `--scale=${scale}`,
    ]);
    plasma = new PlasmaRemote(desk.standStill());
    await plasma.addDesktop();
    await plasma.evaluate(`for (const desktop of desktops()) {
      desktop.currentConfigGroup = ['Wallpaper', 'org.kde.color', 'General'];
      desktop.writeConfig('Color', '#${WALLPAPER.toString(16)}');
      desktop.wallpaperPlugin = 'org.kde.color';
    }`);
    await desk.see('a dark wallpaper', (shot) => shot.at(100, 100) === WALLPAPER);
    return () => {
      plasma.close();
      return desk.close();
    };
  });
  beforeEach(async () => {
    forget = desk.session.mark();
    await desk.startToons('-n', 24 * monitors);
    await seeFeetOnPanelAt(AFLOAT);
  });
  afterEach(async () => {
    await forget();
    desk.session.run('xdotool', 'mousemove', 300, 50);
    await plasma.shortcut('Switch to Screen 0');
    await plasma.setPanel(DEFAULT_PANEL);
  });
}

/** Only the panel is light in all three channels. */
const isPanel = (colour: number): boolean => (colour & 0x808080) === 0x808080;

const showsPanel = (shot: Screenshot): boolean => boundsOfPanel(shot).width > 0;

/** Those on the first monitor that are lower than any window's top. */
const lowFeet = (shot: Screenshot): number[] =>
  shot
    .bottomEdges(COLOURS.walker, 0, (WIDTH - BLOCK) * scale)
    .filter((row) => row > 0.8 * shot.height);

/** Waits for the panel's edge to show at `top`, with feet on it, and on the floor only if `isShort`. */
async function seeFeetOnPanelAt(top: number, isShort = false): Promise<Screenshot> {
  const edge = top * scale;
  const rows = isShort ? [edge - 1, HEIGHT * scale - 1] : [edge - 1];
  await desk.landed();
  return desk.see(
    `the panel at ${edge}, and feet on ${rows}`,
    (shot) => boundsOfPanel(shot).y === edge && lowFeet(shot).join() === rows.join(),
  );
}

async function seeNoPanel(): Promise<void> {
  await desk.see(
    'no panel, and feet on the floor',
    (shot) => !showsPanel(shot) && lowFeet(shot).join() === `${HEIGHT - 1}`,
  );
}

/** The squashed lie for over a second, so they are still there after a step that squashed them. */
const expectNoneSquashed = async () => expect(await desk.activities()).not.toContain('squashed');

describe('on two monitors', () => {
  shareDesktop(2, 1);

  test('it sinks for a window that is near but not on it, until that is out of sight', async () => {
    const window = await GtkWindow.open(desk, WINDOW);
    await new Hand(desk).place(window, 100, AFLOAT - 5 - window.bounds.height);
    await seeFeetOnPanelAt(SUNK);
    const waysToHide = [
      (isHidden) => plasma.showDesktop(isHidden),
      (isHidden) => plasma.goToDesktop(isHidden ? 2 : 1),
    ];
    for (const hide of waysToHide) {
      await hide(true);
      await seeFeetOnPanelAt(AFLOAT);
      await hide(false);
      await seeFeetOnPanelAt(SUNK);
    }
    await plasma.shortcut('Window Minimize');
    await seeFeetOnPanelAt(AFLOAT);
  });

  test('it sinks for a window that is maximised on its own monitor, and not on the next', async () => {
    const window = await GtkWindow.open(desk, WINDOW);
    window.order('maximize');
    await seeFeetOnPanelAt(SUNK);
    await plasma.shortcut('Window to Next Screen');
    await desk.see(
      'the window on the next monitor',
      (shot) => shot.boundsOf(WINDOW.colour).x === WIDTH,
    );
    await seeFeetOnPanelAt(AFLOAT);
    await expectNoneSquashed();
  });

  test('they ride it as it changes its thickness and stops floating', async () => {
    for (const [change, top] of [
      [{ height: 70 }, HEIGHT - 70 - PANEL.gap],
      [{ height: 30 }, HEIGHT - 30 - PANEL.gap],
      [{ floating: false }, HEIGHT - 30],
      [{ height: 60 }, HEIGHT - 60],
      [{ floating: true }, HEIGHT - 60 - PANEL.gap],
    ] as const) {
      await plasma.setPanel(change);
      await desk.see('the change', (shot) => boundsOfPanel(shot).y === top);
      await expectNoneSquashed();
      await seeFeetOnPanelAt(top);
    }
  });

  test('one that lets windows go below floats over them, and one that dodges them comes back', async () => {
    await plasma.setPanel({ hiding: 'windowsgobelow' });
    const window = await GtkWindow.open(desk, WINDOW);
    window.order('maximize');
    await desk.see('the maximised window', (shot) => shot.boundsOf(WINDOW.colour).width === WIDTH);
    await seeFeetOnPanelAt(AFLOAT);
    await plasma.setPanel({ hiding: 'dodgewindows' });
    await seeNoPanel();
    window.order('unmaximize');
    await desk.see('the panel', showsPanel);
    await expectNoneSquashed();
    await seeFeetOnPanelAt(AFLOAT);
  });

  test('one that hides by itself lifts them when it is called', async () => {
    await plasma.setPanel({ hiding: 'autohide' });
    await seeNoPanel();
    await until('the panel', () => {
      desk.session.run('xdotool', 'mousemove', 500, HEIGHT - 2, 'mousemove', 500, HEIGHT - 1);
      return showsPanel(desk.client.screenshot());
    });
    await expectNoneSquashed();
    await seeFeetOnPanelAt(AFLOAT);
    desk.session.run('xdotool', 'mousemove', 300, 50);
    await seeNoPanel();
  });

  test('one that fits its content is solid just where it shows, on any edge but the top', async () => {
    await plasma.setPanel({ lengthMode: 'fit' });
    await seeFeetOnPanelAt(AFLOAT, true);
    for (const [location, place] of Object.entries({
      bottom: { y: AFLOAT },
      left: { x: PANEL.gap },
      right: { x: WIDTH - PANEL.gap - PANEL.height },
    })) {
      await plasma.setPanel({ location });
      await until(`a solid panel at the ${location}`, async () => {
        const shown = boundsOfPanel(desk.client.screenshot());
        expect(shown).toMatchObject(place);
        expect((await desk.status()).obstacles).toMatchObject([shown]);
        return true;
      });
    }
    await plasma.setPanel({ location: 'top' });
    await until('nothing solid', async () => (await desk.status()).obstacles.length === 0);
    await desk.seeFeetOn([HEIGHT - 1]);
  });
});

describe('at scale 1.5', () => {
  shareDesktop(1, 1.5);

  test('they follow it down and up', async () => {
    const window = await GtkWindow.open(desk, WINDOW);
    window.order('maximize');
    await seeFeetOnPanelAt(SUNK);
    await window.close();
    await seeFeetOnPanelAt(AFLOAT);
  });
});

function boundsOfPanel(shot: Screenshot): Rect {
  const pixels: Rect[] = [];
  shot.countWhere((x, y) => isPanel(shot.at(x, y)) && pixels.push(rect(x, y, 1, 1)) > 0);
  return boundsOf(pixels);
}
