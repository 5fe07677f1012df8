// Tells archives apart by content, as downloads often have the wrong ending.

import { UserError } from '../../common/user-error.ts';

export const SNIFFED_BYTES = 512;
export const UNPACK_FIRST = 'unpack it first, and install the folder';

const OTHER_ARCHIVES: Readonly<Record<string, string>> = {
  'an xz': '\xfd7zXZ\0',
  'a bzip2': 'BZh',
  'a Zstandard': '\x28\xb5\x2f\xfd',
  'an lzip': 'LZIP',
  'a compress (.Z)': '\x1f\x9d',
  'a cabinet': 'MSCF',
  'a Debian or ar': '!<arch>',
  'an RPM': '\xed\xab\xee\xdb',
};

/** The oldest tars have no mark, but all have a checksum in octal. */
export const isTar = (start: Buffer): boolean =>
  start.length >= SNIFFED_BYTES && /^ *[0-7]{3,7}[\0 ]+$/.test(start.toString('latin1', 148, 156));

export const needsPassword = (source: string): UserError =>
  new UserError(`${source} needs a password; ${UNPACK_FIRST}`);

type Format = 'zip' | 'tar' | 'gzip' | 'rar or 7z' | 'main file';

/** Throws a UserError that names any other format. */
export function formatOf(start: Buffer, source: string): Format {
  const text = start.toString('latin1');
  if (isTar(start)) return 'tar';
  if (['PK\x03\x04', 'PK\x05\x06', 'PK\x07\x08'].some((mark) => text.startsWith(mark)))
    return 'zip';
  if (text.startsWith('\x1f\x8b')) return 'gzip';
  if (text.startsWith('Rar!\x1a\x07') || text.startsWith('7z\xbc\xaf\x27\x1c')) return 'rar or 7z';
  if (text !== '' && /\.(json|gif|png|webp)$/i.test(source)) return 'main file';
  throw new UserError(`${source} ${describeOther(text)}`);
}

function describeOther(start: string): string {
  const [other] = Object.entries(OTHER_ARCHIVES).find(([, mark]) => start.startsWith(mark)) ?? [];
  if (other) return `is ${other} archive; ${UNPACK_FIRST}`;
  if (/^..-lh.-/s.test(start)) return `is an LZH archive; ${UNPACK_FIRST}`;
  if (start.startsWith('MZ'))
    return `is a Windows program; if it holds an archive, ${UNPACK_FIRST}`;
  if (start === '') return 'is empty; download it again';
  if (/<!doctype html|<html/i.test(start))
    return 'is a web page; download the archive that it offers';
  if (start.slice(4, 6) === '\xe0\xa5') {
    return "is Aseprite's own file; use its Export Sprite Sheet with JSON Data, and install the JSON file";
  }
  return 'is no zip, tar, RAR or 7z archive; if it is part of a theme, install the folder that holds it';
}

/** For whatever a library throws at a file that it cannot make sense of. */
export function asDamage(error: unknown, source: string): unknown {
  if (error instanceof UserError || (error instanceof Error && 'syscall' in error)) return error;
  const [cause] = (error as Error).message.split(/\.( |$)/, 1);
  return new UserError(`${source} is damaged or cut short (${cause}); download it again`);
}
