// The credits of a converted character, from what its pack's credit files say.

import { basename } from 'node:path';
import type { NewFile } from '../../archives/write-archive.ts';
import { ARCHIVE_LIMITS } from '../../archives/limits.ts';
import { FileFault } from '../../../assets/file-fault.ts';
import { printable } from '../../../common/terminal.ts';
import { decodeAnyText, elementsNamed, parseXml } from '../shimeji/xml.ts';

const LONGEST_VALUE = 200;
const SEARCHED_BYTES = 64 * 1024;
const COPYRIGHT = /^[ \t]*(?:copyright[ \t]*(?:\(c\)|©|(?=\d))|©)[ \t]*(\S.*)$/gim;

export function aboutText(creditFiles: readonly NewFile[]): string {
  const licences = creditFiles.filter(({ name }) => /licen[cs]e|copying/i.test(name));
  const terms =
    licences.length > 0 ? licences : creditFiles.filter(({ name }) => !name.endsWith('.xml'));
  const holders = terms
    .filter(({ bytes }) => bytes.length <= SEARCHED_BYTES)
    .flatMap(({ bytes }) => [...decodeAnyText(bytes).matchAll(COPYRIGHT)])
    .map(([, holder]) => holder.trim());
  const entries = {
    artist: artistIn(creditFiles.find(({ name }) => basename(name).toLowerCase() === 'info.xml')),
    copyright: [...new Set(holders)].join('; '),
    license: terms.length > 0 ? `See ${terms.map(({ name }) => name).join(', ')}` : '',
    icon: 'icon.png',
    comment: 'Converted from a Shimeji pack.',
  };
  return Object.entries(entries)
    .filter(([, value]) => value !== '')
    .map(([key, value]) => `${key} ${plain(value)}\n`)
    .join('');
}

/** A "#" would start a comment. */
const plain = (text: string): string =>
  printable(text.slice(0, LONGEST_VALUE)).replaceAll('#', '＃');

function artistIn(info: NewFile | undefined): string {
  if (!info || info.bytes.length > ARCHIVE_LIMITS.xmlBytes) return '';
  try {
    const [artist] = elementsNamed('artist', parseXml(decodeAnyText(info.bytes), info.name));
    return ['name', 'url'].flatMap((key) => artist?.attributes.get(key) || []).join(', ');
  } catch (error) {
    // The file itself is kept all the same.
    if (error instanceof FileFault) return '';
    throw error;
  }
}
