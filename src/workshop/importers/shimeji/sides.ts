// Some packs have an action for each way, as WalkLeft and WalkRight. Our toons turn round by themselves.

import { wordsOf } from '../shared/naming.ts';
import { paceOf, type Action, type Pose } from './actions.ts';

const keyOf = (name: string, side: string): string | null => {
  const words = wordsOf(name);
  return words.includes(side) ? words.filter((word) => word !== side).join(' ') : null;
};

/** Makes one action of each pair, and turns one round that only goes right. */
export function withSidesJoined(actions: readonly Action[]): Action[] {
  const bySide = (side: string): Map<string | null, Action> =>
    new Map(actions.map((action) => [keyOf(action.name, side), action]));
  const [lefts, rights] = [bySide('left'), bySide('right')];
  const anyGoesLeft = actions.some(({ poses }) => poses.some(({ velocity }) => velocity.x < 0));
  return actions.flatMap((action) => {
    const [asLeft, asRight] = [keyOf(action.name, 'left'), keyOf(action.name, 'right')];
    if (asRight !== null && lefts.has(asRight)) return [];
    if (paceOf(action) < 0 && (asRight !== null || !anyGoesLeft)) {
      return [{ ...action, poses: action.poses.map(turnedRound) }];
    }
    const right = asLeft === null ? undefined : rights.get(asLeft);
    if (right?.poses.length !== action.poses.length) return [action];
    const poses = action.poses.map((pose, index) => {
      const { image } = right.poses[index];
      // Where both name one image, Shimeji mirrors it, as we do.
      return image === pose.image ? pose : { ...pose, rightImage: pose.rightImage ?? image };
    });
    return [{ ...action, poses }];
  });
}

const turnedRound = (pose: Pose): Pose => ({
  ...pose,
  facesRight: true,
  rightImage: undefined,
  velocity: { x: -pose.velocity.x, y: pose.velocity.y },
});
