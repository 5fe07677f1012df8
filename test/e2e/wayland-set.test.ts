// What a user sees and does, checked in the same way on each Wayland desktop that tells of its
// windows. A desktop is slow to start, so its checks share one, and each leaves it bare.

import { isDeepStrictEqual } from 'node:util';
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { bottom, overlaps, type Rect } from '../../src/common/geometry.ts';
import { ALL_COLOURS, BLOCK, COLOURS, hasToons } from '../support/blocks-theme.ts';
import type { Desk } from '../support/desk.ts';
import { GtkWindow, SHADOW_COLOUR, type WindowLook } from '../support/gtk-window.ts';
import { Hand } from '../support/hand.ts';
import { HarmCheck, spoiltPixels } from '../support/harm-check.ts';
import {
  expectDragsBetweenSteps,
  expectToEnjoyStrokes,
  expectToHideFromPointer,
} from '../support/life-checks.ts';
import { until } from '../support/processes.ts';
import type { Screenshot } from '../support/screenshot.ts';
import { rect } from '../support/stage.ts';
import type { Driver, Scale } from '../support/wayland/driver.ts';
import { DRIVERS } from '../support/wayland/drivers.ts';

const NATIVE: WindowLook = { title: 'native', colour: 0xc08040, drawsItsFrame: true };
const X11: WindowLook = { title: 'old', colour: 0x40a0c0, drawsItsFrame: true, isX11: true };
/** GNOME draws the pointer into the picture. */
const CURSOR_PIXELS = 24 * 24;
/** Enough that some land on any window. */
const FLOCK = ['-n', 24];

let driver: Driver;
let desk: Desk;
let hand: Hand;
/** The row of the feet that stand on the bottom panel, or on the screen's edge. */
let floor: number;
/** The same, once a window has made a floating panel sink. */
let sunkFloor: number;

function shareDesktop(open: (scale: Scale) => Promise<Driver>, scale: Scale) {
  let forget: () => Promise<unknown>;
  beforeAll(async () => {
    driver = await open(scale);
    desk = driver.desk;
    hand = new Hand(desk);
    sunkFloor = (await desk.settled()).height - 1 - scale * driver.panelHeight;
    floor = sunkFloor - scale * (driver.panelGap ?? 0);
    return () => desk.close();
  });
  beforeEach(() => {
    desk.standStill();
    forget = desk.session.mark();
  });
  afterEach(async () => {
    hand.release();
    await forget();
    const colours = [...ALL_COLOURS, NATIVE.colour, X11.colour];
    await desk.see('a bare desktop', (shot) => colours.every((colour) => !shot.count(colour)));
  });
}

/** In the middle of the screen, unless its corner is to be dragged elsewhere. */
async function openWindow(look: WindowLook, corner?: { x: number; y: number }) {
  const window = await GtkWindow.open(desk, look);
  if (corner) await hand.place(window, corner.x, corner.y);
  return { window, frame: window.bounds };
}

const isMaximised = (shot: Screenshot) => shot.at(20, 100) === NATIVE.colour;

/** Waits for a scene. The squashed lie for over a second, so none of them goes unseen meanwhile. */
async function seeUnharmed(what: string, holds: (shot: Screenshot) => unknown) {
  const shot = await desk.see(what, (now) => now.count(COLOURS.squashed) || holds(now));
  expect(shot.count(COLOURS.squashed)).toBe(0);
  expect(await desk.activities()).not.toContain('squashed');
}

/** `floor` stands for either height of a floating panel. Plasma's own tests tell the two apart. */
function feetAreOn(shot: Screenshot, ...rows: number[]): boolean {
  const seen = shot.bottomEdges(COLOURS.walker).map((row) => (row === sunkFloor ? floor : row));
  return seen.join() === rows.toSorted((a, b) => a - b).join();
}

describe.each(Object.entries(DRIVERS))('%s', (name, open) => {
  describe('at scale 1', () => {
    shareDesktop(open, 1);

    test('toons stand on a native and an X11 window, not on shadows, and ride each as it is dragged', async () => {
      const old = await openWindow(X11, { x: 30, y: 520 });
      const native = await openWindow(NATIVE);
      const { x, y } = native.frame;
      expect(desk.client.screenshot().at(x + 100, y - 6)).toBe(SHADOW_COLOUR);
      const toons = await desk.startToons(...FLOCK);
      await expectToRide(native.window, 200, -60, [old.frame.y - 1, floor]);
      await expectToRide(old.window, -20, -100, [native.window.bounds.y - 1, floor]);
      expect(toons.stderr()).toBe('');
    });

    test('a window that is dragged onto them squashes them', async () => {
      const { window, frame } = await openWindow(NATIVE);
      await desk.startToons(...FLOCK);
      await desk.seeFeetOn([frame.y - 1, floor]);
      const held = await hand.takeHold(window);
      hand.moveBy(50 - held.x, floor - 5 - bottom(held));
      await desk.see('the squash', (shot) => shot.count(COLOURS.squashed));
    });

    test('they get past a top panel, stand on a bottom one, and leave no pixel at Ctrl-C', async () => {
      const before = await desk.settled();
      const toons = await desk.startToons(...FLOCK);
      await desk.seeFeetOn([floor]);
      toons.child.kill('SIGINT');
      await desk.see('them take their leave', (shot) => shot.count(COLOURS.exit));
      expect(await toons.exited).toBe(0);
      await desk.see('a clean screen', (shot) => !hasToons(shot));
      await desk.see('the screen as it was', (shot) => !spoiltPixels(shot, before, driver.clocks));
    });

    test('they live in front of a maximised window, which gets the clicks on them', async () => {
      const { window, frame } = await openWindow(NATIVE);
      await desk.startToons(...FLOCK);
      await desk.seeFeetOn([frame.y - 1, floor]);
      driver.maximise(window);
      await seeUnharmed(
        'toons in front of it',
        (shot) => isMaximised(shot) && feetAreOn(shot, floor),
      );
      const { x, y } = (await desk.landed()).find((toon) => toon.x > 100 && toon.x < 900)!;
      await desk.see('the toon', (shot) => shot.at(x + 5, y + 5) === COLOURS.walker);
      hand.click(x + 5, y + 5);
      await until('the click', () => window.clicks === 1);
    });

    test('a switch of workspace squashes nobody', async () => {
      // So low that those in its way are lifted onto it.
      const { frame } = await openWindow(NATIVE, { x: 300, y: floor - 3 * BLOCK });
      driver.goToWorkspace(2);
      await desk.see('an empty workspace', (shot) => !shot.count(NATIVE.colour));
      await desk.startToons(...FLOCK);
      await desk.seeFeetOn([floor]);
      expect((await desk.landed()).some((toon) => overlaps(toon, frame))).toBe(true);
      driver.goToWorkspace(1);
      await seeUnharmed('toons on the window', (shot) => feetAreOn(shot, frame.y - 1, floor));
      driver.goToWorkspace(2);
      await seeUnharmed('toons on the floor', (shot) => feetAreOn(shot, floor));
      driver.goToWorkspace(1);
      await seeUnharmed('toons on the window', (shot) => feetAreOn(shot, frame.y - 1, floor));
    });

    test.each([NATIVE, X11])('nothing shows over the $title window in fullscreen', async (look) => {
      const window = await GtkWindow.open(desk, look);
      await desk.startToons(...FLOCK);
      await desk.landed();
      const isAlone = (shot: Screenshot) =>
        shot.count(look.colour) >= shot.width * shot.height - CURSOR_PIXELS && !hasToons(shot);
      window.order('fullscreen');
      await desk.see('only the window', isAlone);
      expect(isAlone(await desk.settled())).toBe(true);
      window.order('unfullscreen');
      await seeUnharmed('the toons again', (shot) => !isAlone(shot) && shot.count(COLOURS.walker));
    });

    test('nothing shows over the lock screen', async () => {
      const { frame } = await openWindow(NATIVE);
      const toons = await desk.startToons(...FLOCK);
      await desk.seeFeetOn([frame.y - 1, floor]);
      const unlock = driver.lock();
      try {
        const locked = () => desk.see('the lock screen', driver.showsLock);
        expect(hasToons(await locked())).toBe(false);
        await desk.settled();
        expect(hasToons(await locked())).toBe(false);
      } finally {
        await unlock();
      }
      await seeUnharmed('the toons again', (shot) => feetAreOn(shot, frame.y - 1, floor));
      expect(toons.stderr()).toBe('');
    });

    test('a drag carries a toon and a click zaps it; other clicks and all keys stay with the window', async () => {
      const { window, frame } = await openWindow(NATIVE);
      const expectKey = async (key: string) => {
        desk.session.run('xdotool', 'key', key);
        await until(`the key ${key}`, () => window.keys.includes(key));
      };
      await expectKey('a');
      await desk.startToons('--grab', '--squish', '-n', 1);
      await desk.landed();
      await expectKey('b');
      const { start } = await carryOnto(frame, 1);
      await expectKey('c');
      driver.maximise(window);
      await desk.see('the maximised window', isMaximised);
      const toon = (await desk.seeFeetOn([sunkFloor])).boundsOf(COLOURS.walker);
      hand.click(toon.x - 1, toon.y + BLOCK / 2);
      await until('the click just beside it', () => window.clicks === 1);
      hand.click(start.x + BLOCK / 2, start.y + BLOCK / 2);
      await until('the click where it was picked up', () => window.clicks === 2);
      await zap(toon);
      await expectKey('d');
      expect([window.keys, window.clicks]).toEqual([['a', 'b', 'c', 'd'], 2]);
    });

    test('a toon follows the hand, and its window, between steps', async () => {
      await expectDragsBetweenSteps(desk, (await openWindow(NATIVE)).window);
    });

    // sway tells no program where the pointer is.
    if (name !== 'sway') {
      test('a shy toon hides from the pointer', () => expectToHideFromPointer(desk));
      test('a toon enjoys being stroked', () => expectToEnjoyStrokes(desk));
    }

    test.each([[[]], [['--grab']]])('they do no harm, with %j', async (flags) => {
      const check = await HarmCheck.prepare(desk);
      await desk.startToons(...flags);
      await check.expectNoHarm(driver.clocks);
    });
  });

  describe('at scale 2', () => {
    shareDesktop(open, 2);

    test.each([NATIVE, X11])('toons stand on the $title window, and ride it', async (look) => {
      const { window } = await openWindow(look);
      await desk.startToons(...FLOCK);
      await expectToRide(window, 120, -100, [floor]);
    });

    test('a toon is twice as large, and is carried and zapped where it shows', async () => {
      const { frame } = await openWindow(NATIVE);
      await desk.startToons('--grab', '--squish', '-n', 1);
      await desk.landed();
      await zap((await carryOnto(frame, 2)).landed);
    });
  });
});

/** Those on the window keep their places on it while the button is down. The rest stand on `rows`. */
async function expectToRide(window: GtkWindow, dx: number, dy: number, rows: number[]) {
  const allStand = (shot: Screenshot, frame: Rect) => feetAreOn(shot, frame.y - 1, ...rows);
  const riders = (shot: Screenshot, { x, y, width }: Rect) =>
    Array.from(
      { length: width },
      (_, along) => shot.at(x + along, y - 1) === COLOURS.walker,
    ).join();
  await desk.landed();
  const from = await hand.takeHold(window);
  const before = await desk.see(`feet on ${from.y - 1},${rows}`, (shot) => allStand(shot, from));
  const to = await hand.carry(window, dx, dy);
  await seeUnharmed(
    'the riders in their places',
    (shot) => allStand(shot, to) && riders(shot, to) === riders(before, from),
  );
  expect(window.bounds).toMatchObject({ x: to.x, y: to.y });
  hand.release();
}

/** Drags the only toon to above the window, lets it fall, and gives where it was and is. */
async function carryOnto(frame: Rect, scale: Scale) {
  const size = scale * BLOCK;
  const isWhole = (shot: Screenshot) => shot.count(COLOURS.walker) === size * size;
  const start = (await desk.see('the toon', isWhole)).boundsOf(COLOURS.walker);
  // Some compositors tell where the pointer is only in whole logical pixels.
  const held = rect(frame.x + 200 + ((start.x - frame.x) % scale), frame.y - 120, size, size);
  hand.press(start.x + size / 2, start.y + size / 2);
  hand.moveBy(held.x - start.x, held.y - start.y);
  await desk.see('the held toon', (shot) =>
    isDeepStrictEqual(shot.boundsOf(COLOURS.tumbler), held),
  );
  // A toon that is let go on the move is thrown.
  await desk.settled();
  hand.release();
  const landed = (await desk.seeFeetOn([frame.y - 1])).boundsOf(COLOURS.walker);
  expect(landed).toEqual({ ...held, y: frame.y - size });
  return { start, landed };
}

async function zap({ x, y, width, height }) {
  hand.click(x + width / 2, y + height / 2);
  await desk.see('the zap', (shot) => shot.count(COLOURS.zapped));
}
