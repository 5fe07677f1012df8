// `npm run bench:install`: what installing costs in time and memory. It needs no display.

import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MEBI } from '../src/assets/limits.ts';
import { PROGRAM } from '../test/support/session.ts';
import { writeCharacterPack } from './desktop/character-pack.ts';
import { median, printTable, verdict } from './report.ts';
import { runScript } from './script.ts';

const CHARACTERS = 30;
/** Pictures of this size, with a grain like that of painted art, make a character of about 2 MB. */
const PAINTED = { side: 232, grain: 3 };
const MOST_SECONDS = 30;
const MOST_MEGABYTES = 250;
const FORMATS = { zip: 'zip', 'tar.gz': 'ustar', '7z': '7zip' };
/** Makes the installer tell its peak memory as it ends. What `resourceUsage` gives includes its parent's. */
const TELL_PEAK = `data:text/javascript,import { readFileSync } from 'node:fs';
  process.on('exit', () => console.error(readFileSync('/proc/self/status', 'utf8')));`;

function writeThirty(folder: string): string {
  for (let index = 0; index < CHARACTERS; index++) {
    writeCharacterPack(join(folder, 'img', `Character${index}`), PAINTED);
  }
  const first = join(folder, 'img/Character0');
  const bytes = readdirSync(first).reduce((sum, name) => sum + statSync(join(first, name)).size, 0);
  return `${CHARACTERS} characters of ${(bytes / 1e6).toFixed(1)} MB`;
}

function writeWithNeighbours(folder: string): string {
  writeCharacterPack(join(folder, 'img/Small'));
  const filler = (mebibytes: number): Buffer => Buffer.alloc(mebibytes * MEBI, randomBytes(1000));
  for (let index = 0; index < 16; index++) writeFileSync(join(folder, `${index}.psd`), filler(30));
  writeFileSync(join(folder, 'making-of.mp4'), filler(600));
  return 'one beside 480 MB of .psd and a 600 MB video';
}

function install(source: string, work: string): [seconds: number, megabytes: number] {
  const env = { ...process.env, HOME: mkdtempSync(join(work, 'home-')) };
  const args = ['--import', TELL_PEAK, PROGRAM, 'theme', 'install', source];
  const began = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  if (status !== 0 || stdout.includes('Not installed')) throw new Error(stdout + stderr);
  return [
    (performance.now() - began) / 1000,
    (1024 * Number(/VmHWM:\s*(\d+)/.exec(stderr)![1])) / 1e6,
  ];
}

await runScript({ rounds: 3 }, [], async ({ rounds }) => {
  const work = mkdtempSync(join(tmpdir(), 'xpenguins-bench-'));
  const rows = [['Installing', 'from', 'seconds', 'target', 'peak MB', 'target']];
  try {
    for (const write of [writeThirty, writeWithNeighbours]) {
      const folder = join(work, write.name);
      mkdirSync(folder);
      const title = write(folder);
      for (const [ending, format] of Object.entries(FORMATS)) {
        const archive = `${folder}.${ending}`;
        execFileSync('bsdtar', ['-a', '--format', format, '-cf', archive, '-C', folder, '.']);
        const runs = Array.from({ length: rounds }, () => install(archive, work));
        const [seconds, peak] = [0, 1].map((column) => median(runs.map((run) => run[column])));
        const targets = [
          verdict(seconds, MOST_SECONDS, ' s'),
          verdict(peak, MOST_MEGABYTES, ' MB'),
        ];
        rows.push([title, ending, seconds.toFixed(1), targets[0], peak.toFixed(0), targets[1]]);
      }
    }
    printTable(rows);
  } finally {
    rmSync(work, { recursive: true });
  }
});
