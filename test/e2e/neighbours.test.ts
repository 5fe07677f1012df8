// Other X11 programs that our windows could upset, or that could pass for something they are not.

import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { lowerWindow } from '../../src/platform/x11/protocol/core.ts';
import { ShapeKind } from '../../src/platform/x11/protocol/shape.ts';
import { ALL_COLOURS, BLOCK, COLOURS, hasToons } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { startPicom } from '../support/desktops.ts';
import { until } from '../support/processes.ts';
import { rect } from '../support/stage.ts';
import { WINDOW_COLOUR } from '../support/x-client.ts';

const SCREEN = rect(0, 0, 1024, 768);
const FLOOR = 767;
const FILM_COLOUR = 0x803030;
const BORDERLESS = { _MOTIF_WM_HINTS: [2, 0, 0, 0, 0] };

describe.each([
  ['openbox with picom', 'overlay', []],
  ['openbox with picom', 'overlay', ['--noopengl']],
  ['openbox', 'shaped', []],
] as const)('slop on %s, with the %s presenter and %j', (name, presenter, flags) => {
  test('it selects a window, with or without a move, and a region; then the toons are back', async () => {
    const desk = await Desk.open(name);
    desk.client.open(rect(300, 300, 400, 200), { overrideRedirect: 1 });
    await desk.startToons(...(presenter === 'shaped' ? ['--grab'] : []));
    await desk.presenterBecomes(presenter);
    const select = async (...gesture: (string | number)[]) => {
      desk.session.run('xdotool', 'mousemove', 400, 400);
      await desk.see('toons', hasToons);
      const slop = desk.session.start('slop', ['--color=0,0,1', '--bordersize=3', ...flags]);
      await desk.see('the window marked', (shot) => shot.at(298, 400) === 0x0000ff);
      desk.session.run('xdotool', ...gesture);
      expect(await slop.exited, slop.stderr()).toBe(0);
      return slop.stdout().trim();
    };
    // slop looks at the buttons only now and then, so each is held for a moment.
    const [press, release] = ['mousedown', 'mouseup'].map((verb) => [verb, 1, 'sleep', 0.5]);
    const moveTo = (x: number, y: number) => ['mousemove', x, y, 'sleep', 0.5];
    expect(await select(...press, ...release)).toBe('400x200+300+300');
    expect(await select(...moveTo(420, 410), ...press, ...release)).toBe('400x200+300+300');
    expect(await select(...press, ...moveTo(450, 460), ...release)).toMatch(/^5\dx6\d\+400\+400$/);
    await desk.see('toons', hasToons);
    expect(await desk.activities()).not.toContain('squashed');
  });
});

test.each(['overlay', 'shaped', 'toon-overlays'])(
  'on i3, toons of the %s presenter that pass under a resting pointer leave the focus alone',
  async (presenter) => {
    const desk = await Desk.open('i3');
    const { client, session } = desk;
    await startPicom(session, client);
    const [left, right] = [0, 1].map(() => client.open(rect(0, 0, 100, 100)));
    await desk.settled();
    session.run('xdotool', 'mousemove', 250, FLOOR - BLOCK / 2);
    await until('the focus to follow the pointer', () => client.focus() === left);
    session.run('i3-msg', 'focus right');
    await until('the keyboard to move the focus', () => client.focus() === right);
    await desk.startToons('--grab', '--squish', '--presenter', presenter);
    const isUnderPointer = (shot) => shot.at(250, FLOOR - BLOCK / 2) === COLOURS.walker;
    for (let pass = 0; pass < 2; pass++) {
      await desk.see('a toon under the pointer', isUnderPointer);
      await desk.see('it pass', (shot) => !isUnderPointer(shot));
    }
    await sleep(300);
    expect(client.focus()).toBe(right);
  },
);

describe.each(['no window manager', 'openbox', 'i3'] as const)(
  'a video wallpaper, with %s',
  (name) => {
    test.each([
      ['takes clicks', false, false],
      ['takes none, under picom', true, true],
      ['takes none', true, false],
    ])(
      'toons show in front of one that %s, and not over a locker',
      async (_, isClickThrough, isComposited) => {
        const desk = (await Desk.open(name)).standStill();
        const { client, session } = desk;
        if (isComposited) await startPicom(session, client);
        const film = client.open(SCREEN, { overrideRedirect: 1, backgroundPixel: FILM_COLOUR });
        if (isClickThrough) client.reshape(film, [], ShapeKind.Input);
        lowerWindow(client.x, film);
        await desk.see('the film', (shot) => shot.count(FILM_COLOUR) === 1024 * 768);
        const before = client.screenshot();
        await desk.startToons();
        expect((await desk.seeFeetOn([FLOOR])).differences(before, ALL_COLOURS)).toBe(0);
        session.start('i3lock', ['--nofork', '--color', '112233']);
        await desk.see('only the locker', (shot) => shot.count(0x112233) === 1024 * 768);
        await until('our windows to go', () => client.toonWindows().length === 0);
      },
    );
  },
);

test.each(['no window manager', 'openbox'] as const)(
  'with %s and no window, a locker that was there first is no wallpaper',
  async (name) => {
    const desk = await Desk.open(name);
    desk.session.start('i3lock', ['--nofork', '--color', '112233']);
    await desk.see('the locker', (shot) => shot.count(0x112233) === 1024 * 768);
    const toons = await desk.startToons('--verbose');
    await until('the verdict', () => toons.stderr().includes('1024x768+0+0 is fullscreen'));
  },
);

test('a borderless game hides the toons, but the same window kept below others is a wallpaper', async () => {
  const desk = (await Desk.open('openbox')).standStill();
  await desk.startToons();
  await desk.seeFeetOn([FLOOR]);
  const game = desk.client.open(SCREEN, { backgroundPixel: FILM_COLOUR, properties: BORDERLESS });
  await desk.see('only the game', (shot) => shot.count(FILM_COLOUR) === 1024 * 768);
  expect(hasToons(await desk.settled())).toBe(false);
  desk.session.run('wmctrl', '-ir', game, '-b', 'add,below');
  await desk.seeFeetOn([FLOOR]);
});

test('toons come back for a window that is raised over a film, but not for one that is always on top', async () => {
  const desk = (await Desk.open('xfwm4')).standStill();
  const { client, session } = desk;
  const small = client.open(rect(200, 400, 600, 200));
  const film = client.open(rect(0, 0, 100, 100), { backgroundPixel: FILM_COLOUR });
  await desk.settled();
  await desk.startToons();
  session.run('wmctrl', '-ir', film, '-b', 'add,fullscreen');
  await desk.see('only the film', (shot) => shot.count(FILM_COLOUR) === 1024 * 768);
  session.run('wmctrl', '-ia', small);
  await desk.see(
    'toons and both',
    (shot) => hasToons(shot) && shot.count(WINDOW_COLOUR) && shot.count(FILM_COLOUR),
  );
  session.run('wmctrl', '-ir', small, '-b', 'add,above');
  await desk.see('no toons', (shot) => !hasToons(shot));
});
