// Reads a theme's config into what it declares. No image is opened here.

import { nearest } from '../common/nearest.ts';
import { quoted } from '../common/wording.ts';
import { kindOf } from './activities.ts';
import { NEW_KEYS } from './config-new-keys.ts';
import { NUMERIC_KEYS } from './config-numbers.ts';
import { ConfigReader, type DeclaredToon } from './config-reader.ts';
import { splitWords, type Word } from './config-words.ts';
import type { Report } from './diagnostic.ts';
import { LIMITS } from './limits.ts';

export interface Config {
  readonly delay: number;
  /** How large the theme's own pixels are on a screen at scale 1. */
  readonly scale: number;
  readonly toons: readonly DeclaredToon[];
}

const CLASSIC_KEYS: readonly string[] = ['toon', 'define', 'pixmap', ...NUMERIC_KEYS];
const KEYS: readonly string[] = [...CLASSIC_KEYS, ...NEW_KEYS];

export function parseConfig(text: string, file: string, report: Report): Config {
  const words = splitWords(text, file);
  const reader = new ConfigReader({ file, line: 1, column: 1 }, report);
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    const key = word.text.toLowerCase();
    const newKey = NEW_KEYS.find((each) => each === key);
    const value: Word | undefined = words[index + 1];
    const takesAnyWord = key === 'toon' || key === 'pixmap' || key === 'name';
    // In a theme older than the new keys, one of them may be a toon's, a file's or an activity's name.
    const mayBeOldName = key === 'toon' || key === 'pixmap' || key === 'define';
    const keyFollows = (mayBeOldName ? CLASSIC_KEYS : KEYS).includes(value?.text.toLowerCase());
    const sameLine = value?.line === word.line;
    if (!KEYS.includes(key)) {
      report.warn(word, `unknown key ${quoted(word.text)}${keyAdvice(key, report)}`);
      if (sameLine && !keyFollows) index++;
    } else if (!value || (keyFollows && !(sameLine && takesAnyWord))) {
      report.add(newKey ? 'warning' : 'error', word, `${key} needs a value`);
    } else if (key === 'toon' && reader.toons.length === LIMITS.toons) {
      report.error(word, `too many toons: the limit is ${LIMITS.toons}`);
      return { delay: reader.delay, scale: reader.scale, toons: [] };
    } else {
      if (newKey) reader.takeNew(newKey, value);
      else reader.takeClassic(key, value);
      index++;
    }
  }
  return { delay: reader.delay, scale: reader.scale, toons: reader.toons };
}

function keyAdvice(key: string, report: Report): string {
  if (report.isFull || key.length < 3) return '';
  if (key === 'default' || kindOf(key) !== null) return `; did you mean "define ${key}"?`;
  const [stem] = key.split(/[=:]/);
  if (KEYS.includes(stem)) return `; put only a space between "${stem}" and its value`;
  const [near] = nearest(key, KEYS);
  return near ? `; did you mean "${near}"?` : '';
}
