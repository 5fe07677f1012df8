// Where control sockets live: in a folder that only their user can enter.

import { chmodSync, closeSync, lstatSync, mkdirSync, openSync, readdirSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { errorCode } from '../../common/system-error.ts';
import { UserError } from '../../common/user-error.ts';
import type { Displays } from './displays.ts';

/** The kernel cuts a longer address short, without a word. */
const LONGEST_ADDRESS = 107;
const LONGEST_DISPLAY_KEY = 60;

const absoluteOr = (path = '', otherwise: string): string => (isAbsolute(path) ? path : otherwise);

const runtimeFolder = (env: NodeJS.ProcessEnv): string =>
  absoluteOr(env.XDG_RUNTIME_DIR, `/run/user/${process.getuid!()}`);

/**
 * A server takes the first folder that it can, and a client looks in both, so that a cron job or
 * an ssh login with no XDG_RUNTIME_DIR still finds the desktop's toons.
 */
function socketFolders(env: NodeJS.ProcessEnv): string[] {
  return [
    join(runtimeFolder(env), 'xpenguins'),
    join(absoluteOr(env.TMPDIR, '/tmp'), `xpenguins-${process.getuid!()}`),
  ];
}

function isOurs(folder: string): boolean {
  try {
    const stats = lstatSync(folder);
    return stats.isDirectory() && stats.uid === process.getuid!();
  } catch {
    return false;
  }
}

export function makeSocketFolder(env: NodeJS.ProcessEnv): string {
  const folders = socketFolders(env);
  for (const folder of folders) {
    try {
      mkdirSync(folder, { mode: 0o700 });
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') continue;
    }
    if (!isOurs(folder)) continue;
    chmodSync(folder, 0o700);
    return folder;
  }
  throw new UserError(
    `cannot make ${folders.join(' or ')}; point XDG_RUNTIME_DIR at a folder of your own`,
  );
}

const asKey = (text: string): string =>
  text.replaceAll(/[^\w.-]/g, '_').slice(-LONGEST_DISPLAY_KEY);

/** :0, :0.0 and unix:0 are one display. */
function x11Stem(display: string): string {
  const server = display.replace(/^unix\/?(?=:)/, '').replace(/(?<=:\d+)\.\d+$/, '');
  return `display-${asKey(server.replace(/^:/, ''))}`;
}

/** wayland-0 and $XDG_RUNTIME_DIR/wayland-0 are one display. */
function waylandStem(display: string, env: NodeJS.ProcessEnv): string {
  const folder = runtimeFolder(env);
  const name = relative(folder, resolve(folder, display));
  return `wayland-${asKey(name.replace(/^wayland-/, ''))}`;
}

/** How the name of a socket starts, for each of the displays. X11's is first. */
export function socketStems({ x11, wayland }: Displays, env: NodeJS.ProcessEnv): string[] {
  return [...(x11 ? [x11Stem(x11)] : []), ...(wayland ? [waylandStem(wayland, env)] : [])];
}

/** The first instance on a display has slot 1. */
export function socketName(stem: string, slot: number): string {
  return `${stem}${slot === 1 ? '' : `+${slot}`}.sock`;
}

/** One socket for each instance on the displays, the first instance's first. Some may be stale. */
export function findSockets(displays: Displays, env: NodeJS.ProcessEnv): string[] {
  const [first, second = []] = socketStems(displays, env).map((stem) => socketsAt(stem, env));
  // A Wayland socket with two names has an X display too. Either that is ours, and the socket is
  // listed already, or it is another, as when one of the two is a nested X server.
  const hasOneName = (path: string): boolean =>
    lstatSync(path, { throwIfNoEntry: false })?.nlink === 1;
  return [...first, ...second.filter(hasOneName)];
}

function socketsAt(stem: string, env: NodeJS.ProcessEnv): string[] {
  const slotOf = (name: string): number => Number(/\+(\d+)\.sock$/.exec(name)?.[1] ?? 1);
  return socketFolders(env)
    .filter(isOurs)
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => name === socketName(stem, slotOf(name)))
        .toSorted((a, b) => slotOf(a) - slotOf(b))
        .map((name) => join(folder, name)),
    );
}

interface Address {
  readonly address: string;
  release(): void;
}

/** Reaches a path of any length, through an open descriptor of its folder if need be. */
export function addressOf(path: string): Address {
  if (Buffer.byteLength(path) <= LONGEST_ADDRESS) return { address: path, release: () => {} };
  const folder = openSync(dirname(path), 'r');
  return { address: `/proc/self/fd/${folder}/${basename(path)}`, release: () => closeSync(folder) };
}
