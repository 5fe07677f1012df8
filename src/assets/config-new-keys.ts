// The keys that classic XPenguins lacks. A theme that held one before it meant anything ran with a
// warning, so no fault in them is an error.

import type { Point, Rect } from '../common/geometry.ts';
import { nearest } from '../common/nearest.ts';
import { quoted } from '../common/wording.ts';
import { withPlainMinus } from './config-numbers.ts';
import type { Word } from './config-words.ts';
import type { Report } from './diagnostic.ts';
import { LIMITS } from './limits.ts';
import { TEMPERS } from './theme.ts';

/** The first and the last of some pictures, counted from 0. They may run backwards. */
export type PictureRange = readonly [first: number, last: number];

interface ValueType<Value> {
  /** Undefined if the text is no such value. */
  read(text: string): Value | undefined;
  /** What it must be, for a warning. */
  readonly rule: string;
  readonly choices?: readonly string[];
}

function numberType(pattern: RegExp, noun: string, min: number, max: number): ValueType<number> {
  return {
    read: (text) => (pattern.test(text) && +text >= min && +text <= max ? +text : undefined),
    rule: `${noun} from ${min} to ${max}`,
  };
}

const WHOLE = /^\d+$/;
const DECIMAL = /^(\d+(\.\d*)?|\.\d+)$/;

function oneOf<Choice extends string>(choices: readonly Choice[]): ValueType<Choice> {
  return {
    read: (text) => choices.find((choice) => choice === text.toLowerCase()),
    rule: choices.join(' or '),
    choices,
  };
}

const NAME: ValueType<string> = {
  read: (text) => (/^[\p{L}\p{N}\p{M}_-]{1,60}$/u.test(text) ? text : undefined),
  rule: 'one word of at most 60 letters, digits, "-" and "_"',
};

const BOX: ValueType<Rect> = {
  read(text) {
    const parts = /^(\d{1,4})[x×](\d{1,4})\+(\d{1,4})\+(\d{1,4})$/i.exec(text) ?? [];
    const [, width, height, x, y] = parts.map(Number);
    return width > 0 && height > 0 ? { x, y, width, height } : undefined;
  },
  rule: 'WIDTHxHEIGHT+LEFT+TOP with no spaces, such as 20x28+5+2',
};

const SHIFT: ValueType<Point> = {
  read(text) {
    const [, x, y] = (/^([+-]?\d+),([+-]?\d+)$/.exec(text) ?? []).map(Number);
    return Math.max(Math.abs(x), Math.abs(y)) <= LIMITS.frameSide ? { x, y } : undefined;
  },
  rule: `RIGHT,DOWN with no spaces, each at most ${LIMITS.frameSide}, such as 0,-3`,
};

const PICTURES: ValueType<readonly PictureRange[]> = {
  read(text) {
    const ranges = text.split(',').map((part): PictureRange => {
      const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(part) ?? [];
      return [Number(first) - 1, Number(last) - 1];
    });
    const isPicture = (end: number): boolean => end >= 0 && end < LIMITS.frames;
    return ranges.every((range) => range.every(isPicture)) ? ranges : undefined;
  },
  rule: `picture numbers from 1 to ${LIMITS.frames} with no spaces, such as 1-4 or 1,2,1,3`,
};

const FRAME_COUNT = numberType(WHOLE, 'a number of frames', 0, LIMITS.frames);

const TYPES = {
  scale: numberType(DECIMAL, 'a number', LIMITS.minScale, LIMITS.maxScale),
  temper: oneOf(TEMPERS),
  name: NAME,
  weight: numberType(WHOLE, 'a whole number', 0, LIMITS.weight),
  every: numberType(DECIMAL, 'a number of minutes', 1, LIMITS.every),
  body: BOX,
  faces: oneOf(['left', 'right', 'front'] as const),
  columns: numberType(WHOLE, 'a number of frames', 1, LIMITS.frames),
  intro: FRAME_COUNT,
  outro: FRAME_COUNT,
  show: PICTURES,
  show_intro: PICTURES,
  show_outro: PICTURES,
  duration: numberType(WHOLE, 'whole milliseconds', 1, LIMITS.duration),
  move: numberType(DECIMAL, 'a number of pixels', 0, LIMITS.frameSide),
  shift: SHIFT,
};

export type NewKey = keyof typeof TYPES;
export type NewValues = { [Key in NewKey]?: ReturnType<(typeof TYPES)[Key]['read']> };
export const NEW_KEYS = Object.keys(TYPES) as NewKey[];

/** Undefined once a warning is reported. */
export function readNewValue<Key extends NewKey>(
  key: Key,
  word: Word,
  report: Report,
): NewValues[Key] {
  const { read, rule, choices }: ValueType<unknown> = TYPES[key];
  const value = read(withPlainMinus(word.text)) as NewValues[Key];
  if (value !== undefined || report.isFull) return value;
  if (choices) {
    const [near] = nearest(word.text.toLowerCase(), choices);
    const advice = near ? `did you mean "${near}"?` : `choose from ${choices.join(', ')}`;
    report.warn(word, `unknown ${key} ${quoted(word.text)}; ${advice}`);
  } else {
    report.warn(word, `${key} needs ${rule}, not ${quoted(word.text)}; it is left out`);
  }
  return undefined;
}
