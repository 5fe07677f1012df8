import { asGrid } from '../assets/packing.ts';
import { ACTIVITY_NAMES, type ActivityDefinition, type Theme } from '../assets/theme.ts';
import { createDrawList, type DrawList } from '../common/draw-list.ts';
import type { PointerInput, Scene } from '../common/scene.ts';
import { Kind } from '../components/activity.ts';
import { createCast } from '../engine/cast.ts';
import { askedPopulation, fullPopulation } from '../engine/census.ts';
import { recast } from '../engine/recast.ts';
import { createWorld, speciesOf, type Rules, type World } from '../engine/world.ts';
import { shareAtLoad } from '../systems/cull-by-load.ts';
import { listSprites } from '../systems/list-sprites.ts';
import { step } from './schedule.ts';
import type { ToonStatus } from './show-contract.ts';

/** The toons with no display and no clock: a seed and the calls made here fix the whole run. */
export class Simulation {
  readonly world: World;
  /** What the draw list's `clip` entries index. */
  clips: readonly ActivityDefinition[] = [];
  private readonly list: DrawList;

  constructor(seed: number, maxPopulation: number) {
    this.world = createWorld(seed, maxPopulation);
    this.list = createDrawList(2 * maxPopulation);
  }

  /** `scale` is the one that the themes were loaded at. */
  setThemes(themes: readonly Theme[], scale: number): void {
    recast(this.world, createCast(themes, scale));
    this.clips = this.world.cast.clips.map(asGrid);
  }

  setRules(rules: Partial<Rules>): void {
    this.world.rules = { ...this.world.rules, ...rules };
    this.world.censusDue = true;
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
    world.censusDue ||= changes;
    return changes;
  }

  point(input: PointerInput): void {
    this.world.pointerInputs.push(input);
  }

  /** Sends every toon off for good. */
  stop(): void {
    this.world.stopping = true;
    this.world.censusDue = true;
  }

  step(): void {
    step(this.world);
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
    const sizes = this.world.cast.species.flatMap(({ faller, walker }) => [
      faller.width,
      walker.height,
    ]);
    return Math.max(1, ...sizes);
  }

  /** Whether further steps change nothing until there is new input. */
  get isStill(): boolean {
    const { toons, Activity, shutOut, censusDue, previousScene } = this.world;
    for (let index = 0; index < toons.length; index++) {
      const toon = toons[index];
      if (Activity.kind[toon] !== Kind.Waiting || !shutOut[Activity.species[toon]]) return false;
    }
    return !censusDue && previousScene === null;
  }

  /** The same object every time, overwritten. */
  drawList(): DrawList {
    listSprites(this.world, this.list);
    return this.list;
  }

  describeToons(): ToonStatus[] {
    const { Activity, Position, Sprite } = this.world;
    return Array.from(this.world.toons)
      .filter((toon) => Activity.kind[toon] !== Kind.Waiting)
      .map((toon) => ({
        theme: speciesOf(this.world, toon).theme,
        toon: speciesOf(this.world, toon).name,
        activity: ACTIVITY_NAMES[Activity.kind[toon]],
        x: Position.x[toon],
        y: Position.y[toon],
        width: Sprite.width[toon],
        height: Sprite.height[toon],
      }));
  }
}
