import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { getFileNameLowLevel, openPromise, type Entry as ZipEntry, type ZipFile } from 'yauzl';
import { UserError } from '../../common/user-error.ts';
import type { Entry, RawName } from './entry.ts';
import { UNPACK_FIRST } from './formats.ts';
import { ARCHIVE_LIMITS, isWorthUnpacking, startTally, tooManyEntries } from './limits.ts';

const UNICODE_PATH_FIELD = 0x7075;
const FILE_TYPE_BITS = 0o170000;
const SYMBOLIC_LINK = 0o120000;

export async function readZip(path: string): Promise<Entry[]> {
  // Its own decoding knows one code page, and refuses a whole archive for one odd name.
  const zip = await openPromise(path, { decodeStrings: false, autoClose: false });
  try {
    if (zip.entryCount > ARCHIVE_LIMITS.entries) throw tooManyEntries(path);
    const count = startTally(path);
    const listed: ZipEntry[] = [];
    for await (const entry of zip.eachEntry()) {
      // The larger, as entries can share their data, and empty data can be long.
      const size = Math.max(entry.uncompressedSize, entry.compressedSize);
      count(nameOf(entry), size + entry.extraFieldLength + entry.fileCommentLength);
      listed.push(entry);
    }
    const entries: Entry[] = [];
    for (const entry of listed) entries.push(await unpack(zip, entry, path));
    return entries;
  } finally {
    zip.close();
  }
}

function nameOf({ fileNameRaw, extraFields, generalPurposeBitFlag }: ZipEntry): RawName {
  if (!extraFields.some(({ id }) => id === UNICODE_PATH_FIELD)) return fileNameRaw;
  return getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
}

async function unpack(zip: ZipFile, entry: ZipEntry, path: string): Promise<Entry> {
  const listing = {
    name: nameOf(entry),
    size: entry.uncompressedSize,
    savedAt: entry.getLastModDate(),
  };
  if (!isWorthUnpacking(listing.name, listing.size)) return listing;
  if (entry.isEncrypted()) throw new UserError(`${path} needs a password; ${UNPACK_FIRST}`);
  if (!entry.canDecodeFileData()) {
    const method = `compression method ${entry.compressionMethod}`;
    throw new UserError(`${path} uses ${method}, and only Deflate is read; ${UNPACK_FIRST}`);
  }
  // yauzl stops at the size that was counted, but leaves the checksum to us.
  const bytes = await buffer(await zip.openReadStreamPromise(entry));
  if (crc32(bytes) !== entry.crc32) throw new Error('a checksum is wrong');
  const isLink = ((entry.externalFileAttributes >>> 16) & FILE_TYPE_BITS) === SYMBOLIC_LINK;
  return isLink
    ? { ...listing, link: { to: bytes, isHard: false } }
    : { ...listing, read: () => bytes };
}
