// The harm check, on every desktop and through the changes that desktops go through.

import { appendFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COLOURS } from '../support/blocks-theme.ts';
import { IS_DEBIAN_12 } from '../support/debian.ts';
import { Desk } from '../support/desk.ts';
import { hasCompositor, toggleKwinCompositing, type DesktopName } from '../support/desktops.ts';
import { HarmCheck } from '../support/harm-check.ts';
import { until } from '../support/processes.ts';
import { rect } from '../support/stage.ts';

const CLOCKS = { 'GNOME Shell': [rect(420, 0, 184, 32)], Plasma: [rect(740, 720, 284, 48)] };
const PICOM = 'picom --config /dev/null --backend xrender';
/** picom 9 has this only in its second set of back ends. */
const CLIPPING = `${IS_DEBIAN_12 ? '--experimental-backends ' : ''}--transparent-clipping`;

async function open(name: DesktopName) {
  const desk = await Desk.open(name);
  return { desk, check: await HarmCheck.prepare(desk) };
}

async function startCompositor(desk: Desk, commandLine: string) {
  const [command, ...args] = commandLine.split(' ');
  const compositor = desk.session.start(command, args);
  await until(command, () => hasCompositor(desk.client));
  return compositor;
}

/** Waits for the choice that stands once the toons have landed. */
async function expectPresenter(desk: Desk, name: string) {
  await desk.presenterBecomes(name);
  await desk.landed();
  expect((await desk.status()).presenter).toBe(name);
}

test.each([
  ['no window manager', 'root'],
  ['openbox', 'root'],
  ['i3', 'root'],
  ['openbox with picom', 'overlay'],
  ['xfwm4', 'overlay'],
  ['mutter', 'overlay'],
  ['kwin_x11', 'overlay'],
  ['rootful Xwayland', 'root'],
  ['sway', 'layer-shell'],
  ['GNOME Shell', IS_DEBIAN_12 ? 'toon-overlays' : 'overlay'],
  ['Plasma', 'layer-shell'],
] as const)('on %s, with the %s presenter', async (name, presenter) => {
  const { desk, check } = await open(name);
  await desk.startToons();
  await expectPresenter(desk, presenter);
  await check.expectNoHarm(CLOCKS[name]);
});

describe.each([
  ['xcompmgr -a', 'shaped'],
  ['xcompmgr -c', 'overlay'],
  [`${PICOM} --blur-background --blur-kern 5x5box`, 'shaped'],
  [`${PICOM} ${CLIPPING}`, 'shaped'],
  [`${PICOM} --fading`, 'overlay'],
  // A rule that the small test card does not meet.
  [
    `${PICOM} --blur-background --blur-kern 3x3gaussian --blur-background-exclude width<500`,
    'shaped',
  ],
  ['xcompmgr -s', 'toon-overlays'],
  ['compton --config /dev/null -c', 'toon-overlays'],
])('under %s, with the %s presenter', (commandLine, presenter) => {
  test.each(['before', 'after'])('started %s the toons', async (when) => {
    const { desk, check } = await open('openbox');
    if (when === 'after') await desk.startToons();
    await startCompositor(desk, commandLine);
    if (when === 'before') await desk.startToons();
    await expectPresenter(desk, presenter);
    await check.expectNoHarm();
  });
});

describe('a compositor that steps aside but keeps its selection', () => {
  const openGame = (desk: Desk) =>
    desk.client.open(rect(20, 500, 100, 100), { properties: { _NET_WM_BYPASS_COMPOSITOR: [1] } });

  test.each(['before', 'after'])('KWin, for a game opened %s the toons', async (when) => {
    const { desk, check } = await open('kwin_x11');
    if (when === 'after') await desk.startToons().then(() => desk.landed());
    openGame(desk);
    if (when === 'before') await desk.settled().then(() => desk.startToons());
    await expectPresenter(desk, 'shaped');
    await check.expectNoHarm();
  });

  test('KWin, at Alt+Shift+F12, even while the toons are paused; and it can come back', async () => {
    const { desk, check } = await open('kwin_x11');
    await desk.startToons();
    await desk.landed();
    await desk.tell('pause');
    await toggleKwinCompositing(desk.session);
    await desk.presenterBecomes('shaped');
    await desk.see('no black', (shot) => shot.count(0) < 5000);
    await toggleKwinCompositing(desk.session);
    await desk.presenterBecomes('overlay');
    await desk.tell('resume');
    await check.expectNoHarm();
  });

  test('picom, which must also come back when the game ends', async () => {
    const { desk, check } = await open('openbox');
    await startCompositor(desk, `${PICOM} --unredir-if-possible`);
    await desk.startToons('--grab');
    await expectPresenter(desk, 'overlay');
    const game = openGame(desk);
    await desk.presenterBecomes('shaped');
    await check.expectClicksToArrive();
    desk.client.destroy(game);
    await desk.presenterBecomes('overlay');
    await check.expectNoHarm();
  });
});

test.each(['-a', '-s'])(
  'our last strokes on the root come after xcompmgr %s starts',
  async (mode) => {
    const { desk, check } = await open('openbox');
    const toons = await desk.startToons();
    await desk.landed();
    toons.child.kill('SIGSTOP');
    await startCompositor(desk, `xcompmgr ${mode}`);
    await desk.settled();
    toons.child.kill('SIGCONT');
    await expectPresenter(desk, mode === '-a' ? 'shaped' : 'toon-overlays');
    await check.expectNoHarm();
  },
);

test('a blur that is switched on in a running picom', async () => {
  const { desk, check } = await open('openbox');
  const config = join(desk.session.home, 'picom.conf');
  writeFileSync(config, 'backend = "xrender";\n');
  await startCompositor(desk, 'picom --config picom.conf');
  const toons = await desk.startToons('--verbose');
  await expectPresenter(desk, 'overlay');
  // picom reloads a changed file by itself, and a SIGUSR1 that comes meanwhile kills it.
  appendFileSync(config, 'blur-background = true; blur-kern = "5x5box";\n');
  // While picom restarts, the toons may pass through `shaped`, so only the reason tells that the new trial has ended.
  await until('the verdict', () => toons.stderr().includes('changes what a clear window covers'));
  await expectPresenter(desk, 'shaped');
  await check.expectNoHarm();
});

test('an unmanaged bar along the left edge does not hide the evidence', async () => {
  const desk = await Desk.open('openbox with picom');
  desk.client.open(rect(0, 0, 30, 768), { overrideRedirect: 1 });
  const toons = await desk.startToons('--verbose');
  // A busy picom may start to composite only after the toons have made a first choice.
  await expect.poll(() => toons.stderr(), { timeout: 20_000 }).toContain('presenter: overlay');
});

test('a lone faller leaves no trail under a busy mutter', async () => {
  const desk = (await Desk.open('mutter')).standStill();
  await desk.startToons();
  await desk.seeFeetOn([767]);
  for (let core = 0; core <= availableParallelism(); core++) {
    desk.session.start('timeout', ['3', 'sh', '-c', 'while :; do :; done']);
  }
  for (const count of [13, 14]) {
    await desk.set('penguins', count);
    await desk.landed();
  }
  await desk.see('no trail', (shot) => shot.count(COLOURS.faller) === 0);
});

test('the check itself fails on a spoilt screen', async () => {
  const { desk, check } = await open('openbox');
  await startCompositor(desk, `${PICOM} --blur-background --blur-kern 5x5box`);
  await desk.startToons('--presenter', 'overlay');
  await expect(check.expectNoHarm()).rejects.toThrow(/expected \d{3,} to be \+0/);
});

test('the check itself fails on a stolen click', async () => {
  const { desk, check } = await open('openbox');
  desk.client.open(check.face, { inputOnly: true, overrideRedirect: 1 });
  await expect(check.expectClicksToArrive()).rejects.toThrow('the click');
});

test('not even -q hides the warning of a presenter that may steal clicks', async () => {
  const desk = await Desk.open('sway');
  const toons = await desk.startToons('--presenter', 'overlay', '-q');
  await until('the warning', () => toons.stderr());
  expect(toons.stderr()).toMatch(/^xpenguins: .*may catch every click; use --presenter auto\n$/);
});
