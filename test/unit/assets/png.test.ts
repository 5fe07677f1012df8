import { join } from 'node:path';
import { crc32, deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decodeImage, readImage } from '../../../src/assets/image.ts';
import { convert, flatPng, folderOf, pixelAt, RED } from './fixtures.ts';

function chunk(type: string, body: Buffer) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), body, Buffer.alloc(4)]);
  bytes.writeUInt32BE(body.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

function header(width: number, height: number, interlaced = 0) {
  const body = Buffer.of(0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, interlaced);
  body.writeUInt32BE(width, 0);
  body.writeUInt32BE(height, 4);
  return chunk('IHDR', body);
}

const zeros = (length: number) => chunk('IDAT', deflateSync(Buffer.alloc(length)));
const pngOf = (...chunks: Buffer[]) =>
  Buffer.concat([flatPng(1, 1, RED).subarray(0, 8), ...chunks, chunk('IEND', Buffer.alloc(0))]);

test('alpha is kept in full, whatever the file is called', () => {
  const folder = folderOf({ 'a.xpm': flatPng(2, 1, [10, 20, 30, 77]) });
  expect(pixelAt(readImage(join(folder, 'a.xpm')), 1, 0)).toEqual([10, 20, 30, 77]);
});

test.each([
  ['PNG8:', []],
  ['PNG24:', ['-interlace', 'PNG']],
  ['PNG64:', ['-depth', '16']],
  ['PNG:', ['-colorspace', 'Gray', '-depth', '8']],
  ['PNG:', ['-monochrome', '-interlace', 'PNG']],
  ['PNG32:', ['-resize', '3x1!', '-interlace', 'PNG']],
])('%s %j reads as in ImageMagick', (format, args) => {
  const file = join(folderOf(), 'a.png');
  convert('rose:', ...args, format + file);
  expect(convert(file, '-depth', '8', 'rgba:-').equals(readImage(file).pixels)).toBe(true);
});

test('bytes after the end are ignored', () => {
  const bytes = Buffer.concat([flatPng(1, 1, RED), Buffer.from('trailer')]);
  expect([...decodeImage(bytes, 'a.png').pixels]).toEqual(RED);
});

test.each([
  ['a huge size', pngOf(header(30000, 30000), zeros(5)), 'the limit is 16000000'],
  ['no size', pngOf(header(0, 0), zeros(0)), 'at least 1x1'],
  ['a second header', pngOf(header(1, 1), header(30000, 30000), zeros(5)), 'out of place'],
  ['too much data', pngOf(header(1, 1, 1), zeros(1 << 22)), 'does not match its size'],
  ['too little data', pngOf(header(9, 9), zeros(5)), 'does not match its size'],
  ['half a file', flatPng(9, 9, RED).subarray(0, 50), 'ends early'],
])('%s is refused', (_name, bytes, message) => {
  expect(() => decodeImage(bytes, 'a.png')).toThrow(message);
});
