// The credits of a converted character, from what its pack's credit files say.

import { dirname } from 'node:path';
import type { StoredFile } from '../../../assets/file-source.ts';
import { printable } from '../../../common/terminal.ts';
import { someOf } from '../../../common/wording.ts';
import type { NewFile } from '../../archives/write-archive.ts';
import { decodeAnyText } from './any-text.ts';

export interface Credits {
  readonly files: readonly NewFile[];
  readonly artist: string;
  readonly copyright: string;
  /** The names of the files that may hold the terms of the art. */
  readonly terms: readonly string[];
}

const LONGEST_VALUE = 200;
const SEARCHED_BYTES = 64 * 1024;
const COPYRIGHT = /^[ \t]*(?:copyright[ \t]*(?:\(c\)|©|(?=\d))|©)[ \t]*(\S.*)$/gim;
const ARTIST =
  /^[ \t*-]{0,8}(?:artist[ \t]?:|(?:art|artwork|drawn|sprites?) by\b:?)[ \t]*(\S.*)$/im;
/** They wrote the Shimeji program or the text of a licence, which packs pass on with other people's art. */
const NO_ARTIST = /shimeji-?ee|group ?finity|yuki yamada|kilkakon|free software foundation/i;

/**
 * Only a file in the character's own `folder` says who holds the copyright of its art. One further up
 * is as likely to be about a program. `named` is an artist that the format itself tells.
 */
export function readCredits(
  creditFiles: ReadonlyMap<string, StoredFile>,
  folder: string,
  named = '',
): Credits {
  const read = [...creditFiles].map(([name, file]) => {
    const bytes = file.read();
    const text = bytes.length <= SEARCHED_BYTES ? decodeAnyText(bytes) : '';
    const holders = [...text.matchAll(COPYRIGHT)].map(([, holder]) => holder.trim());
    return {
      name,
      bytes,
      savedAt: file.savedAt,
      text,
      holders,
      isOwn: dirname(file.path) === folder,
    };
  });
  const prose = read.filter(({ name }) => !name.endsWith('.xml'));
  const licences = prose.filter(({ name }) => /licen[cs]e|copying/i.test(name));
  const terms = (licences.length > 0 ? licences : prose).filter(
    ({ holders }) => !holders.some((holder) => NO_ARTIST.test(holder)),
  );
  const artists = [named, ...prose.map(({ text }) => ARTIST.exec(text)?.[1].trim() ?? '')];
  const holders = terms.flatMap((file) => (file.isOwn ? file.holders : []));
  return {
    files: read.map(({ name, bytes, savedAt }) => ({ name, bytes, savedAt })),
    artist: artists.find((artist) => artist !== '' && !NO_ARTIST.test(artist)) ?? '',
    copyright: [...new Set(holders)].join('; '),
    terms: terms.map(({ name }) => name),
  };
}

export function aboutText({ artist, copyright, terms }: Credits, comment: string): string {
  const license = terms.length > 0 ? `See ${terms.join(', ')}` : '';
  return Object.entries({ artist, copyright, license, icon: 'icon.png', comment })
    .filter(([, value]) => value !== '')
    .map(([key, value]) => `${key} ${plain(value)}\n`)
    .join('');
}

/** A "#" would start a comment. */
const plain = (text: string): string =>
  printable(text.slice(0, LONGEST_VALUE).replace(/\s+/g, ' ')).replaceAll('#', '＃');

export function describeCredits({ files, artist, terms }: Credits): string {
  const ask = 'ask its artist before you share it';
  if (files.length === 0) return `The pack has no credits or licence; ${ask}.`;
  const kept = `Its credits and licence are kept: ${someOf(files.map(({ name }) => name))}.`;
  return artist || terms.length > 0 ? kept : `${kept} They are not about the art, so ${ask}.`;
}
