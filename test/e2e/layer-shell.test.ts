// The layer-shell presenter, mostly on a nested sway: outputs, scales, and compositors that fail.

import { readdirSync, readlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BLOCK, COLOURS, hasToons } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { WALLPAPER } from '../support/desktops.ts';
import { until } from '../support/processes.ts';
import { PROGRAM } from '../support/session.ts';
import { rect } from '../support/stage.ts';
import { WaylandRelay } from '../support/wayland/relay.ts';
import { compositorPid, startWaybar } from '../support/wayland/sway.ts';

const FLOOR = 767;
const LEFT = rect(0, 0, 1024, 768);
const RIGHT = rect(1024, 0, 1024, 768);

async function open(config: string[] = [], size = '1024x768') {
  const desk = (await Desk.open('sway', size, config)).standStill();
  const sway = (command) => desk.session.run('swaymsg', '-s', desk.env.SWAYSOCK!, '--', command);
  await desk.see('the wallpaper', (shot) => shot.count(WALLPAPER) > 600_000);
  /** Adds an output on the Xvfb's right half, and gives the way to unplug it. */
  const plugIn = async () => {
    sway('create_output');
    const windows = () => desk.session.run('xwininfo', '-root', '-children');
    const id = await until('the output', () => /2 children:\s+(0x\w+)/.exec(windows())?.[1]);
    desk.session.run('xdotool', 'windowmove', id, 1024, 0);
    await desk.see('two wallpapers', (shot) => shot.count(WALLPAPER, RIGHT) > 600_000);
    return () => desk.client.askToClose(Number(id));
  };
  return { desk, sway, plugIn };
}

/** Of single pixels, so that any resampling mixes its two colours. */
function chequerWalker(desk: Desk) {
  const rows = Array.from({ length: BLOCK }, (_, y) => (y % 2 ? 'ab' : 'ba').repeat(BLOCK / 2));
  const lines = [`${BLOCK} ${BLOCK} 2 1`, 'a c #00ff00', 'b c #ff00ff', ...rows];
  writeFileSync(
    join(desk.session.home, '.xpenguins/themes/Blocks/walker.xpm'),
    `/* XPM */\nstatic char *board[] = {\n${lines.map((line) => `"${line}"`).join(',\n')}\n};\n`,
  );
}

function start(desk: Desk, ...args) {
  return desk.session.start(process.execPath, [PROGRAM, '--nomenu', ...args], desk.env);
}

describe('scales', () => {
  test('each pixel of a toon lands on a real one, as the scale changes', async () => {
    const { desk, sway } = await open(['output * scale_filter linear']);
    chequerWalker(desk);
    await desk.startToons('-n', 1, '--scale', 1);
    for (const scale of [1, 2, 1.5, 1.25, 3]) {
      await desk.set('penguins', 0);
      sway(`output * scale ${scale}`);
      await desk.see('no toons', (shot) => !hasToons(shot));
      const empty = await desk.settled();
      await desk.set('penguins', 1);
      await desk.landed();
      await desk.see(`a sharp toon at scale ${scale}`, (shot) => {
        const isOnFloor = shot.bottomEdges(COLOURS.walker).at(-1)! >= FLOOR - 3;
        const isWhole = shot.count(COLOURS.walker) === BLOCK ** 2 / 2;
        // Blue does not count, as the shade of the wallpaper's edge depends on when sway last painted it.
        const tinted = shot.countWhere((x, y) => shot.at(x, y) >> 8 !== empty.at(x, y) >> 8);
        return isOnFloor && isWhole && tinted === BLOCK ** 2;
      });
    }
  });

  test('so it does at a fraction on KWin, whose surface hangs from its last pixel', async () => {
    const desk = (await Desk.open('Plasma', '1200x900', ['--scale=1.5'])).standStill();
    chequerWalker(desk);
    await desk.startToons('-n', 1, '--scale', 1);
    await desk.see('a sharp toon', (shot) => shot.count(COLOURS.walker) === BLOCK ** 2 / 2);
  });

  test('toons are as large as the scale asks, and take clicks where they show', async () => {
    const { desk } = await open(['output * scale 1.5']);
    await desk.startToons('-n', 1, '-s');
    await desk.landed();
    const shot = await desk.see('the toon', (now) => now.count(COLOURS.walker) === 30 * 30);
    const { x, y } = shot.boundsOf(COLOURS.walker);
    desk.click(x + 15, y + 15);
    await desk.see('the zap', (now) => now.count(COLOURS.zapped));
  });
});

// Just after an output changes, sway's window on Xvfb can lose a frame, and so keep a strip of a faller
// that sway's own picture does not have. So toons drop in only once the screen has settled, if they can wait.
describe('two outputs', () => {
  test('toons come to one that is plugged in, and leave one that is unplugged', async () => {
    const { desk, sway, plugIn } = await open([], '2048x768');
    const toons = await desk.startToons('-n', 0);
    const unplug = await plugIn();
    // Coordinates may be negative.
    sway('output X11-1 position -1024 -100; output X11-2 position 0 -100');
    await desk.settled();
    await desk.set('penguins', 20);
    await desk.seeFeetOn([FLOOR]);
    await desk.see('toons on both', (shot) =>
      [LEFT, RIGHT].every((side) => shot.count(COLOURS.walker, side)),
    );
    unplug();
    await until('all on the first', async () => {
      const landed = await desk.landed();
      return landed.every(({ x }) => x < 0);
    });
    await desk.see('their feet', (shot) => shot.bottomEdges(COLOURS.walker).join() === `${FLOOR}`);
    expect(toons.stderr()).toBe('');
  });

  test('at different scales, a toon has the same logical size and floor on each', async () => {
    const { desk, sway, plugIn } = await open([], '2048x768');
    await plugIn();
    sway('output X11-1 position 0 0; output X11-2 scale 2 position 1024 384');
    await desk.settled();
    await desk.startToons('-n', 20);
    await desk.seeFeetOn([FLOOR]);
    const shot = await desk.settled();
    const topOn = (side) =>
      Array.from({ length: 768 }, (_, y) => y).find((y) =>
        shot.count(COLOURS.walker, { ...side, y, height: 1 }),
      );
    expect([topOn(LEFT), topOn(RIGHT)]).toEqual([768 - BLOCK, 768 - 2 * BLOCK]);
  });
});

test('it needs no X, and the presenter can be changed to one of X11 and back', async () => {
  const { desk } = await open();
  const toons = await desk.startToons();
  await desk.seeFeetOn([FLOOR]);
  expect(desk.session.run('cat', `/proc/${toons.pid}/maps`)).not.toContain('libxcb');
  const descriptors = () =>
    readdirSync(`/proc/${toons.pid}/fd`).filter((each) =>
      /memfd/.test(readlinkSync(`/proc/${toons.pid}/fd/${each}`)),
    );
  for (const [asked, got] of [
    ['toon-overlays', 'toon-overlays'],
    ['auto', 'layer-shell'],
  ]) {
    await desk.set('presenter', asked);
    await desk.presenterBecomes(got);
    await desk.seeFeetOn([FLOOR]);
  }
  expect(descriptors()).toEqual([]);
  expect(toons.stderr()).toBe('');
});

test('-d means X11, and X11 cannot be had with no DISPLAY', async () => {
  const { desk } = await open();
  const toons = await desk.startToons('-d', desk.env.DISPLAY!);
  await desk.presenterBecomes('toon-overlays');
  await toons.kill();
  desk.env.DISPLAY = '';
  const refused = start(desk, '--presenter', 'shaped');
  expect(await refused.exited).toBe(2);
  expect(refused.stderr()).toBe(
    'xpenguins: --presenter shaped needs X11, and DISPLAY is not set; use --presenter auto\n',
  );
});

test('on X11, a remembered layer-shell and a stale WAYLAND_DISPLAY fall back', async () => {
  const desk = (await Desk.open()).standStill();
  desk.env.WAYLAND_DISPLAY = 'gone';
  const toons = await desk.startToons('--presenter', 'layer-shell');
  await desk.seeFeetOn([FLOOR]);
  expect(toons.stderr()).toMatch(/^xpenguins: there is no layer shell .* through X11\n$/);
});

describe('a compositor that fails', () => {
  test.each(['running', 'paused'])('its end ends %s toons with one line', async (state) => {
    const { desk } = await open();
    const toons = await desk.startToons();
    await desk.landed();
    if (state === 'paused') await desk.tell('pause');
    process.kill(compositorPid(desk), 'SIGKILL');
    expect(await toons.exited).toBe(2);
    expect(toons.stderr()).toMatch(/^xpenguins: lost the connection to Wayland display ".*"\n$/);
  });

  test('a stuck one stops neither the toons nor their exit, and a start says so', async () => {
    const { desk } = await open();
    const toons = await desk.startToons('-n', 512, '--grab');
    await desk.see('toons', (shot) => shot.count(COLOURS.faller));
    process.kill(compositorPid(desk), 'SIGSTOP');
    const second = start(desk);
    const landed = async () =>
      (await desk.status()).toons.filter(({ activity }) => activity === 'walker').length;
    const landedAtStop = await landed();
    await until('more toons to land', async () => (await landed()) > landedAtStop);
    toons.child.kill('SIGINT');
    expect(await toons.exited).toBe(0);
    expect(await second.exited).toBe(2);
    expect(second.stderr()).toMatch(/^xpenguins: .* does not answer; is the compositor stuck\?\n$/);
  });
});

describe('a compositor that closes our surfaces', () => {
  /** One to draw on, and one on each connection to measure the bars. */
  const SURFACES = 3;

  async function openThroughRelay() {
    const { desk, sway } = await open();
    const relay = await WaylandRelay.open(desk);
    const toons = await desk.startToons();
    await desk.seeFeetOn([FLOOR]);
    return { desk, sway, relay, toons };
  }

  test('gets new ones, even from paused toons, and bars are still told from gaps', async () => {
    const { desk, sway, relay, toons } = await openThroughRelay();
    await desk.tell('pause');
    const before = await desk.settled();
    const opened = relay.surfacesOpened;
    relay.order('close all surfaces');
    await until('new surfaces', () => relay.surfacesOpened === opened + SURFACES);
    expect((await desk.settled()).differences(before)).toBe(0);

    await desk.tell('resume');
    sway('gaps bottom all set 100');
    startWaybar(desk, 'bottom', 40);
    await desk.seeFeetOn([FLOOR - 40]);
    expect(toons.stderr()).toBe('');
  });

  test('is asked ever more seldom while it closes each at once', async () => {
    const { desk, relay, toons } = await openThroughRelay();
    const opened = relay.surfacesOpened;
    const since = performance.now();
    relay.order('refuse new surfaces');
    relay.order('close all surfaces');
    await until('four attempts', () => relay.surfacesOpened >= opened + 4 * SURFACES);
    expect(performance.now() - since).toBeGreaterThan(1000);
    relay.order('accept new surfaces');
    await desk.set('penguins', 0);
    await desk.landed();
    await desk.see('no toons', (shot) => !shot.count(COLOURS.walker));
    await desk.set('penguins', 2);
    await desk.seeFeetOn([FLOOR]);
    toons.child.kill('SIGINT');
    expect([await toons.exited, toons.stderr()]).toEqual([0, expect.not.stringContaining('lost')]);
  });
});
