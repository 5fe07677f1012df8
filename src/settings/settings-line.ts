// One line of ~/.xpenguinsrc: our `key value`, or the `--key value` of XPenguins 3.2.3.

import { UserError } from '../common/user-error.ts';
import { quoted } from '../common/wording.ts';
import type { Settings } from './settings.ts';
import {
  findLong,
  findShort,
  nearestName,
  readValue,
  REMEMBERED_OPTIONS,
  type SettingOption,
  type Spelling,
} from './spellings.ts';

export interface SettingLine {
  /** Whether it starts with a dash, as those of XPenguins 3.2.3 do. */
  readonly isInherited?: boolean;
  readonly option?: SettingOption;
  readonly comment?: string;
  readonly value?: Partial<Settings>;
  readonly fault?: string;
}

/** The key may end in "=" or ":", as it does in other programs' files. */
const KEY_AND_REST = /^(-{0,2})([^\s#=:]*)(?:[=:]|\s+[=:](?=\s))?\s*(.*)$/s;
const VALUE_AND_COMMENT = /^("(?:[^"\\]|\\.)*"\s*(?=#|$)|[^#]*)(.*)$/s;
/** XPenguins 3.2.3 quotes no name, so in its "Cows #2" the sign starts no comment. */
const BARE_NAME_AND_COMMENT = /^(.*?)(\s#(?:\s.*)?)?$/s;
/** Under "--no-blood" and "--no-angels", XPenguins 3.2.3 writes whether they are shown. */
const BACKWARDS_FIELDS: readonly string[] = ['blood', 'angels'];

export function parseLine(text: string): SettingLine {
  if (text === '' || text.startsWith('#')) return {};
  const [, dashes, key, rest] = KEY_AND_REST.exec(text)!;
  const isInherited = dashes !== '';
  const spelling = findLong(key) ?? (isInherited ? findShort(key) : undefined);
  const option = REMEMBERED_OPTIONS.find((known) => known === spelling?.option);
  if (!spelling || !option) return { fault: whyNoSetting(key || text, spelling) };

  const isBareName = isInherited && option.field === 'theme';
  const [, value, comment] = (isBareName ? BARE_NAME_AND_COMMENT : VALUE_AND_COMMENT).exec(rest)!;
  const words = toWords(option, value.trim());
  const isBackwards =
    isInherited && BACKWARDS_FIELDS.includes(option.field) && /^\d+$/.test(words[0] ?? '');
  try {
    const meant = isBackwards ? { option, negated: false } : spelling;
    return { isInherited, option, comment, value: readValue(meant, words, dashes + key) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { isInherited, option, fault: error.message };
  }
}

function whyNoSetting(key: string, spelling: Spelling | undefined): string {
  if (spelling) return `${key} is never remembered; give --${spelling.option.name} at the start`;
  const meant = nearestName(key, REMEMBERED_OPTIONS);
  const mend = meant ? `did you mean ${meant}?` : 'write as in "penguins 20", or start it with #';
  return `unknown setting ${quoted(key)}; ${mend}`;
}

/** A one-word value runs to the end of the line, so that a name may hold spaces. */
function toWords(option: SettingOption, value: string): string[] {
  if (value === '') return [];
  if (option.type.placeholders.length > 1) return value.split(/\s+/);
  try {
    return [value.startsWith('"') ? (JSON.parse(value) as string) : value];
  } catch {
    return [value];
  }
}

export function formatLines(option: SettingOption, value: unknown): string[] {
  const words = option.type.format(value).map(quoteIfNeeded);
  return (option.type.repeats ? words : [words.join(' ')]).map((rest) => `${option.name} ${rest}`);
}

/** Anything but plain text is escaped, or reading it back would tidy it into something else. */
function quoteIfNeeded(word: string): string {
  const unusual = /[^\p{L}\p{N} -~]/gu;
  if (!/^[ "=:]| $|#/.test(word) && word.search(unusual) < 0) return word;
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(word).replace(unusual, (found) => found.split('').map(escape).join(''));
}
