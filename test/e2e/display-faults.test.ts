// Each gives one line; those that end the program give status 2.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { attempt } from '../support/command-line.ts';
import { Desk } from '../support/desk.ts';
import { until } from '../support/processes.ts';
import { PROGRAM, RESERVED_DISPLAY, Session } from '../support/session.ts';

function expectRefusal(session, args, env, words: RegExp) {
  const { status, stderr } = attempt(session, PROGRAM, args, env);
  expect(stderr).toMatch(/^xpenguins: .*\n$/);
  expect(stderr).toMatch(words);
  expect(status).toBe(2);
}

async function withXvfb(size?, extra?) {
  const session = await Session.withXvfb(size, extra);
  onTestFinished(() => session.close());
  return session;
}

test('no display is named', async () => {
  expectRefusal(await withXvfb(), [], { DISPLAY: '' }, /DISPLAY is not set.*--display/);
});

test('the display has gone', async () => {
  const session = await withXvfb(undefined, RESERVED_DISPLAY);
  await session.server.kill();
  expectRefusal(session, [], {}, /cannot open display ":\d+"/);
});

test('libxcb is missing', async () => {
  const session = await withXvfb();
  writeFileSync(join(session.home, 'libxcb.so.1'), '');
  expectRefusal(session, [], { LD_LIBRARY_PATH: session.home }, /install the package libxcb1/);
});

test('the server lacks RENDER', async () => {
  expectRefusal(
    await withXvfb('800x600', ['-extension', 'RENDER']),
    [],
    {},
    /lacks the RENDER extension/,
  );
});

test('--id names no window', async () => {
  expectRefusal(await withXvfb(), ['--id', '0x1c00007'], {}, /no window 0x1c00007.*xwininfo/);
});

test.each(['running', 'paused'])('the connection is lost while they are %s', async (state) => {
  const desk = await Desk.open();
  const toons = await desk.startToons();
  if (state === 'paused') await desk.tell('pause');
  desk.session.server.child.kill('SIGTERM');
  expect(await toons.exited).toBe(2);
  expect(toons.stderr()).toMatch(/^xpenguins: lost the connection to display ":\d+".*\n$/);
});

test('a server that is out of memory is reported once, even with -q, and the toons run on', async () => {
  const desk = await Desk.open();
  const toons = await desk.startToons('-q');
  const { pid } = desk.session.server;
  const pages = Number(readFileSync(`/proc/${pid}/statm`, 'utf8').split(' ')[0]);
  desk.session.run('prlimit', '--pid', pid, `--as=${pages * 4096 + 4e6}`);
  await desk.set('theme', 'Big_Penguins');
  await desk.set('scale', 8);
  await until('the report', () => toons.stderr());
  const { frames } = await desk.status();
  await until('more frames', async () => (await desk.status()).frames > frames + 10);
  expect(toons.stderr()).toMatch(/^xpenguins: the X server is out of memory; .*\n$/);
});
