// GNOME 48 heeds the input shape of an X11 window, so one overlay does without our extension.

import { afterEach, beforeAll, expect, test } from 'vitest';
import { BLOCK, COLOURS, writeBlocksTheme } from '../../support/blocks-theme.ts';
import { Desk } from '../../support/desk.ts';
import { GtkWindow } from '../../support/gtk-window.ts';
import { Hand } from '../../support/hand.ts';
import { until } from '../../support/processes.ts';

const FLOOR = 767;
const AMONG_THE_FEET = FLOOR - BLOCK / 2;

let desk: Desk;
let hand: Hand;
let window: GtkWindow;

beforeAll(async () => {
  desk = await Desk.openShared('GNOME Shell');
  hand = new Hand(desk);
  window = await GtkWindow.open(desk, { title: 'large', colour: 0xe0a060, drawsItsFrame: true });
  window.order('maximize');
  await desk.see('the maximised window', (shot) => shot.at(5, FLOOR) === window.look.colour);
  return () => desk.close();
});
afterEach(() => desk.toons.kill());

async function expectToArrive(click: () => void) {
  const before = window.clicks;
  click();
  await until('the click', () => window.clicks === before + 1);
}

test.each([[[]], [['--presenter', 'shaped']]])(
  'with %j, 200 toons take no click',
  async (flags) => {
    writeBlocksTheme(desk.session.home);
    const toons = await desk.startToons('-n', 200, ...flags);
    await until('the whole flock', async () => (await desk.status()).toons.length === 200);
    await desk.see('a crowded floor', (shot) => shot.count(COLOURS.walker) > 500 * BLOCK);
    for (let x = 50; x < 1000; x += 100) await expectToArrive(() => hand.click(x, AMONG_THE_FEET));
    expect(toons.stderr()).not.toMatch(/64 toons|catch every click/);
  },
);

test('with --grab, 100 toons share the overlay, and one can be carried', async () => {
  // The cursor shows in screenshots, and must not lie on a toon's feet.
  desk.session.run('xdotool', 'mousemove', 500, 300);
  await desk.standStill().startToons('-n', 100, '--grab');
  const toons = await desk.landed();
  expect([toons.length, (await desk.status()).presenter]).toEqual([100, 'overlay']);
  await desk.seeFeetOn([FLOOR]);
  await expectToArrive(() => hand.click(500, 300));
  const { x, y } = toons.find((toon) => toon.x > 100 && toon.x < 900)!;
  hand.press(x + BLOCK / 2, y + BLOCK / 2);
  hand.moveBy(0, -300);
  await desk.see('the held toon', (shot) => shot.boundsOf(COLOURS.tumbler).y === y - 300);
  hand.release();
});

test('a click arrives once a toon has gone from under a pointer that rests', async () => {
  await desk.standStill().startToons('-n', 1, '--grab');
  const [{ x, y }] = await desk.landed();
  await desk.seeFeetOn([FLOOR]);
  // The toon takes this click, which shows that GNOME is sending them to us.
  const { clicks } = window;
  hand.click(x + 10, y + 5);
  await desk.settled();
  expect([window.clicks, await desk.landed()]).toMatchObject([clicks, [{ x, y }]]);
  for (const step of [8, 9, 10])
    desk.session.run('xdotool', 'mousemove', x + step, y + 5, 'sleep', 0.1);
  writeBlocksTheme(desk.session.home, 4);
  await until('the toon to walk off', async () => Math.abs((await desk.landed())[0].x - x) > 60);
  await desk.tell('pause');
  await desk.settled();
  await expectToArrive(() => desk.session.run('xdotool', 'click', 1));
});
