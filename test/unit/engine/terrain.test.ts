import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlaps, subtract } from '../../../src/common/geometry.ts';
import { Terrain } from '../../../src/engine/terrain.ts';

const place = fc.integer({ min: -20, max: 80 });
const size = (max) => fc.integer({ min: 1, max });
const rects = (max, minLength, maxLength) =>
  fc.array(fc.record({ x: place, y: place, width: size(max), height: size(max) }), {
    minLength,
    maxLength,
  });

test('the table agrees with checking every rectangle, also when it is reused', () => {
  const terrain = new Terrain();
  const property = fc.property(
    rects(120, 0, 3),
    fc.oneof(rects(30, 0, 12), rects(200, 0, 12)),
    rects(15, 50, 50),
    (areas, solids, probes) => {
      terrain.rebuild(areas, solids);
      for (const probe of probes) {
        const blocked =
          subtract([probe], areas).length > 0 || solids.some((s) => overlaps(s, probe));
        expect(terrain.blocks(probe.x, probe.y, probe.width, probe.height)).toBe(blocked);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});
