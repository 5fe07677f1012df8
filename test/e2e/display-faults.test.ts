// Each gives one line, and status 2.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { attempt } from '../support/command-line.ts';
import { Desk } from '../support/desk.ts';
import { PROGRAM, Session } from '../support/session.ts';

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
  const session = await withXvfb();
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
