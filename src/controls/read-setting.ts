// From the key and the words of a `set` request to the settings that it changes.

import type { AppStatus } from '../app/contract.ts';
import { isSameName } from '../assets/find-themes.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import { quoted } from '../common/wording.ts';
import { splitThemeWord, valueFor } from '../settings/by-theme.ts';
import type { Settings } from '../settings/settings.ts';
import {
  findLong,
  isSetting,
  nearestName,
  readValue,
  SETTING_OPTIONS,
  withImplied,
} from '../settings/spellings.ts';

export interface InForce extends Pick<AppStatus, 'effective'> {
  readonly settings: Settings;
}

const SIGNED = /^[+-](\d+\.?\d*|\.\d+)$/;
/** Enough to hide that 1.1 and 0.1 do not add up in binary. */
const DECIMALS = 6;

/** The settings that a signed number changes, and the number that it is added to. */
const STARTING_POINTS: Readonly<
  Record<string, ((now: InForce, theme: string) => number | null) | undefined>
> = {
  penguins: ({ effective }) => effective.penguins,
  count: ({ settings, effective }, theme) =>
    effective.counts[effective.themes.findIndex((name) => isSameName(name, theme))] ??
    valueFor(settings.count, theme),
  size: ({ settings }, theme) => valueFor(settings.size, theme) ?? 1,
  delay: ({ settings, effective }) =>
    settings.delay ?? Math.round((effective.delay * settings.speed) / 100),
  speed: ({ settings }) => settings.speed,
  scale: ({ settings, effective }) => settings.scale ?? effective.scale,
  lift: ({ settings }) => settings.lift,
  sleepAfter: ({ settings }) => settings.sleepAfter,
};

const startingPointOf = (key: string): (typeof STARTING_POINTS)[string] =>
  STARTING_POINTS[findLong(key)?.option.field ?? ''];

/** Whether the words hold a change such as +1, which only the running toons can work out. */
export const isRelative = (key: string, words: readonly string[]): boolean =>
  startingPointOf(key) !== undefined && words.some((word) => SIGNED.test(splitThemeWord(word)[1]));

/** Replaces each change such as +1 or Cats=-1 by the number that it leads to, which is never below 0. */
export function withSums(key: string, words: readonly string[], now: InForce): string[] {
  const startingPoint = startingPointOf(key);
  return words.map((word) => {
    const [theme, change] = splitThemeWord(word);
    if (startingPoint === undefined || !SIGNED.test(change)) return word;
    const start = startingPoint(now, theme);
    if (start === null) {
      const message = `${key} has no number that ${quoted(word)} could change; give the new one, without a sign`;
      throw new UserError(message, BAD_COMMAND_LINE);
    }
    const sum = Math.max(0, Number((start + Number(change)).toFixed(DECIMALS)));
    return word.slice(0, word.lastIndexOf('=') + 1) + sum;
  });
}

export function readSetting(key: string, words: readonly string[]): Partial<Settings> {
  const spelling = findLong(key);
  if (spelling && isSetting(spelling.option)) return withImplied(readValue(spelling, words, key));
  const meant = nearestName(key, SETTING_OPTIONS);
  const message = spelling
    ? `${key} cannot change while the toons run; give --${spelling.option.name} at the start`
    : `unknown setting ${quoted(key)}; ${meant ? `did you mean ${meant}?` : 'use a long option from --help, such as penguins'}`;
  throw new UserError(message, BAD_COMMAND_LINE);
}
