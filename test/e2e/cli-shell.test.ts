// The launcher, man page and completions, as `xpenguins install` leaves them.

import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/commands.ts';
import { OPTIONS } from '../../src/settings/options.ts';
import { longNames } from '../../src/settings/spellings.ts';
import { addTheme, attempt, invoke, statusOf, userThemes } from '../support/command-line.ts';
import { until } from '../support/processes.ts';
import { PROGRAM, Session } from '../support/session.ts';

let session: Session;
const installed = (name) => join(session.home, '.local/share', name);
const autostart = () => join(session.home, '.config/autostart/xpenguins.desktop');

beforeAll(async () => {
  session = await Session.withXvfb();
  mkdirSync(join(session.home, 'bin'));
  symlinkSync(PROGRAM, join(session.home, 'bin/xpenguins'));
  session.env.PATH = `${session.home}/bin:${session.env.PATH}`;
  addTheme(userThemes(session), 'Odd_One');
  addTheme(userThemes(session), '$(touch${IFS}evaluated)');
  session.run('xpenguins', 'install');
});
afterAll(() => session.close());

test('the launcher is valid, starts the toons with no PATH to speak of, and hides and stops them', async () => {
  const launcher = installed('applications/xpenguins.desktop');
  expect(session.run('desktop-file-validate', launcher)).toBe('');
  const text = readFileSync(launcher, 'utf8');
  expect(readFileSync(/^Icon=(.*)/m.exec(text)[1]).toString('latin1', 1, 4)).toBe('PNG');

  writeFileSync(join(session.home, '.xpenguinsrc'), 'menu off\n');
  const gio = session.run('sh', '-c', 'command -v gio').trim();
  session.start(gio, ['launch', launcher], { PATH: '/nowhere' });
  await until('the toons', () => statusOf(session));
  session.run('sh', '-c', /\[Desktop Action Toggle\][^]*?^Exec=(.*)/m.exec(text)[1]);
  expect((await statusOf(session)).hidden).toBe(true);
  session.run('sh', '-c', /\[Desktop Action Stop\][^]*^Exec=(.*)/m.exec(text)[1]);
  await expect(statusOf(session)).rejects.toThrow('no toons are running');
});

test('the man page renders cleanly, with every option and command', () => {
  const env = { MANPATH: installed('man'), MANWIDTH: '200' };
  const { stdout, stderr } = attempt(session, 'man', ['--warnings', 'xpenguins-stop'], env);
  expect(stderr).toBe('');
  for (const name of OPTIONS.flatMap(longNames)) expect(stdout).toContain(`--${name}`);
  for (const { name } of COMMANDS) expect(stdout).toContain(name);
});

const SHELLS = {
  bash: (line) =>
    session.run(
      'bash',
      '-c',
      'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _xpenguins; printf "%s\\n" "${COMPREPLY[@]}"',
      installed('bash-completion/completions/xpenguins'),
      ...line.split(' '),
    ),
  fish: (line) => session.run('fish', '-c', 'complete -C "$argv[1]"', line).replaceAll(/\t.*/g, ''),
  // zsh completes only at a terminal: press Tab at one, and note the line that results.
  zsh: (line) => {
    const setup = `fpath+=${installed('zsh/site-functions')}; autoload compinit; compinit -u
      finish() { print -r -- \${\${(z)BUFFER}[-1]} > completed; exit }
      zle -N finish; bindkey '^B' finish; PS1=ready`;
    writeFileSync(join(session.home, '.zshrc'), setup);
    const drive = `zmodload zsh/zpty; zpty z zsh -di; zpty -r z seen '*ready*'
      zpty -wn z "$1"$'\\t\\002'; zpty -r z > /dev/null; cat completed`;
    return session.run('zsh', '-fc', `cd; rm -f completed; ${drive}`, 'zsh', line);
  },
};

describe.each(Object.entries(SHELLS))('%s completes', (_, complete) => {
  test.each([
    ['xpenguins --no-bl', '--no-blood'],
    ['xpenguins -b -t Odd', 'Odd_One'],
    ['xpenguins --presenter ov', 'overlay'],
    ['xpenguins -d here ctl pau', 'pause'],
    ['xpenguins ctl set peng', 'penguins'],
    ['xpenguins ctl set blood of', 'off'],
    ['xpenguins theme check Odd', 'Odd_One'],
  ])('%s', (line, word) => {
    expect(complete(line).trim()).toBe(word);
    expect(existsSync(join(session.home, 'evaluated'))).toBe(false);
  });
});

test('--autostart adds a login entry, and uninstall removes all that install added', () => {
  expect(existsSync(autostart())).toBe(false);
  const written = invoke(session, 'install', '--autostart').stdout.match(/(?<=^Wrote ).*/gm);
  expect(session.run('desktop-file-validate', autostart())).toBe('');
  writeFileSync(installed('applications/other.desktop'), '');
  invoke(session, 'uninstall');
  expect(written).toContain(autostart());
  expect(written.filter(existsSync)).toEqual([]);
  expect(readdirSync(installed('applications'))).toEqual(['other.desktop']);
});
