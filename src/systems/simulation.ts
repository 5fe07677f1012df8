import {
  FLOCK_CUES,
  SCENE_NAMES,
  type NamedActivity,
  type SceneName,
  type Spell,
} from '../assets/activities.ts';
import type { Sheet, Theme } from '../assets/theme.ts';
import { createDrawList, type DrawList } from '../common/draw-list.ts';
import type { Point, Rect } from '../common/geometry.ts';
import type { Cue, PointerInput, Scene, UserState } from '../common/scene.ts';
import { Held } from '../components/states.ts';
import { MOST_TREATS, Treats } from '../components/treats.ts';
import { flockCueIn, toonsOf } from '../engine/flock-cues.ts';
import { ledgesOf } from '../engine/ledges.ts';
import { pictureX, pictureY } from '../engine/playback.ts';
import { defineQuery, storeOf } from '../engine/queries.ts';
import {
  clipOf,
  createWorld,
  shownClipOf,
  speciesOf,
  type Rules,
  type World,
} from '../engine/world.ts';
import { Hand } from './handling/gestures.ts';
import { areToonsRising } from './manners/keeping-still.ts';
import { isShutOut } from './population/entering.ts';
import { shareAtLoad } from './population/load-nice-culling.ts';
import { askedPopulation, fullPopulation, fullQuotas, Headcount } from './population/quotas.ts';
import { Mood } from './rhythm/spells.ts';
import { SMALLEST_CAST } from './scenes/casting.ts';
import { Programme } from './scenes/directing.ts';
import { followInput, step } from './schedule.ts';
import { restingSteps } from './showing/resting.ts';
import { listSprites } from './showing/sprite-listing.ts';
import { swapThemes } from './theme-swap.ts';
import { isAnyoneRiding } from './windows/riding.ts';

/** The rectangle is the toon's body. */
export interface ToonStatus extends Rect {
  readonly theme: string;
  readonly toon: string;
  /** Its id, such as `action3`. */
  readonly activity: string;
  /** What the theme calls that activity. */
  readonly name: string;
  readonly picture: Rect;
}

/** What the toons are doing as a flock. */
export interface FlockStatus {
  readonly spell: Spell | null;
  readonly scene: SceneName | null;
  /** The middle of each one's underside. */
  readonly treats: readonly Point[];
}

const held = defineQuery(Held);

/** The toons with no display and no clock: a seed and the calls made here fix the whole run. */
export class Simulation {
  readonly world: World;
  private themes: readonly Theme[] = [];
  private readonly list: DrawList;

  constructor(seed: number, maxPopulation: number) {
    this.world = createWorld(seed, maxPopulation);
    this.list = createDrawList(this.world.capacity + MOST_TREATS);
  }

  /** What the draw list's `sheet` entries index. They change with the themes and the rules. */
  get sheets(): readonly Sheet[] {
    return this.world.tables.sheets;
  }

  /** How long a step is, as a share of the first theme's `delay`. */
  get stepShare(): number {
    return this.world.tables.stepShare;
  }

  setThemes(themes: readonly Theme[]): void {
    this.themes = themes;
    swapThemes(this.world, themes);
  }

  setRules(rules: Partial<Rules>): void {
    const { world } = this;
    world.rules = { ...world.rules, ...rules };
    storeOf(world, Headcount).isRecountDue = true;
    if (world.rules.classic !== world.tables.isClassic) swapThemes(world, this.themes);
  }

  setScene(scene: Scene): void {
    const { world } = this;
    const rearranged = scene.rearranged || (world.previousScene !== null && world.scene.rearranged);
    world.previousScene ??= world.scene;
    world.scene = { ...scene, rearranged };
  }

  /** Tells whether the new load changes how many toons there should be. */
  setLoad(load: number): boolean {
    const { world } = this;
    const headcount = storeOf(world, Headcount);
    const changes = shareAtLoad(world.rules.nice, load) !== headcount.loadShare;
    world.load = load;
    headcount.isRecountDue ||= changes;
    return changes;
  }

  point(input: PointerInput): void {
    this.world.pointerInputs.push(input);
  }

  cue(cue: Cue): void {
    const { cues } = this.world;
    // Hidden toons take no step, so the cues that this one outdates must not pile up.
    const current = cues.filter(({ themes }) =>
      themes.some((theme) => !cue.themes.includes(theme)),
    );
    cues.splice(0, cues.length, ...current, cue);
  }

  /** The id and the name of all that these themes' toons could be cued for. */
  activitiesOf(themes: readonly string[]): NamedActivity[] {
    const own: NamedActivity[] = this.world.tables.species
      .filter(({ theme }) => themes.includes(theme))
      .flatMap(({ ownClips }) => ownClips);
    return own.concat(FLOCK_CUES.map((name) => ({ id: name, name })));
  }

  /** Why the flock could not answer this cue, with the mend; or `null`. */
  obstacleTo(cue: Cue): string | null {
    const { world } = this;
    const name = flockCueIn(world, cue, FLOCK_CUES);
    if (name === undefined) return null;
    if (world.rules.classic)
      return `the classic rules have no ${name}; run "xpenguins ctl set classic off"`;
    const toons = toonsOf(world, cue.themes);
    if (flockCueIn(world, cue, SCENE_NAMES) && toons.length < SMALLEST_CAST) {
      return `${name} needs at least ${SMALLEST_CAST} toons; add some with "xpenguins ctl set penguins 8"`;
    }
    if (name === 'dive' && ledgesOf(world).length === 0) {
      return 'dive needs a window to dive from; leave one unmaximised, with room above it';
    }
    if (name === 'ceiling' && !toons.some((toon) => speciesOf(world, toon).clips.hanger)) {
      return 'none of these toons can hang from a ceiling; their theme needs "define hanger"';
    }
    return null;
  }

  /** `null` if the desktop does not tell. Tells whether the pointer has moved; turning up is no move. */
  seePointer(place: Point | null): boolean {
    const { pointer, steps } = this.world;
    const { x, y } = place ?? pointer;
    const hasMoved = pointer.isKnown && (x !== pointer.x || y !== pointer.y);
    if (hasMoved) pointer.movedAt = steps;
    pointer.x = x;
    pointer.y = y;
    pointer.isKnown = place !== null;
    return hasMoved;
  }

  setUser(state: UserState): void {
    const { world } = this;
    if (state !== world.user.state) world.user = { state, since: world.steps };
  }

  /** Sends every toon off for good. */
  stop(): void {
    this.world.stopping = true;
    storeOf(this.world, Headcount).isRecountDue = true;
  }

  step(): void {
    step(this.world);
  }

  /**
   * Takes the steps that `restingSteps` let go by. If chance stirs a toon in one of them, the rest
   * are dropped, so that it is seen from its start and does not jump.
   */
  catchUp(steps: number): void {
    for (let left = steps - 1; left >= 0; left--) {
      this.step();
      if (this.restingSteps < left) return;
    }
  }

  /** Moves toons with the pointer and the windows, and lets no time pass. */
  followInput(): void {
    followInput(this.world);
  }

  get steps(): number {
    return this.world.steps;
  }

  /** Whether a toon is held, thrown or riding a window, where the eye sees every missing frame. */
  get isHandled(): boolean {
    const { world } = this;
    return (
      storeOf(world, Hand).press !== null ||
      held(world).length > 0 ||
      world.Position.glides.includes(1) ||
      isAnyoneRiding(world)
    );
  }

  get fullPopulation(): number {
    return fullPopulation(this.world);
  }

  /** How many toons each theme has, in the themes' order. */
  get countsByTheme(): number[] {
    const { species } = this.world.tables;
    const quotas = fullQuotas(this.world);
    return this.themes.map(({ folder }) =>
      quotas.reduce((sum, quota, at) => sum + (species[at].folder === folder ? quota : 0), 0),
    );
  }

  /** Whether the desktop can show fewer toons than were asked for. */
  get isCapped(): boolean {
    return this.fullPopulation < askedPopulation(this.world);
  }

  /** The gap that every toon can drop in through. */
  get toonSize(): number {
    const sizes = this.world.tables.species.flatMap(({ clips }) => [
      clips.faller.body.width,
      clips.walker.body.height,
    ]);
    return Math.max(1, ...sizes);
  }

  /** How many of the coming steps change nothing on the screen. With Infinity, only new input will. */
  get restingSteps(): number {
    const { world } = this;
    if (storeOf(world, Headcount).isRecountDue || world.previousScene !== null) return 0;
    if (world.cues.length > 0 || storeOf(world, Treats).length > 0) return 0;
    let steps = world.toons.length > 0 && areToonsRising(world) ? 0 : Infinity;
    for (let index = 0; index < world.toons.length && steps > 0; index++) {
      const toon = world.toons[index];
      if (world.states[toon] !== null) steps = Math.min(steps, restingSteps(world, toon));
      else if (!isShutOut(world, toon)) return 0;
    }
    return steps;
  }

  /** The same object every time, overwritten. `listSprites` explains the parameters. */
  drawList(phase = 1, isSmooth = false): DrawList {
    listSprites(this.world, this.list, phase, isSmooth);
    return this.list;
  }

  describeFlock(): FlockStatus {
    const { world } = this;
    if (world.rules.classic) return { spell: null, scene: null, treats: [] };
    return {
      spell: storeOf(world, Mood).spell,
      scene: storeOf(world, Programme).play?.name ?? null,
      treats: storeOf(world, Treats).map(({ x, y }) => ({ x, y })),
    };
  }

  describeToons(): ToonStatus[] {
    const { toons, states } = this.world;
    return toons
      .filter((toon) => states[toon] !== null)
      .map((toon) => describeToon(this.world, toon));
  }
}

function describeToon(world: World, toon: number): ToonStatus {
  const { Position, Body } = world;
  const { theme, definition } = speciesOf(world, toon);
  const { id, name } = clipOf(world, toon);
  const shown = shownClipOf(world, toon);
  const { width, height } = shown.sheet;
  return {
    theme,
    toon: definition.name,
    activity: id,
    name,
    x: Position.x[toon],
    y: Position.y[toon],
    width: Body.width[toon],
    height: Body.height[toon],
    picture: { x: pictureX(world, toon, shown), y: pictureY(world, toon, shown), width, height },
  };
}
