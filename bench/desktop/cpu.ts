// CPU on X11: against the classic XPenguins, and for each presenter.

import { fetchStatus } from '../../src/controls/socket/client.ts';
import type { Running } from '../../test/support/processes.ts';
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
import { periodsOf, type Effort } from './periods.ts';
import { classicVersion, Rig, SCREEN } from './rig.ts';
import { medians, sampleOnX11, type Sample } from './sample.ts';

interface Race {
  readonly toons: number;
  /** By presenter, the most that it may take of the classic program's CPU: early, and late. */
  readonly limits: readonly (readonly [presenter: string, most: readonly number[]])[];
}

/** Version 2.2 shows nothing under a compositor, so it has bare X. Version 3 runs under picom. */
const RACES: Readonly<Record<'2' | '3', readonly Race[]>> = {
  2: [
    {
      toons: 256,
      limits: [
        ['root', [0.4, 0.25]],
        ['overlay', [0.6, 0.45]],
      ],
    },
    { toons: 8, limits: [['root', [1.3, 1]]] },
  ],
  3: [
    { toons: 256, limits: [['overlay', [0.5, 0.5]]] },
    { toons: 8, limits: [['overlay', [0.5, 0.5]]] },
  ],
};
/** The program's own share with 512 toons, in ms/s. */
const MOST_FOR_A_CROWD = 50;

/** On a desktop of its own, where the program chooses `presenter` unless the load forces it. */
function runOurs(presenter: string, load: Load, effort: Effort): Promise<Sample[]> {
  return Rig.use(presenter === 'overlay', async (rig) => {
    if (presenter === 'shaped') rig.client.open(SCREEN);
    const start = (): Running => rig.ours(...optionsOf(load));
    const samples = await sampleOnX11(rig, start, frameTime(load), periodsFor(load, effort));
    const chosen = (await fetchStatus(rig.session.env)).presenter;
    if (chosen !== presenter) throw new Error(`the toons drew with ${chosen}, not ${presenter}`);
    return samples;
  });
}

function runClassic(isComposited: boolean, load: Load, effort: Effort): Promise<Sample[]> {
  const options = [...(isComposited ? ['--nomenu'] : []), ...optionsOf(load)];
  return Rig.use(isComposited, (rig) =>
    sampleOnX11(rig, () => rig.classic(...options), load.delay, periodsOf(effort)),
  );
}

/** Against whichever is installed: Debian 12 has version 2.2, and Debian 13 has 3.2.3. */
export async function compareWithClassic(effort: Effort): Promise<void> {
  const version = classicVersion();
  const isThird = version.startsWith('3');
  const periods = periodsOf(effort);
  const rows: string[][] = [];
  for (const { toons, limits } of RACES[isThird ? 3 : 2]) {
    const load = stockLoad(toons);
    const classicRuns: Sample[][] = [];
    const ourRuns = limits.map((): Sample[][] => []);
    // In turns, so that a change in the machine's speed falls on all alike.
    for (let round = 0; round < effort.rounds; round++) {
      classicRuns.push(await runClassic(isThird, load, effort));
      for (const [index, [presenter]] of limits.entries()) {
        ourRuns[index].push(await runOurs(presenter, load, effort));
      }
    }
    const classic = medians(classicRuns);
    rows.push(...cpuRows(`${version}, ${loadName(load)}`, load, periods, classic));
    for (const [index, [presenter, limit]] of limits.entries()) {
      const judge = ({ total }: Sample, period: number): string => {
        const ratio = total / classic[period].total;
        return `${times(ratio)}; ${verdict(ratio, limit[period])}`;
      };
      const name = `${presenter}, ${loadName(load)}`;
      rows.push(...cpuRows(name, load, periods, medians(ourRuns[index]), judge));
    }
  }
  printCpuTable(`Against ${version}`, rows);
}

export async function measurePresenters(effort: Effort): Promise<void> {
  const smooth = { presenter: 'overlay', load: SMOOTH, rounds: 1 };
  const { rounds } = effort;
  const all = [
    { presenter: 'overlay', load: EVERYDAY, rounds },
    smooth,
    { presenter: 'root', load: stockLoad(512, 16), rounds },
    { presenter: 'overlay', load: stockLoad(512, 16), rounds },
    { presenter: 'shaped', load: EVERYDAY, rounds: 1 },
    { presenter: 'shaped', load: stockLoad(256), rounds: 1 },
  ];
  const rows: string[][] = [];
  for (const { presenter, load, rounds: count } of effort.isShort ? [smooth] : all) {
    const runs: Sample[][] = [];
    while (runs.length < count) runs.push(await runOurs(presenter, { ...load, presenter }, effort));
    const judge = ({ program }: Sample): string | null =>
      load.toons === 512 ? `program ${verdict(program, MOST_FOR_A_CROWD, ' ms/s')}` : null;
    const name = `${presenter}, ${loadName(load)}`;
    rows.push(...cpuRows(name, load, periodsFor(load, effort), medians(runs), judge));
  }
  printCpuTable('X11', rows);
}
