import { createWorld as createEntityWorld, registerQuery } from 'bitecs';
import type { Cue, PointerInput, Scene, UserState } from '../common/scene.ts';
import { createActivity, type Activity } from '../components/activity.ts';
import { createBody, type Body } from '../components/body.ts';
import type { Store } from '../components/component.ts';
import { createPlayback, type Playback } from '../components/playback.ts';
import { createPosition, type Position } from '../components/position.ts';
import type { ToonState } from '../components/states.ts';
import { createVelocity, type Velocity } from '../components/velocity.ts';
import type { Clip } from './clips.ts';
import { Random } from './random.ts';
import { tabulateThemes, type Species, type ThemeTables } from './species.ts';
import { Terrain } from './terrain.ts';

export interface Rules {
  /** `null` takes the themes' own numbers. */
  readonly population: number | null;
  /** By a theme's folder, how many toons the user wants of it. Without one, the theme decides. */
  readonly counts: ReadonlyMap<string, number | null>;
  /** What the desktop can show, whatever is asked for. */
  readonly mostToons: number;
  readonly blood: boolean;
  readonly angels: boolean;
  readonly squish: boolean;
  readonly grab: boolean;
  /** Toons have no whims: they seek nothing, and notice nothing. */
  readonly classic: boolean;
  /** The end of the floor where toons keep out of the user's way: -1 is the left, and 0 is none. */
  readonly nookSide: -1 | 0 | 1;
  /** How many real milliseconds a step takes. Toons make way in good time, whatever their speed. */
  readonly stepMs: number;
  /** The loads at which toons start to leave, and at which all are gone. */
  readonly nice: readonly [number, number] | null;
}

const DEFAULT_RULES: Rules = {
  population: null,
  counts: new Map(),
  mostToons: Infinity,
  blood: true,
  angels: true,
  squish: false,
  grab: false,
  classic: false,
  nookSide: 1,
  stepMs: 60,
  nice: null,
};

/** Where the pointer was last seen. */
interface Sighting {
  x: number;
  y: number;
  isKnown: boolean;
  /** The step at which it last moved. */
  movedAt: number;
}

/** The toons, and what the outside tells them. A feature keeps its own data in a `Store`. */
export interface World {
  readonly Position: Position;
  readonly Velocity: Velocity;
  readonly Body: Body;
  readonly Activity: Activity;
  readonly Playback: Playback;
  /** What `storeOf` has made. */
  readonly stores: Map<Store<unknown>, unknown>;
  /** Every toon, back to front. */
  toons: readonly number[];
  /** By toon: its state, even before it has the tag. */
  readonly states: (ToonState | null)[];
  readonly changingState: number[];
  readonly random: Random;
  readonly terrain: Terrain;
  /** The most toons that stay. */
  readonly maxPopulation: number;
  /** The most toons in all, as just as many may be on their way out. */
  readonly capacity: number;
  /** How many steps have been taken. */
  steps: number;

  rules: Rules;
  tables: ThemeTables;
  scene: Scene;
  /** The scene before this step's, or `null` if nothing changed. */
  previousScene: Scene | null;
  load: number;
  stopping: boolean;
  /** What the user is doing, and the step since which that has held. */
  user: { readonly state: UserState; readonly since: number };
  readonly pointer: Sighting;
  /** The pointer events that arrived since the last step. */
  readonly pointerInputs: PointerInput[];
  /** The cues that arrived since the last step. */
  readonly cues: Cue[];
}

export function createWorld(seed: number, maxPopulation: number): World {
  const capacity = 2 * maxPopulation;
  // Entity ids start at 1.
  const size = capacity + 1;
  const world: World = createEntityWorld<World>({
    Position: createPosition(size),
    Velocity: createVelocity(size),
    Body: createBody(size),
    Activity: createActivity(size),
    Playback: createPlayback(size),
    stores: new Map(),
    toons: [],
    states: Array.from({ length: size }, () => null),
    changingState: [],
    random: new Random(seed),
    terrain: new Terrain(),
    maxPopulation,
    capacity,
    steps: 0,
    rules: DEFAULT_RULES,
    tables: tabulateThemes([], false),
    scene: { areas: [], obstacles: [], rearranged: false },
    previousScene: null,
    load: 0,
    stopping: false,
    user: { state: 'around', since: -Infinity },
    pointer: { x: 0, y: 0, isKnown: false, movedAt: -Infinity },
    pointerInputs: [],
    cues: [],
  });
  world.toons = registerQuery(world, toonComponents(world)).dense as number[];
  return world;
}

export function toonComponents(world: World): object[] {
  return [world.Position, world.Velocity, world.Body, world.Activity, world.Playback];
}

export function speciesOf(world: World, toon: number): Species {
  return world.tables.species[world.Activity.species[toon]];
}

export const walkOf = (world: World, toon: number): Clip => speciesOf(world, toon).clips.walker;

/** A toon that has no run hurries in its walk. */
export const runOf = (world: World, toon: number): Clip =>
  speciesOf(world, toon).clips.runner ?? walkOf(world, toon);

/** The width of its walking picture, which is the unit of the distances between toons. */
export const widthOf = (world: World, toon: number): number => walkOf(world, toon).sheet.width;

/** The numbers for what the toon is doing. */
export function clipOf(world: World, toon: number): Clip {
  return world.tables.clips[world.Activity.clip[toon]];
}

/** The clip that it shows, which lags behind while a way out plays or the new body has no room. */
export function shownClipOf(world: World, toon: number): Clip {
  return world.tables.clips[world.Playback.clip[toon]];
}

/** How many steps take this many real milliseconds. */
export const stepsIn = (world: World, milliseconds: number): number =>
  Math.ceil(milliseconds / world.rules.stepMs);

/** As `stepsIn`, but in the themes' own time, which goes faster with `--speed`. */
export const stepsOfPlay = (world: World, milliseconds: number): number =>
  Math.ceil(milliseconds / world.tables.species[0].stepTime);
