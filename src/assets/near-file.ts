// Guesses which image was meant by the name of one that is missing.

import { basename, dirname } from 'node:path';
import { nearest } from '../common/nearest.ts';
import { quoted } from '../common/wording.ts';
import { spellFileName } from './config-words.ts';
import { namesIn, stemOf } from './locate-file.ts';

/** The end of a message, or nothing. */
export function nearFile(file: string): string {
  const names = namesIn(dirname(file)).filter(
    (name) => /(?<!@2x)\.(xpm|png|gif|json)$/i.test(name) && name !== basename(file),
  );
  const start = basename(file).replace(/^["'“]/, '');
  const cutShort = names.find((name) => name.split(/[\s#]/, 1)[0] === start && name !== start);
  if (cutShort) return ` (put the name in quotes: ${spellFileName(cutShort)})`;
  // Most sheets end alike, so only the stems are worth comparing.
  const [near] = nearest(stemOf(file), names.map(stemOf));
  const name = names.find((other) => stemOf(other) === near);
  return name ? ` (did you mean ${quoted(name)}?)` : '';
}
