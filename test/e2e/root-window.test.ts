// What other programs draw on the root window stays whole.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pair } from '../../src/platform/x11/protocol/connection.ts';
import { createGc } from '../../src/platform/x11/protocol/core.ts';
import { ALL_COLOURS, COLOURS } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { WALLPAPER } from '../support/desktops.ts';
import { until } from '../support/processes.ts';

const POLY_FILL_RECTANGLE = 70;
const BLACK = 0;

/** It draws once in ten minutes, so it is not conky that mends the text. */
async function startConky(desk: Desk, isBuffered: boolean) {
  const options = `own_window = false, double_buffer = ${isBuffered}, update_interval = 600`;
  const text = Array<string>(50).fill('penguins '.repeat(17)).join('\n');
  const config = `conky.config = { ${options}, alignment = 'bottom_left', gap_y = 0 }\nconky.text = [[${text}]]`;
  writeFileSync(join(desk.session.home, 'conky.conf'), config);
  const conky = desk.session.start('conky', ['-c', 'conky.conf']);
  await desk.see('its text', (shot) => shot.count(0xffffff) > 20_000);
  return conky;
}

/** Stripes, from a program that never draws them again. */
function scribble({ client }: Desk) {
  const { x, root } = client.server;
  const stripes = Array.from({ length: 128 }, (_, at) => [pair(8 * at, 600), pair(2, 168)]);
  x.send(POLY_FILL_RECTANGLE, 0, [root, createGc(x, root), ...stripes.flat()]);
  expect(client.screenshot().count(BLACK)).toBeGreaterThan(30_000);
}

async function walkAbout(desk: Desk) {
  await desk.landed();
  const { frames } = await desk.status();
  await until('a walk', async () => (await desk.status()).frames > frames + 60);
}

async function expectWhole(desk: Desk, before) {
  await walkAbout(desk);
  await desk.tell('pause');
  await desk.see(
    'toons, and all else as it was',
    (shot) => shot.count(COLOURS.walker) && shot.differences(before, ALL_COLOURS) === 0,
  );
  desk.toons.child.kill('SIGINT');
  await desk.toons.exited;
  await desk.see('a clean screen', (shot) => shot.differences(before) === 0);
}

test.each([false, true])("conky's text stays, with double_buffer %s", async (isBuffered) => {
  const desk = await Desk.open();
  await startConky(desk, isBuffered);
  const before = await desk.settled();
  await desk.startToons('-n', 40);
  await expectWhole(desk, before);
});

test('so it does when conky starts later, and the cheap presenter returns when it ends', async () => {
  const desk = await Desk.open();
  const first = await startConky(desk, false);
  const before = await desk.settled();
  await first.kill();
  desk.session.run('xrefresh');
  await desk.startToons('-n', 40);
  await walkAbout(desk);
  expect((await desk.status()).presenter).toBe('root');
  const second = await startConky(desk, false);
  await desk.presenterBecomes('shaped');
  await walkAbout(desk);
  await desk.see('whole text', (shot) => shot.differences(before, ALL_COLOURS) === 0);
  await desk.set('penguins', 0);
  await desk.see('no toons', (shot) => shot.differences(before) === 0);
  await second.kill();
  desk.session.run('xrefresh');
  await desk.set('penguins', 4);
  await desk.presenterBecomes('root');
});

test.each([[[]], [['--grab']]])('a drawing that nobody mends stays, with %j', async (flags) => {
  const desk = await Desk.open();
  scribble(desk);
  const before = await desk.settled();
  await desk.startToons('-n', 40, ...flags);
  await expectWhole(desk, before);
});

test('one that is made later is noticed', async () => {
  const desk = await Desk.open();
  await desk.startToons();
  expect((await desk.status()).presenter).toBe('root');
  scribble(desk);
  await desk.presenterBecomes('shaped');
});

test('two flocks both leave the root, and the last one returns to it', async () => {
  const desk = await Desk.open();
  const before = await desk.settled();
  const first = await desk.startToons('--verbose');
  await desk.landed();
  const second = await desk.startToons('--verbose');
  const choices = (toons) =>
    toons
      .stderr()
      .match(/(?<=presenter: )\w+/g)
      ?.join();
  await until('both to leave', () => choices(first) === 'root,shaped' && choices(second));
  await walkAbout(desk);
  expect([choices(first), choices(second)]).toEqual(['root,shaped', 'shaped']);
  second.child.kill('SIGINT');
  await until('the return', () => choices(first) === 'root,shaped,root');
  desk.toons = first;
  await expectWhole(desk, before);
});

test('a new wallpaper shows where toons stood on the old', async () => {
  const desk = await Desk.open();
  const conky = await startConky(desk, false);
  conky.child.kill('SIGSTOP');
  desk.session.run('xrefresh');
  await desk.startToons('-n', 40);
  await walkAbout(desk);
  expect((await desk.status()).presenter).toBe('shaped');
  desk.session.run('xsetroot', '-solid', 'black');
  await walkAbout(desk);
  expect(desk.client.screenshot().count(WALLPAPER)).toBe(0);
});

test('a patterned wallpaper under windows is no drawing', async () => {
  const desk = await Desk.open('openbox');
  desk.session.run('xsetroot', '-mod', 7, 5, '-fg', 'white', '-bg', 'navy');
  desk.client.open({ x: 200, y: 400, width: 600, height: 200 });
  const before = await desk.settled();
  await desk.startToons('-n', 200, '--verbose');
  // Long enough for several looks at the screen, with toons in the way.
  await until('many frames', async () => (await desk.status()).frames > 300);
  await desk.set('penguins', 8);
  await expectWhole(desk, before);
  expect(desk.toons.stderr()).not.toContain('presenter: shaped');
});
