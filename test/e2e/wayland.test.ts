// What is special to sway's tiles and bars, and drawing through Xwayland on real compositors.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { contains, grown } from '../../src/common/geometry.ts';
import { ALL_COLOURS, BLOCK, COLOURS, writeBlocksTheme } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { WALLPAPER } from '../support/desktops.ts';
import { HarmCheck } from '../support/harm-check.ts';
import { until } from '../support/processes.ts';

const FLOOR = 767;
const THROUGH_X11 = ['--presenter', 'toon-overlays'];

describe('sway', () => {
  async function open() {
    const desk = (await Desk.open('sway')).standStill();
    const sway = (command) => desk.session.run('swaymsg', '-s', desk.env.SWAYSOCK!, command);
    /** A native Wayland window that prints whatever clicks it gets. */
    const terminal = async (id, colour = 0x202020) => {
      const script = `printf '\\033[?1000h'; stty raw -echo; exec cat > clicks-${id}`;
      const look = ['--app-id', id, '-o', `colors.background=${colour.toString(16)}`];
      desk.session.start('foot', [...look, 'sh', '-c', script], desk.env);
      await desk.see('the terminal', (shot) => shot.count(colour) > 50_000);
      return desk.settled();
    };
    const wasClicked = (id) =>
      desk.session.run('wc', '-c', `${desk.session.home}/clicks-${id}`)[0] !== '0';
    await desk.see('the wallpaper', (shot) => shot.count(WALLPAPER) === 1024 * 768);
    return { desk, sway, terminal, wasClicked };
  }

  test('through X11 too, toons stand on a native window, ride it, and leave no pixel', async () => {
    const { desk, sway, terminal } = await open();
    const before = await terminal('floating');
    const toons = await desk.startToons(...THROUGH_X11);
    const top = before.firstRow(500, (colour) => colour !== WALLPAPER);
    const shot = await desk.seeFeetOn([top - 1, FLOOR]);
    expect(shot.differences(before, ALL_COLOURS)).toBe(0);
    sway('[app_id=floating] move up 100 px');
    await desk.seeFeetOn([top - 101, FLOOR]);
    sway('workspace 2');
    await desk.seeFeetOn([FLOOR]);
    expect(toons.stderr()).toBe('');
    toons.child.kill('SIGINT');
    await desk.see('a clean screen', (now) => now.count(WALLPAPER) === 1024 * 768);
  });

  test('in front of tiles they take neither focus nor click, and they leave a fullscreen window', async () => {
    const { desk, sway, terminal, wasClicked } = await open();
    await terminal('left');
    const before = await terminal('right', 0x303030);
    await desk.startToons();
    const shot = await desk.seeFeetOn([FLOOR]);
    expect(shot.differences(before, ALL_COLOURS)).toBe(0);
    desk.click(700, 300);
    await until('the click', () => wasClicked('right'));
    const { x, y } = (await desk.landed()).find((toon) => toon.x > 30 && toon.x < 450)!;
    desk.click(x + BLOCK / 2, y + 2);
    await until('the click through a toon', () => wasClicked('left'));

    sway('[app_id=right] fullscreen enable');
    await desk.see('no toons', (now) => now.count(COLOURS.walker) === 0);
    sway('[app_id=right] fullscreen disable');
    await desk.see('the toons', (now) => now.count(COLOURS.walker));
  });

  test.each(['stacking', 'tabbed', 'splitv'])(
    'toons stand on top of a floating container of four windows, laid out %s',
    async (layout) => {
      const { desk, sway, terminal } = await open();
      await terminal('first');
      sway('splitv');
      sway('layout stacking');
      for (const colour of [0x303030, 0x404040, 0x505050]) await terminal(`${colour}`, colour);
      sway(`layout ${layout}; focus parent; floating enable`);
      sway('resize set 600 400; move absolute position 200 300');
      const top = (await desk.settled()).firstRow(500, (colour) => colour !== WALLPAPER);
      expect(top).toBeGreaterThan(200);
      await desk.startToons();
      await desk.seeFeetOn([top - 1, FLOOR]);
    },
  );

  test('through X11 too, -s zaps', async () => {
    const { desk } = await open();
    await desk.startToons('-s', '-n', 1, ...THROUGH_X11);
    const [{ x, y }] = await desk.landed();
    desk.click(x + BLOCK / 2, y + BLOCK / 2);
    await desk.see('the zap', (shot) => shot.count(COLOURS.zapped));
  });
});

describe('sway with bars and gaps', () => {
  const swaybar = (edge) => ['bar {', `position ${edge}`, 'height 30', '}'];
  test.each([
    ['no bar', ['gaps bottom 120'], FLOOR],
    ['a top bar', ['gaps bottom 120', ...swaybar('top')], FLOOR],
    ['a bottom bar', ['gaps bottom 120', ...swaybar('bottom')], FLOOR - 30],
    ['both bars', ['gaps inner 15', ...swaybar('top'), ...swaybar('bottom')], FLOOR - 30],
  ])('a gap is no ledge, with %s', async (_, config, feet) => {
    const desk = (await Desk.open('sway', undefined, config)).standStill();
    await desk.settled();
    await desk.startToons();
    await desk.seeFeetOn([feet]);
  });

  test("another program's bar is one, for as long as it is there", async () => {
    const desk = (await Desk.open('sway')).standStill();
    desk.session.run('swaymsg', '-s', desk.env.SWAYSOCK!, 'gaps vertical all set 60');
    await desk.startToons();
    await desk.seeFeetOn([FLOOR]);
    writeFileSync(join(desk.session.home, 'bar.json'), '{ "position": "bottom", "height": 40 }');
    const bar = desk.session.start(
      'dbus-run-session',
      ['--', 'waybar', '-c', 'bar.json'],
      desk.env,
    );
    await desk.seeFeetOn([FLOOR - 40]);
    await bar.kill();
    await desk.seeFeetOn([FLOOR]);
  });
});

describe.each([
  ['GNOME Shell', [], FLOOR, [40, 15]],
  ['Plasma', THROUGH_X11, FLOOR - 44, [24, 746]],
] as const)('%s, with a window for each toon', (name, flags, feet, launcher) => {
  test('512 toons at the highest rate become 64, and windows and the panel keep their clicks', async () => {
    const desk = (await Desk.open(name)).standStill();
    const toons = await desk.startToons('-n', 512, '-m', 1, ...flags);
    await desk.seeFeetOn([feet]);
    expect(await desk.landed()).toHaveLength(64);
    expect(toons.stderr()).toContain('running 64 toons');
    await toons.kill();

    writeBlocksTheme(desk.session.home);
    const check = await HarmCheck.prepare(desk);
    await desk.startToons('-n', 512, '-m', 1, ...flags);
    await until('many frames', async () => (await desk.status()).frames > 1000);
    await check.expectClicksToArrive();
    await desk.tell('pause');
    const before = await desk.settled();
    desk.click(...launcher);
    await desk.see('the launcher', (shot) => shot.differences(before, ALL_COLOURS) > 100_000);
  });

  test('a toon steps aside for the pointer, so that a click on it reaches the window beneath', async () => {
    const desk = await Desk.open(name);
    const check = await HarmCheck.prepare(desk);
    const { face } = check;
    // Toons fall past a window that they do not see.
    desk.env.DBUS_SESSION_BUS_ADDRESS = 'disabled:';
    await desk.startToons('-n', 64, '-m', 60, ...flags);
    const overFace = (toons) =>
      toons.find((toon) => contains(grown(face, -10), toon) && toon.activity === 'faller');
    await until('toons over the window', async () => overFace((await desk.status()).toons));
    await desk.tell('pause');
    const { x, y } = overFace((await desk.status()).toons);
    await desk.see('the toon', (shot) => shot.at(x + 2, y + 2) === COLOURS.faller);
    for (const step of [5, 6, 7, 8]) {
      desk.session.run('xdotool', 'mousemove', x + step, y + step, 'sleep', 0.1);
    }
    desk.click(x + 9, y + 9);
    await until('the click', () => check.clicks === 1);
  });
});

test("Plasma's panel is a ledge on its own monitor only", async () => {
  const desk = (await Desk.open('Plasma', undefined, ['--output-count=2'])).standStill();
  await desk.startToons('-n', 30);
  const feet = (await desk.landed()).map(
    ({ x, y }) => `${x < 1024 ? 'left' : 'right'} ${y + BLOCK}`,
  );
  expect([...new Set(feet)].sort()).toEqual(['left 724', 'right 768']);
});
