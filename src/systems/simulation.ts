import { hasComponent } from 'bitecs';
import { asGrid } from '../assets/packing.ts';
import type { ActivityDefinition, Theme } from '../assets/theme.ts';
import { createDrawList, type DrawList } from '../common/draw-list.ts';
import type { Point } from '../common/geometry.ts';
import type { PointerInput, Scene } from '../common/scene.ts';
import { Held } from './handling/grip.ts';
import { Waiting } from '../components/life-cycle.ts';
import { endWhims } from '../engine/end-whims.ts';
import { defineQuery } from '../engine/queries.ts';
import { askedPopulation, fullPopulation } from './population/quotas.ts';
import { swapThemes } from './theme-swap.ts';
import { clipOf, createWorld, speciesOf, type Rules, type World } from '../engine/world.ts';
import { shareAtLoad } from './population/load-nice-culling.ts';
import { listSprites } from './showing/sprite-listing.ts';
import type { ToonStatus } from '../app/contract.ts';
import { followInput, step } from './schedule.ts';

/** A drag that halts for fewer steps than this is still on. */
const RIDE_STEPS = 8;

const held = defineQuery(Held);

/** The toons with no display and no clock: a seed and the calls made here fix the whole run. */
export class Simulation {
  readonly world: World;
  /** What the draw list's `clip` entries index. */
  clips: readonly ActivityDefinition[] = [];
  private readonly list: DrawList;

  constructor(seed: number, maxPopulation: number) {
    this.world = createWorld(seed, maxPopulation);
    this.list = createDrawList(this.world.capacity);
  }

  /** `scale` is the one that the themes were loaded at. */
  setThemes(themes: readonly Theme[], scale: number): void {
    swapThemes(this.world, themes, scale);
    this.clips = this.world.clips.map(asGrid);
  }

  setRules(rules: Partial<Rules>): void {
    const { world } = this;
    const turnsClassic = rules.classic === true && !world.rules.classic;
    world.rules = { ...world.rules, ...rules };
    world.isRecountDue = true;
    if (turnsClassic) endWhims(world);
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
    const changes = shareAtLoad(world.rules.nice, load) !== world.loadShare;
    world.load = load;
    world.isRecountDue ||= changes;
    return changes;
  }

  point(input: PointerInput): void {
    this.world.pointerInputs.push(input);
  }

  /** `null` if the desktop does not tell. Turning up is no move. */
  seePointer(place: Point | null): void {
    const { pointer, steps } = this.world;
    if (place !== null) {
      if (pointer.isKnown && (place.x !== pointer.x || place.y !== pointer.y))
        pointer.movedAt = steps;
      pointer.x = place.x;
      pointer.y = place.y;
    }
    pointer.isKnown = place !== null;
  }

  /** Sends every toon off for good. */
  stop(): void {
    this.world.stopping = true;
    this.world.isRecountDue = true;
  }

  step(): void {
    step(this.world);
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
    const { press, hurled, steps, rodeAt } = this.world;
    return (
      press !== null ||
      hurled.length > 0 ||
      held(this.world).length > 0 ||
      steps - rodeAt < RIDE_STEPS
    );
  }

  get fullPopulation(): number {
    return fullPopulation(this.world);
  }

  /** Whether the desktop can show fewer toons than were asked for. */
  get isCapped(): boolean {
    return this.fullPopulation < askedPopulation(this.world);
  }

  /** The gap that every toon can drop in through. */
  get toonSize(): number {
    const sizes = this.world.species.flatMap(({ clips }) => [
      clips.faller.width,
      clips.walker.height,
    ]);
    return Math.max(1, ...sizes);
  }

  /** Whether further steps change nothing until there is new input. */
  get isStill(): boolean {
    const { toons, Activity, hasNoWayIn, isRecountDue, previousScene } = this.world;
    for (let index = 0; index < toons.length; index++) {
      const toon = toons[index];
      const isShutOut =
        hasNoWayIn[Activity.species[toon]] && hasComponent(this.world, toon, Waiting);
      if (!isShutOut) return false;
    }
    return !isRecountDue && previousScene === null;
  }

  /** The same object every time, overwritten. `listSprites` explains the parameters. */
  drawList(phase = 1, isSmooth = false): DrawList {
    listSprites(this.world, this.list, phase, isSmooth);
    return this.list;
  }

  describeToons(): ToonStatus[] {
    const { toons, Position, Sprite } = this.world;
    return toons
      .filter((toon) => !hasComponent(this.world, toon, Waiting))
      .map((toon) => ({
        theme: speciesOf(this.world, toon).theme,
        toon: speciesOf(this.world, toon).name,
        activity: clipOf(this.world, toon).name,
        x: Position.x[toon],
        y: Position.y[toon],
        width: Sprite.width[toon],
        height: Sprite.height[toon],
      }));
  }
}
