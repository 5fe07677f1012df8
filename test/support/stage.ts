// A bare simulation to put toons in by hand. Its rules are the classic ones unless it is told otherwise.

import { ACTIVITY_KINDS, firstIdOf } from '../../src/assets/activities.ts';
import type { ActivityDefinition, Temper, Theme } from '../../src/assets/theme.ts';
import { plainObstacle } from '../../src/common/scene.ts';
import { ENTERED } from '../../src/components/position.ts';
import { Acting, Climbing, Falling, Floating, Walking } from '../../src/components/states.ts';
import { setBodyAt } from '../../src/engine/body-change.ts';
import { applyStateChanges, startActivity } from '../../src/engine/state.ts';
import { speciesOf, type Rules } from '../../src/engine/world.ts';
import { runSystem } from '../../src/systems/schedule.ts';
import { Simulation } from '../../src/systems/simulation.ts';

export const rect = (x: number, y: number, width: number, height: number) => ({
  x,
  y,
  width,
  height,
});
export const SCREEN = rect(0, 0, 800, 600);

/** One activity of every kind. */
export const ACTIVITY_IDS = ACTIVITY_KINDS.map(firstIdOf);

const DELAY = 60;
const IMAGE = { width: 1, height: 1, pixels: new Uint8Array(4) };

/** `frames` counts the intro and the outro too. `cycle` gives some frames their own timing. */
function activityOf(
  id: string,
  { width = 30, height = 30, frames = 4, directions = 2, intro = 0, outro = 0, cycle = [], ...own },
  delay: number,
): ActivityDefinition {
  const all = Array.from({ length: frames }, (_, picture) => ({
    picture,
    duration: delay,
    move: null,
    shift: { x: 0, y: 0 },
    ...(cycle[picture] as object),
  }));
  const repeating = frames - intro - outro;
  return {
    name: id,
    weight: 1,
    sheet: {
      image: IMAGE,
      width,
      height,
      columns: frames,
      pictures: frames,
      directions,
      picturesPerCell: 1,
    },
    body: rect(0, 0, width, height),
    timeline: {
      cycle: all.slice(0, repeating),
      intro: all.slice(repeating, repeating + intro),
      outro: all.slice(repeating + intro),
    },
    speed: 4,
    acceleration: 0,
    terminalVelocity: 0,
    loop: 0,
    ...own,
  };
}

export type Activities = Record<string, object>;

export function toonType(given: Activities = {}, name = 'toon', number = 1, delay = DELAY) {
  const entries = Object.entries({ walker: {}, faller: {}, ...given });
  const activities = Object.fromEntries(
    entries.map(([id, own]) => [id, activityOf(id, own, delay)]),
  );
  return { name, number, activities };
}

export function themeOf(...toons: Theme['toons']): Theme {
  return { name: 'Test', folder: '/test', delay: DELAY, scale: 1, toons };
}

interface Setting {
  windows?: (typeof SCREEN)[];
  areas?: (typeof SCREEN)[];
  workWindows?: (typeof SCREEN)[];
  rules?: Partial<Rules>;
  seed?: number;
  scale?: number;
  temper?: Temper;
}

export class Stage {
  readonly simulation: Simulation;
  private areas;
  private workWindows;

  constructor(
    activities: Activities = {},
    {
      windows = [],
      areas = [SCREEN],
      workWindows,
      rules,
      seed = 1,
      scale = 1,
      temper,
    }: Setting = {},
  ) {
    this.areas = areas;
    this.workWindows = workWindows;
    this.simulation = new Simulation(seed, 512);
    this.simulation.setThemes([{ ...themeOf({ ...toonType(activities), temper }), scale }]);
    this.simulation.setRules({ classic: true, ...rules });
    this.setWindows(windows);
    this.simulation.step();
  }

  /** The only toon, or the first. */
  get toon() {
    return this.simulation.describeToons()[0];
  }

  get toons() {
    return this.simulation.describeToons();
  }

  get heading() {
    return this.simulation.world.Activity.heading[this.simulation.world.toons[0]];
  }

  setWindows(windows: (typeof SCREEN)[], rearranged = false, isGentle = false) {
    const { areas, workWindows } = this;
    const obstacles = windows.map((frame, id) => ({ ...plainObstacle(id, frame), isGentle }));
    this.simulation.setScene({ areas, obstacles, workWindows, rearranged });
    return this;
  }

  put(activity: string, x: number, y: number, heading = 1, which = 0) {
    const { world } = this.simulation;
    const toon = world.toons[which];
    const clip = speciesOf(world, toon).clips[activity]!;
    const [state, vx, vy] = {
      walker: [Walking, clip.speed, 0],
      faller: [Falling, 1, clip.speed],
      tumbler: [Falling, 0, clip.speed],
      climber: [Climbing, 0, -clip.speed],
      floater: [Floating, 1, -clip.speed],
    }[activity] ?? [Acting, clip.speed, 0];
    setBodyAt(world, toon, clip, x, y);
    world.Position.entryEdge[toon] = ENTERED;
    world.Activity.heading[toon] = heading;
    startActivity(world, toon, state, clip, heading * vx, vy);
    runSystem(world, applyStateChanges);
    return this;
  }

  step(count = 1) {
    for (let done = 0; done < count; done++) this.simulation.step();
    return this;
  }

  /** Steps, and gives the first toon after each. `before` is told the step's number. */
  film(steps: number, before = (_step: number): unknown => null) {
    return Array.from({ length: steps }, (_, step) => {
      before(step);
      return { ...this.step().toon, heading: this.heading };
    });
  }

  /** Steps until the activity changes, and tells how many steps that took. */
  stepUntilChange(): number {
    const before = this.toon?.activity;
    for (let steps = 1; steps <= 5000; steps++) {
      if (this.step().toon?.activity !== before) return steps;
    }
    throw new Error(`still a ${before}`);
  }
}

export const whimsical = (activities: Activities, setting: Setting = {}) =>
  new Stage(activities, { ...setting, rules: { classic: false, ...setting.rules } });

/** The activities of a film, each run of one named once. */
export const storyOf = (film: { activity: string }[]) =>
  film.map(({ activity }) => activity).filter((name, index, all) => name !== all[index - 1]);

/** The share of seeds for which `trial` holds. */
export function shareOfSeeds(trial: (seed: number) => boolean, seeds = 1000): number {
  return Array.from({ length: seeds }, (_, seed) => trial(seed)).filter(Boolean).length / seeds;
}
