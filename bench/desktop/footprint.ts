// Memory and start-up beside a bare Node, and wake-ups with nothing to do.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sendRequest } from '../../src/control/client.ts';
import { watchDamage } from '../../test/support/inspection.ts';
import type { Running } from '../../test/support/processes.ts';
import { XClient } from '../../test/support/x-client.ts';
import { residentMegabytes, wakeUps } from '../process-usage.ts';
import { median, printTable, times, verdict } from '../report.ts';
import { Rig, SCREEN, STOCK_THEME } from './rig.ts';
import type { Effort } from './sample.ts';

const THEMES = { 'stock Penguins': STOCK_THEME, 'bundled Penguins': [] };
const STARTS_A_ROUND = 7;
/** V8 tidies its heap for this long after a program falls quiet. */
const V8_SETTLES_MS = 20_000;

function bareNode({ session }: Rig, script: string): Running {
  const file = join(session.home, 'bare.cjs');
  writeFileSync(file, script);
  return session.start(process.execPath, [file]);
}

function printAgainstNode(
  title: string,
  bare: number,
  ours: readonly number[],
  limit: number,
): void {
  printTable([
    [title, '', '', 'target'],
    ['bare Node', bare.toFixed(1)],
    ...Object.keys(THEMES).map((name, index) => {
      const ratio = ours[index] / bare;
      return [name, ours[index].toFixed(1), times(ratio), verdict(ratio, limit)];
    }),
  ]);
}

export function measureMemory({ warmup }: Effort): Promise<void> {
  return Rig.use(false, async (rig) => {
    const bare = bareNode(rig, 'setInterval(() => {}, 1000)');
    const ours = Object.values(THEMES).map((theme) => rig.ours(...theme, '-n', 512));
    await sleep(1000 * warmup);
    const sizes = ours.map(({ pid }) => residentMegabytes(pid));
    printAgainstNode('resident MB, 512 toons', residentMegabytes(bare.pid), sizes, 1.5);
  });
}

export function measureStart({ rounds }: Effort): Promise<void> {
  return Rig.use(false, async (rig) => {
    const [bare, ...ours]: number[][] = [[], [], []];
    while (bare.length < STARTS_A_ROUND * rounds) {
      const node = bareNode(rig, '');
      const began = performance.now();
      await node.exited;
      bare.push(performance.now() - began);
      for (const [index, theme] of Object.values(THEMES).entries())
        ours[index].push(await timeFirstPixel(rig, theme));
    }
    printAgainstNode('ms to the first pixel', median(bare), ours.map(median), 2.5);
  });
}

/** A faller's lowest rows may be blank; with -m 1 the wait for a later frame adds little. */
async function timeFirstPixel(rig: Rig, theme: readonly string[]): Promise<number> {
  const watcher = new XClient(rig.session.display);
  const takeDamage = watchDamage(watcher, watcher.server.root);
  const toons = rig.ours(...theme, '-m', 1);
  const began = performance.now();
  let stopWatching!: () => void;
  const drawn = new Promise<number>((resolve) => {
    stopWatching = watcher.x.watch(
      () => takeDamage().length > 0 && resolve(performance.now() - began),
    );
  });
  const time = await Promise.race([drawn, toons.exited.then(() => null)]);
  stopWatching();
  watcher.close();
  await toons.kill();
  if (time === null) throw new Error(`the toons did not start: ${toons.stderr()}`);
  return time;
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
