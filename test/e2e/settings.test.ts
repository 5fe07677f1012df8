import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { sendRequest } from '../../src/controls/socket/client.ts';
import { DEFAULT_SETTINGS } from '../../src/settings/settings.ts';
import {
  addTheme,
  answering,
  attempt,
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

describe('a theme from -c DIR is found at the next start, from any folder', () => {
  let themes;
  beforeEach(() => {
    themes = join(session.home, 'set/themes');
    for (const name of ['Cows', 'Penguins']) addTheme(themes, name);
    addTheme(userThemes(session), 'Mine');
  });
  const start = () => answering(session, session.xpenguins('--nomenu', '-c', 'set', '-t', 'Mine'));
  const elsewhere = (line) =>
    attempt(session, 'sh', ['-c', `cd elsewhere && "$0" ${line}`, PROGRAM]);
  const remembered = () => {
    mkdirSync(join(session.home, 'elsewhere'), { recursive: true });
    const { stdout, stderr } = elsewhere('-i');
    expect(stderr).toBe('');
    return stdout.match(/(?<=^Location: ).*/gm);
  };

  test('when given with -t, also under the name of a bundled one', async () => {
    await run('--nomenu -c set -t cows -t Penguins -t Mine');
    expect(remembered()).toEqual([
      `${themes}/Cows`,
      `${themes}/Penguins`,
      join(userThemes(session), 'Mine'),
    ]);
    expect(settingsText(session)).toContain('theme Mine\n');
    expect((await run()).effective.themes).toEqual(['Cows', 'Penguins', 'Mine']);
  });

  test('when set by ctl, whatever folder of that name the caller is beside', async () => {
    await start();
    addTheme(join(session.home, 'elsewhere'), 'Cows');
    expect(elsewhere('ctl set theme Cows').status).toBe(0);
    expect(remembered()).toEqual([`${themes}/Cows`]);
  });

  test('when set over the socket, as the menu does; the defaults then forget it', async () => {
    await start();
    const draft = addTheme(session.home, 'Draft');
    await sendRequest({ command: 'set', key: 'theme', values: ['Cows', './Draft'] }, session.env);
    expect(remembered()).toEqual([`${themes}/Cows`, draft]);
    await sendRequest({ command: 'defaults' }, session.env);
    expect(settingsText(session)).toBe('');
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
