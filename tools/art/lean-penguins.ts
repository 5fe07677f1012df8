// What Big_Penguins goes without, so that at scale 8 its sheets stay within the limit on pixels.
import type { ActivityName } from '../../src/assets/theme.ts';
import type { Animation, ToonArt } from './animation.ts';
import { times } from './drawing/shapes.ts';
import { headstand, kickflip, RIDING, wheelie } from './poses/skateboarder.ts';

type Cuts = Partial<Record<ActivityName, readonly number[]>>;

const span = (first: number, last: number): number[] => times(last - first + 1, (i) => first + i);

// Mostly pauses and repeats, so that what is left keeps its pace.
const ENDINGS: Cuts = {
  squashed: span(11, 14),
  zapped: [6, 7, 9, 13, 21],
  splatted: span(11, 14),
  exit: span(3, 6),
};
const PASTIMES: Cuts = {
  action0: span(1, 10),
  action1: [5, 7, 9, 11, 13, 16, 18, 20, 48, 49],
  action2: times(7, (i) => 4 * i + 3),
  action3: span(9, 14),
};
const SKATING: Cuts = { walker: span(12, 15), action2: [8, 10, 12, 16] };

function abridged(toon: ToonArt, cuts: Cuts): ToonArt {
  const shorter = Object.entries(cuts).map(([name, dropped]): [string, Animation] => {
    const animation = toon.activities[name as ActivityName]!;
    const frames = animation.frames.filter((_, frame) => !dropped.includes(frame));
    return [name, { ...animation, frames }];
  });
  return { ...toon, activities: { ...toon.activities, ...Object.fromEntries(shorter) } };
}

const oneRow = (animation: Animation): Animation => ({ ...animation, frontal: true });

export function leanPenguins(normal: ToonArt, skateboarder: ToonArt): ToonArt[] {
  const facingViewer = { ...RIDING, turn: 0, wind: 20, farFoot: [5, 0] } as const;
  const activities = {
    ...skateboarder.activities,
    faller: oneRow(skateboarder.activities.faller!),
    action0: oneRow(kickflip(facingViewer)),
    action1: oneRow(wheelie(facingViewer)),
    action2: oneRow(headstand(facingViewer)),
    angel: normal.activities.angel,
  };
  return [
    abridged(normal, { ...ENDINGS, ...PASTIMES }),
    abridged({ ...skateboarder, activities }, { ...ENDINGS, ...SKATING }),
  ];
}
