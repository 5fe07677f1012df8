import { expect, test } from 'vitest';
import { ALL_COLOURS, BLOCK, COLOURS } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { until } from '../support/processes.ts';
import { rect } from '../support/stage.ts';

const setMonitor = (desk: Desk, name, { x, y, width, height }, output = 'none') =>
  desk.session.run('xrandr', '--setmonitor', name, `${width}/100x${height}/100+${x}+${y}`, output);

/** A tall monitor and a short one, with a corner that neither shows. */
async function twoMonitors(name?) {
  const desk = await Desk.open(name);
  setMonitor(desk, 'left', rect(0, 0, 512, 768), 'screen');
  setMonitor(desk, 'right', rect(512, 0, 512, 500));
  return desk;
}

const toonPixels = (shot, within) =>
  ALL_COLOURS.reduce((sum, colour) => sum + shot.count(colour, within), 0);

test.each(['openbox', 'openbox with picom'])('each has its own floor, on %s', async (name) => {
  const desk = (await twoMonitors(name)).standStill();
  await desk.startToons();
  await desk.seeFeetOn([499, 767]);
});

test('toons cross where monitors touch, and never go where none shows', async () => {
  const desk = await twoMonitors();
  await desk.startToons('-m', 1);
  // In a quiet spell, the last would be long in coming.
  desk.session.xpenguins('ctl', 'play', 'lively', '--repeat');
  expect((await desk.landed()).some(({ x }) => x > 512)).toBe(true);
  // A walker can drop from the short one to the tall one, but Blocks cannot climb back.
  await until('all to cross', async () => {
    const { toons } = await desk.status();
    expect.soft(toons.filter(({ x, y }) => x + BLOCK > 512 && y + BLOCK > 500)).toEqual([]);
    return toons.every(({ y }) => y === 768 - BLOCK);
  });
});

test('--monitor confines them', async () => {
  const desk = await twoMonitors();
  await desk.startToons('--monitor', 'right', '-m', 2);
  await desk.seeFeetOn([499]);
  for (let look = 0; look < 30; look++)
    expect(toonPixels(desk.client.screenshot(), rect(0, 0, 512, 768))).toBe(0);
});

test('they follow a monitor that is plugged in and out', async () => {
  const desk = (await Desk.open()).standStill();
  setMonitor(desk, 'left', rect(0, 0, 512, 768), 'screen');
  await desk.startToons('-n', 2);
  await desk.seeFeetOn([767]);
  setMonitor(desk, 'right', rect(512, 0, 512, 500));
  await desk.set('penguins', 30);
  await desk.seeFeetOn([499, 767]);
  desk.session.run('xrandr', '--delmonitor', 'right');
  await desk.seeFeetOn([767]);
  expect((await desk.landed()).filter(({ x }) => x > 512)).toEqual([]);
});

test('they follow a change of resolution', async () => {
  const desk = (await Desk.open('openbox')).standStill();
  const xrandr = (...args) => desk.session.run('xrandr', ...args);
  xrandr('--newmode', 'small', 0, 640, 0, 0, 0, 480, 0, 0, 0);
  xrandr('--addmode', 'screen', 'small');
  await desk.startToons();
  await desk.seeFeetOn([767]);
  xrandr('--output', 'screen', '--mode', 'small');
  await desk.seeFeetOn([479]);
  xrandr('--output', 'screen', '--mode', '1024x768');
  await desk.seeFeetOn([767]);
});

test('a fullscreen window clears its own monitor only', async () => {
  const desk = (await twoMonitors('openbox with picom')).standStill();
  await desk.startToons();
  await desk.seeFeetOn([499, 767]);
  desk.client.open(rect(512, 0, 512, 500), { overrideRedirect: 1 });
  await desk.see(
    'toons on the left only',
    (shot) => shot.bottomEdges(COLOURS.walker).join() === '767',
  );
  await until('one overlay', () => desk.client.toonWindows().length === 1);
  expect(desk.client.toonWindows()).toMatchObject([{ x: 0, width: 512 }]);
  expect((await desk.landed()).filter(({ x }) => x >= 512)).toEqual([]);
});

test('above a monitor with a fullscreen window, all live on the free one', async () => {
  const desk = (await Desk.open('openbox')).standStill();
  setMonitor(desk, 'upper', rect(0, 0, 1024, 384), 'screen');
  setMonitor(desk, 'lower', rect(0, 384, 1024, 384));
  await desk.startToons('-n', 40);
  await desk.seeFeetOn([767]);
  const film = desk.client.open(rect(0, 384, 1024, 384), { overrideRedirect: 1 });
  await desk.seeFeetOn([383]);
  expect((await desk.landed()).filter(({ y }) => y === 384 - BLOCK)).toHaveLength(40);
  desk.client.destroy(film);
  await desk.seeFeetOn([767]);
});
