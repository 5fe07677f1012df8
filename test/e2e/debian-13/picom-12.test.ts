// Without --vsync, picom 12 paints the wallpaper over the windows that lie between changed places.

import { describe, expect, test } from 'vitest';
import { area } from '../../../src/common/geometry.ts';
import { lowerWindow } from '../../../src/platform/x11/protocol/core.ts';
import { ALL_COLOURS, COLOURS } from '../../support/blocks-theme.ts';
import { Desk } from '../../support/desk.ts';
import { startPicom, WALLPAPER } from '../../support/desktops.ts';
import { until } from '../../support/processes.ts';
import { rect } from '../../support/stage.ts';
import { WINDOW_COLOUR } from '../../support/x-client.ts';

/** With toons on it and on the floor, the box round them all holds most of it. */
const WINDOW = rect(150, 300, 700, 300);
const NEW_WALLPAPER = 0x507030;
const NOTICE = /--vsync or --no-use-damage/;

async function openDesk(...picomFlags: string[]) {
  const desk = await Desk.open('openbox');
  desk.client.hangWallpaper(WALLPAPER);
  desk.client.open(WINDOW);
  await startPicom(desk.session, desk.client, ...picomFlags);
  return { desk, before: await desk.settled() };
}

/** Looks at many frames, since the next repaint may mend a smear. */
async function expectUnspoilt(desk: Desk, before) {
  const { frames } = await desk.status();
  await until('twenty frames', async () => {
    expect.soft(desk.client.screenshot().differences(before, ALL_COLOURS)).toBe(0);
    return (await desk.status()).frames > frames + 20;
  });
}

async function expectCleanExit(desk: Desk, before) {
  desk.toons.child.kill('SIGINT');
  expect(await desk.toons.exited).toBe(0);
  expect((await desk.settled()).differences(before)).toBe(0);
}

describe.each([[[]], [['--fading']]])('with %j', (picomFlags) => {
  test('the overlay leaves windows and wallpaper as they are, also when it goes', async () => {
    const { desk, before } = await openDesk(...picomFlags);
    await desk.startToons('-n', 20);
    await desk.presenterBecomes('overlay');
    await desk.landed();
    await expectUnspoilt(desk, before);
    expect([(await desk.status()).notice, desk.toons.stderr()]).toEqual([null, '']);
    await expectCleanExit(desk, before);
  });
});

test.each(['shaped', 'toon-overlays'])(
  'so does the %s presenter, and it names the option that makes sure',
  async (presenter) => {
    const { desk, before } = await openDesk();
    await desk.startToons('-n', 20, '--presenter', presenter);
    await desk.landed();
    await expectUnspoilt(desk, before);
    expect((await desk.status()).notice).toMatch(NOTICE);
    await expectCleanExit(desk, before);
  },
);

test('a new wallpaper shows, and so does a window that is sent to the bottom', async () => {
  const { desk } = await openDesk();
  const { client } = desk;
  await desk.startToons('-n', 20);
  await desk.landed();
  client.hangWallpaper(NEW_WALLPAPER);
  await desk.see(
    'the new wallpaper',
    (shot) => shot.count(NEW_WALLPAPER) && !shot.count(WALLPAPER),
  );
  const low = rect(20, 100, 100, 100);
  lowerWindow(client.x, client.open(low, { overrideRedirect: 1 }));
  await desk.tell('pause');
  const shot = await desk.settled();
  expect(shot.count(WINDOW_COLOUR, low)).toBeGreaterThan(area(low) / 2);
  expect(shot.count(COLOURS.walker)).toBeGreaterThan(0);
});

test('a wallpaper that cannot be copied brings the notice', async () => {
  const { desk } = await openDesk();
  desk.client.hangWallpaper(WALLPAPER, { width: 64, height: 64 });
  const toons = await desk.startToons();
  await until('the notice', () => NOTICE.test(toons.stderr()));
  desk.client.hangWallpaper(WALLPAPER);
  await until('the notice to go', async () => (await desk.status()).notice === null);
});
