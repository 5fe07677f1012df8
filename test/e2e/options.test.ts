// The options whose effect shows on the screen. obstacles, presenters and monitors have the rest.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BLOCK, blockXpm, COLOURS } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { WALLPAPER } from '../support/desktops.ts';
import { until } from '../support/processes.ts';
import { rect } from '../support/stage.ts';

test('--lift raises the floor', async () => {
  const desk = await Desk.open();
  await desk.startToons('--lift', 56);
  await desk.seeFeetOn([711]);
});

/** In milliseconds, as the kernel has it: no clock needs to be watched. */
function timerPeriod(pid) {
  const folder = `/proc/${pid}/fdinfo`;
  const [, seconds, nanoseconds] = readdirSync(folder)
    .map((name) => /^it_interval: \((\d+), (\d+)\)/m.exec(readFileSync(join(folder, name), 'utf8')))
    .find(Boolean);
  return 1000 * Number(seconds) + Number(nanoseconds) / 1e6;
}

test('-m sets the time from step to step, and a frame shows each', async () => {
  const FALL_SPEED = 9;
  const desk = await Desk.open('no window manager', '320x8000');
  const { pid } = await desk.startToons('-m', 60_000, '-n', 1);
  await expect.poll(() => timerPeriod(pid)).toBe(60_000);
  const first = await desk.status();
  expect(first.frames).toBe(1);

  await desk.set('delay', 125);
  // A busy machine may drop a frame, but never draws one without a step.
  let last = first;
  await until('a frame that is one step', async () => {
    const [before, now] = [last, (last = await desk.status())];
    const steps = (now.toons[0].y - before.toons[0].y) / FALL_SPEED;
    expect.soft(steps).toBeGreaterThanOrEqual(now.frames - before.frames);
    return now.frames > 5 && steps === 1 && now.frames === before.frames + 1;
  });
  await expect.poll(() => timerPeriod(pid)).toBe(125);
});

test('--scale enlarges crisply; without it Xft.dpi decides, even when that changes', async () => {
  const desk = (await Desk.open()).standStill();
  const isSquare = (side) => (shot) =>
    shot.count(COLOURS.walker) === side ** 2 && shot.count(WALLPAPER) === 1024 * 768 - side ** 2;
  const setDpi = (dpi) => {
    writeFileSync(join(desk.session.home, 'resources'), `Xft.dpi: ${dpi}\n`);
    desk.session.run('xrdb', '-nocpp', join(desk.session.home, 'resources'));
  };
  setDpi(192);
  await desk.startToons('-n', 1, '--scale', 3);
  await desk.see('a triple toon', isSquare(3 * BLOCK));
  await desk.set('scale', 'auto');
  await desk.see('a double toon', isSquare(2 * BLOCK));
  setDpi(96);
  await desk.see('a plain toon', isSquare(BLOCK));
});

test('at the largest scale, a sheet that is then too wide for X is still drawn whole', async () => {
  const desk = (await Desk.open()).standStill();
  const folder = join(desk.session.home, '.xpenguins/themes/Blocks');
  writeFileSync(join(folder, 'walker.xpm'), blockXpm(COLOURS.walker, 250));
  const config = readFileSync(join(folder, 'config'), 'utf8');
  writeFileSync(
    join(folder, 'config'),
    config.replace('walker.xpm frames 1', 'walker.xpm frames 250'),
  );
  const toons = await desk.startToons('-n', 1, '--scale', 8, '-m', 4);
  await desk.landed();
  const { frames } = await desk.status();
  const areas = new Set();
  await until('a whole play', async () => {
    await desk.tell('pause');
    areas.add(desk.client.screenshot().count(COLOURS.walker));
    await desk.tell('resume');
    return (await desk.status()).frames > frames + 250;
  });
  expect([[...areas], toons.stderr()]).toEqual([[(8 * BLOCK) ** 2], '']);
});

test('Big_Penguins runs at the largest scale', async () => {
  const desk = await Desk.open('no window manager', '1920x1080');
  const toons = desk.session.xpenguins('--nomenu', '-t', 'Big_Penguins', '--scale', 8, '-n', 1);
  await desk.see('a giant', (shot) => shot.count(WALLPAPER) < 1920 * 1080 - 50_000);
  expect(toons.stderr()).toBe('');
});

test.each([
  ['hex', 'openbox', (id) => `0x${id.toString(16)}`],
  ['decimal', 'openbox with picom', String],
] as const)('--id, in %s, follows a window until it closes, on %s', async (_, name, format) => {
  const desk = await Desk.open(name);
  const window = desk.client.open(rect(300, 200, 400, 200), { overrideRedirect: 1 });
  const toons = await desk.startToons('-id', format(window));
  await desk.seeFeetOn([399]);
  desk.client.move(window, rect(100, 100, 200, 500));
  await desk.seeFeetOn([599]);
  expect(desk.client.screenshot().count(COLOURS.walker, rect(300, 0, 724, 768))).toBe(0);
  desk.client.destroy(window);
  expect([await toons.exited, toons.stderr()]).toEqual([0, '']);
});

test('--nice sends toons away as the load rises, and brings them back', async () => {
  const desk = await Desk.open();
  const [load, preload] = ['loadavg', 'preload.cjs'].map((name) => join(desk.session.home, name));
  writeFileSync(
    preload,
    `const fs = require('node:fs'), read = fs.readFileSync;
     fs.readFileSync = (path, how) => read(path === '/proc/loadavg' ? ${JSON.stringify(load)} : path, how);`,
  );
  desk.env = { NODE_OPTIONS: `--require ${preload}` };
  const setLoad = (value) => writeFileSync(load, `${value} 0.50 0.25 1/100 1234\n`);
  const toonsBecome = (count) =>
    until(`${count} toons`, async () => (await desk.status()).toons.length === count);
  setLoad('1.75');
  await desk.startToons('-nice', 1, 2);
  await toonsBecome(3);
  setLoad('2.10');
  await toonsBecome(0);
  await desk.see('an empty screen', (shot) => shot.count(WALLPAPER) === 1024 * 768);
  setLoad('0.90');
  await toonsBecome(12);
});

test("all five themes of Debian's xpenguins run unchanged", async () => {
  const names = readdirSync('/usr/share/xpenguins/themes');
  expect(names).toHaveLength(5);
  const desk = await Desk.open();
  for (const name of names) {
    const toons = desk.session.xpenguins(
      '--nomenu',
      '--defaults',
      '-c',
      '/usr/share/xpenguins',
      '-t',
      name,
      '-m',
      2,
    );
    await desk.see(
      `${name} on the floor`,
      (shot) => shot.count(WALLPAPER, rect(0, 750, 1024, 18)) < 1024 * 18,
    );
    toons.child.kill('SIGTERM');
    expect(await toons.exited).toBe(0);
    expect(toons.stderr()).toMatch(/^xpenguins: the toons are leaving.*\n$/);
    await desk.see('a clean screen', (shot) => shot.count(WALLPAPER) === 1024 * 768);
  }
});
