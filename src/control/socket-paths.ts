// Where control sockets live: in a folder that only their user can enter.

import { chmodSync, closeSync, lstatSync, mkdirSync, openSync, readdirSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { UserError } from '../common/user-error.ts';
import { errorCode } from '../settings/system-error.ts';

/** The kernel cuts a longer address short, without a word. */
const LONGEST_ADDRESS = 107;
const LONGEST_DISPLAY_KEY = 60;

/**
 * A server takes the first folder that it can, and a client looks in both, so that a cron job or
 * an ssh login with no XDG_RUNTIME_DIR still finds the desktop's toons.
 */
function socketFolders(env: NodeJS.ProcessEnv): string[] {
  const uid = process.getuid!();
  const absoluteOr = (path = '', otherwise: string): string =>
    isAbsolute(path) ? path : otherwise;
  return [
    join(absoluteOr(env.XDG_RUNTIME_DIR, `/run/user/${uid}`), 'xpenguins'),
    join(absoluteOr(env.TMPDIR, '/tmp'), `xpenguins-${uid}`),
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

/** :0, :0.0 and unix:0 are one display. */
function displayKey(display: string): string {
  const server = display.replace(/^unix\/?(?=:)/, '').replace(/(?<=:\d+)\.\d+$/, '');
  return server
    .replace(/^:/, '')
    .replaceAll(/[^\w.-]/g, '_')
    .slice(-LONGEST_DISPLAY_KEY);
}

/** The first instance on a display has slot 1. */
export function socketName(display: string, slot: number): string {
  return `display-${displayKey(display)}${slot === 1 ? '' : `+${slot}`}.sock`;
}

/** This display's sockets, the first instance's first. Some may be stale. */
export function findSockets(display: string, env: NodeJS.ProcessEnv): string[] {
  const slotOf = (name: string): number => Number(/\+(\d+)\.sock$/.exec(name)?.[1] ?? 1);
  return socketFolders(env)
    .filter(isOurs)
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => name === socketName(display, slotOf(name)))
        .toSorted((a, b) => slotOf(a) - slotOf(b))
        .map((name) => join(folder, name)),
    );
}

export interface Address {
  readonly address: string;
  release(): void;
}

/** Reaches a path of any length, through an open descriptor of its folder if need be. */
export function addressOf(path: string): Address {
  if (Buffer.byteLength(path) <= LONGEST_ADDRESS) return { address: path, release: () => {} };
  const folder = openSync(dirname(path), 'r');
  return { address: `/proc/self/fd/${folder}/${basename(path)}`, release: () => closeSync(folder) };
}
