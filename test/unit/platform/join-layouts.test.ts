import { describe, expect, test } from 'vitest';
import { plainWindow } from '../../../src/platform/contracts/layout.ts';
import {
  betweenPanels,
  placeAmongNativeWindows,
  withNativeWindows,
} from '../../../src/platform/scene/join-layouts.ts';
import { scaleBetween } from '../../../src/platform/scene/scaling.ts';
import { rect } from '../../support/stage.ts';

const monitor = (whole, workArea = whole) => ({ name: 'A', rect: whole, workArea, scale: 1 });
const window = (frame, role = 'normal') => plainWindow(1, '', role, frame);
const frames = ({ windows }) => windows.map(({ frame }) => frame);

test.each([
  [1920, 1920, 1],
  [682, 1024, 1.5],
  [1707, 2560, 1.5],
  [2194, 3840, 1.75],
  [341, 1024, 3],
])('%i logical pixels in %i real ones are a scale of %f', (logical, pixels, scale) => {
  expect(scaleBetween(logical, pixels)).toBe(scale);
});

describe("a compositor's windows", () => {
  const told = {
    monitors: [monitor(rect(-100, 0, 500, 400), rect(-100, 0, 500, 380))],
    windows: [window(rect(0, 100.5, 50, 50))],
    isCovered: true,
  };

  test("are enlarged to the layer shell's pixels", () => {
    const outputs = { monitors: [monitor(rect(-200, 0, 1000, 800))], windows: [], zoom: 2 };
    const joined = withNativeWindows(outputs, told);
    expect(frames(joined)).toEqual([rect(0, 201, 100, 100)]);
    expect(joined.monitors[0].workArea).toEqual(rect(-200, 0, 1000, 760));
    expect(joined.isCovered).toBe(true);
  });

  test("are fitted onto Xwayland's screen, and replace its windows but not its popups", () => {
    const windows = [window(rect(1, 1, 9, 9)), window(rect(2, 2, 9, 9), 'popup')];
    const x11 = { monitors: [monitor(rect(0, 0, 1000, 800))], windows };
    expect(frames(withNativeWindows(x11, told))).toEqual([
      rect(200, 201, 100, 100),
      rect(2, 2, 9, 9),
    ]);
  });

  test.each([
    ['the layer shell', { monitors: [monitor(rect(-200, 0, 1000, 800))], windows: [], zoom: 2 }],
    ['Xwayland', { monitors: [monitor(rect(0, 0, 1000, 800))], windows: [] }],
  ])('keep a pointer on their corner, on %s', (_, base) => {
    const [{ x, y }] = frames(withNativeWindows(base, told));
    expect(placeAmongNativeWindows(base, told, { x: 0, y: 100.5 })).toEqual({ x, y });
  });
});

test.each([
  [1.5, 2, 4 / 3],
  [1.25, 2, 1.6],
  [2, 2, 1],
  [1.5, 1, 1],
  [2, 1, 1],
  [undefined, 1.5, 1],
])(
  'at a scale of %s, with Xwayland at %s, a real pixel is %s of its',
  (sharpestScale, zoom, expected) => {
    const x11 = { monitors: [monitor(rect(0, 0, 800 * zoom, 600 * zoom))], windows: [] };
    const told = { monitors: [monitor(rect(0, 0, 800, 600))], windows: [], sharpestScale };
    expect(withNativeWindows(x11, told).oversampling).toBe(expected);
  },
);

describe('between panels of unknown place', () => {
  const screen = rect(0, 0, 800, 600);
  const x11 = (workArea) => ({
    monitors: [monitor(screen, workArea)],
    windows: [window(rect(50, 50, 99, 99))],
  });
  const outputs = (height) => ({ monitors: [monitor(screen, { ...screen, height })], windows: [] });

  test.each([
    ['there is no panel', 600, screen, screen],
    ['X11 knows where it is', 570, rect(0, 30, 800, 570), rect(0, 30, 800, 570)],
  ])('X11 windows count if %s', (_, height, workArea, place) => {
    const joined = betweenPanels(outputs(height), x11(workArea));
    expect(joined.monitors[0].rect).toEqual(place);
    expect(frames(joined)).toEqual([rect(50, 50, 99, 99)]);
  });

  test('otherwise they do not, as feet would miss their edges', () => {
    const joined = betweenPanels(outputs(570), x11(screen));
    expect(joined.monitors[0].rect).toEqual(rect(0, 0, 800, 570));
    expect(joined.windows).toEqual([]);
  });
});

test.each([withNativeWindows, betweenPanels])(
  "%o keeps the drawing server's refresh rate",
  (join) => {
    const plain = monitor(rect(0, 0, 800, 600));
    const base = { monitors: [{ ...plain, refreshRate: 144 }], windows: [] };
    expect(join(base, { monitors: [plain], windows: [] }).monitors[0].refreshRate).toBe(144);
  },
);
