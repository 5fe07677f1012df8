// `npm run capture`, second half: takes the manual's pictures of the built program.

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Rect } from '../../src/common/geometry.ts';
import { packageRoot } from '../../src/common/package-root.ts';
import { Desk } from '../../test/support/desk.ts';
import type { DesktopName } from '../../test/support/desktops.ts';
import { allBecome, startTyping, stopTyping } from '../../test/support/presence-checks.ts';
import { until } from '../../test/support/processes.ts';
import { PROGRAM } from '../../test/support/session.ts';
import { GnomeUser } from '../../test/support/wayland/gnome-user.ts';
import { openTerminal, setScene, SIZE } from './scene.ts';

const FLOCK = ['-t', 'Penguins', '-t', 'Cats', '-n', '7'];
const PATIENCE_MS = 90_000;

const pathOf = (name: string): string => join(packageRoot(), 'docs/pictures', `${name}.png`);

function save(
  desk: Desk,
  file: string,
  { x = 0, y = 0, width = 0, height = 0 }: Partial<Rect> = {},
): void {
  const crop = ['-crop', `${width}x${height}+${x}+${y}`, '+repage'];
  desk.session.run('import', '-silent', '-window', 'root', ...crop, '-strip', file);
}

function start(desk: Desk, ...args: string[]): void {
  // With this folder's themes, the pictures show none that is not ours.
  const plain = ['--defaults', '--seed', '3', '-c', packageRoot()];
  desk.toons = desk.session.start(process.execPath, [PROGRAM, ...plain, ...args], desk.env);
}

async function on(
  desktop: DesktopName,
  size: typeof SIZE,
  work: (desk: Desk) => Promise<void>,
): Promise<void> {
  const desk = await Desk.openShared(desktop, `${size.width}x${size.height}`);
  try {
    rmSync(join(desk.session.home, '.xpenguins'), { recursive: true });
    await work(desk);
  } finally {
    await desk.close();
  }
}

async function menu(desk: Desk): Promise<void> {
  const { session } = desk;
  const [light, dark] = ['light.png', 'dark.png'].map((name) => join(session.home, name));
  const user = new GnomeUser(desk);
  await user.startXSettings(1);
  await user.set('org.gnome.desktop.background', { 'primary-color': '#7db8e0' });
  Object.assign(desk.env, user.settingsEnv);
  start(desk, '-t', 'Penguins', '-t', 'Cats', '--count', 'Penguins=3', '--count', 'Cats=1');
  session.run('xdotool', 'mousemove', 600, 0);
  await sleep(20_000);
  save(desk, light, { y: 32 });
  await user.set('org.gnome.desktop.interface', { 'color-scheme': 'prefer-dark' });
  session.run('xdotool', 'key', 'alt+b');
  await sleep(3000);
  save(desk, dark, { y: 32 });
  session.run('convert', light, dark, '+append', '-strip', pathOf('menu'));
}

async function notice(desk: Desk): Promise<void> {
  const user = new GnomeUser(desk);
  await user.startXSettings(1);
  Object.assign(desk.env, user.settingsEnv);
  start(desk, '-n', '0');
  await sleep(10_000);
  const window = (await user.run('xdotool', 'search', '--onlyvisible', '--name', '^XPenguins$'))
    .trim()
    .split('\n')[0];
  const bottom = ['-trim', '+repage', '-gravity', 'south', '-crop', '0x120+0+0', '+repage'];
  await user.run('import', '-silent', '-window', window, pathOf('notice'));
  await user.run('mogrify', ...bottom, '-strip', pathOf('notice'));
}

async function towerAndSleep(desk: Desk): Promise<void> {
  await setScene(desk.session, desk.client, 'xpenguins ctl play tower');
  start(desk, '--nomenu', ...FLOCK);
  await sleep(12_000);
  desk.session.xpenguins('ctl', 'play', 'tower', '--repeat');
  await until(
    'a tower of three',
    async () => {
      const standing = (await desk.status()).toons.filter(({ activity }) => activity === 'stander');
      return new Set(standing.map(({ y, height }) => y + height)).size >= 3;
    },
    PATIENCE_MS,
  );
  save(desk, pathOf('tower'));

  desk.session.xpenguins('ctl', 'play', 'walker');
  await desk.set('sleep-after', 1);
  await allBecome(desk, 'sleeper', PATIENCE_MS);
  await sleep(4000);
  save(desk, pathOf('asleep'));
}

async function nook(desk: Desk): Promise<void> {
  const { session } = desk;
  const letter =
    'Dear all,\n\nThe report is nearly done. I have had a good deal of help with it.\n';
  await openTerminal(session, 'Letter', '80x24', ['-bg', '#fdf6d8', '-fg', '#3d3846'], letter);
  session.run('wmctrl', '-r', 'Letter', '-b', 'add,maximized_vert,maximized_horz');
  start(desk, '--nomenu', '-t', 'Penguins', '-t', 'Cats', '-n', '5');
  // Shift is input, and prints nothing.
  const typist = startTyping(desk, 'Shift_L');
  await allBecome(desk, 'huddler', PATIENCE_MS);
  await sleep(2000);
  save(desk, pathOf('nook'));
  await stopTyping(desk, typist);
}

async function previews({ session }: Desk): Promise<void> {
  const icons = ['Penguins', 'Big_Penguins', 'Turtles', 'Cats'].flatMap((name) => [
    '-label',
    name.replace('_', ' '),
    join(packageRoot(), 'themes', name, 'icon.png'),
  ]);
  const layout = ['-font', 'DejaVu-Sans', '-tile', 'x1', '-geometry', '+24+8'];
  session.run('montage', ...icons, ...layout, '-strip', pathOf('themes'));
  session.run(PROGRAM, 'theme', 'new', 'Garden', '--starter');
  const walk = ['--activity', 'walk', '--scale', '2', '-o', pathOf('contact-sheet')];
  session.run(PROGRAM, 'theme', 'preview', 'Garden', ...walk);
}

await on('GNOME Shell with the extension', { width: 800, height: 560 }, menu);
await on('GNOME Shell', { width: 800, height: 560 }, notice);
await on('no window manager', SIZE, towerAndSleep);
await on('mutter', { ...SIZE, height: 310 }, nook);
await on('no window manager', SIZE, previews);
