// A theme of plain squares, one colour for each activity, so that a screenshot tells what happens.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Screenshot } from './screenshot.ts';

export const BLOCK = 20;
export const COLOURS = {
  walker: 0x00ff00,
  faller: 0xffff00,
  tumbler: 0xff8000,
  squashed: 0xff0000,
  zapped: 0xff00ff,
  explosion: 0x00ffff,
  angel: 0x80ff80,
  exit: 0x800080,
};
export const ALL_COLOURS = Object.values(COLOURS);
export const hasToons = (shot: Screenshot): boolean =>
  ALL_COLOURS.some((colour) => shot.count(colour) > 0);

/** Deaths last long enough to be seen on a busy machine. */
const SLOW_DEATH = 150;

/** Taller than the room above any floor in the tests. */
const TOO_TALL = 1024;

export function blockXpm(colour: number, frames = 1, height = BLOCK): string {
  const rows = Array<string>(height).fill(`"${'#'.repeat(BLOCK * frames)}"`);
  const header = [
    `"${BLOCK * frames} ${height} 1 1"`,
    `"# c #${colour.toString(16).padStart(6, '0')}"`,
  ];
  return `/* XPM */\nstatic char *block[] = {\n${[...header, ...rows].join(',\n')}\n};\n`;
}

/** With several `walkerFrames`, which all look alike, even a walker that stands is drawn at each step. */
export function writeBlocksTheme(home: string, walkerSpeed = 2, walkerFrames = 1): string {
  const folder = join(home, '.xpenguins/themes/Blocks');
  mkdirSync(folder, { recursive: true });
  const config = [`delay 12 number 12 define default width ${BLOCK} height ${BLOCK} speed 9`];
  for (const [activity, colour] of Object.entries(COLOURS)) {
    const frames = /squashed|zapped|explosion/.test(activity)
      ? SLOW_DEATH
      : ({ exit: 30, walker: walkerFrames }[activity] ?? 1);
    writeFileSync(join(folder, `${activity}.xpm`), blockXpm(colour, frames));
    config.push(`define ${activity} pixmap ${activity}.xpm frames ${frames}`);
    if (activity === 'walker') config.push(`speed ${walkerSpeed}`);
    if (activity === 'angel') config.push('speed 2');
  }
  // Toons that are to stand still must not fly off to a ledge, so they get a floater that never fits.
  if (walkerSpeed === 0) {
    writeFileSync(join(folder, 'floater.xpm'), blockXpm(COLOURS.faller, 1, TOO_TALL));
    config.push(`define floater pixmap floater.xpm height ${TOO_TALL}`);
  }
  writeFileSync(join(folder, 'config'), config.join('\n'));
  return folder;
}
