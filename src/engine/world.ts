import { createWorld as createEntityWorld, registerQuery } from 'bitecs';
import type { PointerInput, Scene } from '../common/scene.ts';
import { createActivity, type Activity } from '../components/activity.ts';
import { createPosition, type Position } from '../components/position.ts';
import { createSprite, type Sprite } from '../components/sprite.ts';
import { createVelocity, type Velocity } from '../components/velocity.ts';
import { createCast, type Cast, type Clip, type Species } from './cast.ts';
import { Random } from './random.ts';
import { Terrain } from './terrain.ts';

export interface Rules {
  /** `null` takes the themes' own numbers. */
  readonly population: number | null;
  /** What the desktop can show, whatever is asked for. */
  readonly mostToons: number;
  readonly blood: boolean;
  readonly angels: boolean;
  readonly squish: boolean;
  readonly grab: boolean;
  /** The loads at which toons start to leave, and at which all are gone. */
  readonly nice: readonly [number, number] | null;
}

export const DEFAULT_RULES: Rules = {
  population: null,
  mostToons: Infinity,
  blood: true,
  angels: true,
  squish: false,
  grab: false,
  nice: null,
};

/** The toons that one system moves in this step. */
export interface Roster {
  count: number;
  readonly toons: Int32Array;
}

export type RosterName =
  | 'walking'
  | 'falling'
  | 'climbing'
  | 'floating'
  | 'acting'
  | 'dying'
  | 'ascending'
  | 'waiting'
  | 'carried';

/** The pointer's hold on a toon. */
export interface Hand {
  /** 0 when the hand is empty. */
  toon: number;
  x: number;
  y: number;
  pressedX: number;
  pressedY: number;
  /** From the toon's middle to the pointer. */
  offsetX: number;
  offsetY: number;
}

export interface World {
  readonly Position: Position;
  readonly Velocity: Velocity;
  readonly Activity: Activity;
  readonly Sprite: Sprite;
  /** The live result of the one registered query: it costs nothing to read, unlike `query()`. */
  toons: ArrayLike<number>;
  readonly rosters: Readonly<Record<RosterName, Roster>>;
  readonly random: Random;
  readonly terrain: Terrain;
  /** The most toons that stay; as many again may be on their way out. */
  readonly maxPopulation: number;

  rules: Rules;
  cast: Cast;
  /** One classic pixel at the cast's scale. */
  pixel: number;
  /** The highest step or bump that a toon takes in its stride. */
  stride: number;
  scene: Scene;
  /** The scene before this step's, or `null` if nothing changed. */
  previousScene: Scene | null;
  load: number;
  stopping: boolean;
  readonly pointerInputs: PointerInput[];
  readonly hand: Hand;

  /** The part of the population that the system load allows, from 0 to 1. */
  loadShare: number;
  /** Set by whatever changes how many toons there should be. */
  censusDue: boolean;
  /** By species: 1 once this scene is known to leave it no way in. */
  shutOut: Uint8Array;
}

export function createWorld(seed: number, maxPopulation: number): World {
  // Entity ids start at 1.
  const size = 2 * maxPopulation + 1;
  const roster = (): Roster => ({ count: 0, toons: new Int32Array(size) });
  const world: World = createEntityWorld<World>({
    Position: createPosition(size),
    Velocity: createVelocity(size),
    Activity: createActivity(size),
    Sprite: createSprite(size),
    toons: [],
    rosters: {
      walking: roster(),
      falling: roster(),
      climbing: roster(),
      floating: roster(),
      acting: roster(),
      dying: roster(),
      ascending: roster(),
      waiting: roster(),
      carried: roster(),
    },
    random: new Random(seed),
    terrain: new Terrain(),
    maxPopulation,
    rules: DEFAULT_RULES,
    cast: createCast([], 1),
    pixel: 1,
    stride: 8,
    scene: { areas: [], obstacles: [], rearranged: false },
    previousScene: null,
    load: 0,
    stopping: false,
    pointerInputs: [],
    hand: { toon: 0, x: 0, y: 0, pressedX: 0, pressedY: 0, offsetX: 0, offsetY: 0 },
    loadShare: 1,
    censusDue: true,
    shutOut: new Uint8Array(0),
  });
  world.toons = registerQuery(world, toonComponents(world)).dense;
  return world;
}

export function toonComponents(world: World): object[] {
  return [world.Position, world.Velocity, world.Activity, world.Sprite];
}

export function speciesOf(world: World, toon: number): Species {
  return world.cast.species[world.Activity.species[toon]];
}

/** The numbers for what the toon is doing. Its sprite may lag behind where there is no room. */
export function clipOf(world: World, toon: number): Clip {
  return speciesOf(world, toon).clips[world.Activity.kind[toon]]!;
}
