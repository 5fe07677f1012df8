// Whims and smooth motion on X11. wayland-set has the same for Wayland.

import { describe, expect, test } from 'vitest';
import { BLOCK, COLOURS } from '../support/blocks-theme.ts';
import { invoke, settingsText } from '../support/command-line.ts';
import { Desk } from '../support/desk.ts';
import { GtkWindow } from '../support/gtk-window.ts';
import {
  expectDragsBetweenSteps,
  expectToEnjoyStrokes,
  expectToHideFromPointer,
} from '../support/life-checks.ts';
import { until } from '../support/processes.ts';
import { rect } from '../support/stage.ts';

/** The colour of the biscuit that a theme with no treat of its own gets. */
const DOUGH = 0xe8b264;

describe.each(['openbox with picom', 'mutter'] as const)('on %s', (name) => {
  test('a toon that a reload makes shy hides from the pointer', async () => {
    await expectToHideFromPointer((await Desk.open(name)).standStill());
  });

  test('a toon enjoys being stroked', async () => {
    await expectToEnjoyStrokes((await Desk.open(name)).standStill());
  });

  test('a toon follows the hand, and its window, between steps', async () => {
    const desk = (await Desk.open(name)).standStill();
    const look = { title: 'ledge', colour: 0xc08040, drawsItsFrame: true };
    await expectDragsBetweenSteps(desk, await GtkWindow.open(desk, look));
  });
});

test('toons on the floor fly up to a new window, once --classic is off', async () => {
  const desk = await Desk.open();
  await desk.startToons('-n', 4, '--classic');
  await desk.seeFeetOn([767]);
  desk.client.open(rect(300, 300, 400, 200));
  await desk.set('classic', 'off');
  await desk.see('feet on the window', (shot) => shot.bottomEdges(COLOURS.walker).includes(299));
});

test('--smooth draws a toon between the places that it steps to', async () => {
  const desk = await Desk.open('no window manager', '320x2000');
  await desk.startToons('-n', 1, '--smooth', '-m', 300);
  const FALL_SPEED = 9;
  const offsets = new Set();
  await desk.see('three places within a step', (shot) => {
    const [feet] = shot.bottomEdges(COLOURS.faller);
    return feet !== undefined && offsets.add(feet % FALL_SPEED).size >= 3;
  });
});

test('"ctl feed" drops a treat on the screen, and a toon eats it', async () => {
  const desk = await Desk.open();
  await desk.startToons('-n', 3, '-m', 24);
  await desk.landed();
  expect(invoke(desk.session, 'ctl', 'feed')).toMatchObject({ status: 0, stderr: '' });
  await desk.see('the biscuit', (shot) => shot.count(DOUGH) > 0);
  await until('a toon to eat it', async () => (await desk.activities()).includes('eater'));
  await desk.see('no biscuit', (shot) => shot.count(DOUGH) === 0);
});

test('"ctl play tower" stacks toons, and "ctl play dive" says that it needs a window', async () => {
  const desk = await Desk.open();
  await desk.startToons('-n', 3);
  await desk.landed();
  expect(invoke(desk.session, 'ctl', 'play', 'dive')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('needs a window'),
  });
  expect(invoke(desk.session, 'ctl', 'play', 'tower', '--repeat').status).toBe(0);
  await until('a toon on another', async () => {
    const { scene, toons } = await desk.status();
    return (
      scene === 'tower' &&
      toons.some(({ activity, y }) => activity === 'stander' && y < 767 - BLOCK)
    );
  });
});

test('both switches are remembered', async () => {
  const desk = await Desk.open();
  const statusOfRun = async (...args) => {
    const toons = desk.session.xpenguins('--nomenu', ...args);
    const { settings } = await until('the toons', () => desk.status());
    await toons.kill();
    return settings;
  };
  await statusOfRun('--classic', '--smooth');
  expect(settingsText(desk.session)).toMatch(/classic on\n[^]*smooth on\n/);
  expect(await statusOfRun()).toMatchObject({ classic: true, smooth: true });
  expect(await statusOfRun('--no-classic')).toMatchObject({ classic: false, smooth: true });
});
