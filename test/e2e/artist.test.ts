// An artist's round: a theme from a folder of drawings, an activity on cue, and saves that show.

import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { answering, invoke, settingsText, statusOf, userThemes } from '../support/command-line.ts';
import { asepriteOf, gait, gifOf, numbered, poses } from '../support/drawings.ts';
import { until } from '../support/processes.ts';
import { Session } from '../support/session.ts';
import { XClient } from '../support/x-client.ts';
import { writeFiles } from '../unit/assets/fixtures.ts';

let session: Session;
beforeEach(async () => void (session = await Session.withXvfb()));
afterEach(() => session.close());

const play = (...args) => invoke(session, 'ctl', 'play', ...args);
const doing = async (theme) =>
  (await statusOf(session)).toons.filter((toon) => toon.theme === theme).map(({ name }) => name);
const allDo = (theme, name) =>
  until(
    `${theme} to play ${name}`,
    async () => {
      const names = await doing(theme);
      return names.length > 0 && names.every((each) => each === name);
    },
    60_000,
  );

test('each kind of drawing plays on cue, and shows as soon as it is saved', async () => {
  const drawings = join(session.home, 'drawings');
  const save = (files) => writeFiles(drawings, files);
  const frames = (...numbers) => numbered((number) => `idle_${number}.png`, poses(...numbers));
  save({ 'walk.gif': gifOf(gait(10)), ...frames(20, 21), ...asepriteOf('sleep', poses(30), []) });
  expect(invoke(session, 'theme', 'new', 'Mine', '--from', 'drawings')).toMatchObject({
    status: 0,
    stdout: `${join(userThemes(session), 'Mine')}\n`,
  });
  await answering(session, session.xpenguins('--nomenu', '-t', 'Mine'));
  const client = new XClient(session.display);
  const sees = (number) =>
    until(`picture ${number}`, () => client.screenshot().count((number << 16) + 200) > 0);

  for (const [name, number, files] of [
    ['walk', 50, { 'walk.gif': gifOf(gait(50)) }],
    ['idle', 60, { 'idle_3.png': frames(1, 1, 60)['idle_3.png'] }],
    ['sleep', 70, asepriteOf('sleep', poses(70), [])],
  ]) {
    expect(play(name, '--repeat')).toEqual({ status: 0, stdout: '', stderr: '' });
    await allDo('Mine', name);
    save(files);
    await sees(number);
    await allDo('Mine', name);
  }
});

test('a script cues the bundled toons, of all themes or of one', async () => {
  await answering(session, session.xpenguins('--nomenu', '-t', 'Cats', '-t', 'Turtles', '-m', 15));
  const settings = settingsText(session);
  play('busy', '--repeat', '-t', 'cats');
  await allDo('Cats', 'busy');
  expect(await doing('Turtles')).not.toContain('busy');
  play('droop', '--repeat');
  for (const theme of ['Cats', 'Turtles']) await allDo(theme, 'droop');
  play('walker');
  await until('the end', async () => !(await doing('Cats')).includes('droop'));

  expect(play('cheeer')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/did you mean "cheer".*choose from angel, .*busy, .*cheer, /),
  });
  expect(play('cheer', '-t', 'Penguins')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is running; choose from Cats, Turtles'),
  });
  expect(settingsText(session)).toBe(settings);
});

test('a folder that is neither a theme nor drawings is refused, and the starter works', () => {
  writeFiles(session.home, { 'empty/notes.txt': '' });
  expect(invoke(session, 'theme', 'new', 'A', '--from', './empty')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('found no drawing such as walk.gif'),
  });
  expect(invoke(session, 'theme', 'new', 'A', '--starter').status).toBe(0);
  expect(invoke(session, 'theme', 'check', 'A').stdout).toBe('A: no problems\n');
});
