// The settings that each theme has a value of. A change to one theme's leaves the others' alone.

import { findTheme, isSameName, themeName } from '../assets/find-themes.ts';
import { say, shellWord } from '../common/terminal.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import type { ByTheme, Settings } from './settings.ts';
import type { ValueType } from './value-types.ts';

const BY_THEME_FIELDS = ['count', 'size'] as const;
const AUTO = 'auto';

/** Splits "Cats=2" at its last sign, as a theme's name may hold one too. */
export function splitThemeWord(word: string): [theme: string, value: string] {
  const at = word.lastIndexOf('=');
  return [themeName(word.slice(0, Math.max(0, at)).trim()), word.slice(at + 1).trim()];
}

/** Reads words such as "Cats=2" and "Cats=auto". A bare "auto" stands for no theme's value at all. */
export function byTheme(number: ValueType<number>, example: number): ValueType<ByTheme> {
  const [placeholder] = number.placeholders;
  return {
    placeholders: [`THEME=${placeholder}`],
    repeats: true,
    completes: [AUTO],
    parse(words) {
      if (words.length === 1 && words[0].toLowerCase() === AUTO) return {};
      const entries = words
        .map(splitThemeWord)
        .map(([theme, word]) => [theme, word.toLowerCase() === AUTO ? null : number.parse([word])]);
      const isValid = entries.every(([theme, value]) => theme !== '' && value !== undefined);
      return isValid && entries.length > 0 ? Object.fromEntries(entries) : undefined;
    },
    format(values) {
      const words = Object.entries(values).map(([theme, value]) => `${theme}=${value ?? AUTO}`);
      return words.length > 0 ? words : [AUTO];
    },
    advise: (mistake) =>
      `write as in Cats=${example} or Cats=${AUTO}, and ${number.advise(mistake)}`,
  };
}

/** `theme` is a name or a folder. */
export function valueFor(values: ByTheme, theme: string): number | null {
  return Object.entries(values).findLast(([name]) => isSameName(name, theme))?.[1] ?? null;
}

/** The changes, with the values that other themes had before them. */
export function withOtherThemes(
  changes: Partial<Settings>,
  before: Partial<Settings>,
): Partial<Settings> {
  const merged = BY_THEME_FIELDS.flatMap((field) => {
    const changed = Object.entries(changes[field] ?? {});
    if (changed.length === 0) return [];
    const all = [...Object.entries(before[field] ?? {}), ...changed];
    const standing = all.filter(
      ([name, value], at) =>
        value !== null && all.findLastIndex(([other]) => isSameName(name, other)) === at,
    );
    return [[field, Object.fromEntries(standing)]];
  });
  return { ...changes, ...Object.fromEntries(merged) };
}

/** Refuses a value for a theme that there is not, and says so if one is for a theme that does not run. */
export function checkNamedThemes(
  changes: Partial<Settings>,
  running: readonly string[],
  searchPath: readonly string[],
): void {
  const entries = BY_THEME_FIELDS.flatMap((field) => Object.entries(changes[field] ?? {}));
  const named = new Set(entries.filter(([, value]) => value !== null).map(([name]) => name));
  for (const name of named) {
    if (running.some((folder) => isSameName(folder, name))) continue;
    try {
      findTheme(name, searchPath);
    } catch (error) {
      throw error instanceof UserError ? new UserError(error.message, BAD_COMMAND_LINE) : error;
    }
    say(`${name} is not running, so this is kept for when it does; -t ${shellWord(name)} runs it`);
  }
}
