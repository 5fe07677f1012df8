import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createDrawList } from '../../../src/common/draw-list.ts';
import { BufferCanvas } from '../../../src/platform/layer-shell/canvas.ts';
import { Image } from '../../../src/platform/layer-shell/image.ts';
import { Placement } from '../../../src/platform/layer-shell/placement.ts';
import { TrimmedCells } from '../../../src/platform/layer-shell/trimmed-cells.ts';
import { rect } from '../../support/stage.ts';

const AREA = rect(-50, 10, 12, 9);
const SIDE = 4;
const rgba = fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255), fc.constantFrom(0, 0, 90, 255));
const sprite = fc.record({
  pixels: fc.array(rgba, { minLength: SIDE ** 2, maxLength: SIDE ** 2 }),
  x: fc.integer({ min: -6, max: 14 }),
  y: fc.integer({ min: -6, max: 11 }),
});

function place(sprites) {
  const list = createDrawList(sprites.length);
  list.count = sprites.length;
  const sheets = sprites.map(({ pixels, x, y }, index) => {
    [list.sheet[index], list.x[index], list.y[index]] = [index, AREA.x + x, AREA.y + y];
    const size = { width: SIDE, height: SIDE };
    const image = { ...size, pixels: Uint8Array.from(pixels.flat()) };
    return { ...size, image, columns: 1, pictures: 1, directions: 1, picturesPerCell: 1 };
  });
  const placement = new Placement(sprites.length);
  placement.place(list, new TrimmedCells(sheets, 1), AREA, AREA);
  return placement;
}

/** Premultiplied blue, green, red and alpha, in exact arithmetic. */
function blendAt(sprites, x, y) {
  return sprites.reduce(
    (back, each) => {
      const [column, row] = [x - each.x, y - each.y];
      if (Math.min(column, row) < 0 || Math.max(column, row) >= SIDE) return back;
      const [red, green, blue, alpha] = each.pixels[row * SIDE + column];
      const share = alpha / 255;
      return [blue, green, red, 255].map((front, at) => front * share + back[at] * (1 - share));
    },
    [0, 0, 0, 0],
  );
}

test('a canvas shows the last frame, blended and cut at its edges, and nothing of earlier ones', () => {
  const frames = fc.array(fc.array(sprite, { maxLength: 5 }), { minLength: 1, maxLength: 3 });
  const holds = (all) => {
    const image = new Image(AREA);
    const { pixels } = image;
    const canvas = new BufferCanvas(image);
    for (const sprites of all) canvas.paint(place(sprites));
    const wanted = [...pixels.keys()].flatMap((at) =>
      blendAt(all.at(-1), at % AREA.width, Math.floor(at / AREA.width)),
    );
    const bytes = new Uint8Array(pixels.buffer);
    const isWrong = (value, at) => Math.abs(value - bytes[at]) > (value === 0 ? 0 : 3);
    expect(wanted.findIndex(isWrong)).toBe(-1);
  };
  fc.assert(fc.property(frames, holds), { seed: 1 });
});
