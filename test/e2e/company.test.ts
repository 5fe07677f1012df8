// Making way, sleep, hiding and locking, on each desktop.

import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { BLOCK, COLOURS, hasToons } from '../support/blocks-theme.ts';
import { IS_DEBIAN_12 } from '../support/debian.ts';
import { Desk } from '../support/desk.ts';
import { GtkWindow } from '../support/gtk-window.ts';
import {
  allBecome,
  expectNoWakeUp,
  expectToSleepAndWake,
  startTyping,
  stopTyping,
} from '../support/presence-checks.ts';
import { until } from '../support/processes.ts';
import { rect } from '../support/stage.ts';
import type { Driver } from '../support/wayland/driver.ts';
import { DRIVERS } from '../support/wayland/drivers.ts';

const WORK = { title: 'work', colour: 0x4080c0, drawsItsFrame: true };
const WIDTH = 1024;

async function openX11(): Promise<Pick<Driver, 'desk' | 'maximise' | 'lock'>> {
  const desk = await Desk.openShared('openbox with picom');
  return {
    desk,
    maximise: (window) => window.order('maximize'),
    lock: () => {
      desk.session.run('xset', 's', 'activate');
      return () => desk.session.run('xset', 's', 'reset');
    },
  };
}

describe.each(Object.entries({ X11: openX11, ...DRIVERS }))('%s', (name, open) => {
  let driver: Awaited<ReturnType<typeof openX11>>;
  let desk: Desk;
  let forget: () => Promise<unknown>;
  beforeAll(async () => {
    driver = await open(1);
    desk = driver.desk;
    return () => desk.close();
  });
  beforeEach(() => void (forget = desk.session.mark()));
  afterEach(async () => {
    await forget();
    desk.session.run('xdotool', 'keyup', 'a');
  });

  test('toons make way for typing, but not for the pointer, and then sleep and wake', async () => {
    const window = await GtkWindow.open(desk, WORK);
    driver.maximise(window);
    await desk.see('a maximised window', (shot) => shot.at(20, 100) === WORK.colour);
    desk.click(500, 300);
    const toons = await desk.startToons('-n', 8, '--verbose');

    // sway does not tell where the pointer is, so there its moves count as work.
    if (name !== 'sway') {
      const moves = ['mousemove', 400, 200, 'sleep', 0.15, 'mousemove', 430, 220, 'sleep', 0.15];
      const strokes = Array.from({ length: 50 }, (_, at) => moves.with(1, 300 + at));
      await desk.session.start('xdotool', strokes.flat().map(String)).exited;
      expect((await desk.status()).user).toBe('around');
    }

    const typist = startTyping(desk);
    await allBecome(desk, 'huddler');
    const text = rect(0, 0, 0.75 * WIDTH, 768);
    await desk.see(
      'all in the nook',
      (shot) => hasToons(shot) && !shot.count(COLOURS.walker, text),
    );
    await desk.set('nook', 'left');
    await desk.see('all in the other nook', (shot) => {
      const { x, width } = shot.boundsOf(COLOURS.walker);
      return x + width <= WIDTH / 4 && width > 4 * BLOCK;
    });
    await stopTyping(desk, typist);
    expect(window.keys.length).toBeGreaterThan(10);

    await desk.set('sleep-after', 2);
    await expectToSleepAndWake(desk);
    expect(toons.stderr()).not.toContain('presence:');
  });

  test('hidden toons cost nothing while the user types, and come back where they were', async () => {
    await GtkWindow.open(desk, WORK);
    await desk.startToons('--nice', 500, 600);
    await desk.see('toons', (shot) => shot.count(COLOURS.walker));
    await desk.tell('hide');
    const { toons } = await desk.status();
    await desk.see('no toons', (shot) => !hasToons(shot));
    const typist = startTyping(desk);
    await expectNoWakeUp(desk, 5500);
    await stopTyping(desk, typist);

    await desk.tell('pause');
    await desk.tell('toggle');
    await desk.see('toons, though paused', hasToons);
    expect(await desk.status()).toMatchObject({ hidden: false, paused: true, toons });
    await desk.tell('toggle');
    await desk.see('no toons, though paused', (shot) => !hasToons(shot));
  });

  // The lock of sway 1.7 is an ordinary surface, which nothing tells of.
  if (name === 'sway' && IS_DEBIAN_12) return;
  test('behind a lock or a blank screen they cost nothing, and go on after it', async () => {
    await desk.startToons();
    await desk.landed();
    const unlock = driver.lock();
    try {
      await until('the lock', async () => (await desk.status()).presence === 'unseeing');
      await expectNoWakeUp(desk);
    } finally {
      await unlock();
    }
    const { frames } = await desk.status();
    await until('more frames', async () => (await desk.status()).frames > frames + 10);
    await desk.see('toons', hasToons);
  });
});

test.each(['GNOME Shell', 'GNOME Shell with the released extension'] as const)(
  'on %s, toons make way, sleep and wake, and cost nothing when hidden',
  async (name) => {
    const desk = await Desk.open(name);
    const window = await GtkWindow.open(desk, WORK);
    window.order('maximize');
    await desk.startToons('-n', 4);
    const typist = startTyping(desk);
    await allBecome(desk, 'huddler');
    await stopTyping(desk, typist);
    await desk.set('sleep-after', 1);
    await expectToSleepAndWake(desk);
    await desk.tell('hide');
    await desk.see('no toons', (shot) => !hasToons(shot));
    await expectNoWakeUp(desk);
  },
);

test('a window that moved over hidden toons squashes none when they show', async () => {
  const desk = (await Desk.open('openbox')).standStill();
  await desk.startToons();
  await desk.seeFeetOn([767]);
  await desk.tell('hide');
  desk.client.open(rect(-10, 728, 1044, 40));
  await desk.settled();
  await desk.tell('show');
  await until('the window', async () => (await desk.status()).obstacles.length === 1);
  expect(await desk.activities()).not.toContain('squashed');
  await desk.see('toons', (shot) => shot.count(COLOURS.walker));
});

test('inside a window, which may be a screen saver, toons play on, and --verbose says why', async () => {
  const desk = await Desk.open();
  const host = desk.client.open(rect(0, 0, 400, 300));
  desk.session.run('xset', 's', 'activate');
  const toons = await desk.startToons('--id', host, '--sleep-after', 1, '--verbose');
  await desk.landed();
  await sleep(1500);
  expect(await desk.status()).toMatchObject({ presence: 'unknown', user: 'around' });
  expect(toons.stderr()).toContain(
    'presence: --id names a window, so the toons neither make way nor sleep',
  );
});
