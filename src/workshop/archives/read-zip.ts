// A zip has an index, so each of its files is unpacked only when it is read.

import { crc32, inflateRawSync } from 'node:zlib';
import { getFileNameLowLevel, openPromise, type Entry as ZipEntry } from 'yauzl';
import { readPart, withOpenFile } from '../../assets/read-file.ts';
import { UserError } from '../../common/user-error.ts';
import type { Entry, RawName } from './entry.ts';
import { asDamage, needsPassword, UNPACK_FIRST } from './formats.ts';
import { ARCHIVE_LIMITS, isWorthUnpacking, startTally, tooManyEntries } from './limits.ts';

const UNICODE_PATH_FIELD = 0x7075;
const FILE_TYPE_BITS = 0o170000;
const SYMBOLIC_LINK = 0o120000;
const STORED = 0;
/** Each file's data follows a header of this length, which ends with the lengths of two more fields. */
const HEADER_BYTES = 30;

export async function readZip(path: string): Promise<Entry[]> {
  // Its own decoding knows one code page, and refuses a whole archive for one odd name.
  const zip = await openPromise(path, { decodeStrings: false, autoClose: false });
  try {
    if (zip.entryCount > ARCHIVE_LIMITS.entries) throw tooManyEntries(path);
    const count = startTally(path);
    const entries: Entry[] = [];
    for await (const entry of zip.eachEntry()) {
      const name = nameOf(entry);
      // The larger, as entries can share their data, and empty data can be long.
      const size = Math.max(entry.uncompressedSize, entry.compressedSize);
      const isWanted = isWorthUnpacking(name, size);
      count(name, (isWanted ? size : 0) + entry.extraFieldLength + entry.fileCommentLength);
      const listing = { name, size: entry.uncompressedSize, savedAt: entry.getLastModDate() };
      entries.push(isWanted ? readable(listing, entry, path) : listing);
    }
    return entries;
  } finally {
    zip.close();
  }
}

function nameOf({ fileNameRaw, extraFields, generalPurposeBitFlag }: ZipEntry): RawName {
  if (!extraFields.some(({ id }) => id === UNICODE_PATH_FIELD)) return fileNameRaw;
  return getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
}

function readable(listing: Entry, entry: ZipEntry, path: string): Entry {
  if (entry.isEncrypted()) throw needsPassword(path);
  if (!entry.canDecodeFileData()) {
    const method = `compression method ${entry.compressionMethod}`;
    throw new UserError(`${path} uses ${method}, and only Deflate is read; ${UNPACK_FIRST}`);
  }
  const read = (): Buffer => unpack(entry, path);
  const isLink = ((entry.externalFileAttributes >>> 16) & FILE_TYPE_BITS) === SYMBOLIC_LINK;
  if (!isLink) return { ...listing, read };
  const to = listing.size <= ARCHIVE_LIMITS.nameBytes ? read() : '';
  return { ...listing, link: { to, isHard: false } };
}

/** yauzl gives only streams, and a theme's files are read as they are wanted, without waiting. */
function unpack(entry: ZipEntry, path: string): Buffer {
  try {
    const packed = withOpenFile(path, (file) => {
      const start = entry.relativeOffsetOfLocalHeader;
      const header = readPart(file, start, HEADER_BYTES);
      const fields = header.readUInt16LE(HEADER_BYTES - 4) + header.readUInt16LE(HEADER_BYTES - 2);
      return readPart(file, start + HEADER_BYTES + fields, entry.compressedSize);
    });
    const isStored = entry.compressionMethod === STORED || packed.length === 0;
    const maxOutputLength = Math.max(1, entry.uncompressedSize);
    const bytes = isStored ? packed : inflateRawSync(packed, { maxOutputLength });
    if (crc32(bytes) !== entry.crc32) throw new Error('a checksum is wrong');
    return bytes;
  } catch (error) {
    throw asDamage(error, path);
  }
}
