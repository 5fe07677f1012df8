import { createReadStream } from 'node:fs';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { extract, type Header } from 'tar-stream';
import { UserError } from '../../common/user-error.ts';
import type { Entry, RawName } from './entry.ts';
import { isTar, SNIFFED_BYTES, UNPACK_FIRST } from './formats.ts';
import { ARCHIVE_LIMITS, startTally, tooLarge } from './limits.ts';
import type { Spool } from './spool.ts';

const CHUNK_BYTES = 256 * 1024;
/** Documented by tar-stream, and missing from its types. Latin-1 hands on a name's bytes. */
const OPTIONS = { filenameEncoding: 'latin1', allowUnknownFormat: true };

export async function readTar(path: string, isGzipped: boolean, spool: Spool): Promise<Entry[]> {
  const count = startTally(path);
  const entries: Entry[] = [];
  const tar = extract(OPTIONS as Parameters<typeof extract>[0]);
  const file = createReadStream(path, { highWaterMark: CHUNK_BYTES });
  const unzip = isGzipped ? [createGunzip({ chunkSize: CHUNK_BYTES })] : [];
  const stages = [file, ...unzip, (chunks: Readable) => checked(chunks, path), tar];
  // Its errors come out of the loop below.
  pipeline(stages as NodeJS.ReadWriteStream[], () => {});

  for await (const content of tar) {
    const { header } = content;
    const listing = { name: rawName(header, 'path'), size: header.size, savedAt: header.mtime };
    count(listing.name, listing.size);
    const isFile = header.type === 'file' || header.type === 'contiguous-file';
    if (isFile) {
      entries.push(await spool.keep(listing, content as AsyncIterable<Buffer>));
      continue;
    }
    content.resume();
    if (header.type === 'symlink' || header.type === 'link') {
      const to = rawName(header, 'linkpath');
      count(to, 0);
      entries.push({ ...listing, link: { to, isHard: header.type === 'link' } });
    }
  }
  return entries;
}

function rawName({ name, linkname, pax }: Header, field: 'path' | 'linkpath'): RawName {
  const unicode = (pax as Record<string, string> | null)?.[field];
  return unicode ?? Buffer.from((field === 'path' ? name : linkname) ?? '', 'latin1');
}

/** Headers and padding have no stated size, so the stream itself is counted too. */
async function* checked(chunks: Readable, path: string): AsyncGenerator<Buffer> {
  let bytes = 0;
  for await (const chunk of chunks as AsyncIterable<Buffer>) {
    if (bytes === 0 && chunk.length >= SNIFFED_BYTES && !isTar(chunk)) {
      throw new UserError(`${path} is gzipped, but holds no tar archive; ${UNPACK_FIRST}`);
    }
    bytes += chunk.length;
    if (bytes > ARCHIVE_LIMITS.unpackedBytes) throw tooLarge(path);
    yield chunk;
  }
}
