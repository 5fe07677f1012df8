import { expect, test } from 'vitest';
import { decodeText } from '../../../src/assets/text.ts';
import { SAVINGS } from './fixtures.ts';

test.each(SAVINGS)('text saved as %s reads the same', (_name, save) => {
  expect(decodeText(save('artist Zoë\n\ndate 2001\n')).trimEnd()).toBe('artist Zoë\n\ndate 2001');
});

test("Windows' own punctuation is not taken for control characters", () => {
  expect(decodeText(Uint8Array.of(0x93, 0x41, 0x94, 0x85, 0x80, 0x9f))).toBe('“A”…€Ÿ');
});

test('Latin-1 and UTF-8 lines may share a file', () => {
  const bytes = Buffer.concat([Buffer.from('é\n', 'latin1'), Buffer.from('é\n')]);
  expect(decodeText(bytes)).toBe('é\né\n');
});

test('a stray byte spoils only itself', () => {
  expect(decodeText(Buffer.concat([Buffer.from('Zoë Müller'), Buffer.of(0xff)]))).toBe(
    'Zoë Müller\ufffd',
  );
  expect(decodeText(Buffer.from('«\u00a0café\u00a0»', 'latin1'))).toBe('«\u00a0café\u00a0»');
});
