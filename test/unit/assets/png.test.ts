import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeImage, readImage } from '../../../src/assets/image.ts';
import { convert, flatPng, folderOf, pixelAt, RED } from './fixtures.ts';
import { chunk, header, pngOf, zeros } from './png-chunks.ts';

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
])('%s %j reads as in ImageMagick', { tags: 'packages' }, (format, args) => {
  const file = join(folderOf(), 'a.png');
  convert('rose:', ...args, format + file);
  expect(convert(file, '-depth', '8', 'rgba:-').equals(readImage(file).pixels)).toBe(true);
});

test('bytes after the end are ignored', () => {
  const bytes = Buffer.concat([flatPng(1, 1, RED), Buffer.from('trailer')]);
  expect([...decodeImage(bytes, 'a.png').pixels]).toEqual(RED);
});

/** A clear pixel, with the checksum of one chunk spoilt. */
function withBadSum(type: string): Buffer {
  const extras = ['gAMA', 'tEXt', 'pHYs'].map((extra) => chunk(extra, Buffer.alloc(4)));
  const bytes = pngOf(header(1, 1), ...extras, zeros(5));
  const at = bytes.indexOf(type);
  bytes[at + 4 + bytes.readUInt32BE(at - 4)] ^= 1;
  return bytes;
}

test.each([
  ...['gAMA', 'tEXt', 'pHYs', 'IEND'].map((type) => [
    `a bad checksum on ${type}`,
    withBadSum(type),
  ]),
  ['an empty gAMA', pngOf(header(1, 1), chunk('gAMA', Buffer.alloc(0)), zeros(5))],
])('%s leaves the picture whole', (_name, bytes) => {
  expect([...decodeImage(bytes, 'a.png').pixels]).toEqual([0, 0, 0, 0]);
});

test.each([
  ['a bad checksum on its header', withBadSum('IHDR'), 'a checksum is wrong'],
  ['a bad checksum on its data', withBadSum('IDAT'), 'a checksum is wrong'],
  ['a huge size', pngOf(header(30000, 30000), zeros(5)), 'the limit is 16000000'],
  ['no size', pngOf(header(0, 0), zeros(0)), 'at least 1x1'],
  ['a second header', pngOf(header(1, 1), header(30000, 30000), zeros(5)), 'out of place'],
  ['too much data', pngOf(header(1, 1, 1), zeros(1 << 22)), 'does not match its size'],
  ['too little data', pngOf(header(9, 9), zeros(5)), 'does not match its size'],
  ['half a file', flatPng(9, 9, RED).subarray(0, 50), 'ends early'],
])('%s is refused', (_name, bytes, message) => {
  expect(() => decodeImage(bytes, 'a.png')).toThrow(message);
});
