import type { Bitmap } from './theme.ts';

/**
 * A bitmap whose pixels are made on first use. The first frame shows few of a theme's sheets, and
 * some never show, so this is most of what keeps start-up and reloading quick.
 */
export function lazyBitmap(
  width: number,
  height: number,
  paint: NonNullable<Bitmap['paint']>,
): Bitmap {
  return {
    width,
    height,
    paint,
    get pixels(): Uint8Array {
      const value = copyPixels(this);
      // This lets go of `paint`, and of the file that it holds.
      Object.defineProperties(this, { pixels: { value }, paint: { value: undefined } });
      return value;
    },
  };
}

/** The pixels for a passing use: a lazy bitmap does not keep them. `target` must be all zeros. */
export function copyPixels(
  bitmap: Bitmap,
  target: Uint8Array = new Uint8Array(4 * bitmap.width * bitmap.height),
): Uint8Array {
  if (bitmap.paint) bitmap.paint(target);
  else target.set(bitmap.pixels);
  return target;
}
