// What each way of drawing through X11 must do alike, and how one is chosen.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { area } from '../../src/common/geometry.ts';
import { PRESENTER_NAMES } from '../../src/common/presenter-names.ts';
import { EventCode, EventMask, selectEvents } from '../../src/platform/x11/protocol/core.ts';
import { queryTree } from '../../src/platform/x11/protocol/queries.ts';
import { ALL_COLOURS, BLOCK, COLOURS } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { startPicom, WALLPAPER } from '../support/desktops.ts';
import { watchDamage } from '../support/inspection.ts';
import { until } from '../support/processes.ts';
import { RESERVED_DISPLAY } from '../support/session.ts';
import { SlowWire } from '../support/slow-wire.ts';
import { rect } from '../support/stage.ts';

const X11_PRESENTERS = PRESENTER_NAMES.filter((name) => name !== 'layer-shell');
const FLOOR = 767;
/** QueryPointer, which ends each frame. */
const FRAME_MARKER = 38;

/** With no window manager, so that the test may listen for clicks on the root window. */
async function deskFor(presenter: string, serverFlags: readonly string[] = []) {
  const desk = await Desk.open(undefined, undefined, [], serverFlags);
  if (presenter.includes('overlay')) {
    await startPicom(desk.session, desk.client);
    await desk.settled();
  }
  return desk;
}

describe.each(X11_PRESENTERS)('--presenter %s', (presenter) => {
  async function withOneToon(...args) {
    const desk = (await deskFor(presenter)).standStill();
    selectEvents(desk.client.x, desk.client.server.root, EventMask.ButtonPress);
    await desk.startToons('--presenter', presenter, '-n', 1, ...args);
    expect((await desk.status()).presenter).toBe(presenter);
    const clicksBeneath = () => desk.client.takeEvents(EventCode.ButtonPress).length;
    const middle = async () => {
      await desk.seeFeetOn([FLOOR]);
      const [{ x, y }] = await desk.landed();
      return [x + BLOCK / 2, y + BLOCK / 2] as const;
    };
    return { desk, clicksBeneath, middle };
  }

  test('walking leaves no trail, and a second signal leaves no pixel', async () => {
    const desk = await deskFor(presenter);
    desk.client.open(rect(200, 400, 600, 200));
    const before = await desk.settled();
    const toons = await desk.startToons('--presenter', presenter, '-n', 1);
    const [start] = await desk.landed();
    await until('a walk', async () => Math.abs((await desk.landed())[0].x - start.x) > BLOCK);
    await desk.tell('pause');
    await desk.see('one whole toon', (shot) => shot.differences(before) === BLOCK * BLOCK);
    await desk.set('delay', 1000);
    toons.child.kill('SIGINT');
    await desk.see('the exit', (shot) => shot.count(COLOURS.exit));
    toons.child.kill('SIGINT');
    expect(await toons.exited).toBe(0);
    await desk.see('a clean screen', (shot) => shot.differences(before) === 0);
  });

  test('a click on a toon passes through, unless -s lets any button zap it', async () => {
    const { desk, clicksBeneath, middle } = await withOneToon();
    desk.click(...(await middle()));
    await until('the click beneath', clicksBeneath);
    desk.click(5, 5);
    await until('the click beneath', clicksBeneath);
    await desk.set('squish', 'on');
    for (const button of [1, 3]) {
      const [x, y] = await middle();
      desk.click(x, y - BLOCK, button);
      await until('the near miss beneath', clicksBeneath);
      expect(await desk.activities()).not.toContain('zapped');
      desk.click(x, y, button);
      await desk.see('the zap', (shot) => shot.count(COLOURS.zapped));
      expect(clicksBeneath()).toBe(0);
    }
  });

  test('with --grab and -s, a drag carries and a click zaps', async () => {
    const { desk, middle } = await withOneToon('--grab', '-s');
    const xdotool = (...args) => desk.session.run('xdotool', ...args);
    xdotool('mousemove', ...(await middle()), 'sleep', 0.1, 'mousedown', 1, 'sleep', 0.1);
    xdotool('mousemove', 300, 200);
    const held = rect(300 - BLOCK / 2, 200 - BLOCK / 2, BLOCK, BLOCK);
    await desk.see('the held toon', (shot) => shot.count(COLOURS.tumbler, held) === BLOCK * BLOCK);
    xdotool('sleep', 0.3, 'mouseup', 1);
    const [x, y] = await middle();
    expect(x).toBe(300);
    desk.click(x, y);
    await desk.see('the zap', (shot) => shot.count(COLOURS.zapped));
  });
});

test('--grab: a thrown toon flies on, and a click beside it passes through', async () => {
  const desk = (await Desk.open()).standStill();
  const beneath = desk.client.open(rect(0, 100, 40, 40), { eventMask: EventMask.ButtonPress });
  await desk.startToons('--grab', '-n', 1, '-m', 30);
  const [{ x, y }] = await desk.landed();
  desk.click(10, 110);
  const press = await until('the click', () => desk.client.takeEvents(EventCode.ButtonPress)[0]);
  expect(press.readUInt32LE(12)).toBe(beneath);

  const swing = Array.from({ length: 20 }, (_, index) => [
    'mousemove',
    100 + 5 * index,
    200,
    'sleep',
    0.015,
  ]);
  const grip = [
    'mousemove',
    x + 5,
    y + 5,
    'sleep',
    0.1,
    'mousedown',
    1,
    'mousemove',
    100,
    200,
    'sleep',
    0.4,
  ];
  desk.session.run('xdotool', ...grip, ...swing.flat(), 'mouseup', 1);
  const [thrown] = await desk.landed();
  expect(thrown.x).toBeGreaterThan(240);
});

describe('on a slow server', () => {
  /** A hold may catch a marker with no drawing before it. That one is let through. */
  async function holdAFrame(wire: SlowWire): Promise<void> {
    wire.hold();
    await until('a frame', () => {
      if (wire.waiting.at(-1) !== FRAME_MARKER) return false;
      if (wire.waiting.length > 1) return true;
      wire.release();
      wire.hold();
      return false;
    });
  }

  async function heldBack(presenter, ...args) {
    const desk = (await deskFor(presenter, RESERVED_DISPLAY)).standStill(2);
    const wire = await SlowWire.to(desk.session.display);
    desk.env = { DISPLAY: wire.display };
    await desk.startToons('--presenter', presenter, '-n', 4, ...args);
    await desk.seeFeetOn([FLOOR]);
    await holdAFrame(wire);
    return { desk, wire };
  }

  async function showsHalfAFrame(presenter, ...args): Promise<boolean> {
    const { desk, wire } = await heldBack(presenter, ...args);
    const whole = desk.client.screenshot();
    let differs = false;
    for (let left = wire.waiting.length; left > 0; left--) {
      await wire.passOneRequest();
      await sleep(60);
      differs ||= desk.client.screenshot().differences(whole) > 0;
    }
    return differs;
  }

  test.each(X11_PRESENTERS)('%s never shows a half-drawn frame', async (presenter) => {
    expect(await showsHalfAFrame(presenter)).toBe(false);
  });

  test.each(['root', 'overlay'])('%s does, with --nodoublebuffer', async (presenter) => {
    expect(await showsHalfAFrame(presenter, '--nodoublebuffer')).toBe(true);
  });

  test('frames are dropped, not queued, and none waits for an answer', async () => {
    const { desk, wire } = await heldBack('root');
    await sleep(500);
    expect(await desk.activities()).toEqual(['walker']);
    expect(wire.waiting.filter((opcode) => opcode === FRAME_MARKER)).toHaveLength(1);
    wire.release();
    desk.toons.child.kill('SIGINT');
    await desk.see('the exit', (shot) => shot.count(COLOURS.exit));
  });

  test('the toons walk on unseen, and their last place shows once it catches up', async () => {
    const desk = await deskFor('root', RESERVED_DISPLAY);
    const wire = await SlowWire.to(desk.session.display);
    desk.env = { DISPLAY: wire.display };
    await desk.startToons('-n', 1);
    await desk.landed();
    await holdAFrame(wire);
    const before = await desk.status();
    // To ask the server about this window would be to wait for it.
    const ledge = rect(100, 100, 200, 50);
    desk.client.open(ledge);
    const hasWalked = async () =>
      Math.abs((await desk.status()).toons[0].x - before.toons[0].x) > 5 * BLOCK;
    await until('a walk', hasWalked);
    await desk.tell('pause');
    const { frames, toons, obstacles } = await desk.status();
    expect([frames, obstacles]).toEqual([before.frames, []]);

    wire.release();
    await desk.see('the toon', (shot) => shot.boundsOf(COLOURS.walker).x === toons[0].x);
    expect((await desk.status()).obstacles).toMatchObject([ledge]);
  });
});

test("a toon's new window goes under a menu that opened after the start", async () => {
  const desk = await deskFor('toon-overlays');
  const { client } = desk;
  await desk.startToons('--presenter', 'toon-overlays', '-n', 1, '-p');
  await desk.landed();
  const menu = client.open(rect(0, 300, 1024, 100), { overrideRedirect: 1, type: 'POPUP_MENU' });
  await desk.set('penguins', 4);
  await until('four windows', () => client.toonWindows().length === 4);
  expect(queryTree(client.x, client.server.root)()!.children.at(-1)).toBe(menu);
});

test('under picom, only what is near the toons is damaged', async () => {
  const desk = await Desk.open('openbox with picom');
  await desk.startToons();
  const takeDamage = watchDamage(
    desk.client,
    await until('the overlay', () => desk.client.toonWindows()[0]?.id),
  );
  await desk.landed();
  const damage = takeDamage();
  expect(damage.length).toBeGreaterThan(0);
  expect(Math.max(...damage.map(area))).toBeLessThan((1024 * 768) / 50);
});

test('a compositor that starts and stops switches the presenter, with no black screen', async () => {
  const desk = (await Desk.open('openbox')).standStill();
  const { session, client } = desk;
  client.hangWallpaper(WALLPAPER);
  const before = await desk.settled();
  await desk.startToons();
  await desk.seeFeetOn([FLOOR]);
  for (const signal of ['SIGTERM', 'SIGKILL'] as const) {
    const picom = await startPicom(session, client);
    await until('the overlay', async () => {
      expect.soft(client.screenshot().count(0)).toBeLessThan(1000);
      return (await desk.status()).presenter === 'overlay';
    });
    await desk.seeFeetOn([FLOOR]);
    await desk.tell('pause');
    picom.child.kill(signal);
    await desk.presenterBecomes('root');
    await desk.see(
      'toons on the wallpaper',
      (shot) => shot.count(COLOURS.walker) && !shot.differences(before, ALL_COLOURS),
    );
    await desk.tell('resume');
  }
});

test('on a desktop window with no compositor, toons show and leave the icons whole', async () => {
  const desk = await Desk.open('openbox');
  const { session } = desk;
  mkdirSync(join(session.home, 'Desktop'));
  for (let index = 0; index < 30; index++)
    writeFileSync(join(session.home, `Desktop/${index}.txt`), 'text');
  session.start('pcmanfm', ['--desktop']);
  await desk.see(
    'icons',
    (shot) => shot.count(WALLPAPER) === 0 && shot.count(shot.at(1000, 700)) < 1024 * 768 - 10_000,
  );
  const before = await desk.settled();
  const toons = await desk.startToons('-n', 60);
  await desk.presenterBecomes('shaped');
  await desk.landed();
  await desk.see(
    'toons and icons',
    (shot) => shot.count(COLOURS.walker) && !shot.differences(before, ALL_COLOURS),
  );
  toons.child.kill('SIGINT');
  await toons.exited;
  await desk.see('a clean screen', (shot) => shot.differences(before) === 0);
});
