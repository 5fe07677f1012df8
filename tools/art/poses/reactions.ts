// The settings that each reaction has in every character.
import { place } from '../drawing/placement.ts';
import type { Drawing, Point } from '../drawing/shapes.ts';

export const JUMPING = { name: 'jumper', anchor: 'floor', leaps: true } as const;
export const PERCHING = { name: 'sitter', anchor: 'floor', loop: -4 } as const;
export const GREETING = { name: 'greeter', anchor: 'floor', loop: 1 } as const;
export const WATCHING = { name: 'watcher', anchor: 'floor' } as const;
export const STARTLED = { name: 'startled', anchor: 'floor' } as const;
export const HELD = { name: 'held', anchor: 'scruff' } as const;
export const YAWNING = { name: 'yawner', anchor: 'floor', loop: 1 } as const;
export const SLEEPING = { name: 'sleeper', anchor: 'floor' } as const;
export const SURPRISING = { anchor: 'floor', frontal: true, leaps: true, loop: 1 } as const;
export const BUSY = { name: 'busy', anchor: 'floor' } as const;
export const CHEERING = { name: 'cheer', anchor: 'floor', leaps: true, loop: 4 } as const;
export const DROOPING = { name: 'droop', anchor: 'floor', loop: 5 } as const;
/** Its frames are a wait, a blink, a peek at the work and a look at the user. */
export const HUDDLING = {
  name: 'huddler',
  anchor: 'floor',
  holds: [
    [1, 2700],
    [2, 300],
    [1, 1800],
    [3, 2100],
    [1, 3000],
    [4, 1500],
  ],
} as const;

/** Moves `scruff` to the origin, and swings the figure round it. */
export function hungBy(scruff: Point, swing: number, ...figure: Drawing[]): Drawing {
  return place({ x: -scruff[0], y: -scruff[1], rotate: swing, about: scruff }, figure);
}
