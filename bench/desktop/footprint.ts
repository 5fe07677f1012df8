// Memory beside a bare Node, and wake-ups with nothing to do.

import { setTimeout as sleep } from 'node:timers/promises';
import { sendRequest } from '../../src/control/client.ts';
import { residentMegabytes, wakeUps } from '../process-usage.ts';
import { printTable, verdict } from '../report.ts';
import { bareNode, printAgainstNode, THEMES } from './bare-node.ts';
import { Rig, SCREEN } from './rig.ts';
import type { Effort } from './sample.ts';

/** V8 tidies its heap for this long after a program falls quiet. */
const V8_SETTLES_MS = 20_000;

export function measureMemory({ warmup }: Effort): Promise<void> {
  return Rig.use(false, async (rig) => {
    const bare = bareNode(rig, 'setInterval(() => {}, 1000)');
    const ours = Object.values(THEMES).map((theme) => rig.ours(...theme, '-n', 512));
    await sleep(1000 * warmup);
    const sizes = ours.map(({ pid }) => residentMegabytes(pid));
    printAgainstNode('resident MB, 512 toons', residentMegabytes(bare.pid), sizes, 1.5);
  });
}

export async function measureIdling({ seconds }: Effort): Promise<void> {
  const states: Record<string, (rig: Rig) => unknown> = {
    paused: ({ session }) => sendRequest({ command: 'pause' }, session.env),
    'behind a fullscreen window': ({ client }) => client.open(SCREEN, { overrideRedirect: 1 }),
    'no toons': ({ session }) =>
      sendRequest({ command: 'set', key: 'penguins', values: ['0'] }, session.env),
    'no toons, watching the load': async ({ session }) => {
      await sendRequest({ command: 'set', key: 'nice', values: ['1', '2'] }, session.env);
      await sendRequest({ command: 'set', key: 'penguins', values: ['0'] }, session.env);
    },
  };
  const periods = Math.ceil(seconds / 2);
  const rows = Object.entries(states).map(([name, enter]) =>
    Rig.use(false, async (rig) => {
      const { pid } = rig.ours();
      await sleep(2000);
      await enter(rig);
      await sleep(V8_SETTLES_MS);
      const before = wakeUps(pid);
      await sleep(5000 * periods);
      const rate = (wakeUps(pid) - before) / periods;
      return [name, rate.toFixed(1), verdict(rate, 1, '')];
    }),
  );
  printTable([['wake-ups in 5 s', '', 'target'], ...(await Promise.all(rows))]);
}
