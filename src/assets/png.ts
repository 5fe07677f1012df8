// Decodes PNG through pngjs, which trusts a file further than we can.

import { packageRequire } from '../common/package-root.ts';
import { FileFault } from './file-fault.ts';
import type { SizeCheck } from './image-size.ts';
import { lazyBitmap } from './lazy-bitmap.ts';
import type { Bitmap } from './theme.ts';

type Pngjs = typeof import('pngjs');

const SIGNATURE = '\x89PNG\r\n\x1a\n';
const CHUNK_OVERHEAD = 12;
const HEADER_LENGTH = 13;
const PAETH_FILTER = 4;
const MOST_CHUNKS = 100_000;
/** Damage to any other chunk leaves the picture whole. */
const PICTURE_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT'];
const END_CHUNK = Buffer.from('\0\0\0\0IEND\xae\x42\x60\x82', 'latin1');
const CHANNELS_BY_COLOUR_TYPE = [1, 0, 3, 1, 2, 0, 4];
/** Adam7's passes: first column, first row, and the steps across and down. */
const INTERLACED_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

export function isPng(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, SIGNATURE.length) === SIGNATURE;
}

/** Checks the outline and checksums now. Other damage throws its FileFault when `pixels` is first read. */
export function openPng(bytes: Buffer, file: string, checkSize: SizeCheck): Bitmap {
  const { header, data, picture } = blaming(file, () => readChunks(bytes));
  const width = header.readUInt32BE(0);
  const height = header.readUInt32BE(4);
  checkSize(width, height);
  return lazyBitmap(width, height, (target) =>
    blaming(file, () => {
      checkUnpackedLength(Buffer.concat(data), unpackedLength(header));
      target.set(loadPngjs().PNG.sync.read(Buffer.concat(picture)).data);
    }),
  );
}

function blaming<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const reason = `is a damaged PNG (${(error as Error).message}); save it again`;
    throw new FileFault('unreadable', file, reason);
  }
}

export function encodePng({ width, height, pixels }: Bitmap): Buffer {
  const { PNG } = loadPngjs();
  const png = new PNG({ width, height });
  png.data.set(pixels);
  // Trying every filter on every row takes three times as long, and saves little.
  return PNG.sync.write(png, { filterType: PAETH_FILTER });
}

/** Keeps pngjs and zlib off the start-up path. The bundler follows `require`; tsx has none. */
function loadPngjs(): Pngjs {
  if (typeof require === 'function') return require('pngjs') as Pngjs;
  return packageRequire()('pngjs') as Pngjs;
}

/** `picture` is the file without the chunks that we do not need, for pngjs refuses damage to those too. */
function readChunks(bytes: Buffer): { header: Buffer; data: Buffer[]; picture: Buffer[] } {
  let header: Buffer | undefined;
  const data: Buffer[] = [];
  const picture = [bytes.subarray(0, SIGNATURE.length)];
  let at = SIGNATURE.length;
  for (let count = 0; at + CHUNK_OVERHEAD <= bytes.length; count++) {
    const end = at + CHUNK_OVERHEAD + bytes.readUInt32BE(at);
    if (end > bytes.length) break;
    if (count > MOST_CHUNKS) throw new Error('it has too many chunks');
    const type = bytes.toString('latin1', at + 4, at + 8);
    const body = bytes.subarray(at + 8, end - 4);
    // pngjs would believe a second header, whose size we have not checked.
    if ((type === 'IHDR') !== (count === 0)) throw new Error('its header is out of place');
    if (PICTURE_CHUNKS.includes(type)) picture.push(checked(bytes.subarray(at, end)));
    header ??= body;
    if (header.length !== HEADER_LENGTH) throw new Error('its header has the wrong length');
    if (type === 'IDAT') data.push(body);
    if (type === 'IEND') return { header, data, picture: [...picture, END_CHUNK] };
    at = end;
  }
  throw new Error('it ends early');
}

function checked(chunk: Buffer): Buffer {
  const { crc32 } = process.getBuiltinModule('node:zlib');
  if (crc32(chunk.subarray(4, -4)) !== chunk.readUInt32BE(chunk.length - 4)) {
    throw new Error('a checksum is wrong');
  }
  return chunk;
}

function unpackedLength(header: Buffer): number {
  const [bitDepth, colourType, , , interlaced] = header.subarray(8);
  const bits = bitDepth * (CHANNELS_BY_COLOUR_TYPE[colourType] ?? 0);
  if (bits === 0 || bitDepth > 16) throw new Error('its pixel format is unknown');
  let length = 0;
  for (const [x, y, across, down] of interlaced ? INTERLACED_PASSES : [[0, 0, 1, 1]]) {
    const columns = Math.ceil((header.readUInt32BE(0) - x) / across);
    const rows = Math.ceil((header.readUInt32BE(4) - y) / down);
    if (columns > 0) length += rows * (1 + Math.ceil((columns * bits) / 8));
  }
  return length;
}

/** pngjs unpacks interlaced data without bound, and pads short data with stale memory. */
function checkUnpackedLength(packed: Buffer, expected: number): void {
  const { inflateSync } = process.getBuiltinModule('node:zlib');
  try {
    if (inflateSync(packed, { maxOutputLength: expected }).length === expected) return;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new Error('its data does not match its size');
}
