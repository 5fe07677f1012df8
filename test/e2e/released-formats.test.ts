// test/samples holds what earlier releases wrote and read. Formats may grow; never edit a sample.

import { copyFileSync, cpSync, readFileSync } from 'node:fs';
import { createConnection } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { packageRoot } from '../../src/common/package-root.ts';
import { findSockets } from '../../src/controls/socket/socket-paths.ts';
import {
  answering,
  runBriefly,
  settingsPath,
  statusOf,
  userThemes,
} from '../support/command-line.ts';
import { describeTheme } from '../support/describe-theme.ts';
import { until } from '../support/processes.ts';
import { Session } from '../support/session.ts';

let session: Session;
beforeEach(async () => void (session = await Session.withXvfb()));
afterEach(() => session.close());

const sample = (name) => join(packageRoot(), 'test/samples', name);
const read = (name) => readFileSync(sample(name), 'utf8');

test('theme format 1 means what it meant, and runs', async () => {
  expect(describeTheme(sample('theme-1'), 1)).toMatchObject(JSON.parse(read('theme-1.json')));
  expect(await runBriefly(session, '--nomenu', '-t', sample('theme-1'))).toMatchObject({
    effective: { penguins: 4, delay: 45 },
    stderr: '',
  });
});

test.each([
  [2, 'theme-2'],
  [2, 'theme-2-shimeji'],
  [3, 'theme-3'],
  [4, 'theme-4'],
  [5, 'theme-5'],
])('format %i: %s means what it meant, and runs', async (format, name) => {
  expect(describeTheme(sample(name), format)).toMatchObject(JSON.parse(read(`${name}.json`)));
  expect((await runBriefly(session, '--nomenu', '-t', sample(name))).stderr).toBe('');
});

test('settings file 1 gives the settings that wrote it', async () => {
  cpSync(sample('theme-1'), join(userThemes(session), 'Cows_#2'), { recursive: true });
  copyFileSync(sample('settings-1.txt'), settingsPath(session));
  expect((await runBriefly(session)).settings).toMatchObject(JSON.parse(read('settings-1.json')));
});

/** Of these, which depend on the machine, the moment or the wording, only the type must hold. */
const VARYING = /^(pid|frames|presenter|error|theme|toon|activity|x|y|width|height)$/;

function loosely(key, value) {
  if (key === 'searchPath' || key === 'themeFolders') {
    return expect.arrayContaining([expect.stringMatching(/^\//)]);
  }
  return VARYING.test(key) && typeof value !== 'object' ? expect.any(value.constructor) : value;
}

test('control protocol 1 gets the same answers', async () => {
  const toons = session.xpenguins('--defaults', '--nomenu', '--seed', 1);
  await answering(session, toons);
  const socket = createConnection(findSockets({ x11: session.display }, session.env)[0]);
  const lines = createInterface({ input: socket })[Symbol.asyncIterator]();
  for (const line of read('control-1.jsonl').trimEnd().split('\n')) {
    const { request } = JSON.parse(line);
    if (request.command === 'pause') {
      await until('two toons', async () => (await statusOf(session)).toons.length === 2);
    }
    socket.write(`${JSON.stringify(request)}\n`);
    for (const answer of JSON.parse(line, loosely).answers) {
      expect(JSON.parse((await lines.next()).value), request.command).toMatchObject(answer);
    }
  }
  expect(await toons.exited).toBe(0);
});
