// The numeric keys of a config, and the values they take.

import { quoted } from '../common/wording.ts';
import type { Word } from './config-words.ts';
import type { Report } from './diagnostic.ts';
import { LIMITS } from './limits.ts';

interface Range {
  readonly min: number;
  readonly max: number;
  readonly mayBeFraction?: boolean;
  /** What to use for a stray value that classic XPenguins lets pass; null refuses it. */
  readonly mend?: (value: number) => number | null;
}

export const DEFAULT_DELAY = 60;

const SPEED: Range = {
  min: 0,
  max: LIMITS.speed,
  mayBeFraction: true,
  mend: (value) => (Math.abs(value) <= LIMITS.speed ? -value : null),
};

const RANGES = {
  delay: { min: 1, max: LIMITS.delay, mend: (value) => (value === 0 ? DEFAULT_DELAY : null) },
  number: { min: 0, max: LIMITS.number, mend: (value) => (value > 0 ? LIMITS.number : null) },
  width: { min: 1, max: LIMITS.frameSide },
  height: { min: 1, max: LIMITS.frameSide },
  frames: { min: 1, max: LIMITS.frames },
  directions: { min: 1, max: 2, mend: (value) => (value > 2 ? 2 : null) },
  speed: SPEED,
  acceleration: { ...SPEED, mend: (value) => (Math.abs(value) <= LIMITS.speed ? 0 : null) },
  terminal_velocity: SPEED,
  loop: { min: -LIMITS.loop, max: LIMITS.loop },
} as const satisfies Record<string, Range>;

export type NumericKey = keyof typeof RANGES;
export const NUMERIC_KEYS = Object.keys(RANGES) as NumericKey[];

/** Word processors turn a minus into a dash. */
export const withPlainMinus = (text: string): string => text.replace(/[\u2013\u2212]/g, '-');

/** Null once an error is reported. */
export function readNumber(key: NumericKey, word: Word, report: Report): number | null {
  const { min, max, mend, mayBeFraction }: Range = RANGES[key];
  const text = withPlainMinus(word.text);
  const digits = (mayBeFraction ? /^[+-]?(\d+(\.\d*)?|\.\d+)/ : /^[+-]?\d+/).exec(text)?.[0];
  const wanted = mayBeFraction ? 'a number such as 3 or 0.5' : 'a whole number';
  if (digits === undefined) {
    report.error(word, `${key} needs ${wanted}, not ${quoted(word.text)}`);
    return null;
  }
  const value = Number(digits) || 0;
  if (value < min || value > max) {
    const rule = `${key} must be from ${min} to ${max}, not ${quoted(word.text)}`;
    const mended = mend?.(value) ?? null;
    if (mended === null) report.error(word, rule);
    else report.warn(word, `${rule}; using ${mended}`);
    return mended;
  }
  if (digits !== text) {
    report.warn(word, `${key} needs ${wanted}, not ${quoted(word.text)}; using ${value}`);
  }
  return value;
}
