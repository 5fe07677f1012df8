// What the default toons cost while they make way, sleep and hide, against the same toons at play.

import { setTimeout as sleep } from 'node:timers/promises';
import { Desk } from '../../test/support/desk.ts';
import type { DesktopName } from '../../test/support/desktops.ts';
import { GtkWindow } from '../../test/support/gtk-window.ts';
import { allBecome } from '../../test/support/presence-checks.ts';
import { until } from '../../test/support/processes.ts';
import { PROGRAM } from '../../test/support/session.ts';
import { lockThroughLogind } from '../../test/support/wayland/driver.ts';
import { ALLOW_EVAL } from '../../test/support/wayland/gnome-user.ts';
import { HEADLESS } from '../../test/support/wayland/gnome.ts';
import { processesOf, residentMegabytes, wakeUps } from '../process-usage.ts';
import { median, printTable, times, verdict } from '../report.ts';
import { cpuIn, type Effort } from './periods.ts';
import { typeInShell, typeOnXvfb, type Typist } from './typists.ts';

const SIZE = '1920x1080';
/** Play is measured for this many periods, so that it holds a lively spell and a quiet one. */
const PERIODS_OF_PLAY = 18;
/** V8 tidies its heap a few times after a program falls quiet. */
const TIDYING_SECONDS = 30;

interface Host {
  readonly desktop: DesktopName;
  /** The X server and the compositor. An Xvfb that only nests a desktop is not counted. */
  readonly processes: readonly string[];
  readonly extra?: readonly string[];
  readonly typist?: Typist;
  /** Locks or blanks the screen. */
  readonly cover: (desk: Desk) => unknown;
}

/** CPU is in milliseconds a second. */
interface Cost {
  readonly program: number;
  readonly total: number;
  readonly frames: number;
  readonly wakeUps: number;
  readonly megabytes: number;
}

const HOSTS: readonly Host[] = [
  {
    desktop: 'GNOME Shell with the extension',
    processes: ['Xwayland', 'gnome-shell'],
    extra: [HEADLESS, ALLOW_EVAL],
    typist: typeInShell,
    cover: lockThroughLogind,
  },
  { desktop: 'Plasma', processes: ['Xwayland', 'kwin_wayland'], cover: lockThroughLogind },
  {
    desktop: 'sway',
    processes: ['Xwayland', 'sway'],
    extra: [`output * mode --custom ${SIZE}`],
    cover: ({ session, env }) => session.start('swaylock', [], env),
  },
  {
    desktop: 'openbox with picom',
    processes: ['Xvfb', 'picom'],
    cover: ({ session }) => session.run('xset', 's', 'activate'),
  },
];

const ROWS = {
  play: { name: 'at play', mostOfPlay: null },
  nook: { name: 'in their nook, while the user types', mostOfPlay: 0.5 },
  asleep: { name: 'asleep', mostOfPlay: 0.1 },
  hidden: { name: 'hidden, while the user types', mostOfPlay: null },
  covered: { name: 'locked or blanked', mostOfPlay: null },
} as const;
const FIELDS = ['program', 'total', 'frames', 'wakeUps', 'megabytes'] as const;
const MOST_FRAMES_ASLEEP = 2;

type Costs = Record<keyof typeof ROWS, Cost>;

export async function measureCompany(effort: Effort): Promise<void> {
  for (const host of HOSTS) {
    const runs: Costs[] = [];
    while (runs.length < effort.rounds) runs.push(await runOnce(host, effort));
    const middle = (row: keyof Costs, field: keyof Cost): number =>
      median(runs.map((run) => run[row][field]));
    const rows = (Object.keys(ROWS) as (keyof Costs)[]).map((row) => {
      const { name, mostOfPlay } = ROWS[row];
      const figures = FIELDS.map((field) => middle(row, field));
      const [, total, frames, wakes] = figures;
      const share = total / middle('play', 'total');
      const verdicts = [
        mostOfPlay !== null && `${times(share)}; ${verdict(share, mostOfPlay)}`,
        row === 'asleep' && verdict(frames, MOST_FRAMES_ASLEEP, ' frames/s'),
        (row === 'hidden' || row === 'covered') && verdict(wakes, 0, ' wake-ups'),
      ];
      return [
        name,
        ...figures.map((figure) => figure.toFixed(1)),
        verdicts.filter(Boolean).join('; '),
      ];
    });
    printTable([
      [host.desktop, 'program ms/s', 'total ms/s', 'frames/s', 'wake-ups/s', 'MB', 'target'],
      ...rows,
    ]);
  }
}

/** The keys cost the desktop something too. That is measured with the toons hidden, and taken off. */
async function runOnce(host: Host, { warmup, seconds }: Effort): Promise<Costs> {
  const desk = await Desk.openShared(host.desktop, SIZE, host.extra);
  const measure = (): Promise<Cost> => costOf(desk, host, seconds);
  const { typist = typeOnXvfb } = host;
  try {
    const window = GtkWindow.start(desk, {
      title: 'work',
      colour: 0x4080c0,
      drawsItsFrame: true,
    });
    window.order('maximize');
    desk.toons = desk.session.start(
      process.execPath,
      [PROGRAM, '--nomenu', '--defaults', '--seed', '1', '--no-sleep'],
      desk.env,
    );
    await sleep(1000 * warmup);
    desk.click(600, 400);
    const play = await costOf(desk, host, PERIODS_OF_PLAY * seconds);

    let stopTyping = await typist(desk);
    await allBecome(desk, 'huddler');
    await sleep(2000);
    const nook = await measure();
    await stopTyping();

    await desk.set('sleep-after', 1);
    await allBecome(desk, 'sleeper', 60_000);
    await sleep(2000);
    const asleep = await measure();

    await desk.tell('hide');
    await sleep(1000 * TIDYING_SECONDS);
    stopTyping = await typist(desk);
    await sleep(2000);
    const hidden = await measure();
    await stopTyping();

    await desk.tell('show');
    await sleep(2000);
    host.cover(desk);
    // A desktop that does not tell of its lock shows up in the figures.
    await until('the lock', async () => (await desk.status()).presence === 'unseeing').catch(
      () => {},
    );
    await sleep(1000 * TIDYING_SECONDS);
    // The lock screen's own drawing is not ours.
    const covered = await costOf(desk, { ...host, processes: [] }, seconds);
    const withoutKeys = (cost: Cost): Cost => ({
      ...cost,
      total: cost.total - (hidden.total - hidden.program),
    });
    return { play, nook: withoutKeys(nook), asleep, hidden: withoutKeys(hidden), covered };
  } finally {
    await desk.close();
  }
}

async function costOf(desk: Desk, { processes }: Host, seconds: number): Promise<Cost> {
  const { pid } = desk.toons;
  const { frames } = await desk.status();
  // Answering wakes the program.
  await sleep(500);
  const [began, wakes] = [performance.now(), wakeUps(pid)];
  const groups = [[pid], processesOf(desk.session.home, processes)];
  const [program, desktop] = await cpuIn({ from: 0, to: seconds }, () => groups);
  const woken = wakeUps(pid) - wakes;
  const shown = (await desk.status()).frames - frames;
  return {
    program,
    total: program + desktop,
    frames: (1000 * shown) / (performance.now() - began + 500),
    wakeUps: woken / seconds,
    megabytes: residentMegabytes(pid),
  };
}
