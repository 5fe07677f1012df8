// The text of a theme's `config` and `about`.
import type { Animation, ThemeArt, ToonArt } from '../animation.ts';
import type { Sheet } from './sheet.ts';

export interface SheetFile extends Sheet {
  readonly stem: string;
}

const INTRODUCTION = `#
# To make a theme of your own from this one: xpenguins theme new NAME
#
# This file is a list of "key value" pairs. Spaces, tabs and line ends all
# separate them alike, letter case matters only in file names, and "#" starts
# a comment. Each key is explained where it first appears.
#
# A theme has one or more toons, and a toon has activities. Only walker and
# faller are required. Each activity has a sheet: an image with its frames side
# by side, shown one a step. A toon collides as its frame's rectangle, so put
# feet on the bottom row of pixels, and a climber's hands on the wall's side.
# Beside NAME.xpm there may be a NAME@2x.png, twice the size, for scales above 1.
`;

const EXPLANATIONS: Record<string, string> = {
  delay: 'milliseconds between steps',
  toon: 'starts a kind of toon; its activities follow',
  number: 'how many of this kind there are',
  'define default': 'values for every later activity that omits them',
  directions: '2: the top row faces left, the next right; 1: one row',
  speed: 'pixels a step',
  pixmap: 'the sheet, in this folder',
  width: 'of one frame, in pixels',
  frames: 'how many there are in a row',
  acceleration: 'added to the speed each step...',
  terminal_velocity: '...up to this speed',
  loop: 'n: play n times; -n: stop after each play, 1 time in n',
  'define walker': 'starts an activity; its properties follow',
  'define runner': 'takes the place of 1 walk in 4',
  'define faller': 'how a toon enters, from the top of the screen',
  'define tumbler': 'after walking off an edge',
  'define climber': 'up the side of a window or the screen',
  'define floater': 'takes off from the foot of a wall',
  'define action0': 'action0 to action6 (5 in XPenguins 2.2) interrupt walks',
  'define squashed': 'a window came over it; deaths play once',
  'define zapped': 'it was clicked, with --squish',
  'define splatted': 'a tumbler landed at its terminal velocity',
  'define explosion': 'stands in for any death with --no-blood: keep it tame',
  'define exit': 'the program is stopping, or wants fewer toons',
  'define angel': 'rises after an explosion',
};

export function configText(
  theme: ThemeArt,
  sheetOf: (toon: ToonArt, animation: Animation) => SheetFile,
): string {
  const unexplained = new Map(Object.entries(EXPLANATIONS));
  const entry = (key: string, value: string | number, indent = ''): string => {
    const text = `${indent}${key} ${value}`;
    const topic = key === 'define' ? text : key;
    const explanation = unexplained.get(topic);
    unexplained.delete(topic);
    return explanation ? `${text.padEnd(24)}  # ${explanation}` : text;
  };
  const property = (key: string, value: string | number | undefined): string[] =>
    value ? [entry(key, value, '  ')] : [];
  const zoomed = (speed = 0): number => Math.round(speed * theme.zoom);

  const lines = [`# ${theme.comment}`, INTRODUCTION, entry('delay', 60), ''];
  lines.push(entry('define', 'default'), entry('directions', 2, '  '), entry('speed', 0, '  '));
  for (const toon of theme.toons) {
    lines.push('', '', entry('toon', toon.name), entry('number', toon.number));
    for (const [activity, animation] of Object.entries(toon.activities)) {
      const sheet = sheetOf(toon, animation);
      lines.push(
        '',
        `# ${animation.note}`,
        entry('define', activity),
        ...property('pixmap', `${sheet.stem}.xpm`),
        ...property('width', sheet.width),
        ...property('height', sheet.height),
        ...property('frames', animation.frames.length),
        ...property('directions', sheet.directions === 1 ? 1 : undefined),
        ...property('speed', zoomed(animation.speed)),
        ...property('acceleration', animation.acceleration),
        ...property('terminal_velocity', zoomed(animation.terminalVelocity)),
        ...property('loop', animation.loop),
      );
    }
  }
  return `${lines.join('\n')}\n`;
}

export function aboutText(theme: ThemeArt): string {
  return `artist The XPenguins art generator (tools/art)
maintainer The XPenguins in TypeScript contributors
date 20 December 2026
copyright 2026 The XPenguins in TypeScript contributors
license MIT
icon icon.png
comment ${theme.comment}
`;
}
