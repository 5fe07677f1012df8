// Everything that writes a file, where the write fails half-way. A limit on the size of files does
// that as a full disk does, and needs no root.

import { lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { packageRoot } from '../../src/common/package-root.ts';
import { answering, attempt, invoke, settingsPath, settingsText } from '../support/command-line.ts';
import { PROGRAM, Session } from '../support/session.ts';

let session: Session;
beforeEach(async () => void (session = await Session.withXvfb()));
afterEach(() => session.close());

/** Arguments for `sh`, under which no file grows past that many blocks of 512 bytes. */
const withRoomFor = (blocks: number, line: string): string[] => [
  '-c',
  `trap '' XFSZ; ulimit -f ${blocks}; exec "$0" ${line}`,
  PROGRAM,
  join(packageRoot(), 'themes/Cats'),
];

function filesAtHome(): Record<string, string> {
  const paths = readdirSync(session.home, { recursive: true, encoding: 'utf8' })
    .map((name) => join(session.home, name))
    .filter((path) => lstatSync(path).isFile());
  return Object.fromEntries(paths.map((path) => [path, readFileSync(path, 'latin1')]));
}

test.each([
  ['install --autostart', 0, 2],
  ['theme install "$1"', 8, 2],
  ['theme new Mine', 8, 2],
  ['theme preview Cats -o old.png', 8, 1],
  ['theme pack Cats -o old.zip', 8, 1],
])('%s names the file in one line, and changes none', (line, blocks, status) => {
  expect(invoke(session, 'install').status).toBe(0);
  for (const name of ['old.png', 'old.zip']) writeFileSync(join(session.home, name), 'precious');
  const before = filesAtHome();
  expect(attempt(session, 'sh', withRoomFor(blocks, line))).toMatchObject({
    status,
    stderr: expect.stringMatching(/^xpenguins: cannot write \S+: file too large\n$/),
  });
  expect(filesAtHome()).toEqual(before);
  expect(readdirSync(session.home)).not.toContain('.xpenguins');
});

test.each(['--selfrep', '--help'])('%s into a file that it cannot finish fails', (flag) => {
  expect(attempt(session, 'sh', withRoomFor(1, `${flag} > out`))).toMatchObject({
    status: 2,
    stderr: 'xpenguins: cannot write the output: file too large\n',
  });
});

test('the toons run on where neither their settings nor their log can grow', async () => {
  writeFileSync(settingsPath(session), 'pengiuns 20\n');
  await answering(session, session.start('sh', withRoomFor(0, '--nomenu -n 3 2> log')));
  expect(invoke(session, 'ctl', 'set', 'lift', '4').status).toBe(0);
  expect(settingsText(session)).toBe('pengiuns 20\n');
  expect(Object.keys(filesAtHome())).toHaveLength(2);
});

test('a preview is written into a pipe, and not over it', async () => {
  session.run('mkfifo', join(session.home, 'pipe'));
  symlinkSync('pipe', join(session.home, 'out.png'));
  const reader = session.start('cat', ['pipe']);
  expect(await session.xpenguins('theme', 'preview', 'Cats', '-o', 'out.png').exited).toBe(0);
  expect(lstatSync(join(session.home, 'pipe')).isFIFO()).toBe(true);
  await reader.exited;
  expect(reader.stdout().slice(1, 4)).toBe('PNG');
});
