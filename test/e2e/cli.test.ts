import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { COMMANDS } from '../../src/cli/commands.ts';
import { packageRoot } from '../../src/common/package-root.ts';
import { OPTIONS } from '../../src/settings/options.ts';
import { longNames } from '../../src/settings/spellings.ts';
import { blockXpm, writeBlocksTheme } from '../support/blocks-theme.ts';
import {
  addTheme,
  answering,
  attempt,
  invoke,
  runBriefly,
  statusOf,
  userThemes,
} from '../support/command-line.ts';
import { IS_DEBIAN_12 } from '../support/debian.ts';
import { until } from '../support/processes.ts';
import { PROGRAM, Session } from '../support/session.ts';

const CLASSIC = '/usr/bin/xpenguins';
const { version } = JSON.parse(readFileSync(join(packageRoot(), 'package.json'), 'utf8'));
let session: Session;
afterEach(() => session.close());

/** XPenguins 3.2.3 needs a display for this, and adds to what 2.2 prints. */
async function printedByClassic(args: readonly string[]): Promise<string> {
  if (IS_DEBIAN_12) return session.run(CLASSIC, ...args);
  const server = await Session.withXvfb();
  onTestFinished(() => server.close());
  const printed = session
    .run('env', `DISPLAY=${server.display}`, CLASSIC, '--defaults', ...args)
    .replaceAll(/^\d+: \/.*\/config\n/gm, '');
  // To the themes that are named it adds its default one, in front.
  return args.includes('-t') ? printed.slice(printed.indexOf('\n\n') + 2) : printed;
}

describe('with no display', () => {
  beforeEach(() => void (session = new Session()));
  const shell = (script) => attempt(session, 'bash', ['-o', 'pipefail', '-c', script, PROGRAM]);

  test.each(['-l', '-i', '-i -t Big_Penguins -theme Mine', '-i --all'])(
    "%s prints what Debian's XPenguins prints",
    async (line) => {
      const args = line.split(' ');
      addTheme(userThemes(session), 'Mine', { about: 'artist Me\ndate Today\nartist You\n' });
      const stdout = await printedByClassic(args);
      expect(stdout).toContain('Penguins');
      expect(invoke(session, '-c', '/usr/share/xpenguins', ...args)).toEqual({
        status: 0,
        stdout,
        stderr: '',
      });
    },
  );

  test("a command's help is its own, and in English in any locale", () => {
    const args = ['theme', 'preview', '--help'];
    const { status, stdout, stderr } = attempt(session, PROGRAM, args, { LC_ALL: 'de_DE.UTF-8' });
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/^Usage: xpenguins theme preview THEME -o FILE\n.*Options:.*--output/s);
    expect(stdout).not.toMatch(/--penguins|ctl/);
  });

  test("of yargs, the toons' bundle holds only the parser", () => {
    const hasYargs = (name) =>
      readFileSync(join(packageRoot(), 'dist', name), 'utf8').includes('YargsInstance');
    expect(['xpenguins.cjs', 'xpenguins-stop.cjs', 'tasks.cjs'].map(hasYargs)).toEqual([
      false,
      false,
      true,
    ]);
  });

  test('-c replaces the bundled and system themes, but not those of the user', () => {
    addTheme(userThemes(session), 'Mine');
    addTheme(join(session.home, 'set/themes'), 'Odd_One');
    expect(invoke(session, '-l').stdout).toMatch(/^Mine\n(.*\n)*Penguins\n/);
    expect(invoke(session, '-l', '-c', 'set').stdout).toBe('Mine\nOdd One\n');
  });

  test('an unset HOME is fine', () => {
    const { status, stdout } = attempt(session, PROGRAM, ['-i'], { HOME: undefined });
    expect([status, stdout.split('\n')[0]]).toEqual([0, 'Theme: Penguins']);
  });

  test('-v and --changelog name this version', () => {
    expect(invoke(session, '-v')).toEqual({
      status: 0,
      stdout: `XPenguins ${version}\n`,
      stderr: '',
    });
    expect(invoke(session, '-changelog').stdout).toContain(`## ${version}\n`);
  });

  test("-h, and each command's, name every flag within 80 columns", () => {
    const paths = [[], ...COMMANDS.map(({ name }) => name.split(' '))];
    const pages = paths.map((path) => invoke(session, ...path, '-h'));
    expect(pages.filter(({ status }) => status !== 0)).toEqual([]);
    const stdout = pages.map((page) => page.stdout).join('');
    for (const name of OPTIONS.flatMap(longNames)) expect(stdout).toContain(`--${name}`);
    expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
  });

  test.each([
    [['--pinguins', '3'], 1, /did you mean --penguins/],
    [['-n', '\x1b[2J\n'], 1, /--penguins cannot be/],
    [['-t', 'Pinguins'], 2, /did you mean "Penguins"/],
    [[], 2, /display/i],
    [['ctl', 'status'], 2, /set DISPLAY/],
    [['theme', 'preview', 'Penguins'], 1, /-o is missing/],
  ])('%j gives one line and status %i', (args, status, message) => {
    const result = invoke(session, ...args);
    expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) });
    expect(result.stderr).toMatch(/^xpenguins: [ -~\ufffd]+\n$/);
  });

  test.each(['-l', '-h', '--selfrep'])('%s is quiet on a closed pipe', async (flag) => {
    const running = session.xpenguins(flag);
    running.child.stdout.destroy();
    expect([await running.exited, running.stderr()]).toEqual([0, '']);
  });

  test('a full disk is reported', () => {
    expect(shell('"$0" --selfrep > /dev/full')).toMatchObject({
      status: 2,
      stderr: 'xpenguins: cannot write the output: no space left on device\n',
    });
  });

  test('--selfrep refuses a terminal', () => {
    const { status, stdout } = shell('script -qec "\'$0\' --selfrep" /dev/null');
    expect([status, stdout]).toEqual([1, expect.stringContaining('> xpenguins.tar.gz')]);
  });

  test('theme new, check and preview work together', () => {
    const folder = join(userThemes(session), 'My_Own');
    expect(invoke(session, 'theme', 'new', 'My Own', '--from', 'penguins').stdout).toBe(
      `${folder}\n`,
    );
    expect(invoke(session, 'theme', 'check', 'my_own')).toMatchObject({
      status: 0,
      stdout: 'My Own: no problems\n',
    });
    expect(invoke(session, 'theme', 'preview', folder, '-o', 'sheet.png').status).toBe(0);
    expect(readFileSync(join(session.home, 'sheet.png')).toString('latin1', 1, 4)).toBe('PNG');

    addTheme(userThemes(session), 'Broken', { config: 'define walker' });
    expect(invoke(session, 'theme', 'check', 'Broken')).toMatchObject({
      status: 2,
      stdout: expect.stringMatching(/config:1:\d+: error/),
    });
    expect(existsSync(join(session.home, '.xpenguinsrc'))).toBe(false);
  });
});

describe('on a display', () => {
  beforeEach(async () => void (session = await Session.withXvfb()));
  const run = (...args) => runBriefly(session, '--nomenu', '--defaults', ...args);

  test('a line from a script runs, under the name that scripts look for', async () => {
    const line =
      '--nomenu --hidemenu --no-blood --no-angels --nodoublebuffer --ignorepopups --rectwin --delay 120 --penguins 8 --lift 56';
    const toons = session.start(PROGRAM, line.split(' '));
    expect((await answering(session, toons)).effective).toMatchObject({ penguins: 8, delay: 120 });
    expect(session.run('pidof', 'xpenguins').trim().split(' ')).toContain(String(toons.pid));
    // pkill matches as pgrep does, but would also end the toons of whoever runs the tests.
    expect(session.run('pgrep', '-x', '-g', toons.pid, 'xpenguins')).toBe(`${toons.pid}\n`);
    expect(toons.stderr()).toBe('');
  });

  test('-d wins over DISPLAY', async () => {
    const toons = session.start(PROGRAM, ['--nomenu', '-d', `${session.display}.0`], {
      DISPLAY: 'nonsense',
    });
    expect((await answering(session, toons)).pid).toBe(toons.pid);
  });

  test('-n sets the number of toons, up to 512', async () => {
    const toons = session.xpenguins('--nomenu', '-n', 600);
    await until('512 toons', async () => (await statusOf(session)).toons.length === 512);
    expect(toons.stderr()).toBe('xpenguins: 600 toons are too many; running 512\n');
  });

  test('-t mixes themes, however their names are typed', async () => {
    addTheme(userThemes(session), 'Two_Words');
    session.xpenguins('--nomenu', '-t', 'two words', '-theme', 'PENGUINS', '-t', 'Two_Words');
    await until('toons of both themes', async () => {
      return new Set((await statusOf(session)).toons.map(({ theme }) => theme)).size === 2;
    });
    expect((await statusOf(session)).effective.themes).toEqual(['Two Words', 'Penguins']);
  });

  test('--all skips a broken theme with a warning, where -t refuses it', async () => {
    const parent = join(session.home, 'set/themes');
    for (const name of ['A', 'C']) addTheme(parent, name);
    addTheme(parent, 'B', { config: 'define walker' });
    const { effective, stderr } = await run('-c', 'set', '-all');
    expect(effective.themes).toEqual(['A', 'C']);
    expect(stderr).toMatch(/^xpenguins: skipping theme "B".*\n$/);
    expect(invoke(session, '-c', 'set', '-t', 'B').status).toBe(2);
  });

  test('--random-theme runs one theme, not always the same', async () => {
    for (const name of ['A', 'B', 'C']) addTheme(join(session.home, 'set/themes'), name);
    const picks = [];
    for (const seed of '1234') {
      picks.push(
        (await run('-c', 'set', '--random-theme', '--seed', seed)).effective.themes.join(),
      );
    }
    expect(picks).toEqual(Array(4).fill(expect.stringMatching(/^[ABC]$/)));
    expect(new Set(picks).size).toBeGreaterThan(1);
  });

  test('--seed fixes where the toons start', async () => {
    // So slow that only the first frame is ever seen.
    const start = async (seed) => (await run('-m', '60000', '-n', '20', '--seed', seed)).toons;
    const first = await start('7');
    expect(await start('7')).toEqual(first);
    expect(await start('8')).not.toEqual(first);
  });

  test('--verbose names the presenter', async () => {
    const { presenter, stderr } = await run('--verbose');
    expect(stderr).toContain(presenter);
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
    '%s plays the exit animation and says so',
    async (signal) => {
      const toons = session.xpenguins('--nomenu', '-m', 60, '--seed', 1);
      await until('a toon in view', async () =>
        (await statusOf(session)).toons.some(({ y }) => y > 0),
      );
      toons.child.kill(signal);
      await until('an exit', async () =>
        (await statusOf(session)).toons.some(({ activity }) => activity === 'exit'),
      );
      expect(await toons.exited).toBe(0);
      expect(toons.stderr()).toMatch(/^xpenguins: the toons are leaving.*\n$/);
    },
  );

  test('-q leaves without a word', async () => {
    const toons = session.xpenguins('--nomenu', '-q');
    await answering(session, toons);
    toons.child.kill('SIGINT');
    expect([await toons.exited, toons.stderr()]).toEqual([0, '']);
  });

  test('a second signal ends at once, even with nobody left to read stderr', async () => {
    const folder = writeBlocksTheme(session.home);
    writeFileSync(join(folder, 'exit.xpm'), blockXpm(0, 1000));
    appendFileSync(join(folder, 'config'), '\ndefine exit pixmap exit.xpm frames 1000');
    const toons = session.xpenguins('--nomenu', '-t', 'Blocks');
    await until('a toon in view', async () =>
      (await statusOf(session)).toons.some(({ y }) => y > 0),
    );
    // The exit's thousand frames would now outlast the test, even at their hurried pace.
    invoke(session, 'ctl', 'set', 'delay', '60000');
    toons.child.stderr.destroy();
    toons.child.kill('SIGHUP');
    await until('the leaving', () =>
      invoke(session, 'ctl', 'pause').stderr.includes('already leaving'),
    );
    toons.child.kill('SIGINT');
    expect(await toons.exited).toBe(0);
  });
});
