// The text of a theme's `config` and `about`.
import { isClassicActivity, kindOf } from '../../../src/assets/activities.ts';
import { MARKER } from '../../../src/assets/config-words.ts';
import { formatRect, type Rect } from '../../../src/common/geometry.ts';
import type { Animation, ThemeArt, ToonArt } from '../animation.ts';
import type { Sheet } from './sheet.ts';

export interface SheetFile extends Sheet {
  readonly stem: string;
  /** Null if it is the whole frame. */
  readonly body: Rect | null;
}

type Properties = Record<string, string | number | undefined>;

const MARK = `${MARKER} `;

const NAMED_KINDS: readonly unknown[] = ['action', 'surprise'];

const INTRODUCTION = `#
# To make a theme of your own from this one: xpenguins theme new NAME
#
# This file is a list of "key value" pairs. Spaces, tabs and line ends all
# separate them alike, letter case matters only in file names, and "#" starts
# a comment. Each key is explained where it first appears.
#
# A theme has one or more toons, and a toon has activities. Only walker and
# faller are required. Each activity has a sheet: an image with its frames side
# by side, shown one a step. A toon collides as its body, or with none as its
# frame, so put feet on the bottom of that, and a climber's hands on its side.
# Beside NAME.xpm there may be a NAME@2x.png, twice the size, for scales above 1.
#
# A line that starts with "${MARKER}" is not a comment. It holds what XPenguins 2.2
# does not know, and 2.2 skips it, so one theme suits both. Mark every line of
# such an activity. To switch a marked line off, put another "#" before it.
`;

const EXPLANATIONS: Record<string, string> = {
  delay: 'milliseconds between steps',
  toon: 'starts a kind of toon; its activities follow',
  number: 'how many of this kind there are',
  temper: 'towards the pointer: calm, playful, shy, jumpy or aloof',
  'define default': 'values for every later activity that omits them',
  directions: '2: the top row faces left, the next right; 1: one row',
  speed: 'pixels a step; 2.2 takes only whole ones',
  pixmap: 'the sheet, in this folder',
  width: 'of one frame, in pixels',
  frames: 'how many there are in a row',
  acceleration: 'added to the speed each step...',
  terminal_velocity: '...up to this speed',
  loop: 'n: play n times; -n: stop after each play, 1 time in n',
  name: 'what to call this activity',
  every: 'about once in this many minutes, in the whole flock',
  body: 'WIDTHxHEIGHT+LEFT+TOP in the top row; the rest may overhang',
  intro: 'frames after those in the row, played as the way in',
  outro: 'frames after the intro; with none, it plays backwards',
  show: 'pictures that repeat, in place of frames; each for so many ms',
  show_intro: 'the pictures of the way in, where there is a show',
  'define walker': 'starts an activity; its properties follow',
  'define runner': 'takes the place of 1 walk in 4',
  'define faller': 'how a toon enters, from the top of the screen',
  'define tumbler': 'after walking off an edge',
  'define climber': 'up the side of a window or the screen',
  'define floater': 'takes off from the foot of a wall',
  'define action0': 'action0, action1... interrupt walks; 2.2 knows up to action5',
  'define squashed': 'a window came over it; deaths play once',
  'define zapped': 'it was clicked, with --squish',
  'define splatted': 'a tumbler landed at its terminal velocity',
  'define explosion': 'stands in for any death with --no-blood: keep it tame',
  'define exit': 'the program is stopping, or wants fewer toons',
  'define angel': 'rises after an explosion',
  'define jumper': 'a hop; its frames are spread once over the flight',
  'define sitter': 'at the edge of a window, facing out',
  'define greeter': 'face to face with another toon',
  'define watcher': 'looks up at a pointer nearby',
  'define startled': 'the pointer came too near, or you have set to work',
  'define huddler': 'waits in the nook while you work, facing the work',
  'define yawner': 'once, when you have been away for a while',
  'define sleeper': 'a picture every two seconds; its outro is the stretch',
  'define idler': 'a rest, of up to a minute; idler1... for more',
  'define turner': 'turning round, to face the way of its row',
  'define clamberer': 'over the top of a wall; its body is on the ledge',
  'define hanger': 'along a ceiling',
  'define stander': 'waits for its turn in a scene, or stands in a tower',
  'define petted': 'while the pointer strokes it',
  'define eater': 'has won the treat, which lies in front of it for 0.3 s',
  'define treat': 'what "xpenguins ctl feed" drops',
  'define surprise': 'a rare action; surprise1... for more',
  'define busy': 'this and the next two play only for "xpenguins ctl play"',
  'define held': 'hangs from the pointer, 1/8 of the way down its frame',
};

export function configText(
  theme: ThemeArt,
  sheetOf: (toon: ToonArt, animation: Animation) => SheetFile,
): string {
  const unexplained = new Map(Object.entries(EXPLANATIONS));
  const entry = (key: string, value: string | number, prefix = ''): string => {
    const text = `${prefix}${key} ${value}`;
    const topic = key === 'define' ? `${key} ${value}` : key;
    const explanation = unexplained.get(topic);
    unexplained.delete(topic);
    return explanation ? `${text.padEnd(24)}  # ${explanation}` : text;
  };
  const properties = (mark: string, values: Properties): string[] =>
    Object.entries(values).flatMap(([key, value]) => (value ? entry(key, value, `${mark}  `) : []));
  const zoomed = (speed = 0): number => Math.round(speed * theme.zoom);

  const lines = [`# ${theme.comment}`, INTRODUCTION, entry('delay', 60), ''];
  lines.push(entry('define', 'default'), entry('directions', 2, '  '), entry('speed', 0, '  '));
  for (const toon of theme.toons) {
    lines.push('', '', entry('toon', toon.name), entry('number', toon.number));
    lines.push(entry('temper', toon.temper, MARK));
    for (const [activity, animation] of Object.entries(toon.activities)) {
      const sheet = sheetOf(toon, animation);
      const mark = isClassicActivity(activity) ? '' : MARK;
      lines.push(
        '',
        `# ${animation.note}`,
        entry('define', activity, mark),
        ...properties(mark, {
          pixmap: `${sheet.stem}.xpm`,
          width: sheet.width,
          height: sheet.height,
          frames: animation.holds ? undefined : animation.frames.length,
          directions: sheet.directions === 1 ? 1 : undefined,
          speed: zoomed(animation.speed),
          acceleration: animation.acceleration,
          terminal_velocity: zoomed(animation.terminalVelocity),
          loop: animation.loop,
        }),
        ...properties(MARK, {
          name: NAMED_KINDS.includes(kindOf(activity)) ? animation.name : undefined,
          every: animation.every,
          body: sheet.body ? formatRect(sheet.body) : undefined,
        }),
        ...timelineOf(animation).flatMap((values) => properties(MARK, values)),
      );
    }
  }
  return `${lines.join('\n')}\n`;
}

function timelineOf({ frames, intro, outro, holds }: Animation): Properties[] {
  if (holds === undefined) return [{ intro: intro?.length, outro: outro?.length }];
  const runs: [first: number, last: number, duration: number][] = [];
  for (const [frame, duration] of holds) {
    const run = runs.at(-1);
    if (run?.[1] === frame - 1 && run[2] === duration) run[1] = frame;
    else runs.push([frame, frame, duration]);
  }
  return [
    ...runs.map(([first, last, duration]) => ({
      show: `${first === last ? first : `${first}-${last}`} duration ${duration}`,
    })),
    { show_intro: intro && `${frames.length + 1}-${frames.length + intro.length}` },
  ];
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
