import { expect, test } from 'vitest';
import { knownRefreshRate, refreshRateAt } from '../../../src/platform/scene/refresh-rate.ts';
import { rect } from '../../support/stage.ts';

test.each([undefined, 0, 0.06, 60_000, NaN, Infinity])('a rate of %s is left out', (hertz) => {
  expect(knownRefreshRate(hertz)).toStrictEqual({});
});

test('a place has the rate of the fastest display that shows it', () => {
  const displays = [
    { rect: rect(0, 0, 800, 600), refreshRate: 59.94 },
    { rect: rect(0, 0, 800, 600), refreshRate: NaN },
    { rect: rect(800, 0, 800, 600), refreshRate: 144 },
  ];
  const rates = [0, 750, 1600].map((x) => refreshRateAt(rect(x, 0, 100, 100), displays));
  expect(rates).toStrictEqual([{ refreshRate: 59.94 }, { refreshRate: 144 }, {}]);
});
