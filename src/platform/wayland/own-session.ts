// A variable may be left from another session, as in tmux or in a nested compositor, and that
// session may still run. So it counts only if its socket leads to the compositor that shows the toons.

import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { listenerAt, type SocketOwner } from '../os/unix-socket.ts';

type Env = NodeJS.ProcessEnv;

interface Variable {
  readonly key: string;
  /** The name of the compositor's process. */
  readonly program: RegExp;
  socketFor(value: string, env: Env): string;
  /** The values that the user's sessions of this kind have. */
  listValues(env: Env): string[];
}

export const HYPRLAND_EVENT_SOCKET = '.socket2.sock';

const VARIABLES: readonly Variable[] = [
  {
    key: 'SWAYSOCK',
    program: /sway/,
    socketFor: (value) => value,
    listValues: (env) =>
      namesIn(runtimeFolder(env))
        .filter((name) => name.startsWith('sway-ipc.'))
        .map((name) => join(runtimeFolder(env), name)),
  },
  {
    key: 'HYPRLAND_INSTANCE_SIGNATURE',
    program: /hyprland/i,
    socketFor: (value, env) => join(hyprlandFolder(value, env), HYPRLAND_EVENT_SOCKET),
    listValues: (env) => namesIn(join(runtimeFolder(env), 'hypr')),
  },
];

/** Older versions keep their sockets under /tmp. */
export function hyprlandFolder(signature: string, env: Env): string {
  const folders = [runtimeFolder(env), '/tmp'].map((parent) => join(parent, 'hypr', signature));
  return folders.find((folder) => existsSync(join(folder, HYPRLAND_EVENT_SOCKET))) ?? folders[0];
}

/** Leaves at most one compositor's variable, with the value that it has in this session. */
export function withoutStaleVariables(env: Env): Env {
  const given = VARIABLES.filter(({ key }) => env[key]);
  if (given.length === 0) return env;
  const rest = { ...env, ...Object.fromEntries(given.map(({ key }) => [key, undefined])) };
  const compositor = findCompositor(env);
  const isOwn = ({ socketFor, program }: Variable, value: string): boolean => {
    const listener = listenerAt(socketFor(value, env));
    // A go-between, such as a sandbox's proxy, does not show whose it is.
    return listener !== null && !(program.test(listener.name) && isStranger(listener, compositor));
  };
  const live = given.find((variable) => isOwn(variable, env[variable.key]!));
  if (live) return { ...rest, [live.key]: env[live.key] };

  const outdated = given.find(({ program }) => program.test(compositor?.name ?? ''));
  if (!outdated) return rest;
  const { key, socketFor, listValues } = outdated;
  const found = listValues(env).find((value) => isOwn(outdated, value));
  // A socket that is only missing may yet come, and the notice then names it.
  const awaited = listenerAt(socketFor(env[key]!, env)) === null ? env[key] : undefined;
  return { ...rest, [key]: found ?? awaited };
}

/** `null` where that cannot be told. A display that has no lock file is a go-between's. */
export function findCompositor(env: Env): SocketOwner | null {
  if (!env.WAYLAND_DISPLAY) return null;
  const display = resolve(runtimeFolder(env), env.WAYLAND_DISPLAY);
  const listener = existsSync(`${display}.lock`) ? listenerAt(display) : null;
  return listener?.pid ? listener : null;
}

/** A wrapper that restarts the compositor makes the display for it, and is its parent. */
export function isStranger(
  { pid, parentPid, name }: SocketOwner,
  compositor: SocketOwner | null,
): boolean {
  if (compositor === null || pid === 0 || pid === compositor.pid) return false;
  return parentPid !== compositor.pid || name === compositor.name;
}

function runtimeFolder(env: Env): string {
  return env.XDG_RUNTIME_DIR || `/run/user/${process.getuid!()}`;
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
