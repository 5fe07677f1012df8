// PNG files put together chunk by chunk, to be wrong in just one way.

import { crc32, deflateSync } from 'node:zlib';
import { flatPng, RED } from './fixtures.ts';

export function chunk(type: string, body: Buffer) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), body, Buffer.alloc(4)]);
  bytes.writeUInt32BE(body.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

export function header(width: number, height: number, interlaced = 0) {
  const body = Buffer.of(0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, interlaced);
  body.writeUInt32BE(width, 0);
  body.writeUInt32BE(height, 4);
  return chunk('IHDR', body);
}

export const zeros = (length: number) => chunk('IDAT', deflateSync(Buffer.alloc(length)));
export const pngOf = (...chunks: Buffer[]) =>
  Buffer.concat([flatPng(1, 1, RED).subarray(0, 8), ...chunks, chunk('IEND', Buffer.alloc(0))]);
