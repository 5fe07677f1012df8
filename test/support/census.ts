// Where toons spend their time on ordinary desktops. It judges by the windows' rectangles and the
// toons' reported places, and takes nothing from the engine's own idea of a ledge.

import type { Theme } from '../../src/assets/theme.ts';
import { bottom, right, type Rect } from '../../src/common/geometry.ts';
import { plainObstacle } from '../../src/common/scene.ts';
import { Random } from '../../src/engine/random.ts';
import type { Rules } from '../../src/engine/world.ts';
import { Simulation, type ToonStatus } from '../../src/systems/simulation.ts';

const FULL_HD = { x: 0, y: 0, width: 1920, height: 1080 };
const ROOM_ABOVE = 100;
const STEPS_A_COUNT = 10;
const DEATHS = /squashed|zapped|splatted|exit|explosion|angel/;

/** Windows of 400x300 to 1100x700 at random places, which may overlap. */
export function variedLayout(windows: number, seed: number): Rect[] {
  const random = new Random(100 * seed + windows);
  return Array.from({ length: windows }, () => {
    const [width, height] = [random.between(400, 1100), random.between(300, 700)];
    const x = random.below(FULL_HD.width - width);
    return { x, y: random.between(ROOM_ABOVE, FULL_HD.height - height), width, height };
  });
}

export function desktopWith(theme: Theme, windows: Rect[], seed: number, rules?: Partial<Rules>) {
  const simulation = new Simulation(seed, 64);
  simulation.setThemes([theme]);
  simulation.setRules({ population: 8, ...rules });
  const obstacles = windows.map((frame, id) => plainObstacle(id, frame));
  simulation.setScene({ areas: [FULL_HD], obstacles, rearranged: false });
  return simulation;
}

/** The desktop of most users: one maximised window, under a top panel. */
export function maximisedDesktop(theme: Theme, seed: number) {
  const simulation = desktopWith(theme, [], seed);
  const panel = { ...FULL_HD, height: 32 };
  const workWindows = [{ ...FULL_HD, y: panel.height, height: FULL_HD.height - panel.height }];
  simulation.setScene({ ...simulation.world.scene, workWindows, topPanels: [panel] });
  return simulation;
}

/** Shares of all toon time, from the first step on. The rest is spent in the air, or dead. */
export interface Census {
  tops: number;
  floor: number;
  walls: number;
  byWindow: number[];
}

export function takeCensus(simulation: Simulation, steps: number): Census {
  const windows = simulation.world.scene.obstacles.map(({ frame }) => frame);
  const census = { tops: 0, floor: 0, walls: 0, byWindow: windows.map(() => 0) };
  const weight = STEPS_A_COUNT / (steps * simulation.fullPopulation);
  for (let step = 1; step <= steps; step++) {
    simulation.step();
    if (step % STEPS_A_COUNT > 0) continue;
    for (const toon of simulation.describeToons()) {
      if (DEATHS.test(toon.activity)) continue;
      const under = windows.findIndex((window) => standsOn(toon, window));
      if (toon.activity === 'climber') census.walls += weight;
      else if (bottom(toon) === FULL_HD.height) census.floor += weight;
      else if (under >= 0) census.byWindow[under] += weight;
    }
  }
  census.tops = census.byWindow.reduce((sum, share) => sum + share, 0);
  return census;
}

const standsOn = (toon: ToonStatus, window: Rect): boolean =>
  bottom(toon) === window.y && toon.x < right(window) && right(toon) > window.x;
