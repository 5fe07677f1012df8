// A tar, a RAR or a 7z can be read only from its start. What a theme could use is put by here, so
// that memory does not grow with the archive.

import { randomUUID } from 'node:crypto';
import { closeSync, openSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MEBI } from '../../assets/limits.ts';
import { readPart } from '../../assets/read-file.ts';
import { isWideText } from '../../assets/text.ts';
import { writing } from '../../common/write-fault.ts';
import type { Entry } from './entry.ts';
import { SNIFFED_BYTES } from './formats.ts';
import { isWorthUnpacking } from './limits.ts';

/** Most archives fit in this, and so need no room on the disk. */
const MOST_IN_MEMORY = 16 * MEBI;

function isImageOrText(bytes: Buffer): boolean {
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const isImage = /^(.PNG|GIF8|RIFF)/.test(start.toString('latin1'));
  return isImage || !start.includes(0) || isWideText(start);
}

export class Spool {
  private inMemory = 0;
  private onDisk = 0;
  private descriptor: number | null = null;

  /** Reads all the chunks. The entry can be read only if it is worth keeping. */
  async keep(listing: Entry, chunks: AsyncIterable<Buffer> | Iterable<Buffer>): Promise<Entry> {
    let isKept = isWorthUnpacking(listing.name, listing.size);
    const kept: Buffer[] = [];
    for await (const chunk of chunks) {
      isKept &&= kept.length > 0 || isImageOrText(chunk);
      if (isKept) kept.push(chunk);
    }
    return isKept ? { ...listing, read: this.store(Buffer.concat(kept)) } : listing;
  }

  close(): void {
    if (this.descriptor !== null) closeSync(this.descriptor);
  }

  private store(bytes: Buffer): () => Buffer {
    this.inMemory += bytes.length;
    return this.inMemory <= MOST_IN_MEMORY ? (): Buffer => bytes : this.storeOnDisk(bytes);
  }

  private storeOnDisk(bytes: Buffer): () => Buffer {
    // On many systems /tmp is memory too.
    const path = join(process.env.TMPDIR || '/var/tmp', `xpenguins-${randomUUID()}`);
    writing(path, () => {
      if (this.descriptor === null) {
        this.descriptor = openSync(path, 'wx+', 0o600);
        // With no name, it goes when the program does, however that ends.
        unlinkSync(path);
      }
      writeFileSync(this.descriptor, bytes);
    });
    // Binding keeps only the numbers, where a closure would keep the bytes.
    const read = readPart.bind(null, this.descriptor!, this.onDisk, bytes.length);
    this.onDisk += bytes.length;
    return read;
  }
}
