// Whims and smooth motion on X11. wayland-set has the same for Wayland.

import { describe, expect, test } from 'vitest';
import { COLOURS } from '../support/blocks-theme.ts';
import { settingsText } from '../support/command-line.ts';
import { Desk } from '../support/desk.ts';
import { GtkWindow } from '../support/gtk-window.ts';
import { expectDragsBetweenSteps, expectToHideFromPointer } from '../support/life-checks.ts';
import { until } from '../support/processes.ts';
import { rect } from '../support/stage.ts';

describe.each(['openbox with picom', 'mutter'] as const)('on %s', (name) => {
  test('a toon that a reload makes shy hides from the pointer', async () => {
    await expectToHideFromPointer((await Desk.open(name)).standStill());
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
