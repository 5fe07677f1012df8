// What a toon shows for an activity that its theme does not draw.

import { activityNamed, type StandIn } from '../assets/activities.ts';
import type { ActivityDefinition, Frame, ToonDefinition } from '../assets/theme.ts';
import type { Clip } from './clips.ts';

/** How high a bouncing toon is in each frame, in 32nds of its height. */
const BOUNCE = [0, 2, 3, 2, 0, 2, 3, 2];

/** One of its own clips that will do as it is. */
export function findUnderstudy(
  { takesStillAction, prefers = [] }: StandIn,
  own: readonly Clip[],
): Clip | undefined {
  const still = own.filter(({ distance, rule }) => distance === 0 && rule.support === 'floor');
  if (takesStillAction) return still.find(({ kind, weight }) => kind === 'action' && weight > 0);
  return prefers.flatMap((name) => activityNamed(name, still) ?? []).at(0);
}

/** An activity that is made from the sheet of another. */
export function borrow(
  name: string,
  { borrows, standsFor, bounces }: StandIn,
  { activities }: ToonDefinition,
  delay: number,
): ActivityDefinition {
  const lender = activities[borrows.find((id) => id in activities)!];
  let { cycle } = lender.timeline;
  if (standsFor) {
    const [first] = cycle;
    cycle = (bounces ? BOUNCE : [0]).map((rise): Frame => {
      const y = first.shift.y - Math.round((rise * lender.body.height) / 32);
      return { ...first, duration: standsFor * delay, shift: { x: first.shift.x, y } };
    });
  }
  return { ...lender, name, loop: 1, timeline: { cycle, intro: [], outro: [] } };
}
