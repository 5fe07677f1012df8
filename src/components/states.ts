// What a toon is doing. It has one such state at a time, set with `setState`, and each state has
// one system that moves its toons. `Held`, `Jumping` and `Flying` are states too.

import type { Tag } from './component.ts';

/** Walkers and runners. */
export const Walking: Tag = { name: 'Walking' };
/** Fallers and tumblers. */
export const Falling: Tag = { name: 'Falling' };
export const Climbing: Tag = { name: 'Climbing' };
export const Floating: Tag = { name: 'Floating' };
/** Playing one of the theme's actions, or sitting, greeting or being startled. */
export const Acting: Tag = { name: 'Acting' };
/** These three last while the pointer holds the toon's attention. */
export const Watching: Tag = { name: 'Watching' };
export const Hiding: Tag = { name: 'Hiding' };
export const Chasing: Tag = { name: 'Chasing' };
/** Let go by the pointer, and not yet landed. */
export const Thrown: Tag = { name: 'Thrown' };
/** Playing a death or the exit. */
export const Dying: Tag = { name: 'Dying' };
/** Angels. */
export const Ascending: Tag = { name: 'Ascending' };
