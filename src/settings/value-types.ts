// How each kind of value is read from words and written back as words.

import { nearest } from '../common/nearest.ts';
import { say } from '../common/terminal.ts';
import { MAX_TOONS } from './settings.ts';

export interface ValueType<T> {
  /** One name for each word that follows the flag. A switch has none. */
  readonly placeholders: readonly string[];
  /** Whether using the flag again adds to the value, where others replace it. */
  readonly repeats?: boolean;
  /** What a shell offers after the flag. */
  readonly completes?: readonly string[] | 'themes' | 'folders' | 'files';
  /** `undefined` if the words are no such value. */
  parse(words: readonly string[]): T | undefined;
  format(value: T): readonly string[];
  /** Tells someone who typed `mistake` what to type instead. */
  advise(mistake: string): string;
}

const AUTO = 'auto';
const DECIMAL = /^\+?(\d+\.?\d*|\.\d+)$/;
const WHOLE = /^\+?\d+$/;
const LARGEST_32_BIT = 2 ** 32 - 1;
const LONGEST_TEXT = 4096;

const isOneOf = (words: readonly string[], choices: readonly string[]): boolean =>
  words.length === 1 && choices.includes(words[0].toLowerCase());

export const isOff = (words: readonly string[]): boolean =>
  isOneOf(words, ['off', 'false', 'no', '0']);

export const toggle: ValueType<boolean> = {
  placeholders: [],
  parse(words) {
    if (words.length === 0 || isOneOf(words, ['on', 'true', 'yes', '1'])) return true;
    return isOff(words) ? false : undefined;
  },
  format: (value) => [value ? 'on' : 'off'],
  advise: () => 'use on or off',
};

function numeric(
  form: RegExp,
  least: number,
  most: number,
): Omit<ValueType<number>, 'placeholders'> {
  return {
    parse(words) {
      const value = words.length === 1 && form.test(words[0]) ? Number(words[0]) : NaN;
      return value >= least && value <= most ? value : undefined;
    },
    format: (value) => [String(value)],
    advise: () => `use a ${form === WHOLE ? 'whole ' : ''}number from ${least} to ${most}`,
  };
}

export function whole(placeholder: string, least: number, most: number): ValueType<number> {
  return { ...numeric(WHOLE, least, most), placeholders: [placeholder] };
}

export function decimal(placeholder: string, least: number, most: number): ValueType<number> {
  return { ...numeric(DECIMAL, least, most), placeholders: [placeholder] };
}

export const seed = whole('NUMBER', 0, LARGEST_32_BIT);

export const toonCount: ValueType<number> = {
  ...whole('NUMBER', 0, MAX_TOONS),
  parse(words) {
    const count = numeric(WHOLE, 0, Infinity).parse(words);
    if (count === undefined || count <= MAX_TOONS) return count;
    say(`${words[0]} toons are too many; running ${MAX_TOONS}`);
    return MAX_TOONS;
  },
};

export const totalCount: ValueType<number> = {
  ...toonCount,
  advise: (mistake) =>
    mistake.includes('=')
      ? `one theme's number goes with count, as in --count Cats=1; here ${toonCount.advise(mistake)}`
      : toonCount.advise(mistake),
};

export const windowId: ValueType<number> = {
  ...numeric(/^(0x[\da-f]+|\d+)$/i, 1, LARGEST_32_BIT),
  placeholders: ['WINDOW'],
  advise: () => 'use a window id as xwininfo prints it, such as 0x1c00007, or in decimal',
};

export const loadRange: ValueType<readonly [number, number] | null> = {
  placeholders: ['LOW', 'HIGH'],
  parse(words) {
    if (isOff(words) || isOneOf(words, [AUTO])) return null;
    if (words.length !== 2 || !words.every((word) => DECIMAL.test(word))) return undefined;
    const [low, high] = words.map(Number);
    return low <= high && Number.isFinite(high) ? [low, high] : undefined;
  },
  format: (range) => range?.map(String) ?? ['off'],
  advise: () => 'use two load averages, the lower first, such as "1 2.5", or off',
};

const isText = (word: string): boolean => word !== '' && word.length <= LONGEST_TEXT;

export function text(
  placeholder: string,
  meaning: string,
  completes?: ValueType<string>['completes'],
): ValueType<string> {
  return {
    placeholders: [placeholder],
    completes,
    parse: (words) => (words.length === 1 && isText(words[0]) ? words[0] : undefined),
    format: (value) => [value],
    advise: () => `use ${meaning}`,
  };
}

export const themeName = text('THEME', 'a name that "xpenguins -l" lists, or a folder', 'themes');

export const themeNames: ValueType<readonly string[]> = {
  ...themeName,
  repeats: true,
  parse: (words) => (words.length > 0 && words.every(isText) ? words : undefined),
  format: (names) => names,
};

export function choice<T extends string>(placeholder: string, names: readonly T[]): ValueType<T> {
  return {
    placeholders: [placeholder],
    completes: names,
    parse: (words) => names.find((name) => isOneOf(words, [name])),
    format: (value) => [value],
    advise: (mistake) => `use ${nearest(mistake, names)[0] ?? names.join(', ')}`,
  };
}

/** Adds the word "off", which is also what the option's opposite stands for. */
export function orOff<T>(type: ValueType<T>): ValueType<T | null> {
  return {
    placeholders: type.placeholders,
    parse: (words) => (isOff(words) ? null : type.parse(words)),
    format: (value) => (value === null ? ['off'] : type.format(value)),
    advise: (mistake) => `${type.advise(mistake)}, or off`,
  };
}

/** Adds the word "auto": the way back from a remembered value. */
export function orAuto<T>(type: ValueType<T>): ValueType<T | null> {
  return {
    placeholders: type.placeholders,
    completes: [AUTO, ...(Array.isArray(type.completes) ? type.completes : [])],
    parse: (words) => (isOneOf(words, [AUTO]) ? null : type.parse(words)),
    format: (value) => (value === null ? [AUTO] : type.format(value)),
    advise: (mistake) => `${type.advise(mistake)}, or ${AUTO}`,
  };
}
