import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { packageRoot } from '../../src/common/package-root.ts';
import { membersOf, zipOf } from '../support/archives.ts';
import { answering, attempt, invoke, statusOf, userThemes } from '../support/command-line.ts';
import { until } from '../support/processes.ts';
import { PROGRAM, Session } from '../support/session.ts';
import { actionsXml, FULL_IMAGES, FULL_XML, images, pngOf, walk } from '../support/shimeji-pack.ts';
import { XClient } from '../support/x-client.ts';

let session: Session;
beforeEach(async () => void (session = await Session.withXvfb()));
afterEach(() => session.close());

const save = (files) => writeFileSync(join(session.home, 'pack.zip'), zipOf(membersOf(files)));

test('the command that it prints runs the character, and a forced install shows at once', async () => {
  const name = "Bob's $(blob)";
  save({ ...images(FULL_IMAGES, `img/${name}/`), 'conf/actions.xml': FULL_XML });
  const { status, stdout, stderr } = invoke(session, 'theme', 'install', 'pack.zip');
  expect([status, stderr]).toEqual([0, '']);
  const [, args] = /^Run it with: xpenguins (.*)$/m.exec(stdout)!;
  const toons = session.start('sh', ['-c', `exec "$0" --nomenu --classic ${args}`, PROGRAM]);
  expect((await answering(session, toons)).effective).toMatchObject({ themes: [name], delay: 40 });
  const client = new XClient(session.display);
  const walker = await until('a walker', async () =>
    (await statusOf(session)).toons.find(({ activity }) => activity === 'walker'),
  );
  expect([walker.height, walker.y + walker.height]).toEqual([40, 600]);
  await until('its eye to show', () => client.screenshot().count(0x00ff00) > 0);

  const magenta = pngOf(128, [0, 0, 128, 128, [255, 0, 255, 255]]);
  save({ [`img/${name}/shime1.png`]: magenta, 'conf/actions.xml': actionsXml(walk()) });
  expect(invoke(session, 'theme', 'install', 'pack.zip').status).toBe(1);
  expect(invoke(session, 'theme', 'install', '--force', 'pack.zip').status).toBe(0);
  await until('the new art', () => client.screenshot().count(0xff00ff) > 0);
});

test("pack, install and remove, which spares what is not the user's own", () => {
  const output = (...args) => invoke(session, 'theme', ...args).stdout;
  expect(output('pack', 'cats', '-o', 'my cats.tgz')).toMatch(/^Packed \d+ files/);
  const folder = join(userThemes(session), 'Cats');
  expect(output('install', 'my cats.tgz')).toContain(`hides ${join(packageRoot(), 'themes/Cats')}`);
  expect(JSON.parse(output('install', 'my cats.tgz', '--force', '--json'))).toEqual({
    themes: [{ name: 'Cats', folder, notes: [] }],
    notes: [],
  });
  expect(output('remove', 'Cats')).toBe(`Removed ${folder}.\n`);
  expect(readdirSync(userThemes(session))).toEqual([]);
  // In a folder of the test's own, should the guard ever fail.
  attempt(session, 'cp', ['-r', join(packageRoot(), 'themes/Cats'), 'Other']);
  expect(invoke(session, 'theme', 'remove', 'Other')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not one of your own'),
  });
});

test('a clash stops only its own theme, and the status is 1', () => {
  save(images([1], 'A/'));
  invoke(session, 'theme', 'install', 'pack.zip');
  save({ ...images([1], 'A/'), ...images([1], 'B/') });
  expect(invoke(session, 'theme', 'install', 'pack.zip')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^Installed B /),
    stderr: expect.stringMatching(/A already exists; replace it with --force/),
  });
});

test('a terminal shows the progress on one line, which is cleared before the result', () => {
  save({ ...images([1], 'A/'), ...images([1], 'B/') });
  const args = ['-qec', `"${PROGRAM}" theme install pack.zip`, '/dev/null'];
  const lines = attempt(session, 'script', args, { TERM: 'xterm' }).stdout.split('\r\x1b[K');
  expect(lines.map((line) => line.split(' in /')[0])).toEqual([
    '',
    'Reading pack.zip...',
    'Installing 1 of 2: A...',
    'Installing 2 of 2: B...',
    'Installed A',
  ]);
});

test.each(['SIGINT', 'SIGTERM'])('%s leaves nothing behind', async (signal) => {
  const art = images([1, 2, 3, 4]);
  const herd = Array.from({ length: 200 }, (_, index) => membersOf(art, `${index}/`));
  writeFileSync(join(session.home, 'pack.zip'), zipOf(herd.flat()));
  const installer = session.xpenguins('theme', 'install', 'pack.zip');
  await until('the first draft', () => existsSync(userThemes(session)));
  installer.child.kill(signal);
  expect([await installer.exited, installer.stderr()]).toEqual([signal, '']);
  expect(existsSync(join(session.home, '.xpenguins'))).toBe(false);
});

test('the toons and the menu load no library for archives, XML, GIF or WebP', () => {
  const bundled = (name) =>
    readFileSync(join(packageRoot(), 'dist', name), 'utf8').match(
      /^\/\/ \S*node_modules\/(yauzl|yazl|tar-stream|sax|gifuct-js|@jsquash)\//m,
    ) !== null;
  expect(['xpenguins.cjs', 'menu.cjs', 'tasks.cjs'].map(bundled)).toEqual([false, false, true]);
});
