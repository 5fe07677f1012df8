// ctl, the menu and xpenguins-stop in a Wayland session, with and without an X display.

import { readdirSync } from 'node:fs';
import { createConnection } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { attempt, STOP_PROGRAM } from '../support/command-line.ts';
import { Desk } from '../support/desk.ts';
import { until } from '../support/processes.ts';
import { PROGRAM } from '../support/session.ts';
import { HyprlandStandIn } from '../support/wayland/hyprland.ts';

let desk: Desk;
let sway: NodeJS.ProcessEnv;

beforeAll(async () => {
  desk = await Desk.openShared('sway', undefined, [
    'for_window [app_id="xpenguins"] floating enable',
  ]);
  sway = desk.env;
});
afterEach(() => desk.toons.kill());
afterAll(() => desk.close());

const inRuntime = (path) => join(desk.session.env.XDG_RUNTIME_DIR!, path);
const ctl = (...words) => attempt(desk.session, PROGRAM, ['ctl', ...words], desk.env);
const swaymsg = (...words) => desk.session.run('swaymsg', '-s', sway.SWAYSOCK!, ...words);
const flatten = (node) => [node, ...[...node.nodes, ...node.floating_nodes].flatMap(flatten)];
const menus = () =>
  flatten(JSON.parse(swaymsg('-t', 'get_tree'))).filter(({ name }) => name === 'XPenguins');
const focusedMenu = () => until('the menu', () => menus().find(({ focused }) => focused));

function press(keys) {
  desk.session.run('xdotool', 'mousemove', 5, 5, 'key', keys);
}

test('with no DISPLAY, ctl, the menu and xpenguins-stop all work', async () => {
  desk.env = { ...sway, DISPLAY: undefined };
  const toons = await desk.startToons();
  expect(ctl('set', 'penguins', '3').status).toBe(0);
  expect(ctl('status').stdout).toMatch(/Presenter: layer-shell\n.* of 3\n.*Settings: [^\n]*\n$/s);

  expect(ctl('menu').status).toBe(0);
  const { rect, ...menu } = await focusedMenu();
  expect(menu).toMatchObject({ shell: 'xdg_shell', app_id: 'xpenguins' });
  await until('it to be a ledge', async () => (await desk.status()).obstacles.length === 1);
  press('alt+g');
  await until('the key', async () => (await desk.status()).settings.grab);
  desk.click(rect.x + rect.width - 140, rect.y + rect.height - 22);
  await until('the click on Pause', async () => (await desk.status()).paused);
  expect(ctl('resume').status).toBe(0);

  swaymsg('workspace 2');
  expect(ctl('menu').status).toBe(0);
  await focusedMenu();
  expect(menus()).toHaveLength(1);
  swaymsg('kill');
  await until('the menu to close', () => menus().length === 0);
  expect(ctl('set', 'hidemenu', 'on').status).toBe(0);
  await focusedMenu();

  expect(attempt(desk.session, STOP_PROGRAM, [], desk.env)).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect([await toons.exited, toons.stderr()]).toEqual([0, '']);
  await until('the menu to go with them', () => menus().length === 0);
  expect(readdirSync(inRuntime('xpenguins'))).toEqual([]);
});

test('with both displays, the released socket path answers, and either display finds the toons', async () => {
  desk.env = sway;
  const toons = await desk.startToons();
  const released = inRuntime(`xpenguins/display-${sway.DISPLAY!.slice(1)}.sock`);
  const reply = await text(createConnection(released).end('{"command":"status"}\n'));
  expect(JSON.parse(reply).result).toMatchObject({ pid: toons.pid, presenter: 'layer-shell' });
  expect(ctl('menu').status).toBe(0);
  expect((await focusedMenu()).shell).toBe('xwayland');

  desk.env = { ...sway, DISPLAY: undefined };
  expect(ctl('pause').status).toBe(0);
  expect(attempt(desk.session, STOP_PROGRAM, [], { DISPLAY: sway.DISPLAY }).status).toBe(0);
  expect(await toons.exited).toBe(0);
  expect(readdirSync(inRuntime('xpenguins'))).toEqual([]);
});

test('ctl and the menu show a notice for as long as it holds', async () => {
  const hyprland = new HyprlandStandIn(inRuntime('hypr/abc'));
  onTestFinished(() => hyprland.close());
  desk.env = {
    ...sway,
    DISPLAY: undefined,
    SWAYSOCK: undefined,
    HYPRLAND_INSTANCE_SIGNATURE: 'abc',
  };
  const { respond } = hyprland;
  const answerWith = (way) => {
    hyprland.respond = way;
    hyprland.emit('configreloaded>>');
  };
  const garble = (socket) => socket.end('?');
  answerWith(garble);
  await desk.startToons('-n', 0);
  const notice = await until('the notice', async () => (await desk.status()).notice);
  expect(ctl('status').stdout.split('\n').at(-2)).toBe(`Notice:    ${notice}`);
  expect(ctl('menu').status).toBe(0);
  const { rect } = await focusedMenu();
  const withNotice = await desk.settled();
  const overButtons = { x: rect.x, y: rect.y + rect.height - 75, width: rect.width, height: 20 };
  const changed = (shot) => shot.differences(withNotice, [], overButtons);

  answerWith(respond);
  await desk.see('the notice to go', (shot) => changed(shot) > 10 * rect.width);
  expect(ctl('status').stdout).not.toContain('Notice');
  answerWith(garble);
  await desk.see('the notice again', (shot) => changed(shot) === 0);
});
