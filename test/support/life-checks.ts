// What X11 and each Wayland desktop must show of toons that notice, and that keep up with a drag.

import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';
import type { Rect } from '../../src/common/geometry.ts';
import { BLOCK, blockXpm, COLOURS } from './blocks-theme.ts';
import type { Desk } from './desk.ts';
import type { GtkWindow } from './gtk-window.ts';
import { Hand } from './hand.ts';
import { rect } from './stage.ts';

const HIDING_COLOUR = 0x0080ff;
const BLISS_COLOUR = 0xff80c0;
/** Longer than any test waits, so whatever moves meanwhile does so between steps. */
const NO_STEPS = 60_000;

/** One toon stands on the floor. It is made shy by a reload. */
export async function expectToHideFromPointer(desk: Desk): Promise<void> {
  const folder = join(desk.session.home, '.xpenguins/themes/Blocks');
  await desk.startToons('-n', 1);
  const [{ x, y }] = await desk.landed();
  writeFileSync(join(folder, 'shell.xpm'), blockXpm(HIDING_COLOUR));
  appendFileSync(join(folder, 'config'), '\n#xp4 temper shy define startled pixmap shell.xpm\n');
  let nudge = 0;
  await desk.see('it hide', (shot) => {
    desk.session.run('xdotool', 'mousemove', x + (nudge++ % 8), y - 2 * BLOCK);
    return shot.count(HIDING_COLOUR) === BLOCK * BLOCK;
  });
  await desk.see('it come out', (shot) => shot.count(COLOURS.walker) === BLOCK * BLOCK);
}

/** One toon stands on the floor, and is stroked with no button down. */
export async function expectToEnjoyStrokes(desk: Desk): Promise<void> {
  const folder = join(desk.session.home, '.xpenguins/themes/Blocks');
  writeFileSync(join(folder, 'bliss.xpm'), blockXpm(BLISS_COLOUR));
  appendFileSync(join(folder, 'config'), '\ndefine petted pixmap bliss.xpm\n');
  await desk.startToons('-n', 1);
  await desk.landed();
  const { x, y } = (await desk.settled()).boundsOf(COLOURS.walker);
  const stroke = [2, 9, 16, 9].flatMap((along) => ['mousemove', x + along, y + 4, 'sleep', 0.07]);
  // The strokes go on beside the screenshots, which can take longer than the toon stays petted.
  const hand = desk.session.start('xdotool', Array(200).fill(stroke).flat().map(String));
  await desk.see('it enjoy that', (shot) => shot.count(BLISS_COLOUR) > 0);
  await hand.kill();
  await desk.see('it go on', (shot) => shot.count(BLISS_COLOUR) === 0);
}

export async function expectDragsBetweenSteps(desk: Desk, window: GtkWindow): Promise<void> {
  const hand = new Hand(desk);
  const seeRiderOn = ({ x, y }: Rect) =>
    desk.see(`the toon on the window at ${x},${y}`, (shot) =>
      isDeepStrictEqual(shot.boundsOf(COLOURS.walker), rect(x + 200, y - BLOCK, BLOCK, BLOCK)),
    );
  await desk.startToons('-n', 1, '--grab');
  await desk.landed();
  await desk.set('delay', NO_STEPS);
  const start = (await desk.settled()).boundsOf(COLOURS.walker);
  const { x, y } = window.bounds;
  const above = { ...start, x: x + 200, y: y - 60 };
  hand.press(start.x + BLOCK / 2, start.y + BLOCK / 2);
  hand.moveBy(above.x - start.x, above.y - start.y);
  // GNOME may place a press where the pointer was a pixel or two earlier.
  await desk.see('the toon in the hand', (shot) => {
    const place = shot.boundsOf(COLOURS.tumbler);
    return place.x === above.x && Math.abs(place.y - above.y) <= 2;
  });
  await desk.set('delay', 'auto');
  await desk.settled();
  hand.release();
  await desk.seeFeetOn([y - 1]);

  await desk.set('delay', NO_STEPS);
  const held = await hand.takeHold(window);
  // sway tells of no drag, so only a step, or a nudge like this, finds that one has begun.
  await desk.tell('resume');
  await seeRiderOn(held);
  await seeRiderOn(await hand.carry(window, 60, -40));
  hand.release();
  expect(desk.toons.stderr()).toBe('');
}
