// CPU on Wayland desktops, each nested in an Xvfb whose own work is not counted. GNOME Shell runs
// headless instead, as nesting would be nearly all of its cost.

import { fetchStatus } from '../../src/controls/socket/client.ts';
import { startDesktop, type DesktopName } from '../../test/support/desktops.ts';
import { PROGRAM, Session } from '../../test/support/session.ts';
import { XClient } from '../../test/support/x-client.ts';
import { HEADLESS } from '../../test/support/wayland/gnome.ts';
import { processesOf } from '../process-usage.ts';
import { times, verdict } from '../report.ts';
import { cpuRows, printCpuTable } from './cpu-table.ts';
import {
  EVERYDAY,
  frameTime,
  loadName,
  optionsOf,
  periodsFor,
  SMOOTH,
  stockLoad,
  type Load,
} from './load.ts';
import { cpuIn, type Effort } from './periods.ts';
import { askForFrames, countFrames, medians, toSample, type Sample } from './sample.ts';

const SIZE = '1280x800';
const MOST_OF_TOON_OVERLAYS = 0.25;

interface Host {
  readonly desktop: DesktopName;
  readonly compositor: string;
  readonly extra?: readonly string[];
  /** The most CPU for the crowd, in ms/s: 1.3 times what a bare loop of 256 sprites took. */
  readonly budget?: number;
}

interface Run {
  readonly presenter: string;
  readonly samples: Sample[];
}

const HOSTS: readonly Host[] = [
  { desktop: 'GNOME Shell with the extension', compositor: 'gnome-shell', extra: [HEADLESS] },
  { desktop: 'Plasma', compositor: 'kwin_wayland', budget: 299 },
  { desktop: 'sway', compositor: 'sway', extra: [`output * mode --custom ${SIZE}`], budget: 221 },
];
const BARE_GNOME: Host = { desktop: 'GNOME Shell', compositor: 'gnome-shell', extra: [HEADLESS] };
const CROWD = stockLoad(256, 16);
/** One program runs only 64 toons in this way, so the same crowd takes four. */
const A_WINDOW_EACH: Load = { ...CROWD, toons: 64, presenter: 'toon-overlays' };

class ToonsEnded extends Error {}

export async function measureWayland(effort: Effort): Promise<void> {
  const once = { ...effort, rounds: 1 };
  for (const host of HOSTS) {
    const rows = await rowsFor(host, EVERYDAY, effort);
    if (!effort.isShort) {
      rows.push(...(await rowsFor(host, SMOOTH, once)), ...(await crowdRows(host, effort)));
    }
    printCpuTable(host.desktop, rows);
  }
  if (!effort.isShort)
    printCpuTable('GNOME Shell alone', await rowsFor(BARE_GNOME, EVERYDAY, once));
}

async function rowsFor(host: Host, load: Load, effort: Effort): Promise<string[][]> {
  const { presenter, samples } = await measure(host, load, effort);
  return cpuRows(`${presenter}, ${loadName(load)}`, load, periodsFor(load, effort), samples);
}

async function crowdRows(host: Host, effort: Effort): Promise<string[][]> {
  const { budget } = host;
  const once = { ...effort, rounds: 1 };
  if (budget === undefined) return rowsFor(host, CROWD, once);

  const periods = periodsFor(CROWD, effort);
  const { presenter, samples } = await measure(host, CROWD, effort);
  const rows = cpuRows(`${presenter}, ${loadName(CROWD)}`, CROWD, periods, samples, ({ total }) =>
    verdict(total, budget, ' ms/s'),
  );
  const judge = ({ total, framesPerSecond }: Sample): string => {
    if (framesPerSecond === 0) return 'the desktop stalled';
    const ratio = samples[0].total / total;
    return `${presenter} with 256 is ${times(ratio)}; ${verdict(ratio, MOST_OF_TOON_OVERLAYS)}`;
  };
  for (const copies of [1, 4]) {
    const name = `toon-overlays, ${copies} x ${loadName(A_WINDOW_EACH)}`;
    try {
      const run = await measure(host, A_WINDOW_EACH, once, copies);
      rows.push(...cpuRows(name, A_WINDOW_EACH, periods, run.samples, judge));
    } catch (error) {
      // So many windows can end Xwayland, and that is a result too.
      if (!(error instanceof ToonsEnded)) throw error;
      rows.push([name, 'ended early']);
    }
  }
  return rows;
}

async function measure(host: Host, load: Load, effort: Effort, copies = 1): Promise<Run> {
  const runs: Run[] = [];
  while (runs.length < effort.rounds) runs.push(await runOnce(host, load, effort, copies));
  return { presenter: runs[0].presenter, samples: medians(runs.map(({ samples }) => samples)) };
}

/** On a desktop of its own, since a load may leave the compositor stalled. */
async function runOnce(host: Host, load: Load, effort: Effort, copies: number): Promise<Run> {
  const session = await Session.withXvfb(SIZE);
  const client = new XClient(session.display);
  try {
    const env = await startDesktop(host.desktop, session, client, host.extra);
    const args = [PROGRAM, '--nomenu', '--defaults', ...optionsOf(load)];
    const programs = Array.from({ length: copies }, () =>
      session.start(process.execPath, args, env),
    );
    const findGroups = (): number[][] => [
      programs.map(({ pid }) => pid),
      processesOf(session.home, ['Xwayland']),
      processesOf(session.home, [host.compositor]),
    ];
    const checkRunning = (): void => {
      const ended = programs.find(({ child }) => child.exitCode !== null);
      if (ended) throw new ToonsEnded(`the toons ended: ${ended.stderr().trim()}`);
    };
    const costs = await Promise.all(
      periodsFor(load, effort).map((period) => cpuIn(period, findGroups)),
    ).finally(checkRunning);
    const frames = host.extra?.includes(HEADLESS)
      ? await askForFrames({ ...session.env, ...env })
      : await countFrames(session, client.server.root, frameTime(load));
    const presenter = load.presenter ?? (await fetchStatus({ ...session.env, ...env })).presenter;
    return { presenter, samples: costs.map((cost) => toSample(cost, frames, programs[0].pid)) };
  } finally {
    client.close();
    await session.close();
  }
}
