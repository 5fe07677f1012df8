// `npm run bench`: the simulation alone, with no display.

import { GCProfiler, getHeapStatistics } from 'node:v8';
import { Bench, type FnOptions } from 'tinybench';
import { loadTheme } from '../src/assets/load-theme.ts';
import { watchStandardOutput } from '../src/cli/failure.ts';
import { runSystem, SCHEDULE } from '../src/systems/schedule.ts';
import type { Simulation } from '../src/systems/simulation.ts';
import { updateTerrain } from '../src/systems/windows/terrain-update.ts';
import { crowd, dragger, PENGUINS } from './crowd.ts';
import { median, printTable, times, verdict } from './report.ts';
import { printRhythm } from './rhythm.ts';
import { printShares } from './shares.ts';

const TOONS = 512;
const WINDOWS = 30;
const GROWTH_ROUNDS = 7;
const GARBAGE_STEPS = 20_000;

/** The median, in microseconds. */
function measure(work: () => unknown, hooks: FnOptions = {}, iterations = 2000): number {
  const bench = new Bench({
    time: 0,
    iterations,
    warmupTime: 0,
    warmupIterations: iterations / 4,
    throws: true,
  });
  const [{ result }] = bench.add('work', work, { ...hooks, async: false }).runSync();
  if (result.state !== 'completed') throw new Error(`a benchmark was ${result.state}`);
  return 1000 * result.latency.p50;
}

/** Each system is timed at its place in real steps. */
function measureSystems({ world }: Simulation): [string, number][] {
  return SCHEDULE.map((system, index) => [
    `  ${system.name}`,
    measure(() => runSystem(world, system), {
      beforeEach: () => SCHEDULE.slice(0, index).forEach((earlier) => runSystem(world, earlier)),
      afterEach: () => {
        SCHEDULE.slice(index + 1).forEach((later) => runSystem(world, later));
        world.steps++;
      },
    }),
  ]);
}

function bytesPerStep(simulation: Simulation): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  for (let step = 0; step < GARBAGE_STEPS; step++) {
    simulation.step();
    simulation.drawList();
  }
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes / GARBAGE_STEPS;
}

function loadWithPixels(): unknown {
  const { toons } = loadTheme(PENGUINS).theme!;
  return toons.flatMap(({ activities }) =>
    Object.values(activities).map(({ sheet }) => sheet.image.pixels),
  );
}

function printParts(): void {
  const steady = crowd(TOONS, WINDOWS);
  const dragged = crowd(TOONS, WINDOWS);
  const drag = dragger(dragged);
  const step = (): void => steady.step();
  const stir = (): void => void steady.seePointer({ x: (8 * steady.steps) % 1920, y: 300 });
  const parts: [string, number][] = [
    ['whole step', measure(step, {}, 20_000)],
    ...measureSystems(steady),
    ['draw list', measure(() => steady.drawList(), { beforeEach: step })],
    ['moving the pointer: whole step', measure(step, { beforeEach: stir })],
    ['dragging a window: whole step', measure(() => dragged.step(), { beforeEach: drag })],
    ['  terrain update', measure(() => updateTerrain(dragged.world), { beforeEach: drag })],
    [
      'theme load: as at start-up',
      measure(() => loadTheme(PENGUINS, 1, () => {}, 'reading'), {}, 40),
    ],
    ['theme load: read and check', measure(() => loadTheme(PENGUINS), {}, 40)],
    ['  and decode every sheet', measure(loadWithPixels, {}, 40)],
  ];
  printTable([
    [`${TOONS} toons, ${WINDOWS} windows`, 'median µs'],
    ...parts.map(([name, time]) => [name, time.toFixed(1).padStart(9)]),
  ]);
  console.log(`Garbage in a steady step and draw list: ${bytesPerStep(steady).toFixed(1)} bytes\n`);
}

/** In turns, so that a machine that changes pace slows every size alike. */
function printGrowth<Size>(
  title: string,
  sizes: readonly Size[],
  make: (size: Size) => Simulation,
  limit: number,
): void {
  const simulations = sizes.map(make);
  const rounds = Array.from({ length: GROWTH_ROUNDS }, () =>
    simulations.map((simulation) => measure(() => simulation.step(), {}, 400)),
  );
  const steps = sizes.map((_, index) => median(rounds.map((round) => round[index])));
  printTable([
    [title, 'step µs', 'growth', 'target'],
    ...steps.map((time, index) => {
      const growth = time / steps[index - 1];
      return [
        `${sizes[index]}`,
        time.toFixed(1).padStart(7),
        ...(index > 0 ? [times(growth), verdict(growth, limit)] : []),
      ];
    }),
  ]);
}

watchStandardOutput();
printParts();
printGrowth('toons', [51, 512, 5120], (toons) => crowd(toons, WINDOWS), 12);
printGrowth(
  'rules',
  ['classic', 'whims'],
  (rules) => crowd(TOONS, WINDOWS, rules === 'classic'),
  2,
);
printGrowth('windows', [10, 100], (windows) => crowd(TOONS, windows), 1.5);
printShares();
printRhythm();
