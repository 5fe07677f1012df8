// Monitors and their scales change under running toons, on a GNOME that scales Xwayland itself. The
// nested Shell shows logical pixels, so a monitor looks the same there at every scale.

import { afterEach, beforeAll, test } from 'vitest';
import { BLOCK, COLOURS } from '../../support/blocks-theme.ts';
import { Desk } from '../../support/desk.ts';
import { GtkWindow } from '../../support/gtk-window.ts';
import { Hand } from '../../support/hand.ts';
import { until } from '../../support/processes.ts';
import type { Screenshot } from '../../support/screenshot.ts';
import { GnomeUser } from '../../support/wayland/gnome-user.ts';

const [WIDTH, HEIGHT] = [840, 480];
const FLOOR = HEIGHT - 1;
const modeAt = (scale: number) => `${WIDTH * scale}x${HEIGHT * scale}`;

let desk: Desk;
let user: GnomeUser;
let window: GtkWindow;

beforeAll(async () => {
  desk = await Desk.openShared('GNOME Shell with the extension', `${2 * WIDTH}x${HEIGHT}`, [
    // Debian turns the scaling on for this desktop only.
    'XDG_CURRENT_DESKTOP=GNOME',
    'MUTTER_DEBUG_NUM_DUMMY_MONITORS=2',
    `MUTTER_DEBUG_DUMMY_MODE_SPECS=${[1, 1.5, 2].map(modeAt).join(':')}`,
  ]);
  desk.standStill();
  user = new GnomeUser(desk);
  await user.startXSettings(1);
  await setScales(1);
  window = await GtkWindow.open(desk, { title: 'ledge', colour: 0xe0a060, drawsItsFrame: true });
  // Over a toon, the pointer would cut edges into it.
  desk.session.run('xdotool', 'mousemove', 200, 5);
  return () => desk.close();
});
afterEach(() => desk.toons?.kill());

/** One monitor for each, from left to right. */
async function setScales(...scales: number[]) {
  const monitors = scales.flatMap((scale, index) => [
    ['--logical-monitor', '--monitor', `LVDS${index + 1}`, '--scale', scale],
    ['--mode', `${modeAt(scale)}@60.000`, '--x', index * WIDTH, '--y', 0],
    index === 0 ? ['--primary'] : [],
  ]);
  await user.run('gdctl', 'set', ...monitors.flat());
}

/** At 150% both a toon's edge and its ledge are blurred, by a pixel each. */
const BLUR = 2;
const isNear = (seen: number, expected: number) => Math.abs(seen - expected) <= BLUR;

function standOn(shot: Screenshot, monitor: number, rows: readonly number[]): boolean {
  const feet = shot.bottomEdges(COLOURS.walker, monitor * WIDTH, (monitor + 1) * WIDTH);
  return (
    feet.every((foot) => rows.some((row) => isNear(foot, row))) &&
    rows.every((row) => feet.some((foot) => isNear(foot, row)))
  );
}

const scaleBecomes = (scale: number) =>
  until(`the scale ${scale}`, async () => (await desk.status()).effective.scale === scale);

/** A fresh flock falls over all the monitors, wherever the last one had got to. */
async function replaceFlock() {
  await desk.set('penguins', 0);
  await until('the flock to leave', async () => (await desk.status()).toons.length === 0);
  await desk.set('penguins', 40);
}

test.each(['on', 'off'])('toons keep their ledges, with the extension %s', async (state) => {
  await user.switchExtension(state === 'on');
  await setScales(1);
  await desk.startToons();
  for (const scales of [[1, 2], [1, 1], [1.5, 1], [1]]) {
    await setScales(...scales);
    await scaleBecomes(Math.ceil(Math.max(...scales)));
    await replaceFlock();
    await desk.see(`feet on the ledges, at the scales ${scales}`, (shot) => {
      const top = shot.boundsOf(window.look.colour).y;
      const ledges = [state === 'on' ? [top - 1, FLOOR] : [FLOOR], [FLOOR]];
      return scales.every((_, monitor) => standOn(shot, monitor, ledges[monitor]));
    });
  }
});

test('--scale and --lift count real pixels, though Xwayland has finer ones', async () => {
  await user.switchExtension(true);
  await setScales(1);
  await desk.startToons('--scale', 3, '--lift', 60);
  for (const scale of [1, 1.5, 2]) {
    await setScales(scale);
    await replaceFlock();
    await desk.see(`toons of ${3 * BLOCK} real pixels, at the scale ${scale}`, (shot) => {
      const top = shot.boundsOf(window.look.colour).y;
      const height = top - shot.boundsOf(COLOURS.walker).y;
      return isNear(height, (3 * BLOCK) / scale) && standOn(shot, 0, [top - 1, FLOOR - 60 / scale]);
    });
  }
});

test('a click zaps a toon on a monitor at 200%', async () => {
  await setScales(1);
  await desk.startToons('-n', 40, '--squish');
  await setScales(1, 2);
  await scaleBecomes(2);
  await replaceFlock();
  const hand = new Hand(desk);
  // The toon may have flown off by the time of the click.
  await desk.see('the zap', (shot) => {
    if (shot.count(COLOURS.zapped) > 0) return true;
    const y = FLOOR - BLOCK / 2;
    const x = Array.from({ length: WIDTH }, (_, at) => shot.at(WIDTH + at, y)).lastIndexOf(
      COLOURS.walker,
    );
    if (x > 0) hand.click(WIDTH + x - BLOCK / 2, y);
    return false;
  });
});
