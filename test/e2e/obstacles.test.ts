// Which windows are solid, and what happens when they move.

import { describe, expect, test } from 'vitest';
import { ALL_COLOURS, BLOCK, COLOURS } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { until } from '../support/processes.ts';
import { rect } from '../support/stage.ts';

const FLOOR = 767;
const LEDGE = rect(200, 400, 600, 200);

async function open(name?) {
  return (await Desk.open(name)).standStill();
}

test("a window's border is part of it", async () => {
  const desk = await open();
  desk.client.open(LEDGE, { border: 7 });
  await desk.startToons();
  await desk.seeFeetOn([399, FLOOR]);
  expect((await desk.status()).obstacles).toMatchObject([rect(200, 400, 614, 214)]);
});

test('a shape is honoured, even a new one, unless -r is given', async () => {
  const desk = await open();
  const window = desk.client.open(LEDGE, { shape: [rect(0, 100, 600, 100)] });
  await desk.startToons('-n', 24);
  await desk.seeFeetOn([499, FLOOR]);
  desk.client.reshape(window, [rect(0, 150, 600, 50)]);
  await desk.seeFeetOn([549, FLOOR]);
  await desk.toons.kill();

  desk.client.reshape(window, [rect(0, 0, 1, 1), rect(0, 150, 600, 50)]);
  await desk.startToons('-n', 24, '-r');
  await desk.seeFeetOn([399, FLOOR]);
});

test.each([
  ['a save-under window', { saveUnder: 1 }],
  ['an override-redirect menu', { overrideRedirect: 1, type: 'POPUP_MENU' }],
])('%s is solid, but not with -p', async (_, values) => {
  const desk = await open('openbox');
  desk.client.open(LEDGE, values);
  await desk.startToons();
  await until('an obstacle', async () => (await desk.status()).obstacles.length === 1);
  await desk.toons.kill();
  await desk.startToons('-p');
  await desk.seeFeetOn([FLOOR]);
});

test('InputOnly, IGNORE_ME and desktop windows are not solid, and --verbose says why', async () => {
  const desk = await open('openbox with picom');
  desk.client.open(rect(0, 600, 1024, 168), { type: 'DESKTOP' });
  desk.client.open(LEDGE, { inputOnly: true, overrideRedirect: 1 });
  desk.client.open(LEDGE, { overrideRedirect: 1, properties: { IGNORE_ME: [1] } });
  const solid = desk.client.open(rect(0, 700, 3, 3), { overrideRedirect: 1 });
  await desk.startToons('--verbose');
  await desk.seeFeetOn([FLOOR]);
  const told = desk.toons.stderr();
  expect(told).toContain('presenter: overlay, because a compositor runs');
  expect(told).toContain('600x200+200+400 is not solid: marked IGNORE_ME');
  expect(told).toContain('is not solid: the desktop');
  expect(told).toContain(`window 0x${solid.toString(16)} (ledge) 3x3+0+700 is solid`);
});

test('our windows are marked for other toys, and a second instance ignores them', async () => {
  const desk = await open('openbox with picom');
  const first = await desk.startToons('--squish');
  const [{ id }] = await until(
    'the overlay',
    () => desk.client.toonWindows()[0] && desk.client.toonWindows(),
  );
  expect(desk.session.run('xprop', '-id', id, 'IGNORE_ME')).toContain('= 1');
  const second = await desk.startToons('--verbose');
  await until('its verdict', () => second.stderr().includes('is not solid: marked IGNORE_ME'));
  expect(first.stderr()).toBe('');
});

test('toons ride a moving window, and drop when it goes', async () => {
  const desk = await open();
  const window = desk.client.open(LEDGE);
  // That is more than the window has room for, so some land on the floor.
  await desk.startToons('-n', 30);
  const riders = (await desk.landed()).filter(({ y }) => y === 400 - BLOCK);
  expect(riders.length).toBeGreaterThan(0);
  desk.client.move(window, rect(260, 250, 600, 200));
  await desk.seeFeetOn([249, FLOOR]);
  expect((await desk.landed()).filter(({ y }) => y === 250 - BLOCK)).toMatchObject(
    riders.map(({ x, y, activity }) => ({ activity, x: x + 60, y: y - 150 })),
  );
  desk.client.destroy(window);
  await desk.seeFeetOn([FLOOR]);
});

test('windows that vanish while they are asked about are no trouble', async () => {
  const desk = await open('openbox');
  const before = await desk.settled();
  await desk.startToons('-m', 1);
  for (let round = 0; round < 600; round++) {
    const values = round % 2 ? { overrideRedirect: 1 as const } : {};
    desk.client.destroy(desk.client.open(rect(round, 100, 200, 200), values));
  }
  await until('no obstacles', async () => (await desk.status()).obstacles.length === 0);
  await desk.see('only toons', (shot) => shot.differences(before, ALL_COLOURS) === 0);
  expect(desk.toons.stderr()).toBe('');
});

describe.each(['openbox', 'openbox with picom'] as const)(
  'a window comes over them, on %s',
  (name) => {
    /** Flat, so that what is left of the toons shows above it even on the root window. */
    async function cover(type: string, ...args) {
      const desk = await open(name);
      const window = desk.client.open(rect(0, 0, 5, 5), { type });
      await desk.startToons(...args);
      await desk.seeFeetOn([FLOOR]);
      desk.client.move(window, rect(0, 758, 1024, 10));
      return desk;
    }

    /** This is the kind of ordinary window that has no frame. */
    const crush = (...args) => cover('SPLASH', ...args);

    test('a panel that slides in lifts them', async () => {
      const desk = await cover('DOCK');
      const shot = await desk.see(
        'a change',
        (now) => !now.bottomEdges(COLOURS.walker).includes(FLOOR),
      );
      expect(shot.count(COLOURS.squashed)).toBe(0);
      expect(await desk.activities()).not.toContain('squashed');
      await desk.seeFeetOn([757]);
    });

    test('they are squashed, and drop in again', async () => {
      const desk = await crush();
      await desk.see(
        'the squash',
        (shot) => shot.count(COLOURS.squashed) && !shot.count(COLOURS.walker),
      );
      await desk.seeFeetOn([757]);
    });

    test('with -b they explode, and angels rise', async () => {
      const desk = await crush('-b');
      await desk.see('the explosion', (shot) => shot.count(COLOURS.explosion));
      await desk.see('angels', (shot) => shot.count(COLOURS.angel));
    });

    test('with -b and -a no angel rises', async () => {
      const desk = await crush('-b', '-a');
      await desk.see('the explosion', (shot) => shot.count(COLOURS.explosion));
      const next = await desk.see(
        'the sequel',
        (shot) => shot.count(COLOURS.faller) + shot.count(COLOURS.angel),
      );
      expect(next.count(COLOURS.angel)).toBe(0);
    });
  },
);

test('--solid-backdrops keeps the toons off a covered desktop, until there is room', async () => {
  const desk = await open('openbox');
  const window = desk.client.open(LEDGE);
  await desk.settled();
  desk.session.run('wmctrl', '-ir', window, '-b', 'add,maximized_vert,maximized_horz');
  await desk.settled();
  await desk.startToons('--solid-backdrops');
  expect(await desk.status()).toMatchObject({ toons: [], obstacles: [rect(0, 0, 1024, 768)] });
  desk.client.destroy(window);
  await desk.seeFeetOn([FLOOR]);
});

test('verbose, set while they run, tells the presenter too', async () => {
  const desk = await open();
  const toons = await desk.startToons();
  await desk.set('verbose', 'on');
  await until('the explanation', () => toons.stderr().includes('presenter: root, because'));
  expect(toons.stderr().match(/presenter:/g)).toHaveLength(1);
});
