// How fast a walk goes, from how far its planted foot slides back between its pictures.

import { LEAST_VISIBLE_ALPHA } from '../../../assets/bitmaps.ts';
import { durationOf } from '../../../assets/theme.ts';
import { bottom, boundsOf } from '../../../common/geometry.ts';
import type { Figure, Picture } from './pictures.ts';

/** The share of a walker's height within which a foot is on the ground. */
const SOLE = 0.03;
/** A foot slides at most this share of the walker's width from one picture to the next. */
const LONGEST_SLIDE = 0.35;
/** The share of a walk's pictures in which a foot must be seen to slide back. */
const LEAST_AGREEMENT = 0.6;
/** With two pictures, back and forth look alike. */
const FEWEST_FIGURES = 3;

/** In the pictures' pixels a millisecond. Null if its feet do not tell, as with a blob or a frontal walk. */
export function paceOfFeet(figures: readonly Figure[]): number | null {
  if (figures.length < FEWEST_FIGURES) return null;
  const bounds = boundsOf(figures.map(({ left }) => left.visible));
  const soleTop = bottom(bounds) - Math.ceil(SOLE * bounds.height);
  const prints = figures.map(({ left }) => footprintOf(left, soleTop));
  const reach = Math.ceil(LONGEST_SLIDE * bounds.width);
  const slides = prints.flatMap(
    (print, index) => slideBetween(print, prints[(index + 1) % prints.length], reach) ?? [],
  );
  // The figures face left, so a planted foot slides to the right.
  const backwards = slides.filter((slide) => slide > 0).toSorted((a, b) => a - b);
  if (backwards.length < Math.max(2, LEAST_AGREEMENT * slides.length)) return null;
  return (backwards[backwards.length >> 1] * figures.length) / durationOf(figures);
}

/** The columns in which the picture touches the ground. */
function footprintOf({ width, height, pixels }: Picture, soleTop: number): Set<number> {
  const columns = new Set<number>();
  for (let dot = soleTop * width; dot < height * width; dot++) {
    if (pixels[4 * dot + 3] >= LEAST_VISIBLE_ALPHA) columns.add(dot % width);
  }
  return columns;
}

/** The shortest slide that lays most of one footprint on the next. Null if either is in the air. */
function slideBetween(before: Set<number>, after: Set<number>, reach: number): number | null {
  let [best, mostShared]: [number | null, number] = [null, 0];
  for (let distance = 0; distance <= reach; distance++) {
    for (const slide of [distance, -distance]) {
      const shared = [...before].filter((x) => after.has(x + slide)).length;
      if (shared > mostShared) [best, mostShared] = [slide, shared];
    }
  }
  return best;
}
