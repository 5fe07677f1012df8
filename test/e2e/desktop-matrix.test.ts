// The same promises, with no flags, on each real X11 desktop.

import { describe, expect, test } from 'vitest';
import { EventCode, EventMask } from '../../src/platform/x11/protocol/core.ts';
import { ALL_COLOURS, COLOURS } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { COMPOSITED, WALLPAPER, type DesktopName } from '../support/desktops.ts';
import { until } from '../support/processes.ts';
import { rect } from '../support/stage.ts';
import { WINDOW_COLOUR } from '../support/x-client.ts';

const DESKTOPS: DesktopName[] = ['openbox', ...COMPOSITED, 'i3'];
const LEDGE = rect(200, 400, 600, 200);
const FLOOR = 767;

const toonPixels = (shot) => ALL_COLOURS.reduce((sum, colour) => sum + shot.count(colour), 0);

/**
 * By the pixels alone: the first row that another wallpaper leaves as it is. A wallpaper shows
 * through a shadow, and through the pale outline that Breeze ends one with.
 */
async function visibleTop(desk: Desk, before): Promise<number> {
  desk.client.paintWallpaper(0xffffff);
  const other = await desk.see('white wallpaper', (shot) => shot.at(500, 0) === 0xffffff);
  desk.client.paintWallpaper(WALLPAPER);
  await desk.see('the old wallpaper', (shot) => shot.differences(before) === 0);
  return before.firstRow(500, (colour, y) => colour === other.at(500, y));
}

/** Away from its corners, which may be round. */
async function seeFeetOnTheWindow(desk: Desk, top: number) {
  await desk.landed();
  const row = top - 1;
  return desk.see(`feet on row ${row}`, (shot) => {
    const feet = shot.bottomEdges(COLOURS.walker, 300, 700).filter((y) => y !== FLOOR);
    return feet.join() === `${row}`;
  });
}

describe.each(DESKTOPS)('%s', (name) => {
  async function withLedge(values = {}) {
    const desk = (await Desk.open(name)).standStill();
    // A dialog floats, even under i3.
    const window = desk.client.open(LEDGE, {
      type: name === 'i3' ? 'DIALOG' : 'NORMAL',
      ...values,
    });
    await desk.see('the window', (shot) => shot.count(WINDOW_COLOUR) > 100_000);
    return { desk, window, before: await desk.settled() };
  }
  const goToWorkspace = (desk: Desk, index: number) =>
    name === 'i3'
      ? desk.session.run('i3-msg', 'workspace', index + 1)
      : desk.session.run('wmctrl', '-s', index);

  test("feet are on the window's visible edge; nothing else changes; Ctrl-C leaves no pixel", async () => {
    const { desk, window, before } = await withLedge({ eventMask: EventMask.ButtonPress });
    const { client } = desk;
    const focus = client.focus();
    const listed = client.words(client.server.root, '_NET_CLIENT_LIST');
    const top = await visibleTop(desk, before);
    const toons = await desk.startToons();
    const shot = await seeFeetOnTheWindow(desk, top);
    expect(shot.differences(before, ALL_COLOURS)).toBe(0);
    expect((await desk.status()).presenter).toBe(COMPOSITED.includes(name) ? 'overlay' : 'root');
    expect(client.focus()).toBe(focus);
    expect(client.words(client.server.root, '_NET_CLIENT_LIST')).toEqual(listed);

    toons.child.kill('SIGINT');
    await desk.see('the exit', (s) => s.count(COLOURS.exit));
    expect(await toons.exited).toBe(0);
    await desk.see('a clean screen', (s) => s.differences(before) === 0);

    await desk.startToons();
    desk.click(500, 500);
    const presses = await until('the click', () => client.takeEvents(EventCode.ButtonPress)[0]);
    expect(presses.readUInt32LE(12)).toBe(window);
  });

  test('a window with client-side shadows is as large as it looks', async () => {
    const desk = (await Desk.open(name)).standStill();
    desk.session.start('gtk3-demo');
    const id = await until('gtk3-demo', () =>
      desk.session.run('xdotool', 'search', '--onlyvisible', '--name', 'Application Class').trim(),
    );
    if (name === 'i3') desk.session.run('i3-msg', `[id=${id}] floating enable`);
    await desk.settled();
    desk.session.run('xdotool', 'windowsize', id, 800, 400, 'windowmove', id, 100, 250);
    const top = await visibleTop(desk, await desk.settled());
    await desk.startToons();
    await seeFeetOnTheWindow(desk, top);
    const shadow = desk.client.words(Number(id), '_GTK_FRAME_EXTENTS').some((extent) => extent > 0);
    expect(shadow).toBe(['xfwm4', 'mutter', 'kwin_x11'].includes(name));
  });

  test('a covered desktop: toons pass the top panel and walk on the bottom one, in front', async () => {
    const { desk } = await withLedge();
    const { client, session } = desk;
    const panel = (y, strut) =>
      client.open(rect(0, y, 1024, 30), {
        type: 'DOCK',
        backgroundPixel: 0x404040,
        properties: { _NET_WM_STRUT: strut },
      });
    panel(0, [0, 0, 30, 0]);
    panel(738, [0, 0, 0, 30]);
    const cover = client.open(rect(50, 50, 300, 300), { backgroundPixel: 0xffffff });
    await desk.settled();
    if (name === 'i3') session.run('i3-msg', '[floating] floating disable');
    else session.run('wmctrl', '-ir', cover, '-b', 'add,maximized_vert,maximized_horz');
    const before = await desk.settled();
    expect(before.count(WALLPAPER)).toBeLessThan(2000);

    await desk.startToons();
    const shot = await desk.seeFeetOn([737]);
    expect(shot.differences(before, ALL_COLOURS)).toBe(0);
    desk.toons.child.kill('SIGINT');
    await desk.see('a clean screen', (s) => s.differences(before) === 0);
  });

  test('windows that are elsewhere or minimised are no ledges, and a switch kills nobody', async () => {
    const { desk, window } = await withLedge();
    const { session } = desk;
    session.run('wmctrl', '-n', 2);
    desk.client.move(window, rect(100, 500, 800, 265));
    await desk.settled();
    goToWorkspace(desk, 1);
    await desk.see('an empty workspace', (shot) => shot.count(WINDOW_COLOUR) === 0);
    await desk.startToons();
    await desk.seeFeetOn([FLOOR]);

    goToWorkspace(desk, 0);
    await until('toons on the window', async () => {
      const { toons } = await desk.status();
      if (toons.some(({ activity }) => activity === 'squashed')) return 'a massacre';
      return toons.some(({ activity, y }) => activity === 'walker' && y < 600) && 'no deaths';
    }).then((outcome) => expect(outcome).toBe('no deaths'));

    if (name === 'i3') session.run('i3-msg', '[class=Ledge] move scratchpad');
    else session.run('xdotool', 'windowminimize', window);
    await desk.seeFeetOn([FLOOR]);
    // Openbox names the new workspace in a popup, which is solid for the second that it shows.
    await until('nothing solid', async () => (await desk.status()).obstacles.length === 0);
  });

  test('nothing is drawn or mapped over a fullscreen window or a locker', async () => {
    const { desk, window } = await withLedge();
    const { session, client } = desk;
    await desk.startToons();
    await desk.landed();
    session.run('wmctrl', '-ir', window, '-b', 'add,fullscreen');
    await desk.see('only the window', (shot) => shot.count(WINDOW_COLOUR) === 1024 * 768);
    await until('our windows to go', () => client.toonWindows().length === 0);
    session.run('wmctrl', '-ir', window, '-b', 'remove,fullscreen');
    await desk.see('the toons', toonPixels);

    const locker = session.start('i3lock', ['--nofork', '--color', '112233']);
    await desk.see('only the locker', (shot) => shot.count(0x112233) === 1024 * 768);
    await until('our windows to go', () => client.toonWindows().length === 0);
    await locker.kill();
    await desk.see('the toons', toonPixels);
    expect(await desk.activities()).not.toContain('squashed');
  });
});
