// Installs the package outside the checkout, in the ways that users do.

import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { packageRoot } from '../../src/common/package-root.ts';
import { SOURCES } from '../../tools/build/source-archive.ts';
import { attempt, statusOf } from '../support/command-line.ts';
import { npm, run } from '../support/npm.ts';
import { until } from '../support/processes.ts';
import { Session } from '../support/session.ts';

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

const work = mkdtempSync(join(tmpdir(), 'xpenguins-package-'));
const clone = join(work, 'clone');
let session: Session;

beforeAll(() => {
  for (const name of SOURCES.filter((source) => existsSync(join(packageRoot(), source)))) {
    cpSync(join(packageRoot(), name), join(clone, name), { recursive: true });
  }
  run(clone, 'git', 'init');
  run(clone, 'git', 'add', '.');
  const identity = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  run(clone, 'git', ...identity.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Snapshot');
  npm(clone, 'ci');
});
afterAll(() => rmSync(work, { recursive: true, force: true }));
beforeEach(async () => void (session = await Session.withXvfb()));
afterEach(() => session.close());

async function expectToRun(bin, home) {
  const program = join(bin, 'xpenguins');
  expect(session.run(program, '-i')).toContain(`Location: ${home}/themes/Penguins\n`);
  const toons = session.start(program);
  await until('a toon in view', async () => (await statusOf(session)).toons.some(({ y }) => y > 0));
  session.run(program, 'ctl', 'menu');
  session.run(join(bin, 'xpenguins-stop'));
  expect([await toons.exited, toons.stderr()]).toEqual([0, '']);
}

test('from npm pack it runs, carries its notices, and gives source that builds', async () => {
  const tarball = npm(clone, 'pack', '--silent', '--pack-destination', work).trim();
  const prefix = join(work, 'packed');
  npm(work, 'install', '--global', '--prefix', prefix, join(work, tarball));
  const home = join(prefix, 'lib/node_modules/xpenguins');
  await expectToRun(join(prefix, 'bin'), home);
  const notices = readFileSync(join(home, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
  expect(notices).toMatch(/^yargs-parser \d.*\n\nCopyright/m);

  const unpack = 'mkdir source && "$0" --selfrep | tar -xz -C source --strip-components 1';
  const unpacked = attempt(session, 'bash', [
    '-o',
    'pipefail',
    '-c',
    unpack,
    join(prefix, 'bin/xpenguins'),
  ]);
  expect(unpacked).toMatchObject({ status: 0, stderr: '' });
  const source = join(session.home, 'source');
  npm(source, 'ci');
  const built = (root) => readFileSync(join(root, 'dist/xpenguins.cjs'), 'utf8');
  expect(built(source) === built(home)).toBe(true);
});

test('what an older build left in dist is not packed', () => {
  const stale = ['dist/program.cjs', 'dist/program.bytecode', 'dist/share/old.txt'];
  for (const path of stale) writeFileSync(join(clone, path), '');
  const [{ files }] = JSON.parse(npm(clone, 'pack', '--silent', '--dry-run', '--json'));
  const packed = files.map(({ path }) => path);
  expect(packed).toContain('dist/share/man/man1/xpenguins.1');
  for (const form of ['legacy', 'module']) {
    expect(packed).toContain(`dist/gnome-extension/${form}/extension.js`);
    expect(packed).toContain(`dist/gnome-extension/${form}/metadata.json`);
  }
  expect(packed.filter((path) => stale.includes(path))).toEqual([]);
});

test('from a git URL it builds itself and runs', async () => {
  const project = join(work, 'project');
  npm(work, 'install', '--prefix', project, `git+file://${clone}`);
  await expectToRun(join(project, 'node_modules/.bin'), join(project, 'node_modules/xpenguins'));
});

test('from a git URL it installs globally too, also over itself', async () => {
  const prefix = join(work, 'global');
  for (let time = 0; time < 2; time++) {
    npm(work, 'install', '--global', '--prefix', prefix, `git+file://${clone}`);
    await expectToRun(join(prefix, 'bin'), join(prefix, 'lib/node_modules/xpenguins'));
  }
});

test('npm start passes options on, and one Ctrl-C plays the whole exit', async () => {
  const started = session.start('npm', [
    '--prefix',
    clone,
    '--no-update-notifier',
    'start',
    '--',
    '--nomenu',
    '-n',
    '3',
    '-m',
    '150',
  ]);
  await until('three toons in view', async () => {
    return (await statusOf(session)).toons.filter(({ y }) => y > 0).length === 3;
  });
  // A terminal signals the whole process group.
  process.kill(-started.pid, 'SIGINT');
  await until('a late frame of the exit', async () => {
    const leaving = attempt(session, join(clone, 'dist/xpenguins.cjs'), ['ctl', 'pause']);
    return leaving.stderr.includes('already leaving');
  });
  expect(await started.exited).toBe(0);
});
