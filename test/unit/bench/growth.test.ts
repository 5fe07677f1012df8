import { expect, test } from 'vitest';
import { EXACT, hasGrown, megabytes } from '../../../bench/soak/growth.ts';

test('memory that rises for one reading and falls back has not grown', () => {
  const readings = [13.5, 14, 14.3, 14.5, 14.6, 14.6, 16.5, 14.6, 14.7, 14.9];
  expect(hasGrown(readings, megabytes(0.6))).toBe(false);
});

test('a steady leak of a quarter megabyte a round has grown', () => {
  const readings = Array.from({ length: 10 }, (_, round) => 14 + round / 4);
  expect(hasGrown(readings, megabytes(0.6))).toBe(true);
});

test('a count may not pass its peak even once', () => {
  expect(hasGrown([22, 23, 22, 22, 23, 22], EXACT)).toBe(false);
  expect(hasGrown([22, 22, 22, 22, 22, 23], EXACT)).toBe(true);
});
