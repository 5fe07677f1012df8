// `npm run soak`: fails if the program stops, complains, or grows.

import { setTimeout as sleep } from 'node:timers/promises';
import { serverResources } from '../test/support/inspection.ts';
import { until } from '../test/support/processes.ts';
import { Session } from '../test/support/session.ts';
import { XClient } from '../test/support/x-client.ts';
import { openDescriptors, residentMegabytes, watchedFolders } from './process-usage.ts';
import { printTable } from './report.ts';
import { runScript } from './script.ts';
import { EXACT, hasGrown, megabytes } from './soak/growth.ts';
import { Ordeal, TOONS } from './soak/ordeal.ts';

const ROUNDS = 10;
const FRAMES_PER_RELOAD = 100;
/** V8's young generation reaches full size near reload 70, which must fall in the first half. */
const FEWEST_FRAMES = 20_000;
/** Slower than this, the toons count as hung. */
const SLOWEST_FRAME_MS = 200;
/** Compiled code and malloc's slack vary. */
const ALLOWED_GROWTH = {
  'live MB': megabytes(0.6),
  'resident MB': megabytes(6),
  descriptors: EXACT,
  'file watches': EXACT,
  'X resources': EXACT,
  'X pixmap bytes': EXACT,
};

type Reading = Record<keyof typeof ALLOWED_GROWTH, number>;
const MEASURES = Object.keys(ALLOWED_GROWTH) as (keyof Reading)[];

async function churn(ordeal: Ordeal, frames: number): Promise<void> {
  const goal = (await ordeal.status()).frames + frames;
  const deadline = Date.now() + frames * SLOWEST_FRAME_MS;
  for (let status = await ordeal.status(); status.frames < goal; status = await ordeal.status()) {
    if (Date.now() > deadline) throw new Error(`the frames stopped at ${status.frames}`);
    ordeal.disturb();
    const isDue = status.frames > ordeal.reloads * FRAMES_PER_RELOAD;
    if (isDue) await ordeal.reload(status.effective.penguins === TOONS ? TOONS - 1 : TOONS);
    else await sleep(30);
  }
}

/** With no windows and no toons, every round must end holding exactly the same. */
async function read(ordeal: Ordeal, client: XClient): Promise<Reading> {
  ordeal.closeWindows();
  await ordeal.reload(0);
  await until('the toons to rest', async () => {
    const { presenter, toons } = await ordeal.status();
    return presenter === 'root' && toons.length === 0;
  });
  const live = await ordeal.liveMegabytes();
  const { pid } = ordeal.toons;
  const { count, pixmapBytes } = serverResources(client, client.toonWindows()[0].id);
  return {
    'live MB': live,
    'resident MB': residentMegabytes(pid),
    descriptors: openDescriptors(pid),
    'file watches': watchedFolders(pid),
    'X resources': count,
    'X pixmap bytes': pixmapBytes,
  };
}

async function soak(ordeal: Ordeal, client: XClient, frames: number): Promise<void> {
  const readings: Reading[] = [];
  const rows = [['frames', 'reloads', ...MEASURES]];
  await until('the toons', () => ordeal.status());
  while (readings.length < ROUNDS) {
    await ordeal.reload(TOONS);
    await ordeal.restartWindowManager();
    await churn(ordeal, frames / ROUNDS / 2);
    await ordeal.underCompositor(() => churn(ordeal, frames / ROUNDS / 2));
    const reading = await read(ordeal, client);
    readings.push(reading);
    const figures = [
      (await ordeal.status()).frames,
      ordeal.reloads,
      ...MEASURES.map((name) => reading[name]),
    ];
    rows.push(figures.map((figure) => String(Number(figure.toFixed(1)))));
  }
  printTable(rows);

  const column = (name: keyof Reading): number[] => readings.map((reading) => reading[name]);
  const grown = MEASURES.filter((name) => hasGrown(column(name), ALLOWED_GROWTH[name]));
  if (grown.length > 0) throw new Error(`these grew: ${grown.join(', ')}`);
  if (ordeal.toons.stderr() !== '') throw new Error('the program complained');
  console.log('No crash, and nothing grew.');
}

await runScript({ frames: 100_000 }, [], async ({ frames }) => {
  if (frames < FEWEST_FRAMES) {
    throw new Error(`--frames needs ${FEWEST_FRAMES} or more to tell a leak from V8's warm-up`);
  }
  const session = await Session.withXvfb('1280x720');
  const client = new XClient(session.display);
  const ordeal = new Ordeal(session, client);
  try {
    await soak(ordeal, client, frames);
  } finally {
    process.stderr.write(ordeal.toons.stderr());
    await session.close();
  }
});
