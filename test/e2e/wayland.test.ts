// What is special to sway's tiles and bars.

import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ALL_COLOURS, BLOCK, COLOURS } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { WALLPAPER } from '../support/desktops.ts';
import { until } from '../support/processes.ts';
import { WaylandRelay } from '../support/wayland/relay.ts';
import { compositorPid, startWaybar } from '../support/wayland/sway.ts';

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
    // That is more than the window has room for, so some land on the floor.
    const toons = await desk.startToons('-n', 30, ...THROUGH_X11);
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

  test('tiles with large gaps are no ledges, and a window opened behind a film brings no toons', async () => {
    const { desk, sway, terminal } = await open();
    await terminal('upper');
    sway('splitv');
    await terminal('lower', 0x303030);
    sway('gaps inner all set 100');
    await desk.startToons();
    await desk.seeFeetOn([FLOOR]);
    expect((await desk.status()).obstacles).toEqual([]);

    sway('[app_id=lower] fullscreen enable');
    sway('[app_id=upper] floating enable');
    await desk.see('no toons', (shot) => !shot.count(COLOURS.walker));
    expect((await desk.settled()).count(COLOURS.walker)).toBe(0);
  });

  test('when sway drops the toons during a long stop, they find its windows again', async () => {
    const { desk, sway, terminal } = await open();
    const top = (await terminal('floating')).firstRow(500, (colour) => colour !== WALLPAPER);
    const toons = await desk.startToons();
    await desk.seeFeetOn([top - 1, FLOOR]);
    const descriptors = () => readdirSync(`/proc/${compositorPid(desk)}/fd`).length;
    const before = descriptors();
    // Drawing such a mark would take sway longer than swaymsg waits.
    sway('show_marks no');
    toons.child.kill('SIGSTOP');
    // Each mark is an event that holds its name, and sway keeps 4 MB of those for a client.
    for (let count = 0; count < 60; count++) sway(`mark ${'x'.repeat(100_000)}`);
    sway('unmark');
    await until('sway to hang up', () => descriptors() < before);
    toons.child.kill('SIGCONT');
    await expectLedgeAfterMove(desk, sway, top);
  });

  test('so they do when it drops only the connection that measures its bars', async () => {
    const { desk, sway, terminal } = await open();
    const top = (await terminal('floating')).firstRow(500, (colour) => colour !== WALLPAPER);
    const relay = await WaylandRelay.open(desk);
    await desk.startToons();
    await desk.seeFeetOn([top - 1, FLOOR]);
    relay.order('drop the newest client');
    const opened = relay.surfacesOpened;
    await until('a new connection', () => relay.surfacesOpened > opened);
    startWaybar(desk, 'bottom', 40);
    await until('the bar', async () => (await desk.status()).obstacles.length === 2);
    await expectLedgeAfterMove(desk, sway, top, FLOOR - 40);
  });

  /** With new toons, as those that were on the window may have fallen off. */
  async function expectLedgeAfterMove(
    desk: Desk,
    sway: (command: string) => string,
    top: number,
    floor = FLOOR,
  ) {
    sway('[app_id=floating] move up 100 px');
    await desk.set('penguins', 24);
    await desk.seeFeetOn([top - 101, floor]);
    expect((await desk.status()).notice).toBeNull();
  }

  test("a SWAYSOCK from another session, ended or not, gives way to this one's", async () => {
    const other = await open();
    const { desk, terminal } = await open();
    const top = (await terminal('floating')).firstRow(500, (colour) => colour !== WALLPAPER);
    desk.env.XDG_RUNTIME_DIR = dirname(desk.env.SWAYSOCK!);
    for (const stale of [other.desk.env.SWAYSOCK, join(desk.session.home, 'gone.sock')]) {
      desk.env.SWAYSOCK = stale;
      const toons = await desk.startToons();
      await desk.seeFeetOn([top - 1, FLOOR]);
      expect(toons.stderr()).toBe('');
      await toons.kill();
    }
  });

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
    const bar = startWaybar(desk, 'bottom', 40);
    await desk.seeFeetOn([FLOOR - 40]);
    await bar.kill();
    await desk.seeFeetOn([FLOOR]);
  });
});
