// One run of one program: what it costs, and whether it really draws.

import { setTimeout as sleep } from 'node:timers/promises';
import { area } from '../../src/common/geometry.ts';
import { fetchStatus } from '../../src/controls/socket/client.ts';
import { getGeometry } from '../../src/platform/x11/protocol/queries.ts';
import { watchDamage } from '../../test/support/inspection.ts';
import type { Running } from '../../test/support/processes.ts';
import type { Session } from '../../test/support/session.ts';
import { XClient } from '../../test/support/x-client.ts';
import { residentMegabytes } from '../process-usage.ts';
import { median } from '../report.ts';
import { cpuIn, type Period } from './periods.ts';
import type { Rig } from './rig.ts';

interface Frames {
  readonly framesPerSecond: number;
  /** The share of the screen that a frame draws on, counting overlaps twice. */
  readonly damagedShare: number;
}

/** One period of a run. CPU is in milliseconds a second. */
export interface Sample extends Frames {
  readonly program: number;
  readonly server: number;
  readonly compositor: number;
  readonly total: number;
  /** The program's resident memory at the end of the run. */
  readonly megabytes: number;
}

const COUNTING_MS = 2000;

export function toSample(
  [program, server, compositor]: number[],
  frames: Frames,
  pid: number,
): Sample {
  const total = program + server + compositor;
  return { program, server, compositor, total, megabytes: residentMegabytes(pid), ...frames };
}

/** From the periods of several runs to each period's medians. */
export function medians(runs: readonly (readonly Sample[])[]): Sample[] {
  return runs[0].map((first, period) => {
    const middle = { ...first };
    for (const field of Object.keys(first) as (keyof Sample)[]) {
      middle[field] = median(runs.map((run) => run[period][field]));
    }
    return middle;
  });
}

export async function sampleOnX11(
  rig: Rig,
  start: () => Running,
  delay: number,
  periods: readonly Period[],
): Promise<Sample[]> {
  const { client, compositor, session } = rig;
  await sleep(500);
  const empty = client.screenshot();
  const program = start();
  const groups = [[program.pid], [session.server.pid], compositor ? [compositor.pid] : []];
  const costs = await Promise.all(periods.map((period) => cpuIn(period, () => groups)));
  const drawnOn =
    (compositor && client.toonWindows().find(({ width }) => width === empty.width)?.id) ??
    client.server.root;
  const frames = await countFrames(session, drawnOn, delay);
  if (program.child.exitCode !== null || client.screenshot().differences(empty) === 0)
    throw new Error(`no toons show: ${program.stderr()}`);
  return costs.map((cost) => toSample(cost, frames, program.pid));
}

/** After the CPU is counted, since reporting damage is work for the server. A frame is a burst of it. */
export async function countFrames(
  session: Session,
  window: number,
  delay: number,
): Promise<Frames> {
  const watcher = new XClient(session.display);
  const takeDamage = watchDamage(watcher, window);
  await sleep(COUNTING_MS);
  const damage = takeDamage();
  const { width, height } = getGeometry(watcher.x, watcher.server.root)()!;
  watcher.close();
  const starts = damage.filter(
    ({ time }, index) => index > 0 && time - damage[index - 1].time > delay / 4,
  );
  if (starts.length < 2) return { framesPerSecond: 0, damagedShare: 0 };
  const pixels = damage.reduce((sum, rect) => sum + area(rect), 0);
  return {
    framesPerSecond: (1000 * (starts.length - 1)) / (starts.at(-1)!.time - starts[0].time),
    damagedShare: pixels / (starts.length + 1) / (width * height),
  };
}

/** Where no screen can be watched, the program's own count has to do. */
export async function askForFrames(env: NodeJS.ProcessEnv): Promise<Frames> {
  const before = (await fetchStatus(env)).frames;
  await sleep(COUNTING_MS);
  const shown = (await fetchStatus(env)).frames - before;
  return { framesPerSecond: (1000 * shown) / COUNTING_MS, damagedShare: NaN };
}
