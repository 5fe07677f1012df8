import { isLitter } from '../../assets/file-source.ts';
import { LIMITS, MEBI } from '../../assets/limits.ts';
import { UserError } from '../../common/user-error.ts';
import { isProgramOrSound, type RawName } from './entry.ts';

/** docs/adding-themes.md lists these; keep the two alike. */
export const ARCHIVE_LIMITS = {
  entries: 20_000,
  unpackedBytes: 2048 * MEBI,
  copiedBytes: 512 * MEBI,
  nameBytes: 1024,
  themes: 200,
  xmlBytes: 2 * MEBI,
  allXmlBytes: 32 * MEBI,
} as const;

export const inMebibytes = (bytes: number): string => `${Math.ceil(bytes / MEBI)} MiB`;

export function pastLimit(source: string, excess: string): UserError {
  return new UserError(`${source} ${excess}; install a folder that holds only the theme you want`);
}

export const tooLarge = (source: string): UserError =>
  pastLimit(source, `unpacks to more than ${inMebibytes(ARCHIVE_LIMITS.unpackedBytes)}, the limit`);

export const tooManyEntries = (source: string): UserError =>
  pastLimit(source, `has more than ${ARCHIVE_LIMITS.entries} files and folders, the limit`);

/**
 * Gives the function that counts each entry, before it is unpacked, and throws past a limit. Its
 * `size` is 0 for an entry that can be passed over without unpacking it.
 */
export function startTally(source: string): (name: RawName, size: number) => void {
  let entries = 0;
  let bytes = 0;
  return (name, size) => {
    bytes += size;
    if (++entries > ARCHIVE_LIMITS.entries) throw tooManyEntries(source);
    if (bytes > ARCHIVE_LIMITS.unpackedBytes) throw tooLarge(source);
    if (Buffer.byteLength(name) > ARCHIVE_LIMITS.nameBytes) {
      throw pastLimit(
        source,
        `has a path of more than ${ARCHIVE_LIMITS.nameBytes} bytes, the limit`,
      );
    }
  };
}

export const isWorthUnpacking = (name: RawName, size: number): boolean =>
  size <= LIMITS.imageBytes && !isLitter(name) && !isProgramOrSound(name);
