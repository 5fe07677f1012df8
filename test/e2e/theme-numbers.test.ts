// Each theme's own count and size, and changes such as +1.

import { copyFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { sendRequest } from '../../src/controls/socket/client.ts';
import {
  answering,
  invoke,
  runBriefly,
  settingsPath,
  settingsText,
  statusOf,
} from '../support/command-line.ts';
import { until } from '../support/processes.ts';
import { Session } from '../support/session.ts';

let session: Session;
beforeEach(async () => void (session = await Session.withXvfb()));
afterEach(() => session.close());

const run = (line: string) => runBriefly(session, '--nomenu', ...line.split(' '));
const start = (line: string) =>
  answering(session, session.xpenguins('--nomenu', ...line.split(' ')));
const ctlSet = (line: string) => invoke(session, 'ctl', 'set', ...line.split(' '));
const counts = async () => (await statusOf(session)).effective.counts;

test.each(['-t Cats -t Penguins', '-t Penguins -t Cats'])(
  'one cat and two penguins, with %s',
  async (themes) => {
    const { toons } = await run(`${themes} --count cats=1 --count Penguins=2`);
    expect(toons.map(({ theme }) => theme).sort()).toEqual(['Cats', 'Penguins', 'Penguins']);
  },
);

test("a later run keeps the other themes' numbers, and a count ends a remembered total", async () => {
  await run('-t Cats -t Big_Penguins --count Cats=1 --size Cats=2 -n 10');
  expect((await run('-q')).effective.counts).toEqual([1, 9]);
  const { settings, effective } = await run('--count big_penguins=3');
  expect([settings.size, settings.penguins, effective.counts]).toEqual([{ Cats: 2 }, null, [1, 3]]);
  await run('--count CATS=auto --size auto');
  expect(settingsText(session).match(/^(count|size).*/gm)).toEqual(['count big penguins=3']);
});

test('a size enlarges only its own theme, on top of the scale', async () => {
  const widths = async (options: string) => {
    const { toons } = await run(
      `--defaults --seed 1 -t Cats -t Turtles --count Cats=1 --count Turtles=1 ${options}`,
    );
    return toons.map(({ picture }) => picture.width);
  };
  const [cat, turtle] = await widths('--scale 1');
  expect(await widths('--scale 2 --size Cats=1.5')).toEqual([3 * cat, 2 * turtle]);
});

test("ctl changes one theme's count, and the others keep their shares of the total", async () => {
  await start('-t Cats -t Turtles -n 20');
  const [, turtles] = await counts();
  expect(ctlSet('count Cats=1')).toMatchObject({ status: 0, stderr: '' });
  expect(await counts()).toEqual([1, turtles]);
  ctlSet('count Cats=+2 Turtles=-99');
  expect(await counts()).toEqual([3, 0]);
  await until(
    'three cats',
    async () =>
      (await statusOf(session)).toons.map(({ theme }) => theme).join() === 'Cats,Cats,Cats',
  );
});

test('a signed number changes the present one, however many come at once', async () => {
  await start('-t Penguins');
  const more = { command: 'set', key: 'penguins', values: ['+1'] } as const;
  await Promise.all([1, 2, 3].map(() => sendRequest(more, session.env)));
  for (const line of [
    'penguins +1',
    'penguins -2',
    'lift +5',
    'lift +5',
    'delay -10',
    'size Penguins=+0.1',
  ]) {
    expect(ctlSet(line)).toMatchObject({ status: 0, stderr: '' });
  }
  expect((await statusOf(session)).settings).toMatchObject({
    penguins: 10,
    lift: 10,
    delay: 50,
    size: { Penguins: 1.1 },
  });
});

test('mistakes name their mend, and change nothing', async () => {
  await start('--no-sleep');
  const before = settingsText(session);
  for (const [line, advice] of [
    ['count Cats', /write as in Cats=1/],
    ['count Cats 2', /write as in Cats=1/],
    ['count Ctas=2', /did you mean "Cats"/],
    ['size Cats=99', /from 0.25 to 8/],
    ['penguins Cats=2', /--count Cats=1/],
    ['count Cats=+1', /without a sign/],
    ['sleep-after +60', /without a sign/],
  ] as const) {
    expect(ctlSet(line), line).toMatchObject({ status: 1, stderr: expect.stringMatching(advice) });
  }
  expect(settingsText(session)).toBe(before);
  expect(ctlSet('count Cats=2')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/Cats is not running.*-t Cats/),
  });
});

test('the first settings file with counts and sizes means what it meant', async () => {
  copyFileSync('test/samples/settings-2.txt', settingsPath(session));
  expect(await run('-q')).toMatchObject({
    settings: { size: { 'Big Penguins': 0.5 } },
    effective: { counts: [1, 2] },
  });
});
