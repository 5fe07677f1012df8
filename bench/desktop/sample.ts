// One run of one program: what it costs, and whether it really draws.

import { setTimeout as sleep } from 'node:timers/promises';
import { area } from '../../src/common/geometry.ts';
import { watchDamage } from '../../test/support/inspection.ts';
import type { Running } from '../../test/support/processes.ts';
import type { Session } from '../../test/support/session.ts';
import { XClient } from '../../test/support/x-client.ts';
import { cpuMilliseconds } from '../process-usage.ts';
import { SCREEN, type Rig } from './rig.ts';

export interface Effort {
  readonly rounds: number;
  /** Seconds for the toons to land and for V8 to compile; then seconds of measuring. */
  readonly warmup: number;
  readonly seconds: number;
}

export interface Sample {
  /** CPU, in milliseconds a second. */
  readonly client: number;
  readonly server: number;
  readonly compositor: number;
  readonly total: number;
  /** The total while warming up, from the second second on. */
  readonly early: number;
  readonly framesPerSecond: number;
  /** The share of the screen that a frame draws on, counting overlaps twice. */
  readonly damagedShare: number;
}

const COUNTING_MS = 3000;

export async function sample(
  rig: Rig,
  start: () => Running,
  delay: number,
  { warmup, seconds }: Effort,
): Promise<Sample> {
  await sleep(500);
  const empty = rig.client.screenshot();
  const program = start();
  const pids = [program.pid, rig.session.server.pid, rig.compositor?.pid];
  await sleep(1000);
  const early = (await cpuOver(warmup, pids)).reduce((sum, each) => sum + each);
  const [client, server, compositor] = await cpuOver(seconds, pids);
  const drawnOn = rig.compositor ? rig.client.toonWindows()[0].id : rig.client.server.root;
  const frames = await countFrames(rig.session, drawnOn, delay);
  if (frames.framesPerSecond === 0) throw new Error('the toons do not move');
  if (rig.client.screenshot().differences(empty) === 0)
    throw new Error(`no toons show: ${program.stderr()}`);
  await rig.stop(program);
  return { client, server, compositor, total: client + server + compositor, early, ...frames };
}

export async function cpuOver(
  seconds: number,
  pids: readonly (number | undefined)[],
): Promise<number[]> {
  const used = (): number[] => pids.map((pid) => (pid === undefined ? 0 : cpuMilliseconds(pid)));
  const [before, began] = [used(), performance.now()];
  await sleep(1000 * seconds);
  const elapsed = (performance.now() - began) / 1000;
  return used().map((time, index) => (time - before[index]) / elapsed);
}

/** After the CPU is counted, since reporting damage is work for the server. A frame is a burst of it. */
export async function countFrames(
  session: Session,
  window: number,
  delay: number,
): Promise<Pick<Sample, 'framesPerSecond' | 'damagedShare'>> {
  const watcher = new XClient(session.display);
  const takeDamage = watchDamage(watcher, window);
  await sleep(COUNTING_MS);
  const damage = takeDamage();
  watcher.close();
  const starts = damage.filter(
    ({ time }, index) => index > 0 && time - damage[index - 1].time > delay / 4,
  );
  if (starts.length < 2) return { framesPerSecond: 0, damagedShare: 0 };
  const pixels = damage.reduce((sum, rect) => sum + area(rect), 0);
  return {
    framesPerSecond: (1000 * (starts.length - 1)) / (starts.at(-1)!.time - starts[0].time),
    damagedShare: pixels / (starts.length + 1) / area(SCREEN),
  };
}
