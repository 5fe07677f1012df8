// What a toon is doing. It has one such state at a time, set with `setState`, and each state has
// one system that moves its toons. `Held` is a state too.

import type { Tag } from './component.ts';

/** Walkers and runners. */
export const Walking: Tag = { name: 'Walking' };
/** Fallers and tumblers. */
export const Falling: Tag = { name: 'Falling' };
export const Climbing: Tag = { name: 'Climbing' };
export const Floating: Tag = { name: 'Floating' };
/** Playing one of the theme's actions. */
export const Acting: Tag = { name: 'Acting' };
/** Let go by the pointer, and not yet landed. */
export const Thrown: Tag = { name: 'Thrown' };
/** Playing a death or the exit. */
export const Dying: Tag = { name: 'Dying' };
/** Angels. */
export const Ascending: Tag = { name: 'Ascending' };
