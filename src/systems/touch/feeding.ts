// On cue a treat falls among the toons. It lies there until one has won it, or for a while.

import type { Cue } from '../../common/scene.ts';
import type { Store } from '../../components/component.ts';
import { MOST_TREATS, Treats, type Treat } from '../../components/treats.ts';
import { cycleTimeOf, frameAfter } from '../../engine/clips.ts';
import { flockCueIn, toonsOf } from '../../engine/flock-cues.ts';
import { clearOfWork, groundsOf } from '../../engine/grounds.ts';
import type { Ledge } from '../../engine/ledges.ts';
import { middleOf } from '../../engine/motion.ts';
import { storeOf } from '../../engine/queries.ts';
import { paced } from '../../engine/species.ts';
import { speciesOf, stepsOfPlay, widthOf, type World } from '../../engine/world.ts';

/** In milliseconds. A treat that nobody has eaten by then is taken away. */
const LONGEST_WAIT = 45_000;
// In pixels a step at scale 1.
const GRAVITY = 1;
const FASTEST_FALL = 20;
/** In toon widths. It lands about this far from the nearest toon, so that there is a race. */
const HEAD_START = 5;
const SPOTS_TRIED = 12;

/** The cues that wait for a toon to be on the ground. */
const Orders: Store<Cue[]> = () => [];

export function feed(world: World): void {
  const orders = storeOf(world, Orders);
  const treats = storeOf(world, Treats);
  for (let index = 0; index < world.cues.length; index++) {
    const cue = world.cues[index];
    if (flockCueIn(world, cue, ['feed']) && orders.length + treats.length < MOST_TREATS)
      orders.push(cue);
  }
  if (world.stopping) orders.length = treats.length = 0;
  if (orders.length > 0 && tryDropping(world, orders[0])) orders.shift();
  for (let index = treats.length - 1; index >= 0; index--) {
    if (!move(world, treats[index]) || world.steps >= treats[index].goneAt) treats.splice(index, 1);
  }
}

/** Toons that are racing are not at leisure, so the next treat goes to others, or waits for them. */
function tryDropping(world: World, { themes }: Cue): boolean {
  const treats = storeOf(world, Treats);
  const fed = toonsOf(world, themes);
  for (const ground of groundsOf(world, fed)) {
    const { toons, y } = ground;
    const clip = speciesOf(world, toons[world.random.below(toons.length)]).treat;
    const { width, height } = clip.body;
    const x = chooseSpot(world, clearOfWork(world, ground) ?? ground, toons, width);
    let top = y;
    while (!world.terrain.blocks(x - (width >> 1), top - height - 1, width, height)) top--;
    if (top === y) continue;
    const slot = [...Array(MOST_TREATS).keys()].find((each) =>
      treats.every((treat) => treat.slot !== each),
    )!;
    const [droppedAt, goneAt] = [world.steps, world.steps + stepsOfPlay(world, LONGEST_WAIT)];
    treats.push({
      slot,
      clip: clip.index,
      themes,
      quitters: [],
      x,
      y: top,
      speed: 1,
      picture: 0,
      droppedAt,
      goneAt,
      isWon: false,
    });
    return true;
  }
  // With no toon of those themes left, there is nothing to wait for.
  return fed.length === 0;
}

function chooseSpot(
  world: World,
  { left, right }: Ledge,
  toons: readonly number[],
  margin: number,
): number {
  const wanted = HEAD_START * widthOf(world, toons[0]);
  const faultOf = (x: number): number =>
    Math.abs(wanted - Math.min(...toons.map((toon) => Math.abs(middleOf(world, toon) - x))));
  const inset = Math.min(margin, (right - left) >> 1);
  const spots = Array.from({ length: SPOTS_TRIED }, () =>
    world.random.between(left + inset, right - inset),
  );
  return spots.reduce((best, x) => (faultOf(x) < faultOf(best) ? x : best));
}

/** Lets it fall, and tells whether it is still in the open. */
function move(world: World, treat: Treat): boolean {
  const clip = world.tables.clips[treat.clip];
  const { width, height } = clip.body;
  const isOpenAt = (y: number): boolean =>
    !world.terrain.blocks(treat.x - (width >> 1), y - height, width, height);
  if (!isOpenAt(treat.y)) return false;
  const [species] = world.tables.species;
  const speed = Math.min(
    paced(species, FASTEST_FALL),
    treat.speed + species.pace * paced(species, GRAVITY),
  );
  for (let left = Math.ceil(speed); left > 0 && isOpenAt(treat.y + 1); left--) treat.y++;
  treat.speed = isOpenAt(treat.y + 1) ? speed : 0;
  // It tumbles through its frames as it falls, and lies still on its first.
  const time =
    treat.speed === 0 ? 0 : ((world.steps - treat.droppedAt) * clip.stepTime) % cycleTimeOf(clip);
  treat.picture = clip.frames[frameAfter(clip, time)].picture;
  return true;
}
