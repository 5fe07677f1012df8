// What the program pays while one window of many is dragged. It should hardly depend on how many.

import { setTimeout as sleep } from 'node:timers/promises';
import { translated, type Rect } from '../../src/common/geometry.ts';
import { Random } from '../../src/engine/random.ts';
import { cpuMilliseconds } from '../process-usage.ts';
import { median, printTable, times, verdict } from '../report.ts';
import type { Effort } from './periods.ts';
import { Rig, SCREEN } from './rig.ts';

const [FEW, MANY] = [20, 200];
const MOVE_EVERY_MS = 1000 / 60;
const DRAGGED: Rect = { x: 500, y: 300, width: 500, height: 300 };
/** Time for the toons to land, and for V8 to compile what a drag runs. */
const WARM_UP_SECONDS = 12;

/** Where windows may lie. The first come to cover the screen, and the second leave room round them. */
const SPREADS: Readonly<Record<string, Rect>> = {
  'all over the screen': SCREEN,
  'in a heap': { x: 200, y: 200, width: 1500, height: 750 },
};

export async function measureDrag({ rounds, seconds }: Effort): Promise<void> {
  const rows = [
    ['ms/s in a drag, 8 toons', `${FEW} windows`, `${MANY} windows`, 'ratio', 'target'],
  ];
  for (const [name, spread] of Object.entries(SPREADS)) {
    const runs: number[][] = [];
    for (let round = 0; round < rounds; round++) {
      runs.push([await dragAmong(FEW, spread, seconds), await dragAmong(MANY, spread, seconds)]);
    }
    const [few, many] = [0, 1].map((column) => median(runs.map((run) => run[column])));
    rows.push([name, few.toFixed(1), many.toFixed(1), times(many / few), verdict(many / few, 1.5)]);
  }
  printTable(rows);
}

function dragAmong(count: number, spread: Rect, seconds: number): Promise<number> {
  return Rig.use(true, async (rig) => {
    const random = new Random(1);
    for (let opened = 0; opened < count; opened++) {
      const [width, height] = [random.between(200, 600), random.between(150, 400)];
      const x = spread.x + random.below(spread.width - width);
      rig.client.open({ x, y: spread.y + random.below(spread.height - height), width, height });
    }
    const window = rig.client.open(DRAGGED);
    const dragFor = async (duration: number): Promise<void> => {
      for (const end = performance.now() + 1000 * duration; performance.now() < end;) {
        const angle = performance.now() / 500;
        const [dx, dy] = [300 * Math.cos(angle), 150 * Math.sin(angle)].map(Math.round);
        rig.client.move(window, translated(DRAGGED, dx, dy));
        await sleep(MOVE_EVERY_MS);
      }
    };
    const { pid } = rig.ours('--seed', 1);
    await dragFor(WARM_UP_SECONDS);
    const before = cpuMilliseconds(pid);
    await dragFor(seconds);
    return (cpuMilliseconds(pid) - before) / seconds;
  });
}
