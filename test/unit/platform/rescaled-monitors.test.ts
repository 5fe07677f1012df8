import fc from 'fast-check';
import { expect, test } from 'vitest';
import { zoomed, type Rect } from '../../../src/common/geometry.ts';
import { rescaleMonitors } from '../../../src/platform/x11/source/rescaled-monitors.ts';
import { rect } from '../../support/stage.ts';

const rescaled = (listed: readonly Rect[], workAreas: readonly Rect[]) =>
  rescaleMonitors(
    listed.map((each) => ({ name: '', rect: each, isPrimary: false })),
    workAreas,
  ).map((monitor) => monitor.rect);

test('mirrored monitors are rescaled alike', () => {
  const listed = rect(0, 0, 1920, 1200);
  const real = rect(0, 0, 960, 600);
  expect(rescaled([listed, listed], [rect(0, 32, 960, 568)])).toEqual([real, real]);
});

test('a monitor whose work area is not told yet stays as it is listed', () => {
  const listed = [rect(0, 0, 960, 600), rect(960, 0, 1280, 720)];
  expect(rescaled(listed, [rect(0, 32, 960, 568)])).toEqual(listed);
  expect(rescaled(listed, [])).toEqual(listed);
});

test('any row of monitors is found again, whichever places and sizes are from the last scale', () => {
  const scale = fc.integer({ min: 1, max: 4 });
  const monitor = fc.record({
    size: fc.constantFrom([1280, 720], [1536, 864], [1920, 1080], [1080, 1920], [2560, 1440]),
    top: fc.constantFrom(0, 32),
    left: fc.constantFrom(0, 72),
    below: fc.constantFrom(0, 90),
    isPlaceStale: fc.boolean(),
    isSizeStale: fc.boolean(),
  });
  const row = fc.array(monitor, { minLength: 1, maxLength: 3 });
  const isFoundAgain = fc.property(row, scale, scale, (monitors, before, now) => {
    let x = 0;
    const places = monitors.map(({ size: [width, height] }) =>
      rect((x += width) - width, 0, width, height),
    );
    const listed = monitors.map(({ isPlaceStale, isSizeStale }, at) => ({
      ...zoomed(places[at], isSizeStale ? before : now),
      x: places[at].x * (isPlaceStale ? before : now),
    }));
    const workAreas = monitors.map(({ top, left, below }, at) => {
      const { x: edge, width, height } = places[at];
      return zoomed(rect(edge + left, top, width - left, height - top - below), now);
    });
    const found = rescaled(listed, workAreas.toReversed());
    // Two monitors of one size can pass for each other, which changes only their names.
    expect(found.toSorted((a, b) => a.x - b.x)).toEqual(places.map((place) => zoomed(place, now)));
  });
  fc.assert(isFoundAgain, { seed: 1, numRuns: 1000 });
});
