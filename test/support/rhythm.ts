// The rhythm of a flock, as someone who watches it would tell it. It judges by the places and the
// activities that the toons report.

import { area, bottom, intersection, isEmpty } from '../../src/common/geometry.ts';
import { InScene, Stacked } from '../../src/components/states.ts';
import type { Simulation, ToonStatus } from '../../src/systems/simulation.ts';

export const STEPS_A_MINUTE = 1000;
/** About a quarter of a second. The slowest bundled toon has gone four pixels by then. */
const STEPS_A_LOOK = 4;
const LOOKS_A_MINUTE = STEPS_A_MINUTE / STEPS_A_LOOK;
const IN_A_PILE = /huddler|sleeper/;

export interface Rhythm {
  /** The share of the toons that are on the move: on average, and in the quietest and the liveliest minute. */
  moving: number;
  quietest: number;
  liveliest: number;
  /** The length of each rest, in seconds. */
  rests: number[];
  actions: number;
  /** How many of the actions were the same as that toon's last. */
  repeats: number;
  /** The share of the time in which any two pictures overlap by more than a quarter of the smaller. */
  overlap: number;
  /** The name of each that began, and the minute at which it did. */
  scenes: [name: string, minute: number][];
  surprises: [name: string, minute: number][];
}

/** A change of picture may shift a toon's middle by a pixel. */
const hasMoved = (now: ToonStatus, before: ToonStatus): boolean =>
  Math.abs(now.x + now.width / 2 - before.x - before.width / 2) > 1 ||
  bottom(now) !== bottom(before);

function overlapsMuch({ picture: one }: ToonStatus, { picture: other }: ToonStatus): boolean {
  const shared = intersection(one, other);
  return !isEmpty(shared) && 4 * area(shared) > Math.min(area(one), area(other));
}

export function watchRhythm(simulation: Simulation, minutes: number): Rhythm {
  const { world } = simulation;
  const rhythm: Omit<Rhythm, 'moving' | 'quietest' | 'liveliest'> = {
    rests: [],
    actions: 0,
    repeats: 0,
    overlap: 0,
    scenes: [],
    surprises: [],
  };
  const movingByMinute = Array<number>(minutes).fill(0);
  const seen = new Map<number, { toon: ToonStatus; since: number; lastAction?: string }>();
  let scene = null;
  for (let look = 0; look < minutes * LOOKS_A_MINUTE; look++) {
    for (let step = 0; step < STEPS_A_LOOK; step++) simulation.step();
    const minute = look / LOOKS_A_MINUTE;
    const ids = world.toons.filter((id) => world.states[id] !== null);
    const toons = simulation.describeToons();
    toons.forEach((toon, at) => {
      const before = seen.get(ids[at]) ?? { toon, since: minute };
      if (hasMoved(toon, before.toon))
        movingByMinute[Math.floor(minute)] += 1 / (toons.length * LOOKS_A_MINUTE);
      if (toon.activity !== before.toon.activity) {
        if (before.toon.activity.startsWith('idler'))
          rhythm.rests.push(60 * (minute - before.since));
        if (toon.activity.startsWith('surprise')) rhythm.surprises.push([toon.name, minute]);
        if (toon.activity.startsWith('action')) {
          rhythm.actions++;
          if (toon.activity === before.lastAction) rhythm.repeats++;
          before.lastAction = toon.activity;
        }
        before.since = minute;
      }
      seen.set(ids[at], { ...before, toon });
    });

    const apart = toons.filter(
      ({ activity }, at) =>
        !IN_A_PILE.test(activity) && ![InScene, Stacked].includes(world.states[ids[at]]!),
    );
    const overlaps = apart.some((toon, at) =>
      apart.slice(at + 1).some((other) => overlapsMuch(toon, other)),
    );
    if (overlaps) rhythm.overlap += 1 / (minutes * LOOKS_A_MINUTE);
    const playing = simulation.describeFlock().scene;
    if (playing !== null && playing !== scene) rhythm.scenes.push([playing, minute]);
    scene = playing;
  }
  const moving = movingByMinute.reduce((sum, share) => sum + share) / minutes;
  return {
    ...rhythm,
    moving,
    quietest: Math.min(...movingByMinute),
    liveliest: Math.max(...movingByMinute),
  };
}
