// Decodes GIF through gifuct-js, which gives each frame's own patch, and trusts a file further than we can.

import type { ParsedGif } from 'gifuct-js';
import { contains, isEmpty, type Rect } from '../../common/geometry.ts';
import { packageRequire } from '../../common/package-root.ts';
import { UserError } from '../../common/user-error.ts';
import { blankBitmap, cropped, paste, wholeOf } from '../bitmaps.ts';
import { FileFault } from '../file-fault.ts';
import type { SizeCheck } from '../image-size.ts';
import type { Bitmap } from '../theme.ts';
import { checkReelSize, type Reel } from './reel.ts';

type Gifuct = typeof import('gifuct-js');
type Block = Extract<ParsedGif['frames'][number], { image: unknown }>;

// What becomes of a frame's patch before the next is drawn.
const CLEAR_IT = 2;
const RESTORE_WHAT_WAS_THERE = 3;
/** Browsers show a frame for this long if it asks for less than `SHORTEST_MS`, and artists go by them. */
const USUAL_MS = 100;
const SHORTEST_MS = 20;
const WIDEST_CODE = 12;

export const isGif = (bytes: Buffer): boolean => /^GIF8[79]a/.test(bytes.toString('latin1', 0, 6));

/** Throws a FileFault. */
export function decodeGif(bytes: Buffer, file: string, checkSize: SizeCheck): Reel {
  try {
    const { parseGIF, decompressFrame } = loadGifuct();
    const gif = parseGIF(Uint8Array.from(bytes).buffer);
    const blocks = imageBlocksOf(gif);
    if (blocks.length === 0) throw new Error('it has no frames');
    checkReelSize(file, { ...gif.lsd, frames: blocks.length }, checkSize);

    const canvas = blankBitmap(gif.lsd);
    const pictures = blocks.map((block) => {
      const { left: x, top: y, width, height } = block.image.descriptor;
      const place = { x, y, width, height };
      if (isEmpty(place) || !contains(wholeOf(canvas), place)) {
        throw new Error('a frame lies outside it');
      }
      checkCodes(block.image.data, width * height);
      const before = cropped(canvas, place);
      overlay(decompressFrame(block, gif.gct ?? [], true).patch, canvas, place);
      const picture = cropped(canvas, wholeOf(canvas));
      const disposal = block.gce?.extras.disposal;
      if (disposal === CLEAR_IT) paste(blankBitmap(place), canvas, place);
      if (disposal === RESTORE_WHAT_WAS_THERE) paste(before, canvas, place);
      return picture;
    });
    const delays = blocks.map(({ gce }) => 10 * (gce?.delay ?? 0));
    return { pictures, durations: delays.map((ms) => (ms >= SHORTEST_MS ? ms : USUAL_MS)) };
  } catch (error) {
    if (error instanceof UserError || !(error instanceof Error)) throw error;
    throw new FileFault('unreadable', file, `is a damaged GIF (${error.message}); save it again`);
  }
}

/** Keeps the decoder off the start-up path. The bundler follows `require`; tsx has none. */
function loadGifuct(): Gifuct {
  if (typeof require === 'function') return require('gifuct-js') as Gifuct;
  return packageRequire()('gifuct-js') as Gifuct;
}

/** A comment between a frame's settings and its image makes two blocks of them. */
function imageBlocksOf({ frames }: ParsedGif): Block[] {
  let settings: Block['gce'] | undefined;
  return (frames as Partial<Block>[]).flatMap(({ gce = settings, image }) => {
    settings = image ? undefined : gce;
    return image ? [{ gce, image } as Block] : [];
  });
}

/** A clear pixel of the patch keeps what is under it. */
function overlay(patch: Uint8ClampedArray, canvas: Bitmap, { x, y, width, height }: Rect): void {
  const [from, to] = [new Uint32Array(patch.buffer), new Uint32Array(canvas.pixels.buffer)];
  for (let dot = 0; dot < width * height; dot++) {
    if (patch[4 * dot + 3] === 0) continue;
    to[(y + Math.floor(dot / width)) * canvas.width + x + (dot % width)] = from[dot];
  }
}

/** gifuct-js runs out of memory on a code that refers to itself, and pads data that is cut short. */
function checkCodes({ minCodeSize, blocks: data }: Block['image']['data'], pixels: number): void {
  if (!(minCodeSize >= 1 && minCodeSize <= 8)) throw new Error('its codes have no usable size');
  const clear = 1 << minCodeSize;
  const lengths = new Uint16Array(1 << WIDEST_CODE).fill(1);
  let [next, size, previous] = [clear + 2, minCodeSize + 1, -1];
  for (let bit = 0, made = 0; made < pixels;) {
    if (bit + size > 8 * data.length) throw new Error('it ends early');
    const at = bit >> 3;
    const code =
      ((data[at] | (data[at + 1] << 8) | (data[at + 2] << 16)) >> (bit & 7)) % (1 << size);
    bit += size;
    if (code === clear + 1) return;
    if (code === clear) {
      [next, size, previous] = [clear + 2, minCodeSize + 1, -1];
      continue;
    }
    if (code > (previous < 0 ? clear : next)) throw new Error('a code is wrong');
    if (previous >= 0 && next < lengths.length) {
      lengths[next++] = lengths[previous] + 1;
      if (next === 1 << size && size < WIDEST_CODE) size++;
    }
    made += lengths[code];
    previous = code;
  }
}
