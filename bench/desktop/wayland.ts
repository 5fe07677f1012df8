// The presenters on Wayland desktops, each nested in an Xvfb whose own work is not counted.

import { setTimeout as sleep } from 'node:timers/promises';
import { startDesktop, type DesktopName } from '../../test/support/desktops.ts';
import { PROGRAM, Session } from '../../test/support/session.ts';
import { XClient } from '../../test/support/x-client.ts';
import { processesOf } from '../process-usage.ts';
import { holdsRate, median, MISSED_RATE, printTable, times, verdict } from '../report.ts';
import { frameTime, paceName, paceOptions, REFRESH_RATE, type Pace } from './pace.ts';
import { STOCK_THEME } from './rig.ts';
import { countFrames, cpuOver, type Effort } from './sample.ts';

const SIZE = '1280x800';
const MOST_OF_TOON_OVERLAYS = 0.25;

interface Host {
  readonly desktop: DesktopName;
  readonly extra: readonly string[];
  readonly compositor: string;
  /** The most CPU for 256 toons, in ms/s: 1.3 times what a bare loop of sprites took. */
  readonly budget?: number;
}

interface Load extends Pace {
  readonly toons: number;
  readonly presenter: string;
  /** Of the program, each with that many toons. Only the first one's own CPU is counted. */
  readonly copies: number;
}

interface Cost {
  readonly client: number;
  /** With its Xwayland. */
  readonly compositor: number;
  readonly total: number;
  readonly framesPerSecond: number;
}

const HOSTS: readonly Host[] = [
  { desktop: 'sway', extra: [`output * mode --custom ${SIZE}`], compositor: 'sway', budget: 221 },
  { desktop: 'Plasma', extra: [], compositor: 'kwin_wayland', budget: 299 },
  { desktop: 'GNOME Shell with the extension', extra: [], compositor: 'gnome-shell' },
];
const DEFAULT_LOAD: Load = { toons: 8, delay: 60, presenter: 'auto', copies: 1 };
const CROWD: Load = { toons: 256, delay: 16, presenter: 'auto', copies: 1 };
/** The last shows what a frame costs the compositor, however little is in it. */
const LIGHTER: readonly Load[] = [
  DEFAULT_LOAD,
  { ...DEFAULT_LOAD, isSmooth: true },
  { ...DEFAULT_LOAD, toons: 256 },
  { ...CROWD, toons: 1 },
];
/** One program runs only 64 toons in this way, so the same crowd takes four. */
const A_WINDOW_EACH: readonly Load[] = [1, 4].map((copies) => ({
  ...CROWD,
  toons: 64,
  presenter: 'toon-overlays',
  copies,
}));

class ToonsEnded extends Error {}

export async function measureWayland(effort: Effort): Promise<void> {
  for (const host of HOSTS) {
    const heading = `${host.desktop}: CPU in ms/s`;
    const rows = await compare(host, effort);
    printTable([[heading, 'client', 'compositor', 'total', 'frames/s', ''], ...rows]);
  }
}

async function compare(host: Host, effort: Effort): Promise<string[][]> {
  const once = { ...effort, rounds: 1 };
  const rows: string[][] = [];
  for (const load of LIGHTER) rows.push(row(load, await measure(host, load, once)));
  const crowd = await measure(host, CROWD, effort);
  if (host.budget === undefined) return [...rows, row(CROWD, crowd)];

  rows.push(row(CROWD, crowd, verdict(crowd.total, host.budget, ' ms/s')));
  for (const load of A_WINDOW_EACH) {
    try {
      const cost = await measure(host, load, once);
      const ratio = crowd.total / cost.total;
      const share = `auto with 256 is ${times(ratio)}`;
      rows.push(row(load, cost, share, verdict(ratio, MOST_OF_TOON_OVERLAYS)));
    } catch (error) {
      // So many windows can end Xwayland, and that is a result too.
      if (!(error instanceof ToonsEnded)) throw error;
      rows.push(row(load, undefined, error.message));
    }
  }
  return rows;
}

function row(load: Load, cost: Cost | undefined, ...notes: string[]): string[] {
  const figures = [cost?.client, cost?.compositor, cost?.total, cost?.framesPerSecond];
  const fullRate = Math.min(REFRESH_RATE, 1000 / frameTime(load));
  const isSlow = cost !== undefined && !holdsRate(cost.framesPerSecond, fullRate);
  return [
    `${load.presenter}, ${load.copies * load.toons} toons, ${paceName(load)}`,
    ...figures.map((each) => each?.toFixed(1) ?? ''),
    [...(isSlow ? [MISSED_RATE] : []), ...notes].join('; '),
  ];
}

/** On a desktop of its own, since a load may leave the compositor stalled. */
async function measure(host: Host, load: Load, { rounds, warmup, seconds }: Effort): Promise<Cost> {
  const session = await Session.withXvfb(SIZE);
  try {
    const client = new XClient(session.display);
    const env = await startDesktop(host.desktop, session, client, host.extra);
    const options = ['-n', String(load.toons), ...paceOptions(load), '--presenter', load.presenter];
    const args = [PROGRAM, '--nomenu', '--defaults', ...STOCK_THEME, ...options];
    const costs: Cost[] = [];
    while (costs.length < rounds) {
      const programs = Array.from({ length: load.copies }, () =>
        session.start(process.execPath, args, env),
      );
      const [program] = programs;
      // Faster frames warm up sooner.
      await sleep((1000 * warmup * load.delay) / DEFAULT_LOAD.delay);
      const checkRunning = (): void => {
        const ended = programs.find((each) => each.child.exitCode !== null);
        if (ended) throw new ToonsEnded(`ended: ${ended.stderr().trim().split('\n').at(-1)}`);
      };
      checkRunning();
      const desktop = processesOf(session.home, [host.compositor, 'Xwayland']);
      const [own, ...others] = await cpuOver(seconds, [program.pid, ...desktop]).finally(
        checkRunning,
      );
      const compositor = others.reduce((sum, each) => sum + each);
      const { framesPerSecond } = await countFrames(session, client.server.root, frameTime(load));
      costs.push({ client: own, compositor, total: own + compositor, framesPerSecond });
      await Promise.all(programs.map((each) => each.kill()));
    }
    client.close();
    const middle = (field: keyof Cost): number => median(costs.map((cost) => cost[field]));
    return {
      client: middle('client'),
      compositor: middle('compositor'),
      total: middle('total'),
      framesPerSecond: middle('framesPerSecond'),
    };
  } finally {
    await session.close();
  }
}
