// The simulation that the engine benchmarks run: bundled penguins among seeded windows.

import { join } from 'node:path';
import { loadTheme } from '../src/assets/load-theme.ts';
import { translated } from '../src/common/geometry.ts';
import { packageRoot } from '../src/common/package-root.ts';
import { plainObstacle, type Scene } from '../src/common/scene.ts';
import { Random } from '../src/engine/random.ts';
import { Simulation } from '../src/systems/simulation.ts';

export const PENGUINS = join(packageRoot(), 'themes/Penguins');
const SCREEN = { x: 0, y: 0, width: 1920, height: 1080 };
/** Enough for the toons to land and spread over every activity. */
const SETTLING_STEPS = 2000;

function sceneWith(windows: number): Scene {
  const random = new Random(1);
  const obstacles = Array.from({ length: windows }, (_, id) => {
    const [width, height] = [random.between(120, 420), random.between(80, 280)];
    const [x, y] = [
      random.below(SCREEN.width - width),
      random.between(150, SCREEN.height - height),
    ];
    return plainObstacle(id, { x, y, width, height });
  });
  return { areas: [SCREEN], obstacles, rearranged: false };
}

export function crowd(toons: number, windows: number, classic = false): Simulation {
  const simulation = new Simulation(1, toons);
  simulation.setThemes([loadTheme(PENGUINS).theme!]);
  simulation.setRules({ population: toons, classic });
  simulation.setScene(sceneWith(windows));
  for (let step = 0; step < SETTLING_STEPS; step++) simulation.step();
  return simulation;
}

/** Each call of the function it gives moves the first window a little further, to and fro. */
export function dragger(simulation: Simulation): () => void {
  const { scene } = simulation.world;
  const [first, ...rest] = scene.obstacles;
  let moves = 0;
  return () => {
    const frame = translated(first.frame, 3 * Math.abs((moves++ % 100) - 50), 0);
    simulation.setScene({ ...scene, obstacles: [plainObstacle(first.id, frame), ...rest] });
  };
}
