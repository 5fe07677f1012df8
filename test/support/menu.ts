// Drives the menu on openbox, as a user does. It holds the session and the window of the running test.

import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterEach, beforeEach, expect } from 'vitest';
import { sendRequest } from '../../src/controls/socket/client.ts';
import { addTheme, statusOf, userThemes } from './command-line.ts';
import { until } from './processes.ts';
import { Session } from './session.ts';

export let session: Session;
export let window: string;

/** Gives each test of the file a desktop of this size. */
export function useDesktop(size = '1024x768') {
  beforeEach(() => openDesktop(size));
  afterEach(() => session.close());
}

async function openDesktop(size: string) {
  session = await Session.withXvfb(size);
  const gtk = join(session.home, '.config/gtk-3.0');
  mkdirSync(gtk, { recursive: true });
  writeFileSync(
    join(gtk, 'settings.ini'),
    '[Settings]\ngtk-enable-animations=0\ngtk-cursor-blink=0\n',
  );
  // They follow the running themes in the list, in this order. The credits must be shown as text, never as markup.
  addTheme(userThemes(session), 'A_<b>&', { about: 'artist </b> & "%s" <i>\nicon gone.png\n' });
  addTheme(userThemes(session), 'Broken', { config: '' });
  session.start('openbox', ['--startup', `touch ${join(session.home, 'managed')}`]);
  await until('openbox', () => existsSync(join(session.home, 'managed')));
  xdotool('mousemove', 0, 0);
}

export const xdotool = (...args) => session.run('xdotool', ...args).trim();
export const menus = () => session.run('wmctrl', '-l').match(/^\w+(?=.* XPenguins$)/gm) ?? [];
export const property = (name) => session.run('xprop', '-id', window, name);
export const menuPid = () => Number(property('_NET_WM_PID').split('=')[1]);
export const focused = () =>
  until('the focus', () => Number(xdotool('getactivewindow')) === Number(window));
export const set = (key, ...values) => sendRequest({ command: 'set', key, values }, session.env);
export const reaches = (expected) =>
  expect.poll(() => statusOf(session), { timeout: 20_000 }).toMatchObject(expected);
export const click = ({ x, y }) => xdotool('mousemove', '--window', window, x, y, 'click', 1);

/** Presses the keys with a pause after each, as a page must be drawn before its Alt keys work. */
export const press = (...keys: string[]) =>
  xdotool(...keys.flatMap((key) => ['key', key, 'sleep', 0.3]));

export async function turnTo(tab: 'alt+t' | 'alt+b' | 'alt+d') {
  await widgetChangedBy(() => press(tab));
}

export async function found() {
  window = await until('the menu', () => menus()[0]);
}

export async function opened() {
  await found();
  await focused();
}

export async function start(...args) {
  const toons = session.xpenguins(...args);
  await opened();
  return toons;
}

export const screenshot = () =>
  PNG.sync.read(
    execFileSync('import', ['-silent', '-window', window, 'png:-'], { env: session.env }),
  );

/** The picture once it stands still, and differs from `old`. */
export function settled(old?) {
  let last;
  return until('the menu to be drawn', () => {
    const [before, now] = [last, screenshot()];
    last = now;
    const isDrawn = new Set(now.data).size > 100 && !old?.data.equals(now.data);
    return isDrawn && before?.data.equals(now.data) && now;
  });
}

/** Finds a widget whatever the fonts: it is the topmost thing that changes when `change` runs. */
export async function widgetChangedBy(change) {
  xdotool('mousemove', 0, 0);
  const before = await settled();
  await change();
  const after = await settled(before);
  const first = after.data.findIndex((byte, index) => byte !== before.data[index]) >> 2;
  return { x: (first % after.width) + 3, y: Math.floor(first / after.width) + 6 };
}
