// Shells on X11 that draw their panels themselves, so that X lists no window for them.

import { test } from 'vitest';
import { Desk } from '../../support/desk.ts';
import { WALLPAPER, windowManagerReady } from '../../support/desktops.ts';
import { HarmCheck } from '../../support/harm-check.ts';
import { until } from '../../support/processes.ts';
import { WALLPAPER_NAME } from '../../support/wallpaper.ts';
import { Login, SLOW_START_MS } from '../../support/wayland/login.ts';

const FLOOR = 767;

async function startShell(command: string, settings: readonly string[]) {
  const desk = (await Desk.open()).standStill();
  const login = new Login(desk.session, { acceptsRoot: true });
  await login.startBuses();
  login.write('.config/glib-2.0/settings/keyfile', settings);
  const env = { GSETTINGS_BACKEND: 'keyfile', XDG_SESSION_TYPE: 'x11' };
  const shell = login.start([command, '--x11', '--sm-disable'], env);
  const log = () => shell.stdout() + shell.stderr();
  await until(command, () => /Cinnamon took|GNOME Shell started/.test(log()), SLOW_START_MS);
  await windowManagerReady(desk.client);
  const set = (...words: string[]) => login.start(['gsettings', 'set', ...words], env).exited;
  return { desk, set };
}

test('Cinnamon: toons stand on its panel, however thick, whether or not it reserves room', async () => {
  const { desk, set } = await startShell('cinnamon', [
    '[org/cinnamon]',
    "enabled-applets=['panel1:left:0:menu@cinnamon.org:0']",
  ]);
  // With no wallpaper, the screen is black down to the panel, except where a toon stands.
  const seeFeetOnThePanel = async (height: number) => {
    const edge = FLOOR + 1 - height;
    const above = { x: 0, y: edge - 1, width: 1024, height: 1 };
    await desk.see(
      'the panel',
      (shot) => shot.at(500, edge) !== 0 && shot.count(0, above) > above.width / 2,
    );
    await desk.seeFeetOn([edge - 1]);
  };
  const toons = await desk.startToons();
  await seeFeetOnThePanel(40);
  await set('org.cinnamon', 'panels-height', "['1:60']");
  await seeFeetOnThePanel(60);
  await set('org.cinnamon', 'panels-autohide', "['1:intel']");
  const workArea = () => desk.client.words(desk.client.server.root, '_NET_WORKAREA');
  await until('the panel to give up its room', () => workArea()[3] === FLOOR + 1);
  await desk.settled();
  await seeFeetOnThePanel(60);
  await set('org.cinnamon', 'panels-autohide', "['1:true']");
  await desk.seeFeetOn([FLOOR]);
  await toons.kill();

  const check = await HarmCheck.prepare(desk);
  await desk.startToons();
  await check.expectNoHarm();
});

test('GNOME Shell: toons stand on a dock in panel mode, and pass the top bar', async () => {
  const { desk } = await startShell('gnome-shell', [
    '[org/gnome/shell]',
    "welcome-dialog-last-shown-version='999'",
    "enabled-extensions=['dash-to-dock@micxgx.gmail.com']",
    '[org/gnome/shell/extensions/dash-to-dock]',
    'dock-fixed=true',
    'extend-height=true',
    'disable-overview-on-startup=true',
    '[org/gnome/desktop/background]',
    "picture-options='none'",
    `primary-color='${WALLPAPER_NAME}'`,
  ]);
  const isBare = (shot, y: number) => shot.at(900, y) === WALLPAPER;
  await desk.see('the dock', (shot) => isBare(shot, 600) && !isBare(shot, FLOOR));
  const dockTop = (await desk.settled()).firstRow(
    900,
    (colour, y) => y > 600 && colour !== WALLPAPER,
  );
  await desk.startToons();
  await desk.seeFeetOn([dockTop - 1]);
});
