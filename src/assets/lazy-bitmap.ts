import type { Bitmap } from './theme.ts';

/**
 * A bitmap whose pixels are made on first use. The first frame shows few of a theme's sheets, and
 * some never show, so this is most of what keeps start-up and reloading quick.
 */
export function lazyBitmap(width: number, height: number, paint: () => Uint8Array): Bitmap {
  return {
    width,
    height,
    get pixels(): Uint8Array {
      const value = paint();
      // Replacing the getter lets go of `paint`, and of the file that it holds.
      Object.defineProperty(this, 'pixels', { value });
      return value;
    },
  };
}
