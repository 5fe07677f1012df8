// Six pixels that show what a compositor does to whatever lies under our windows.
//
// Two small windows like the toons' own lie one on the other. The lower, the card, shows a white
// and a black pixel twice: once THROUGH a clear part of the upper, the glass, and once BESIDE the
// glass's shape but within its bounds, where a shadow would fall. The glass shows the same pair as
// the CONTROL, since a compositor may dim or fade all our windows alike and do no harm.

import type { Rect } from '../../../common/geometry.ts';
import type { Server } from '../display/server.ts';
import { createToyWindow, retireToyWindow } from '../display/toy-window.ts';
import { createPixmap, freePixmap, mapWindow, putImage } from '../protocol/core.ts';
import { getImage } from '../protocol/queries.ts';
import { RectList } from '../protocol/rect-list.ts';
import { ShapeKind } from '../protocol/shape.ts';

/** Large enough to cast a full shadow, and to keep rounded corners away from the middle. */
const SIZE = 64;
const MIDDLE = SIZE / 2;
const WHITE_AND_BLACK = [0xffffffff, 0xff000000];
/** Where each pair starts. */
const CONTROL = 0;
const THROUGH = 4;
const BESIDE = 8;
const WIDTH = BESIDE + WHITE_AND_BLACK.length;
/** The contrast between black and white is 255. */
const LEAST_CONTRAST = 128;
const TOLERANCE = 6;

export interface Sight {
  /** What lies under the clear parts of a window looks as it would without it. */
  readonly clearThrough: boolean;
  /** So does what lies outside a window's shape. */
  readonly clearBeside: boolean;
  /** Our windows are shown darker or fainter than they are drawn. */
  readonly isDimmed: boolean;
}

/** `null` if the test card does not show in these brightnesses, yet or at all. */
export function judge(row: readonly number[]): Sight | null {
  if (row[CONTROL] - row[CONTROL + 1] < LEAST_CONTRAST) return null;
  const isTrue = (start: number): boolean =>
    WHITE_AND_BLACK.every((_, at) => Math.abs(row[start + at] - row[CONTROL + at]) <= TOLERANCE);
  const isDimmed = row[CONTROL] - row[CONTROL + 1] < 0xff;
  return { clearThrough: isTrue(THROUGH), clearBeside: isTrue(BESIDE), isDimmed };
}

interface TestCardPlaces {
  placeCard(window: number): void;
  placeGlass(window: number): void;
}

export class TestCard {
  readonly rect: Rect;
  private readonly windows: readonly number[];

  constructor(
    private readonly server: Server,
    x: number,
    y: number,
    { placeCard, placeGlass }: TestCardPlaces,
  ) {
    this.rect = { x, y, width: WIDTH, height: 1 };
    this.windows = [
      this.open([THROUGH, BESIDE], [THROUGH, BESIDE], placeCard),
      this.open([CONTROL, THROUGH], [CONTROL], placeGlass),
    ];
  }

  /** The brightness of each of its pixels on the screen; empty if they cannot be read. */
  read(): number[] {
    const { x, root } = this.server;
    const { rootDepth, bigEndianImages } = x.setup;
    const bytes = getImage(x, root, this.rect)();
    if (bytes === null) return [];
    const size = rootDepth > 16 ? 4 : rootDepth > 8 ? 2 : 1;
    const topByte = (rootDepth === 32 ? 24 : rootDepth) - 8;
    return Array.from({ length: WIDTH }, (_, at) => {
      const pixel = bytes[bigEndianImages ? 'readUIntBE' : 'readUIntLE'](at * size, size);
      return (pixel >> topByte) & 0xff;
    });
  }

  close(): void {
    for (const window of this.windows) retireToyWindow(this.server, window);
  }

  private open(shown: number[], painted: number[], place: (window: number) => void): number {
    const { server, rect } = this;
    const { x } = server;
    const pixels = new Int32Array(SIZE * SIZE);
    for (const start of painted) pixels.set(WHITE_AND_BLACK, MIDDLE * SIZE + MIDDLE + start);
    const picture = createPixmap(x, 32, SIZE, SIZE);
    putImage(x, picture, SIZE, pixels);
    const window = createToyWindow(server, {
      parent: server.root,
      rect: { x: rect.x - MIDDLE, y: rect.y - MIDDLE, width: SIZE, height: SIZE },
      hasAlpha: true,
      backgroundPixmap: picture,
    });
    freePixmap(x, picture);
    const shape = new RectList();
    for (const start of shown) shape.add(MIDDLE + start, MIDDLE, WHITE_AND_BLACK.length, 1);
    server.shape.setRectangles(window, ShapeKind.Bounding, shape);
    place(window);
    mapWindow(x, window);
    return window;
  }
}
