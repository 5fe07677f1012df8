// Toons stand on what is seen, and where they are seen.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ShapeKind } from '../../src/platform/x11/protocol/shape.ts';
import { BLOCK, COLOURS } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { startPicom } from '../support/desktops.ts';
import { until } from '../support/processes.ts';
import { rect } from '../support/stage.ts';

const FLOOR = 767;

test('on plank, and on the floor beside it', async () => {
  const desk = (await Desk.open('openbox')).standStill();
  await startPicom(desk.session, desk.client);
  const bare = await desk.settled();
  const env = { XDG_SESSION_TYPE: 'x11', GSETTINGS_BACKEND: 'memory' };
  desk.session.start('dbus-run-session', ['plank'], env);
  await desk.see('the dock', (shot) => shot.differences(bare) > 2000);
  const docked = await desk.settled();
  const changed = (x: number, y: number) => docked.at(x, y) !== bare.at(x, y);
  const rows = Array.from({ length: 768 }, (_, y) =>
    docked.countWhere(changed, rect(0, y, 1024, 1)),
  );
  await desk.startToons('-n', 100);
  const feet = [...new Set((await desk.landed()).map(({ y }) => y + BLOCK))].sort();
  expect(feet).toHaveLength(2);
  expect(feet[1]).toBe(FLOOR + 1);
  expect(Math.abs(feet[0] - rows.findIndex((count) => count > 0))).toBeLessThan(8);
});

test('a clear window is solid where it takes clicks, but all over with no compositor', async () => {
  const desk = (await Desk.open('openbox')).standStill();
  const { client, session } = desk;
  const { render, alphaColormap } = client.server;
  const alpha = { depth: 32, visual: render.argbVisual, colormap: alphaColormap };
  const strip = client.open(rect(0, 628, 1024, 140), { ...alpha, type: 'DOCK' });
  client.reshape(strip, [rect(300, 90, 400, 50)], ShapeKind.Input);
  await desk.startToons();
  await desk.seeFeetOn([627]);
  session.start('xcompmgr');
  await desk.seeFeetOn([717, FLOOR]);
  client.reshape(strip, [rect(300, 110, 400, 30)], ShapeKind.Input);
  await desk.seeFeetOn([737, FLOOR]);
  session.run(
    'xprop',
    '-id',
    strip,
    '-f',
    '_NET_WM_WINDOW_OPACITY',
    '32c',
    '-set',
    '_NET_WM_WINDOW_OPACITY',
    0,
  );
  await desk.seeFeetOn([FLOOR]);
});

test.each([
  ['touches it', rect(0, 48, 512, 300)],
  ['nearly touches it', rect(0, 58, 512, 300)],
  ['runs along all of it', rect(0, 48, 1024, 300)],
])('no walker is behind a top bar when a window %s', async (_, frame) => {
  const desk = (await Desk.open('openbox')).standStill();
  const config = '[bar/top]\nheight = 48\nbackground = #404040\nmodules-left = word\n';
  writeFileSync(
    join(desk.session.home, 'bar.ini'),
    `${config}[module/word]\ntype = custom/text\ncontent = bar\n`,
  );
  desk.session.start('polybar', ['--config=bar.ini', 'top']);
  await desk.see('the bar', (shot) => shot.count(0x404040) > 45_000);
  desk.client.open(frame);
  await desk.settled();
  await desk.startToons('-n', 30);
  const toons = await desk.landed();
  expect(toons).toHaveLength(30);
  await desk.see('every walker', (shot) =>
    toons.every((toon) => shot.count(COLOURS.walker, toon) === BLOCK * BLOCK),
  );
});

test('the scale follows XSETTINGS, as its daemon comes, changes and goes', async () => {
  const desk = (await Desk.open()).standStill();
  const file = join(desk.session.home, 'xsettings');
  const setScale = (scale: number) =>
    writeFileSync(
      file,
      `Net/ThemeName "Adwaita"\nXft/DPI 98304\nGdk/WindowScalingFactor ${scale}\n`,
    );
  const seeScale = async (scale: number) => {
    await until(`scale ${scale}`, async () => (await desk.status()).effective.scale === scale);
    await desk.see('its size', (shot) => shot.count(COLOURS.walker) === (scale * BLOCK) ** 2);
  };
  await desk.startToons('-n', 1);
  setScale(2);
  const daemon = desk.session.start('xsettingsd', ['-c', file]);
  await seeScale(2);
  setScale(3);
  daemon.child.kill('SIGHUP');
  await seeScale(3);
  await daemon.kill();
  await seeScale(1);
});
