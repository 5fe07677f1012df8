import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NeighbourIndex } from '../../../src/engine/neighbour-index.ts';

const across = fc.integer({ min: -500, max: 2500 });
const row = fc.constantFrom(-20, 300, 301, 1080);

test('the index finds what looking at every toon finds, also when it is reused', () => {
  const index = new NeighbourIndex(9);
  const places = fc.array(fc.tuple(across, row), { maxLength: 8 });
  const agrees = (toons, from, to, y) => {
    index.reset(toons.length);
    toons.forEach(([x, feet], at) => index.add(at + 1, x, feet));
    const count = index.find(from, to, y);
    expect(Array.from(index.found.subarray(0, count)).toSorted()).toEqual(
      toons.flatMap(([x, feet], at) => (feet === y && x >= from && x <= to ? [at + 1] : [])),
    );
  };
  fc.assert(fc.property(places, across, across, row, agrees), { seed: 1, numRuns: 1000 });
});

test('a heap costs no more to ask about than a few toons', () => {
  const index = new NeighbourIndex(5001);
  index.reset(5000);
  for (let toon = 1; toon <= 5000; toon++) index.add(toon, 10, 100);
  expect(index.find(0, 20, 100)).toBe(8);
});
