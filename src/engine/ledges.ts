// The stretches of window top that toons seek.

import { bottom, clamp, right, type Rect } from '../common/geometry.ts';
import type { Scene } from '../common/scene.ts';
import type { Store } from '../components/component.ts';
import { feetOf, middleOf } from './motion.ts';
import { Neighbours } from './neighbours.ts';
import { storeOf } from './queries.ts';
import { sized, type Species } from './species.ts';
import { speciesOf, widthOf, type World } from './world.ts';

export interface Ledge {
  readonly left: number;
  readonly right: number;
  readonly y: number;
}

// In pixels at scale 1.
const SHORTEST = 48;
const HEADROOM = 32;
/** A panel or a dock is no higher than this, and counts as floor. */
const FLOOR_DEPTH = 80;

/** How many of its own widths a toon likes to have to itself. */
const ELBOW_ROOM = 2;

interface Survey {
  scene: Scene | null;
  species: readonly Species[] | null;
  ledges: readonly Ledge[];
}

/** The ledges, and the scene and species that they were found for. */
const LastSurvey: Store<Survey> = () => ({ scene: null, species: null, ledges: [] });

/** Worked out when first asked for, as a dragged window makes a new scene for every frame. */
export function ledgesOf(world: World): readonly Ledge[] {
  const survey = storeOf(world, LastSurvey);
  if (survey.scene !== world.scene || survey.species !== world.tables.species) {
    survey.scene = world.scene;
    survey.species = world.tables.species;
    survey.ledges = findLedges(world);
  }
  return survey.ledges;
}

/** They are measured for the smallest toons. Larger ones check for room as they go. */
function findLedges(world: World): Ledge[] {
  const smallest = world.tables.species.reduce((a, b) => (b.scale < a.scale ? b : a));
  return world.scene.obstacles
    .flatMap(({ rects, isGentle }) => (isGentle ? [] : rects))
    .filter((rect) => rect.width >= sized(smallest, SHORTEST) && !isFloor(world, smallest, rect))
    .flatMap((rect) => openStretches(world, smallest, rect));
}

function isFloor({ scene }: World, species: Species, rect: Rect): boolean {
  return scene.areas.some(
    (area) =>
      area.x < right(rect) &&
      rect.x < right(area) &&
      rect.y <= bottom(area) &&
      rect.y >= bottom(area) - sized(species, FLOOR_DEPTH),
  );
}

function openStretches({ terrain }: World, species: Species, rect: Rect): Ledge[] {
  const { y } = rect;
  const stretches: Ledge[] = [];
  const headroom = sized(species, HEADROOM);
  const probe = species.bumpHeight;
  let left = rect.x;
  for (let x = left; x <= right(rect); x += probe) {
    if (x + probe <= right(rect) && !terrain.blocks(x, y - headroom, probe, headroom)) continue;
    if (x - left >= sized(species, SHORTEST)) stretches.push({ left, right: x, y });
    left = x + probe;
  }
  return stretches;
}

/** How full a ledge would be with one more like this toon: at 1 they have just room to get by each other. */
export function crowding(world: World, toon: number, { left, right: end, y }: Ledge): number {
  const { passersBy, settlers } = storeOf(world, Neighbours);
  const count = 1 + passersBy.find(left, end, y) + settlers.find(left, end, y);
  return (count * ELBOW_ROOM * widthOf(world, toon)) / (end - left);
}

export function ledgeUnder(world: World, toon: number): Ledge | null {
  const ledges = ledgesOf(world);
  const x = middleOf(world, toon);
  const feet = feetOf(world, toon);
  const { bumpHeight } = speciesOf(world, toon);
  const slack = world.Body.width[toon];
  for (let index = 0; index < ledges.length; index++) {
    const ledge = ledges[index];
    const isLevel = feet >= ledge.y && feet <= ledge.y + bumpHeight;
    if (isLevel && x >= ledge.left - slack && x <= ledge.right + slack) return ledge;
  }
  return null;
}

export function anyLedge(world: World): Ledge | null {
  const ledges = ledgesOf(world);
  return ledges.length === 0 ? null : ledges[world.random.below(ledges.length)];
}

/** The roomier of two ledges picked at random, which spreads toons out with no queue. Never a full one. */
export function inviteToLedge(world: World, toon: number): Ledge | null {
  const one = anyLedge(world);
  const other = anyLedge(world);
  if (one === null || other === null) return null;
  const onOne = crowding(world, toon, one);
  const onOther = crowding(world, toon, other);
  if (Math.min(onOne, onOther) > 1) return null;
  return onOne <= onOther ? one : other;
}

/** A random place on a ledge, clear of its ends and as near as may be to the span `from` to `to`. */
export function spotOn(world: World, toon: number, ledge: Ledge, from: number, to: number): number {
  const margin = sized(speciesOf(world, toon), SHORTEST) >> 1;
  const first = ledge.left + margin;
  const last = ledge.right - margin;
  return world.random.between(clamp(from, first, last), clamp(to, first, last));
}
