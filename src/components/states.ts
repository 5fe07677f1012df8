// What a toon can be doing, as data. It has one state at a time, set with `setState`, and each state
// has one system that moves its toons. Riding, reloading, `--classic` and the property tests read
// only what a row says.

import type { Support } from '../assets/activities.ts';
import type { Tag } from './component.ts';

export interface ToonState extends Tag {
  readonly support: Support;
  /** The classic rules do not have it, so it ends when they come on. */
  readonly isWhim: boolean;
  /** No other toon settles where this one is. */
  readonly takesSpot: boolean;
  /** It follows a path that suits only the body it was planned for, so a reload ends it. */
  readonly isPlanned: boolean;
  /** The user's hand moves it, or has thrown it. It rides no window, and is the last to be sent off. */
  readonly isHandled: boolean;
}

function state(name: string, support: Support, traits: Partial<ToonState> = {}): ToonState {
  const { isWhim = false, takesSpot = false, isPlanned = false, isHandled = false } = traits;
  return { name, support, isWhim, takesSpot, isPlanned, isHandled };
}

/** Walkers and runners. */
export const Walking = state('Walking', 'floor');
/** Fallers and tumblers. */
export const Falling = state('Falling', 'air');
export const Climbing = state('Climbing', 'wall');
export const Floating = state('Floating', 'air');
/** Playing an action or a pose, or any activity's way out. */
export const Acting = state('Acting', 'floor', { takesSpot: true });
/** Playing a death or the exit. It stays where it is, and rides the window that it lies on. */
export const Dying = state('Dying', 'floor');
/** Angels. */
export const Ascending = state('Ascending', 'none');
export const Held = state('Held', 'none', { isHandled: true });
/** Let go by the pointer, and not yet landed. */
export const Thrown = state('Thrown', 'air', { isHandled: true });
/** Hopping from one ledge to another. */
export const Jumping = state('Jumping', 'air', { isWhim: true, isPlanned: true });
/** A floater that is bound for a ledge. */
export const Flying = state('Flying', 'air', { isWhim: true });
export const Watching = state('Watching', 'floor', { isWhim: true, takesSpot: true });
export const Hiding = state('Hiding', 'floor', { isWhim: true, takesSpot: true });
export const Chasing = state('Chasing', 'floor', { isWhim: true });
export const Hanging = state('Hanging', 'ceiling', { isWhim: true });
/** Showing that it has noticed the user set to work, or yawning, before it sets off. */
export const Heeding = state('Heeding', 'floor', { isWhim: true, takesSpot: true });
/** On its way to the nook, or to bed. */
export const Gathering = state('Gathering', 'floor', { isWhim: true, isPlanned: true });
/** Waiting in the nook while the user works. */
export const Huddling = state('Huddling', 'floor', { isWhim: true, takesSpot: true });
export const Sleeping = state('Sleeping', 'floor', { isWhim: true, takesSpot: true });
/** Playing an activity on cue. It does that on the floor, whatever the activity is drawn for. */
export const Performing = state('Performing', 'floor', { takesSpot: true, isPlanned: true });
/** Taking a rest, between one walk and the next. */
export const Idling = state('Idling', 'floor', { isWhim: true, takesSpot: true });
/** Floating straight up, to hang from the ceiling. */
export const Rising = state('Rising', 'air', { isWhim: true });

const IN_COMPANY = { isWhim: true, takesSpot: true, isPlanned: true };
/** Playing its part in a scene. */
export const InScene = state('InScene', 'floor', IN_COMPANY);
/** In a scene and off the ground, as on another toon's head. */
export const Stacked = state('Stacked', 'air', { isWhim: true, isPlanned: true });
/** Watching a treat fall, or running for it. */
export const Racing = state('Racing', 'floor', IN_COMPANY);
export const Petted = state('Petted', 'floor', IN_COMPANY);
