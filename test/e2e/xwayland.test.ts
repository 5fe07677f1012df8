// Toons drawn through Xwayland, on desktops where we cannot use the layer shell or are told not to.

import { describe, expect, test } from 'vitest';
import { contains, grown } from '../../src/common/geometry.ts';
import { ALL_COLOURS, COLOURS, writeBlocksTheme } from '../support/blocks-theme.ts';
import { IS_DEBIAN_12 } from '../support/debian.ts';
import { Desk } from '../support/desk.ts';
import { HarmCheck } from '../support/harm-check.ts';
import { until } from '../support/processes.ts';
import { PANEL } from '../support/wayland/plasma-driver.ts';

const FLOOR = 767;
const THROUGH_X11 = ['--presenter', 'toon-overlays'];

describe.each([
  // Only GNOME 43 gets these windows without being asked.
  ['GNOME Shell', IS_DEBIAN_12 ? [] : THROUGH_X11, FLOOR, [40, 15]],
  ['Plasma', THROUGH_X11, FLOOR - PANEL.height - PANEL.gap, [24, 746]],
] as const)('%s, with a window for each toon', (name, flags, feet, launcher) => {
  test('512 toons at the highest rate become 64, and windows and the panel keep their clicks', async () => {
    const desk = (await Desk.open(name)).standStill();
    const toons = await desk.startToons('-n', 512, '-m', 1, ...flags);
    await desk.seeFeetOn([feet]);
    expect(await desk.landed()).toHaveLength(64);
    expect(toons.stderr()).toContain('running 64 toons');
    await toons.kill();

    writeBlocksTheme(desk.session.home);
    const check = await HarmCheck.prepare(desk);
    await desk.startToons('-n', 512, '-m', 1, ...flags);
    await until('many frames', async () => (await desk.status()).frames > 1000);
    await check.expectClicksToArrive();
    await desk.tell('pause');
    const before = await desk.settled();
    desk.click(...launcher);
    await desk.see('the launcher', (shot) => shot.differences(before, ALL_COLOURS) > 100_000);
  });

  test('a toon steps aside for the pointer, so that a click on it reaches the window beneath', async () => {
    const desk = await Desk.open(name);
    const check = await HarmCheck.prepare(desk);
    const { face } = check;
    // Toons fall past a window that they do not see.
    desk.env.DBUS_SESSION_BUS_ADDRESS = 'disabled:';
    await desk.startToons('-n', 64, '-m', 60, ...flags);
    const overFace = (toons) =>
      toons.find((toon) => contains(grown(face, -10), toon) && toon.activity === 'faller');
    await until('toons over the window', async () => overFace((await desk.status()).toons));
    await desk.tell('pause');
    const { x, y } = overFace((await desk.status()).toons);
    await desk.see('the toon', (shot) => shot.at(x + 2, y + 2) === COLOURS.faller);
    for (const step of [5, 6, 7, 8]) {
      desk.session.run('xdotool', 'mousemove', x + step, y + step, 'sleep', 0.1);
    }
    desk.click(x + 9, y + 9);
    await until('the click', () => check.clicks === 1);
  });
});
