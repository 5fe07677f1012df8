import { describe, expect, test } from 'vitest';
import { plainWindow } from '../../../src/platform/contracts/layout.ts';
import { unlistedPanels } from '../../../src/platform/scene/reserved-edges.ts';
import { usableArea } from '../../../src/platform/sources/sway/usable-area.ts';
import { clipWorkArea, shareWorkArea } from '../../../src/platform/x11/source/work-areas.ts';
import { rect, SCREEN } from '../../support/stage.ts';

describe('panels that only the work area tells of', () => {
  const beside = rect(800, 0, 800, 600);
  function panels(rects, workArea, { primary = 0, exact = [], windows = [] } = {}) {
    const monitors = rects.map((each, at) => ({ name: '', rect: each, isPrimary: at === primary }));
    const areas = shareWorkArea(monitors, workArea, exact);
    const withAreas = monitors.map((monitor, at) => ({ ...monitor, workArea: areas[at] }));
    return unlistedPanels({ monitors: withAreas, windows }, 1).map(({ frame }) => frame);
  }

  test('are on each edge that it spares', () => {
    expect(panels([SCREEN], SCREEN)).toEqual([]);
    expect(panels([SCREEN], null)).toEqual([]);
    expect(panels([SCREEN], rect(60, 30, 740, 570))).toEqual([
      rect(0, 0, 800, 30),
      rect(0, 0, 60, 600),
    ]);
  });

  test('are on the primary monitor, where several would fit', () => {
    const workArea = rect(0, 0, 1600, 556);
    expect(panels([SCREEN, beside], workArea)).toEqual([rect(0, 556, 800, 44)]);
    expect(panels([SCREEN, beside], workArea, { primary: 1 })).toEqual([rect(800, 556, 800, 44)]);
  });

  test('are on the one monitor that fits, where they differ', () => {
    const monitors = [SCREEN, rect(800, 0, 800, 400)];
    expect(panels(monitors, rect(0, 0, 1600, 356))).toEqual([rect(800, 356, 800, 44)]);
    expect(panels(monitors, rect(0, 0, 1600, 556), { primary: 1 })).toEqual([
      rect(0, 556, 800, 44),
    ]);
  });

  test("follow each monitor's own work area, where there is one", () => {
    const exact = [SCREEN, rect(800, 0, 800, 556)];
    expect(panels([SCREEN, beside], rect(0, 0, 1600, 556), { exact })).toEqual([
      rect(800, 556, 800, 44),
    ]);
  });

  test('are not made up where a dock explains the strip', () => {
    const windows = [plainWindow(9, 'dock', 'panel', rect(300, 556, 200, 44))];
    expect(panels([SCREEN], rect(0, 0, 800, 556), { windows })).toEqual([]);
  });
});

test('on X11 a monitor takes its part of the one work area, unless that misses most of it', () => {
  const monitors = [SCREEN, rect(0, 600, 800, 600)].map((each) => ({ rect: each }));
  expect(clipWorkArea(monitors, rect(0, 30, 800, 600))).toEqual([
    rect(0, 30, 800, 570),
    monitors[1].rect,
  ]);
  expect(clipWorkArea(monitors, null)).toEqual([SCREEN, monitors[1].rect]);
});

test.each([
  // Top and bottom bars; top, bottom and side gaps.
  [0, 0, 0, 120, 0],
  [30, 0, 0, 120, 0],
  [0, 30, 0, 120, 0],
  [0, 30, 20, 0, 0],
  [0, 30, 50, 50, 0],
  [30, 0, 50, 50, 10],
  [30, 40, 0, 120, 0],
  [30, 40, 15, 15, 15],
])('sway: bars of %d and %d are told from gaps of %d, %d and %d', (top, bottom, ...gaps) => {
  const usable = rect(0, top, 800, 600 - top - bottom);
  const [above, below, side] = gaps;
  const workspace = rect(side, top + above, 800 - 2 * side, usable.height - above - below);
  expect(usableArea(SCREEN, workspace, usable)).toEqual(usable);
});
