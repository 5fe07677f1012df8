// The credits of a converted character, from what its pack's credit files say.

import { printable } from '../../../common/terminal.ts';
import type { NewFile } from '../../archives/write-archive.ts';
import { decodeAnyText } from './any-text.ts';

const LONGEST_VALUE = 200;
const SEARCHED_BYTES = 64 * 1024;
const COPYRIGHT = /^[ \t]*(?:copyright[ \t]*(?:\(c\)|©|(?=\d))|©)[ \t]*(\S.*)$/gim;

export function aboutText(creditFiles: readonly NewFile[], artist: string, origin: string): string {
  const licences = creditFiles.filter(({ name }) => /licen[cs]e|copying/i.test(name));
  const terms =
    licences.length > 0 ? licences : creditFiles.filter(({ name }) => !name.endsWith('.xml'));
  const holders = terms
    .filter(({ bytes }) => bytes.length <= SEARCHED_BYTES)
    .flatMap(({ bytes }) => [...decodeAnyText(bytes).matchAll(COPYRIGHT)])
    .map(([, holder]) => holder.trim());
  const entries = {
    artist,
    copyright: [...new Set(holders)].join('; '),
    license: terms.length > 0 ? `See ${terms.map(({ name }) => name).join(', ')}` : '',
    icon: 'icon.png',
    comment: `Converted from ${origin}.`,
  };
  return Object.entries(entries)
    .filter(([, value]) => value !== '')
    .map(([key, value]) => `${key} ${plain(value)}\n`)
    .join('');
}

/** A "#" would start a comment. */
const plain = (text: string): string =>
  printable(text.slice(0, LONGEST_VALUE)).replaceAll('#', '＃');
