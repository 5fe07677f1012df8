// Real Wayland compositors, nested in the Xvfb.

import { describe, expect, test } from 'vitest';
import { ALL_COLOURS, BLOCK, COLOURS } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { WALLPAPER } from '../support/desktops.ts';
import { until } from '../support/processes.ts';

const FLOOR = 767;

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

  test('toons stand on a native window, ride it, and leave no pixel', async () => {
    const { desk, sway, terminal } = await open();
    const before = await terminal('floating');
    const toons = await desk.startToons();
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
    // sway looks for the window under the pointer only as the pointer moves, as a hand's always does.
    desk.session.run('xdotool', 'mousemove', x + BLOCK / 2, y + 1);
    await desk.see('the toon to hide', (now) => now.at(x + 1, y + BLOCK - 1) !== COLOURS.walker);
    desk.click(x + BLOCK / 2, y + 2);
    await until('the click through a toon', () => wasClicked('left'));

    sway('[app_id=right] fullscreen enable');
    await desk.see('no toons', (now) => now.count(COLOURS.walker) === 0);
    sway('[app_id=right] fullscreen disable');
    await desk.see('the toons', (now) => now.count(COLOURS.walker));
  });

  test('-s zaps', async () => {
    const { desk } = await open();
    await desk.startToons('-s', '-n', 1);
    const [{ x, y }] = await desk.landed();
    desk.click(x + BLOCK / 2, y + BLOCK / 2);
    await desk.see('the zap', (shot) => shot.count(COLOURS.zapped));
  });
});

test('on mutter, toons show through Xwayland and say once that they see only X11 windows', async () => {
  const desk = (await Desk.open('mutter on Wayland')).standStill();
  const toons = await desk.startToons();
  await desk.landed();
  await desk.see('the toons', (shot) => shot.count(COLOURS.walker));
  expect((await desk.status()).presenter).toBe('overlay');
  expect(toons.stderr()).toMatch(/^xpenguins: .*toons see only X11 windows\n$/);
});
