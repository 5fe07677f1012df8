// A toon waits, lives, dies and waits again, until it leaves.

import type { Tag } from './component.ts';

/** Off the screen and in no state, until there is room to drop in. */
export const Waiting: Tag = { name: 'Waiting' };
/** On the screen, where it collides and can be clicked or killed. */
export const Alive: Tag = { name: 'Alive' };
/** It will not come back: once off the screen, it is removed. */
export const Leaving: Tag = { name: 'Leaving' };
