// The user's work calls toons to the nook, and the user's absence calls them to bed. They answer both
// in the same way: each shows that it has noticed, goes to a spot among the others, and keeps still.

import type { Role } from '../../assets/activities.ts';
import type { UserState } from '../../common/scene.ts';
import { Huddling, Sleeping, type ToonState } from '../../components/states.ts';
import type { World } from '../../engine/world.ts';
import { workplaceBehind } from '../../engine/workplaces.ts';

/** Times are real milliseconds. */
export interface UserCall {
  readonly concerns: (world: World, toon: number) => boolean;
  /** The toons notice one after another, the last after this long. */
  readonly noticedWithin: number;
  readonly heeding: Role;
  /** This long after the call, nobody lingers in that pose. Nobody starts it in the second half. */
  readonly heededWithin: number;
  /** A toon goes as fast as it must to be there in this time. */
  readonly longestWay: number;
  readonly pose: Role;
  readonly state: ToonState;
  /** All who keep still change their pictures together, at most this often, so that frames are few. */
  readonly beat: number;
}

export const MAKE_WAY: UserCall = {
  concerns: (world, toon) => workplaceBehind(world, toon) !== null,
  noticedWithin: 500,
  heeding: 'startled',
  heededWithin: 1500,
  longestWay: 4500,
  pose: 'huddler',
  state: Huddling,
  beat: 300,
};

const BEDTIME: UserCall = {
  concerns: () => true,
  noticedWithin: 8000,
  heeding: 'yawner',
  heededWithin: 30_000,
  longestWay: 20_000,
  pose: 'sleeper',
  state: Sleeping,
  beat: 2100,
};

const CALLS: Readonly<Record<UserState, UserCall | null>> = {
  working: MAKE_WAY,
  around: null,
  away: BEDTIME,
};

export const callOf = (world: World): UserCall | null => CALLS[world.user.state];

/** The milliseconds since the user's state last changed. */
export const callAge = ({ steps, user, rules }: World): number =>
  (steps - user.since) * rules.stepMs;

/** Gives each of the world's toons, by its index, a moment of its own within `spread` milliseconds. */
export const hasTurnCome = (world: World, index: number, spread: number): boolean =>
  callAge(world) >= (spread * index) / world.toons.length;
