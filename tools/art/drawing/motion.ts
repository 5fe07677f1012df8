// Turning a few poses into many frames.
import { mix, sin, times, type Drawing, type Point } from './shapes.ts';

function blend(from: unknown, to: unknown, part: number): unknown {
  if (typeof from === 'number' && typeof to === 'number') return mix(from, to, part);
  if (Array.isArray(from) && Array.isArray(to)) return from.map((v, i) => blend(v, to[i], part));
  return from;
}

/**
 * One pose a frame, up to the last key. Each key lists what has changed since the key before.
 * Numbers and points ease from key to key; anything else switches on its key's frame.
 */
export function keyframes<Pose extends object>(
  start: Pose,
  keys: Record<number, Partial<NoInfer<Pose>>>,
): Pose[] {
  const poses: Pose[] = [{ ...start, ...keys[0] }];
  for (const [frame, changes] of Object.entries(keys)) {
    const from = poses.at(-1)!;
    const to: Pose = { ...from, ...changes };
    const steps = Number(frame) - poses.length + 1;
    for (let step = 1; step < steps; step++) {
      const eased = (step / steps) ** 2 * (3 - (2 * step) / steps);
      const names = Object.keys(to) as (keyof Pose)[];
      const entries = names.map((name) => [name, blend(from[name], to[name], eased)]);
      poses.push(Object.fromEntries(entries) as Pose);
    }
    if (steps > 0) poses.push(to);
  }
  return poses;
}

/** Like `keyframes`, without the poses at either end: the animations that it joins show those. */
export function inBetweens<Pose extends object>(
  start: Pose,
  keys: Record<number, Partial<NoInfer<Pose>>>,
): Pose[] {
  return keyframes(start, keys).slice(1, -1);
}

/** Frames of a loop; `phase` runs once round 360 degrees. */
export function cycle<T>(frames: number, make: (phase: number, frame: number) => T): T[] {
  return times(frames, (frame) => make((360 * frame) / frames, frame));
}

const STEP_MS = 60;

/** A run of drawings, one a step, as its distinct frames and how long each stays. A pause costs no pixels. */
export function withHolds(steps: readonly Drawing[]): {
  frames: Drawing[];
  holds: [frame: number, duration: number][];
} {
  const frames: Drawing[] = [];
  const holds: [number, number][] = [];
  const numbers = new Map<string, number>();
  for (const drawing of steps) {
    const key = JSON.stringify(drawing);
    if (!numbers.has(key)) numbers.set(key, frames.push(drawing));
    const last = holds.at(-1);
    if (last && last[0] === numbers.get(key)) last[1] += STEP_MS;
    else holds.push([numbers.get(key)!, STEP_MS]);
  }
  return { frames, holds };
}

/** How far `frame` is from `first` to `last`, kept between 0 and 1. */
export function progress(frame: number, first: number, last: number): number {
  return Math.min(1, Math.max(0, (frame - first) / (last - first)));
}

/** The height of a throw, from 0 up to 1 and back, as `part` goes from 0 to 1. */
export const arc = (part: number): number => 4 * part * (1 - part);

export interface Gait {
  readonly frames: number;
  /** Pixels a frame, in the character's own units. */
  readonly speed: number;
  /** For how many frames a foot stays planted. */
  readonly stance: number;
  readonly lift: number;
}

/** Where a foot is, relative to `home`. Planted, it moves back by the speed, so it never slides. */
export function footfall(gait: Gait, frame: number, home = 0): Point {
  const step = frame % gait.frames;
  const reach = (gait.stance * gait.speed) / 2;
  if (step <= gait.stance) return [home + reach - step * gait.speed, 0];
  const part = (step - gait.stance) / (gait.frames - gait.stance);
  return [home + reach * sin(180 * part - 90), -gait.lift * sin(180 * part)];
}
