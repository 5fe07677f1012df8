// What imported characters cost: to install, to keep, and to run by the dozen.

import { cpSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sendRequest } from '../../src/controls/socket/client.ts';
import { watchDamage } from '../../test/support/inspection.ts';
import type { Running } from '../../test/support/processes.ts';
import { PROGRAM } from '../../test/support/session.ts';
import { XClient } from '../../test/support/x-client.ts';
import { cpuMilliseconds, residentMegabytes } from '../process-usage.ts';
import { median, printTable, verdict } from '../report.ts';
import { writeCharacterPack } from './character-pack.ts';
import { timeUntilDrawn } from './latency.ts';
import type { Effort } from './periods.ts';
import { Rig } from './rig.ts';

type Row = string[];

const NAME = 'Sample';
/** A halt of this long is about four of the toons' steps. */
const LONGEST_HALT_MS = 250;

const row = (name: string, value: number, limit?: number, unit = ''): Row => [
  name,
  value.toFixed(value < 10 ? 2 : 0),
  limit === undefined ? '' : verdict(value, limit, unit),
];

const imageBytes = (folder: string): number =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.png$/i.test(file))
    .reduce((sum, file) => sum + statSync(join(folder, file)).size, 0);

/** Installs the pack that `SHIMEJI_PACK` names, or one of our own. Gives the pack and the theme. */
function install({ session }: Rig): [pack: string, theme: string, seconds: number] {
  const pack = process.env.SHIMEJI_PACK ?? writeCharacterPack(join(session.home, 'pack'));
  const began = performance.now();
  session.run(process.execPath, PROGRAM, 'theme', 'install', pack, '--name', NAME, '--force');
  return [pack, join(session.home, '.xpenguins/themes', NAME), (performance.now() - began) / 1000];
}

/** Gives the options with which `--all` finds this many copies, and no other theme. */
function installMany(rig: Rig, count: number): string[] {
  const [, theme] = install(rig);
  for (let copy = 1; copy < count; copy++) cpSync(theme, `${theme}${copy}`, { recursive: true });
  mkdirSync(join(rig.session.home, 'none/themes'), { recursive: true });
  return ['-c', join(rig.session.home, 'none')];
}

function measureInstalling(rounds: number): Promise<Row[]> {
  return Rig.use(false, async (rig) => {
    const runs = Array.from({ length: rounds }, () => install(rig));
    const [pack, theme] = runs[0];
    return [
      row("one: its images against the pack's", imageBytes(theme) / imageBytes(pack), 3, 'x'),
      row('one: seconds to install', median(runs.map(([, , seconds]) => seconds)), 0.85, ' s'),
    ];
  });
}

async function measureResident(warmup: number): Promise<Row[]> {
  const [penguins, character] = await Promise.all(
    ['Penguins', NAME].map((theme) =>
      Rig.use(false, async (rig) => {
        install(rig);
        const { pid } = rig.ours('-t', theme, '-n', 8);
        await sleep(1000 * warmup);
        return residentMegabytes(pid);
      }),
    ),
  );
  return [row('one: resident MB over Penguins', character - penguins, 8, ' MB')];
}

function measureThirty(rounds: number, warmup: number): Promise<Row[]> {
  return Rig.use(false, async (rig) => {
    const options = installMany(rig, 30);
    const seconds: number[] = [];
    let program!: Running;
    while (seconds.length < rounds) {
      if (seconds.length > 0) await rig.stop(program);
      await timeUntilDrawn(rig, () => (program = rig.ours(...options, '--all')));
      seconds.push(cpuMilliseconds(program.pid) / 1000);
    }
    await sleep(1000 * warmup);
    return [
      row('30: CPU seconds to the first frame', median(seconds), 0.6, ' s'),
      row('30: resident MB', residentMegabytes(program.pid), 120, ' MB'),
    ];
  });
}

/** The seconds until a setting is in force, and the longest time with no frame until a second after that. */
async function timeChange(
  rig: Rig,
  key: string,
  values: string[],
): Promise<[seconds: number, halt: number]> {
  const watcher = new XClient(rig.session.display);
  const takeDamage = watchDamage(watcher, watcher.server.root);
  await sleep(300);
  const began = performance.now();
  await sendRequest({ command: 'set', key, values }, rig.session.env);
  const seconds = (performance.now() - began) / 1000;
  await sleep(1000);
  const times = takeDamage().map(({ time }) => time);
  watcher.close();
  if (times.length < 2) throw new Error('nothing was drawn');
  return [
    seconds,
    times.reduce((longest, time, index) => Math.max(longest, time - (times[index - 1] ?? time)), 0),
  ];
}

function measureTwoHundred(): Promise<Row[]> {
  return Rig.use(false, async (rig) => {
    const options = installMany(rig, 200);
    const names = Array.from({ length: 11 }, (_, index) => `${NAME}${index + 1}`);
    const { pid } = rig.ours(...options, ...names.slice(1).flatMap((name) => ['-t', name]));
    await sleep(2000);
    const [oneMore] = await timeChange(rig, 'theme', names);
    const [all, halt] = await timeChange(rig, 'all', ['on']);
    return [
      row('10: seconds to add one', oneMore),
      row('200: seconds for "ctl set all on"', all),
      row('200: longest halt meanwhile, ms', halt, LONGEST_HALT_MS, ' ms'),
      row('200: resident MB', residentMegabytes(pid)),
    ];
  });
}

export async function measureCharacters({ rounds, warmup }: Effort): Promise<void> {
  printTable([
    ['Shimeji characters', '', 'target'],
    ...(await measureInstalling(rounds)),
    ...(await measureResident(warmup)),
    ...(await measureThirty(rounds, warmup)),
    ...(await measureTwoHundred()),
  ]);
}
