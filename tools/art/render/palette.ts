// Cuts a bitmap down to few colours, keeping the commonest, which are the flat fills, exact.
import type { Bitmap } from '../../../src/assets/theme.ts';

function distance(a: number, b: number): number {
  const red = (a >> 16) - (b >> 16);
  const green = ((a >> 8) & 255) - ((b >> 8) & 255);
  const blue = (a & 255) - (b & 255);
  return 3 * red * red + 4 * green * green + 2 * blue * blue;
}

function choosePalette(commonestFirst: readonly number[], limit: number): number[] {
  for (let spacing = 500; ; spacing *= 1.3) {
    const palette: number[] = [];
    for (const colour of commonestFirst) {
      if (palette.every((kept) => distance(kept, colour) >= spacing)) palette.push(colour);
      if (palette.length > limit) break;
    }
    if (palette.length <= limit) return palette;
  }
}

export function limitColours(bitmap: Bitmap, limit: number): Bitmap {
  const pixels = Buffer.from(bitmap.pixels);
  const counts = new Map<number, number>();
  for (let at = 0; at < pixels.length; at += 4) {
    const colour = pixels.readUIntBE(at, 3);
    if (pixels[at + 3] > 0) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  }
  const colours = [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)! || a - b);
  const palette = choosePalette(colours, limit);
  const nearest = (colour: number): number =>
    palette.reduce((best, next) => (distance(next, colour) < distance(best, colour) ? next : best));
  const replacements = new Map(colours.map((colour) => [colour, nearest(colour)]));
  for (let at = 0; at < pixels.length; at += 4) {
    if (pixels[at + 3] > 0) pixels.writeUIntBE(replacements.get(pixels.readUIntBE(at, 3))!, at, 3);
  }
  return { ...bitmap, pixels };
}
