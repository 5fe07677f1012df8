// Compositors that we cannot ask: labwc has a layer shell, and Weston has none. Their X window
// managers do not tell the truth about frames and workspaces, so only menus are ledges.

import { readFileSync } from 'node:fs';
import { afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { COLOURS, hasToons } from '../../support/blocks-theme.ts';
import { Desk } from '../../support/desk.ts';
import { WALLPAPER } from '../../support/desktops.ts';
import { GtkWindow } from '../../support/gtk-window.ts';
import { Hand } from '../../support/hand.ts';
import { HarmCheck } from '../../support/harm-check.ts';
import { expectToSleepAndWake } from '../../support/presence-checks.ts';
import { until } from '../../support/processes.ts';
import { rect } from '../../support/stage.ts';
import { startWaybar } from '../../support/wayland/sway.ts';
import { XClient } from '../../support/x-client.ts';

const FLOOR = 767;
const FLOCK = ['-n', 24];
const MENU = rect(300, 500, 400, 100);
const FRAMED = { title: 'framed', colour: 0xc08040, isX11: true };
const NOTICE = /^xpenguins: cannot ask this Wayland compositor where its windows are; [^\n]*\n$/;

let desk: Desk;

function shareDesktop(name: 'labwc' | 'Weston'): void {
  let forget: () => Promise<unknown>;
  let env: NodeJS.ProcessEnv;
  beforeAll(async () => {
    desk = await Desk.openShared(name);
    env = desk.env;
    return () => desk.close();
  });
  beforeEach(() => {
    desk.standStill().env = { ...env };
    forget = desk.session.mark();
  });
  afterEach(async () => {
    await forget();
    await desk.see('a bare desktop', (shot) => !hasToons(shot) && !shot.count(FRAMED.colour));
  });
}

function openMenu(on: Desk): void {
  const client = new XClient(on.env.DISPLAY!);
  client.open(MENU, { overrideRedirect: 1, backgroundPixel: 0x808080 });
  onTestFinished(() => client.close());
}

describe.each([
  ['labwc', 'layer-shell'],
  ['Weston', 'toon-overlays'],
] as const)('%s', (name, presenter) => {
  shareDesktop(name);

  test('toons stand on no X11 window, framed or not, but on a menu', async () => {
    const bare = { title: 'bare', colour: 0x40a0c0, isX11: true, drawsItsFrame: true };
    await new Hand(desk).place(await GtkWindow.open(desk, bare), 30, 300);
    await GtkWindow.open(desk, FRAMED);
    const toons = await desk.startToons(...FLOCK);
    await desk.seeFeetOn([FLOOR]);
    openMenu(desk);
    await desk.set('penguins', 48);
    await desk.seeFeetOn([MENU.y - 1, FLOOR]);
    expect(await desk.status()).toMatchObject({ presenter, obstacles: [expect.anything()] });
    expect(toons.stderr()).toMatch(NOTICE);
  });

  test('nothing shows over an X11 window in fullscreen', async () => {
    const window = await GtkWindow.open(desk, { ...FRAMED, drawsItsFrame: true });
    await desk.startToons(...FLOCK);
    await desk.seeFeetOn([FLOOR]);
    window.order('fullscreen');
    await desk.see('only the window', (shot) => !shot.count(WALLPAPER) && !hasToons(shot));
    if (name === 'labwc') desk.session.run('xdotool', 'key', 'F2');
    else window.order('unfullscreen');
    await desk.seeFeetOn([FLOOR]);
    desk.session.run('xdotool', 'key', 'F1');
  });

  test('they do no harm', async () => {
    const check = await HarmCheck.prepare(desk);
    await desk.startToons();
    await check.expectNoHarm();
  });
});

describe('labwc, with', () => {
  shareDesktop('labwc');

  test('panels: toons keep between them', async () => {
    startWaybar(desk, 'top', 30);
    startWaybar(desk, 'bottom', 40);
    await desk.see('both bars', (shot) => shot.count(WALLPAPER) === 1024 * (768 - 70));
    const before = await desk.settled();
    await desk.startToons();
    const shot = await desk.seeFeetOn([FLOOR - 40]);
    expect(shot.differences(before, [COLOURS.walker])).toBe(0);
  });

  test('its idle protocol: toons sleep and wake', async () => {
    await desk.startToons('--sleep-after', 1, '-n', 2);
    await expectToSleepAndWake(desk);
  });

  test("another session's variables: toons see none of its windows", async () => {
    const other = await Desk.open('sway');
    openMenu(other);
    const { SWAYSOCK, DISPLAY } = other.env;
    Object.assign(desk.env, { SWAYSOCK, DISPLAY, HYPRLAND_INSTANCE_SIGNATURE: 'gone' });
    const toons = await desk.startToons(...FLOCK);
    await desk.seeFeetOn([FLOOR]);
    expect(toons.stderr()).toMatch(NOTICE);
  });
});

test('Weston has no idle protocol, and --verbose says so', async () => {
  desk = await Desk.open('Weston');
  const toons = await desk.startToons('--verbose');
  expect(await desk.status()).toMatchObject({ presence: 'unknown', user: 'around' });
  expect(toons.stderr()).toContain('presence: this compositor does not tell when you are idle');
});

test('toons follow an Xwayland that labwc restarts, and outlive one that it gives up on', async () => {
  desk = (await Desk.open('labwc')).standStill();
  const isOurs = (pid: string): boolean =>
    readFileSync(`/proc/${pid}/environ`, 'utf8').includes(desk.session.home);
  const xwayland = (): number =>
    Number(
      desk.session.run('pgrep', '-f', `Xwayland ${desk.env.DISPLAY} `).match(/\d+/g)!.find(isOurs),
    );
  const toons = await desk.startToons(...FLOCK);
  await desk.seeFeetOn([FLOOR]);
  const first = xwayland();
  // wlroots restarts only a server that has lasted over five seconds.
  await until('it to last', () => Number(desk.session.run('ps', '-o', 'etimes=', first)) > 6);
  process.kill(first, 'SIGKILL');
  await until('another Xwayland', () => xwayland() > 0 && xwayland() !== first);
  openMenu(desk);
  await until('the menu', async () => (await desk.status()).obstacles.length === 1);

  process.kill(xwayland(), 'SIGKILL');
  await until('the menu to go', async () => (await desk.status()).obstacles.length === 0);
  await desk.set('penguins', 48);
  await desk.seeFeetOn([FLOOR]);
  toons.child.kill('SIGINT');
  expect(await toons.exited).toBe(0);
});
