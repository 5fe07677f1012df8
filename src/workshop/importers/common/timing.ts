// From a pose's duration and velocity to frames and speeds. One tick becomes one step.

import { LIMITS } from '../../../assets/limits.ts';
import { clamp } from '../../../common/geometry.ts';
import type { Figure } from './pictures.ts';

const BRIEF_TICKS = 75;

export const ticksOf = (figures: readonly Figure[]): number =>
  figures.reduce((sum, { ticks }) => sum + ticks, 0);

/** What moves at all keeps moving. */
export const wholeSpeed = (speed: number): number => clamp(Math.round(speed), 1, LIMITS.speed);

export function isOnePicture(figures: readonly Figure[]): boolean {
  const [{ left, right, anchor }] = figures;
  return figures.every(
    (each) =>
      each.left === left &&
      each.right === right &&
      each.anchor.x === anchor.x &&
      each.anchor.y === anchor.y,
  );
}

/**
 * A toon moves evenly, by at least a pixel a step. Where that is far more than the mean, it would
 * glide through its pauses, so they go.
 */
export function evenPace(
  figures: readonly Figure[],
  axis: 'x' | 'y',
  scale: number,
): { figures: readonly Figure[]; speed: number } {
  const distance = Math.abs(
    figures.reduce((sum, { velocity, ticks }) => sum + velocity[axis] * ticks, 0),
  );
  if (distance === 0) return { figures, speed: 0 };
  const isTooSlow = (scale * distance) / ticksOf(figures) < 0.5;
  const kept = isTooSlow ? figures.filter(({ velocity }) => velocity[axis] !== 0) : figures;
  return { figures: kept, speed: wholeSpeed((scale * distance) / ticksOf(kept)) };
}

/** For an animation that goes on and on with the same few images. */
export function untilAllShown(figures: readonly Figure[]): readonly Figure[] {
  if (ticksOf(figures) <= BRIEF_TICKS) return figures;
  const [lastNew] = [...new Set(figures.map(({ left }) => left))].slice(-1);
  return figures.slice(0, 1 + figures.findIndex(({ left }) => left === lastNew));
}

/** A figure for each step. To fit, the longest poses are shortened; failing that, some are skipped. */
export function framesOf(figures: readonly Figure[], most: number): Figure[] {
  const every = Math.ceil(figures.length / most);
  const kept = figures.filter((_, index) => index % every === 0);
  let longest = most;
  const held = ({ ticks }: Figure): number => Math.min(ticks, longest);
  while (kept.reduce((sum, figure) => sum + held(figure), 0) > most) longest--;
  return kept.flatMap((figure) => Array<Figure>(held(figure)).fill(figure));
}
