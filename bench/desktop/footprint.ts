// Memory beside a bare Node, and wake-ups with nothing to do.

import { setTimeout as sleep } from 'node:timers/promises';
import { sendRequest } from '../../src/controls/socket/client.ts';
import type { Running } from '../../test/support/processes.ts';
import { residentMegabytes, wakeUps } from '../process-usage.ts';
import { printTable, verdict } from '../report.ts';
import { bareNode, printAgainstNode, THEMES } from './bare-node.ts';
import type { Effort } from './periods.ts';
import { Rig, SCREEN } from './rig.ts';

/** V8 tidies the heap of a quiet program once, at some multiple of 8 s below this. */
const V8_SETTLES_MS = 35_000;

/** Each has a desktop to itself, since two flocks on one screen draw another way. */
export async function measureMemory({ warmup }: Effort): Promise<void> {
  const sizeOf = (start: (rig: Rig) => Running): Promise<number> =>
    Rig.use(false, async (rig) => {
      const { pid } = start(rig);
      await sleep(1000 * warmup);
      return residentMegabytes(pid);
    });
  const [bare, ...ours] = await Promise.all([
    sizeOf((rig) => bareNode(rig, 'setInterval(() => {}, 1000)')),
    ...Object.values(THEMES).map((theme) => sizeOf((rig) => rig.ours(...theme, '-n', 512))),
  ]);
  printAgainstNode('resident MB, 512 toons', bare, ours, 1.5);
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
