import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src/settings/settings.ts';
import {
  addTheme,
  answering,
  invoke,
  runBriefly,
  settingsPath,
  settingsText,
  statusOf,
  userThemes,
} from '../support/command-line.ts';
import { until } from '../support/processes.ts';
import { PROGRAM, Session } from '../support/session.ts';

let session: Session;
beforeEach(async () => void (session = await Session.withXvfb()));
afterEach(() => session.close());

const run = (line = '') => runBriefly(session, ...line.split(' ').filter(Boolean));
const write = (text) => writeFileSync(settingsPath(session), text);

test('flags are remembered and named at the next start; one-offs are not', async () => {
  const first = await run(`--nomenu -b -n 5 --nice 90 99 --seed 3 -d ${session.display} --verbose`);
  expect(settingsText(session)).toBe('penguins 5\nblood off\nnice 90 99\nmenu off\n');
  const second = await run();
  expect(second.settings).toEqual({ ...first.settings, verbose: false });
  expect(second.stderr).toBe(
    'xpenguins: remembered settings: --penguins 5 --no-blood --nice 90 99 --nomenu (--defaults runs without them)\n',
  );
  expect((await run('-q')).stderr).toBe('');
});

test('the command line wins, and can undo all that was remembered', async () => {
  write('all on\npenguins 5\nscale 2\nblood off\nnice 90 99\npresenter root\nmenu off\n');
  const { settings, stderr } = await run(
    '-t Penguins -n auto --scale auto --blood --no-nice --presenter auto',
  );
  expect(settings).toEqual({ ...DEFAULT_SETTINGS, menu: false });
  expect(stderr).toContain('remembered settings: --nomenu (');
  expect(settingsText(session)).toBe('menu off\n');
});

test('--defaults neither reads nor writes, even for ctl', async () => {
  write('penguins 5\n');
  const { settings } = await answering(session, session.xpenguins('--defaults', '--nomenu', '-b'));
  expect(settings).toEqual({ ...DEFAULT_SETTINGS, menu: false, blood: false });
  expect(invoke(session, 'ctl', 'set', 'lift', '3').status).toBe(0);
  expect(settingsText(session)).toBe('penguins 5\n');
});

test('a run that fails, or only prints, remembers nothing', () => {
  addTheme(userThemes(session), 'Broken', { config: '' });
  expect(invoke(session, '-n', '3', '-t', 'Broken').status).toBe(2);
  expect(invoke(session, '-n', '3', '-i', '-t', 'Penguins').status).toBe(0);
  expect(settingsText(session)).toBe('');
});

test('a folder is remembered by its full path; once broken or gone it warns, and the toons run', async () => {
  const folder = addTheme(session.home, 'Draft #2');
  await runBriefly(session, '--nomenu', '-t', './Draft #2');
  expect(settingsText(session)).toContain(`theme "${folder}"\n`);
  expect((await run()).effective.themes).toEqual(['Draft #2']);

  writeFileSync(join(folder, 'config'), 'define walker');
  expect(await run()).toMatchObject({
    effective: { themes: ['Penguins'] },
    stderr: expect.stringContaining('skipping theme "Draft #2"'),
  });
  rmSync(folder, { recursive: true });
  expect(await run()).toMatchObject({
    effective: { themes: ['Penguins'] },
    stderr: expect.stringContaining('skipping a remembered theme'),
  });
});

test('a bad value and an absent monitor warn, and the toons run', async () => {
  write('menu off\ndelay soon\nmonitor Projector\n');
  const toons = session.xpenguins();
  await until('a toon in view', async () => (await statusOf(session)).toons.some(({ y }) => y > 0));
  expect(toons.stderr()).toContain('.xpenguinsrc:2: skipping this line: delay cannot be "soon"');
  expect(toons.stderr()).toMatch(/^xpenguins: (?!remembered).*Projector/m);
});

test('a home that cannot be written warns, and the toons run', async () => {
  const toons = session.start(PROGRAM, ['--nomenu'], { HOME: join(session.home, 'gone') });
  await answering(session, toons);
  await until('the warning', () => toons.stderr());
  expect(toons.stderr()).toMatch(/^xpenguins: .*cannot be written.*this run only\n$/);
});
