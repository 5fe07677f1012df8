import { execFile, execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { openSettingsFile } from '../../../src/settings/settings-file.ts';

const NOBODY = 65534;
let home, path, warnings;
const read = (file = path) => fs.readFileSync(file, 'utf8');

beforeEach(() => {
  home = fs.mkdtempSync(join(tmpdir(), 'xpenguins-home-'));
  path = join(home, '.xpenguinsrc');
  warnings = [];
  vi.spyOn(process.stderr, 'write').mockImplementation((line) => warnings.push(line) > 0);
});
afterEach(() => {
  vi.restoreAllMocks();
  fs.chmodSync(home, 0o700);
  fs.rmSync(home, { recursive: true });
});

/** Permissions mean nothing to root. */
function asOrdinaryUser(act) {
  const isRoot = process.geteuid() === 0;
  if (isRoot) process.seteuid(NOBODY);
  try {
    act();
  } finally {
    if (isRoot) process.seteuid(0);
  }
}

test('makes no file until there is something to remember', () => {
  const file = openSettingsFile(home);
  file.remember({ blood: true });
  expect(fs.readdirSync(home)).toEqual([]);
  file.remember({ blood: false });
  expect(fs.readdirSync(home)).toEqual(['.xpenguinsrc']);
  expect(file.read()).toEqual({ blood: false });
});

test('reads the other spelling only when it is alone, and never writes it', () => {
  const other = join(home, '.xpenguinrc');
  fs.writeFileSync(other, 'lift 5\n');
  const file = openSettingsFile(home);
  expect(file.read()).toEqual({ lift: 5 });
  file.remember({ delay: 9 });
  expect([read(), read(other)]).toEqual(['lift 5\ndelay 9\n', 'lift 5\n']);
  file.remember({ lift: 0 });
  expect(file.read()).toEqual({ delay: 9 });
});

test('keeps what was written since it was read', () => {
  const file = openSettingsFile(home);
  file.read();
  fs.writeFileSync(path, 'lift 5\n');
  file.remember({ delay: 9 });
  expect(read()).toBe('lift 5\ndelay 9\n');
});

test('processes that save at once keep every change', { tags: 'slow' }, async () => {
  const saver = `
    import { openSettingsFile } from './src/settings/settings-file.ts';
    const [home, key] = process.argv.slice(1);
    const file = openSettingsFile(home);
    file.remember({ [key]: 1 });
    while (Object.keys(file.read()).length < 3) await new Promise((done) => setTimeout(done, 5));
    for (let value = 2; value <= 200; value++) {
      if (file.read()[key] !== value - 1) throw new Error('a change was lost');
      file.remember({ [key]: value });
    }`;
  const args = ['--import', 'tsx', '--input-type', 'module', '--eval', saver, home];
  await Promise.all(
    ['lift', 'delay', 'penguins'].map((key) =>
      promisify(execFile)(process.execPath, [...args, key], { timeout: 50_000 }),
    ),
  );
  expect(openSettingsFile(home).read()).toEqual({ lift: 200, delay: 200, penguins: 200 });
  expect(fs.readdirSync(home)).toEqual(['.xpenguinsrc']);
});

test('a process that died while it saved keeps nobody from saving', () => {
  fs.writeFileSync(`${path}.xpenguins-lock`, '');
  fs.utimesSync(`${path}.xpenguins-lock`, 1, 1);
  openSettingsFile(home).remember({ lift: 6 });
  expect([read(), fs.readdirSync(home)]).toEqual(['lift 6\n', ['.xpenguinsrc']]);
});

test('names the first bad lines, and counts the rest', () => {
  fs.writeFileSync(path, 'what\n'.repeat(25));
  openSettingsFile(home).read();
  expect(warnings.slice(9)).toEqual([
    expect.stringContaining('.xpenguinsrc:10: skipping this line'),
    expect.stringContaining('skipping 15 more lines'),
  ]);
});

test('replaces the file in one step, with its permissions', () => {
  fs.writeFileSync(path, 'lift 5\n', { mode: 0o600 });
  const reader = fs.openSync(path, 'r');
  openSettingsFile(home).remember({ lift: 6 });
  expect([read(reader), read()]).toEqual(['lift 5\n', 'lift 6\n']);
  expect(fs.statSync(path).mode & 0o777).toBe(0o600);
  fs.closeSync(reader);
});

test('writes through symlinks, even to a file that is not there yet', () => {
  fs.mkdirSync(join(home, 'dotfiles'));
  fs.symlinkSync('dotfiles/link', path);
  fs.symlinkSync('rc', join(home, 'dotfiles/link'));
  openSettingsFile(home).remember({ lift: 6 });
  openSettingsFile(home).remember({ delay: 7 });
  expect(fs.readlinkSync(path)).toBe('dotfiles/link');
  expect(read(join(home, 'dotfiles/rc'))).toBe('lift 6\ndelay 7\n');
});

test.each([
  ['home', 0o555, 0o666],
  ['file', 0o777, 0o444],
])('a read-only %s warns once and loses nothing', (_, homeMode, fileMode) => {
  fs.writeFileSync(path, 'lift 5\n');
  fs.chmodSync(path, fileMode);
  fs.chmodSync(home, homeMode);
  const file = openSettingsFile(home);
  asOrdinaryUser(() => [6, 7].forEach((lift) => file.remember({ lift })));
  expect(warnings).toEqual([
    expect.stringMatching(/xpenguinsrc cannot be written: permission denied/),
  ]);
  expect([read(), fs.readdirSync(home)]).toEqual(['lift 5\n', ['.xpenguinsrc']]);
});

test.each([
  ['is too large', () => fs.writeFileSync(path, '#'.repeat(100_000))],
  ['is a FIFO', () => execFileSync('mkfifo', [path], { stdio: 'pipe' })],
  ['is a folder', () => fs.mkdirSync(path)],
  ['too many symbolic links', () => fs.symlinkSync(path, path)],
])('leaves alone a file that "%s"', (reason, make) => {
  make();
  const before = fs.lstatSync(path).ino;
  const file = openSettingsFile(home);
  expect(file.read()).toEqual({});
  file.remember({ lift: 6 });
  expect(warnings).toEqual([expect.stringContaining(reason)]);
  expect(fs.lstatSync(path).ino).toBe(before);
});
