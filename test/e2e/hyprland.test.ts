// Hyprland needs a GPU. So a stand-in tells of the windows, and a nested sway shows the toons.

import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { COLOURS, hasToons } from '../support/blocks-theme.ts';
import { Desk } from '../support/desk.ts';
import { expectNoWakeUp, startTyping } from '../support/presence-checks.ts';
import { until } from '../support/processes.ts';
import {
  hyprClient,
  HyprlandStandIn,
  hyprMonitor,
  workspace,
} from '../support/wayland/hyprland.ts';

test("toons stand on the stand-in's window and bar, follow it, and outlive it", async () => {
  const desk = (await Desk.open('sway')).standStill();
  const hyprland = new HyprlandStandIn(join(desk.session.env.XDG_RUNTIME_DIR!, 'hypr/abc'));
  onTestFinished(() => hyprland.close());
  Object.assign(desk.env, {
    DISPLAY: undefined,
    // A variable that an earlier session has left must not win.
    SWAYSOCK: join(desk.session.home, 'gone.sock'),
    HYPRLAND_INSTANCE_SIGNATURE: 'abc',
  });
  const reserved = [0, 0, 0, 30];
  const window = hyprClient('foot');
  const film = hyprClient('mpv', {
    workspace: workspace(2),
    at: [0, 0],
    size: [1024, 768],
    fullscreen: 2,
  });
  Object.assign(hyprland, { monitors: [hyprMonitor({ reserved })], clients: [window, film] });

  const toons = await desk.startToons();
  await desk.seeFeetOn([397, 737]);
  expect(await desk.status()).toMatchObject({ presenter: 'layer-shell', notice: null });
  window.at = [200, 300];
  await desk.seeFeetOn([297, 737]);

  hyprland.monitors = [hyprMonitor({ reserved, activeWorkspace: workspace(2) })];
  hyprland.emit('workspace>>2');
  await desk.see(
    'no toons',
    (shot) => shot.count(COLOURS.walker) + shot.count(COLOURS.faller) === 0,
  );
  expect(toons.stderr()).toBe('');

  for (const socket of hyprland.subscribers) socket.destroy();
  await until('a new listener', () => [...hyprland.subscribers].some((each) => !each.destroyed));
  film.at = [-900, 0];
  film.floating = false;
  hyprland.emit('activewindowv2>>1');
  await desk.see('toons beside the scrolled film', (shot) => shot.count(COLOURS.walker));

  const said = toons.stderr().length;
  hyprland.close();
  await desk.seeFeetOn([767]);
  await until('the line', () => toons.stderr().length > said);
  expect(toons.stderr().slice(said)).toMatch(
    /^xpenguins: .*Hyprland.*; toons keep to the floor\n$/,
  );
});

test('behind the lock they cost nothing, and they are back after the password', async () => {
  const desk = await Desk.open('sway');
  const hyprland = new HyprlandStandIn(join(desk.session.env.XDG_RUNTIME_DIR!, 'hypr/abc'));
  onTestFinished(() => hyprland.close());
  Object.assign(desk.env, { SWAYSOCK: undefined, HYPRLAND_INSTANCE_SIGNATURE: 'abc' });
  hyprland.isLocked = true;
  await desk.startToons();
  await expectNoWakeUp(desk);
  expect(hasToons(desk.client.screenshot())).toBe(false);
  hyprland.isLocked = false;
  startTyping(desk);
  await desk.see('toons', hasToons);
});
