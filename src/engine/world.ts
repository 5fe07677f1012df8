import { createWorld as createEntityWorld, registerQuery } from 'bitecs';
import type { PointerInput, Scene } from '../common/scene.ts';
import { createActivity, type Activity } from '../components/activity.ts';
import type { Tag } from '../components/component.ts';
import { createPosition, type Position } from '../components/position.ts';
import { createSprite, type Sprite } from '../components/sprite.ts';
import { createVelocity, type Velocity } from '../components/velocity.ts';
import type { Clip } from './clips.ts';
import type { Ledge } from '../systems/whims/ledges.ts';
import { NeighbourIndex } from '../systems/whims/neighbour-index.ts';
import { Random } from './random.ts';
import type { Species } from './species.ts';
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
  /** Toons have no whims: they seek nothing, and notice nothing. */
  readonly classic: boolean;
  /** The loads at which toons start to leave, and at which all are gone. */
  readonly nice: readonly [number, number] | null;
}

const DEFAULT_RULES: Rules = {
  population: null,
  mostToons: Infinity,
  blood: true,
  angels: true,
  squish: false,
  grab: false,
  classic: false,
  nice: null,
};

/** A button that is down on a toon, and may yet become a click or a drag. */
export interface Press {
  readonly toon: number;
  readonly x: number;
  readonly y: number;
  /** From the toon's middle to the pointer. */
  readonly offsetX: number;
  readonly offsetY: number;
  isDrag: boolean;
}

/** What the pointer did to a toon, and where the pointer then was. */
export interface Gesture {
  readonly type: 'clicked' | 'grabbed' | 'dragged' | 'dropped';
  readonly press: Press;
  readonly x: number;
  readonly y: number;
}

/** Where the pointer was last seen. */
interface Sighting {
  x: number;
  y: number;
  isKnown: boolean;
  /** The step at which it last moved. */
  movedAt: number;
}

export interface World {
  readonly Position: Position;
  readonly Velocity: Velocity;
  readonly Activity: Activity;
  readonly Sprite: Sprite;
  /** The arrays of any other component, for `arraysOf`. */
  readonly stores: Map<Tag, unknown>;
  /** Every toon, back to front. */
  toons: readonly number[];
  /** By toon: its state, even before it has the tag. */
  readonly states: (Tag | null)[];
  readonly changingState: number[];
  readonly random: Random;
  readonly terrain: Terrain;
  /** The toons that walk, and those that stay in one spot, as at the start of this step. */
  readonly passersBy: NeighbourIndex;
  readonly settlers: NeighbourIndex;
  /** The most toons that stay. */
  readonly maxPopulation: number;
  /** The most toons in all, as just as many may be on their way out. */
  readonly capacity: number;

  /** How many have been taken. */
  steps: number;
  rules: Rules;
  species: readonly Species[];
  clips: readonly Clip[];
  /** One classic pixel at the themes' scale. */
  pixel: number;
  /** The highest step or bump that a toon takes in its stride. */
  stride: number;
  scene: Scene;
  /** The scene before this step's, or `null` if nothing changed. */
  previousScene: Scene | null;
  /** This scene's, once `ledgesOf` has been asked. */
  ledges: readonly Ledge[] | null;
  /** The step at which a window last carried a toon. */
  rodeAt: number;
  /** The toons that a throw moved in the last step. */
  readonly hurled: number[];
  load: number;
  stopping: boolean;
  readonly pointer: Sighting;
  readonly pointerInputs: PointerInput[];
  press: Press | null;
  /** This step's. */
  readonly gestures: Gesture[];

  /** The part of the population that the system load allows, from 0 to 1. */
  loadShare: number;
  /** Set by whatever changes how many toons there should be. */
  isRecountDue: boolean;
  /** By species: 1 once this scene is known to leave it no way in. */
  hasNoWayIn: Uint8Array;
}

export function createWorld(seed: number, maxPopulation: number): World {
  const capacity = 2 * maxPopulation;
  // Entity ids start at 1.
  const size = capacity + 1;
  const world: World = createEntityWorld<World>({
    Position: createPosition(size),
    Velocity: createVelocity(size),
    Activity: createActivity(size),
    Sprite: createSprite(size),
    stores: new Map(),
    toons: [],
    states: Array.from({ length: size }, () => null),
    changingState: [],
    random: new Random(seed),
    terrain: new Terrain(),
    passersBy: new NeighbourIndex(size),
    settlers: new NeighbourIndex(size),
    maxPopulation,
    capacity,
    steps: 0,
    rules: DEFAULT_RULES,
    species: [],
    clips: [],
    pixel: 1,
    stride: 8,
    scene: { areas: [], obstacles: [], rearranged: false },
    previousScene: null,
    ledges: null,
    rodeAt: -Infinity,
    hurled: [],
    load: 0,
    stopping: false,
    pointer: { x: 0, y: 0, isKnown: false, movedAt: -Infinity },
    pointerInputs: [],
    press: null,
    gestures: [],
    loadShare: 1,
    isRecountDue: true,
    hasNoWayIn: new Uint8Array(0),
  });
  world.toons = registerQuery(world, toonComponents(world)).dense as number[];
  return world;
}

export function toonComponents(world: World): object[] {
  return [world.Position, world.Velocity, world.Activity, world.Sprite];
}

export function speciesOf(world: World, toon: number): Species {
  return world.species[world.Activity.species[toon]];
}

/** The numbers for what the toon is doing. Its sprite may lag behind where there is no room. */
export function clipOf(world: World, toon: number): Clip {
  return world.clips[world.Activity.clip[toon]];
}
