import { holdsRate, median, MISSED_RATE, printTable, times, verdict } from '../report.ts';
import { frameTime, paceName, paceOptions } from './pace.ts';
import { Rig, SCREEN, STOCK_THEME } from './rig.ts';
import { sample, type Effort, type Sample } from './sample.ts';

const HEADINGS = ['client', 'server', 'picom', 'total', 'early', 'frames/s', 'drawn on', ''];
const STOCK_DELAY = 60;

const middle = (samples: readonly Sample[], field: keyof Sample): number =>
  median(samples.map((each) => each[field]));

function row(name: string, samples: readonly Sample[], note = ''): string[] {
  const fields = ['client', 'server', 'compositor', 'total', 'early', 'framesPerSecond'] as const;
  const share = `${(100 * middle(samples, 'damagedShare')).toFixed(1)}%`;
  return [name, ...fields.map((field) => middle(samples, field).toFixed(1)), share, note];
}

function unlessSlow(samples: readonly Sample[], delay: number, note: string): string {
  const holds = holdsRate(middle(samples, 'framesPerSecond'), 1000 / delay);
  return holds ? note : MISSED_RATE;
}

export async function compareWithClassic(effort: Effort): Promise<void> {
  const rows = [['CPU in ms/s, no compositor', ...HEADINGS]];
  for (const [toons, limit] of [
    [256, 0.4],
    [8, 1.5],
  ]) {
    const args = [...STOCK_THEME, '-n', toons, '-m', STOCK_DELAY];
    const [classic, ours]: Sample[][] = [[], []];
    await Rig.use(false, async (rig) => {
      for (let round = 0; round < effort.rounds; round++) {
        classic.push(await sample(rig, () => rig.classic(...args), STOCK_DELAY, effort));
        ours.push(await sample(rig, () => rig.ours(...args), STOCK_DELAY, effort));
      }
    });
    const ratio = middle(ours, 'total') / middle(classic, 'total');
    const note = unlessSlow(ours, STOCK_DELAY, `${times(ratio)}; ${verdict(ratio, limit)}`);
    rows.push(row(`${toons} toons, 2.2`, classic), row(`${toons} toons, ours`, ours, note));
  }
  printTable(rows);
}

export async function measurePresenters(effort: Effort): Promise<void> {
  const rows = [['CPU in ms/s', ...HEADINGS]];
  const cases = [
    { presenter: 'root', toons: 512, delay: 16 },
    { presenter: 'overlay', toons: 512, delay: 16 },
    { presenter: 'overlay', toons: 256, delay: STOCK_DELAY },
    { presenter: 'overlay', toons: 8, delay: STOCK_DELAY },
    { presenter: 'shaped', toons: 256, delay: STOCK_DELAY },
    { presenter: 'shaped', toons: 8, delay: STOCK_DELAY },
    { presenter: 'overlay', toons: 8, delay: STOCK_DELAY, isSmooth: true },
  ];
  for (const { presenter, toons, ...pace } of cases) {
    const args = [...STOCK_THEME, '-n', toons, ...paceOptions(pace), '--presenter', presenter];
    const frame = frameTime(pace);
    const samples: Sample[] = [];
    // The others have no target.
    const rounds = toons === 512 ? effort.rounds : 1;
    // Faster frames warm up sooner.
    const brief = { ...effort, warmup: (effort.warmup * pace.delay) / STOCK_DELAY };
    await Rig.use(presenter === 'overlay', async (rig) => {
      if (presenter === 'shaped') rig.client.open(SCREEN);
      while (samples.length < rounds)
        samples.push(await sample(rig, () => rig.ours(...args), frame, brief));
    });
    const note = toons === 512 ? `client ${verdict(middle(samples, 'client'), 50, ' ms/s')}` : '';
    const name = `${presenter}, ${toons} toons, ${paceName(pace)}`;
    rows.push(row(name, samples, unlessSlow(samples, frame, note)));
  }
  printTable(rows);
}
