// How long the user waits: for the first toon, and for a saved theme to show.

import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sendRequest } from '../../src/controls/socket/client.ts';
import { watchDamage } from '../../test/support/inspection.ts';
import type { Running } from '../../test/support/processes.ts';
import { XClient } from '../../test/support/x-client.ts';
import { PENGUINS } from '../crowd.ts';
import { median, printTable, verdict } from '../report.ts';
import { bareNode, printAgainstNode, THEMES } from './bare-node.ts';
import type { Effort } from './periods.ts';
import { Rig } from './rig.ts';

const TRIES_A_ROUND = 7;
const PATIENCE_MS = 10_000;

/** Milliseconds from the end of `cause` until the root window is drawn on. */
export async function timeUntilDrawn(rig: Rig, cause: () => unknown): Promise<number> {
  const watcher = new XClient(rig.session.display);
  const takeDamage = watchDamage(watcher, watcher.server.root);
  cause();
  const began = performance.now();
  let stopWatching!: () => void;
  const drawn = new Promise<number>((resolve) => {
    stopWatching = watcher.x.watch(() => {
      const time = performance.now() - began;
      if (takeDamage().length > 0) resolve(time);
    });
  });
  const time = await Promise.race([drawn, sleep(PATIENCE_MS, null, { ref: false })]);
  stopWatching();
  watcher.close();
  if (time === null) throw new Error('nothing was drawn');
  return time;
}

export function measureStart({ rounds }: Effort): Promise<void> {
  return Rig.use(false, async (rig) => {
    const [bare, ...ours]: number[][] = [[], [], []];
    while (bare.length < TRIES_A_ROUND * rounds) {
      const node = bareNode(rig, '');
      const began = performance.now();
      await node.exited;
      bare.push(performance.now() - began);
      for (const [index, theme] of Object.values(THEMES).entries()) {
        let program!: Running;
        // A faller's lowest rows may be blank; with -m 1 the wait for a later frame adds little.
        ours[index].push(await timeUntilDrawn(rig, () => (program = rig.ours(...theme, '-m', 1))));
        await rig.stop(program);
      }
    }
    printAgainstNode('ms to the first pixel', median(bare), ours.map(median), 3.5);
  });
}

/** The toons are paused, so that only the reload draws. */
export function measureReload({ rounds }: Effort): Promise<void> {
  return Rig.use(false, async (rig) => {
    const theme = join(rig.session.home, 'Copy');
    cpSync(PENGUINS, theme, { recursive: true });
    rig.ours('-t', theme, '-n', 512, '-m', 5);
    await sleep(4000);
    await sendRequest({ command: 'pause' }, rig.session.env);
    const waits: number[] = [];
    while (waits.length < TRIES_A_ROUND * rounds) {
      await sleep(300);
      waits.push(await timeUntilDrawn(rig, () => appendFileSync(join(theme, 'config'), '\n')));
    }
    const worst = Math.max(...waits);
    printTable([
      ['ms from save to screen', 'median', 'worst', 'target'],
      [
        'bundled Penguins, 512 toons',
        median(waits).toFixed(0),
        worst.toFixed(0),
        verdict(worst, 200, ' ms'),
      ],
    ]);
  });
}
