// `npm run soak`: fails if the program stops, complains, or grows. It runs on `x11` and on `sway`, or
// on the one that is named, for as many frames as `--frames` says.

import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../test/support/processes.ts';
import { Session } from '../test/support/session.ts';
import { openDescriptors, residentMegabytes, watchedFolders } from './process-usage.ts';
import { printTable } from './report.ts';
import { runScript } from './script.ts';
import { SIZE, type Arena, type Gauge, type OpenArena } from './soak/arena.ts';
import { EXACT, hasGrown, megabytes } from './soak/growth.ts';
import { Ordeal, TOONS } from './soak/ordeal.ts';
import { openSwayArena } from './soak/sway-arena.ts';
import { openX11Arena } from './soak/x11-arena.ts';

const ARENAS: Readonly<Record<string, OpenArena>> = { x11: openX11Arena, sway: openSwayArena };
const ROUNDS = 10;
const FRAMES_PER_RELOAD = 100;
/** V8's young generation reaches full size near reload 70, which must fall in the first half. */
const FEWEST_FRAMES = 20_000;
/** Slower than this, the toons count as hung. */
const SLOWEST_FRAME_MS = 200;

/** What V8 learns of the code, and the slack that malloc keeps, vary a little. */
const gaugesOf = (arena: Arena): Gauge[] => [
  { name: 'live MB', allowance: megabytes(0.6), read: (ordeal) => ordeal.liveMegabytes() },
  {
    name: 'resident MB',
    allowance: megabytes(arena.residentSlack),
    read: ({ toons }) => residentMegabytes(toons.pid),
  },
  { name: 'descriptors', allowance: EXACT, read: ({ toons }) => openDescriptors(toons.pid) },
  { name: 'file watches', allowance: EXACT, read: ({ toons }) => watchedFolders(toons.pid) },
  ...arena.gauges,
];

async function churn(ordeal: Ordeal, arena: Arena, frames: number): Promise<void> {
  const goal = (await ordeal.status()).frames + frames;
  const deadline = Date.now() + frames * SLOWEST_FRAME_MS;
  for (let status = await ordeal.status(); status.frames < goal; status = await ordeal.status()) {
    if (Date.now() > deadline) throw new Error(`the frames stopped at ${status.frames}`);
    arena.windows.disturb();
    const isDue = status.frames > ordeal.reloads * FRAMES_PER_RELOAD;
    if (isDue) await ordeal.reload(status.effective.penguins === TOONS ? TOONS - 1 : TOONS);
    else await sleep(30);
  }
}

/** With no windows and no toons, every round must end holding the same. */
async function comeToRest(ordeal: Ordeal, arena: Arena): Promise<void> {
  arena.windows.closeWindows();
  await ordeal.reload(0);
  await until('the toons to rest', async () => {
    const { presenter, toons } = await ordeal.status();
    return presenter === arena.presenterAtRest && toons.length === 0;
  });
}

async function soak(name: string, ordeal: Ordeal, arena: Arena, frames: number): Promise<void> {
  const gauges = gaugesOf(arena);
  const readings: number[][] = [];
  const rows = [[`frames on ${name}`, 'reloads', ...gauges.map((gauge) => gauge.name)]];
  await until('the toons', () => ordeal.status());
  while (readings.length < ROUNDS) {
    await ordeal.reload(TOONS);
    await arena.playRound(ordeal, () => churn(ordeal, arena, frames / ROUNDS / 2));
    await comeToRest(ordeal, arena);
    const reading: number[] = [];
    for (const gauge of gauges) reading.push(await gauge.read(ordeal));
    readings.push(reading);
    const figures = [(await ordeal.status()).frames, ordeal.reloads, ...reading];
    rows.push(figures.map((figure) => String(Number(figure.toFixed(1)))));
  }
  printTable(rows);

  const column = (index: number): number[] => readings.map((reading) => reading[index]);
  const refuse = (fault: string, faulty: readonly Gauge[]): void => {
    if (faulty.length > 0)
      throw new Error(`${fault}: ${faulty.map((each) => each.name).join(', ')}`);
  };
  refuse(
    'these read nothing',
    gauges.filter((_, index) => Math.max(...column(index)) === 0),
  );
  refuse(
    'these grew',
    gauges.filter(({ allowance }, index) => hasGrown(column(index), allowance)),
  );
  if (ordeal.toons.stderr() !== '') throw new Error('the program complained');
}

async function soakOn(name: string, frames: number): Promise<void> {
  const session = await Session.withXvfb(SIZE);
  try {
    const arena = await ARENAS[name](session);
    const ordeal = new Ordeal(session, arena.env);
    await soak(name, ordeal, arena, frames).finally(() =>
      process.stderr.write(ordeal.toons.stderr()),
    );
  } finally {
    await session.close();
  }
}

await runScript({ frames: 100_000 }, Object.keys(ARENAS), async ({ frames }, named) => {
  if (frames < FEWEST_FRAMES) {
    throw new Error(`--frames needs ${FEWEST_FRAMES} or more to tell a leak from V8's warm-up`);
  }
  for (const name of named.length > 0 ? named : Object.keys(ARENAS)) await soakOn(name, frames);
  console.log('No crash, and nothing grew.');
});
