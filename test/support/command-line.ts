// Drives the built program from outside, as scripts do.

import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../src/common/package-root.ts';
import { fetchStatus } from '../../src/controls/socket/client.ts';
import { until, type Running } from './processes.ts';
import { PROGRAM, type Session } from './session.ts';

export const STOP_PROGRAM = join(packageRoot(), 'dist/xpenguins-stop.cjs');

/** Runs a command to its end, whatever its status. */
export function attempt(session: Session, command: string, args: readonly string[], env = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    env: { ...session.env, ...env },
    cwd: session.home,
    encoding: 'utf8',
    timeout: 100_000,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

export const invoke = (session: Session, ...args: string[]) => attempt(session, PROGRAM, args);

export const statusOf = (session: Session) => fetchStatus(session.env);

export function answering(session: Session, toons: Running) {
  return until('the toons to answer', async () => {
    const status = await statusOf(session);
    return status.pid === toons.pid && status;
  });
}

/** Starts the toons, notes how they started, and stops them. */
export async function runBriefly(session: Session, ...args: string[]) {
  const toons = session.xpenguins(...args);
  const status = await answering(session, toons);
  toons.child.kill('SIGKILL');
  await toons.exited;
  return { ...status, stderr: toons.stderr() };
}

export const settingsPath = (session: Session) => join(session.home, '.xpenguinsrc');

export const settingsText = (session: Session) =>
  existsSync(settingsPath(session)) ? readFileSync(settingsPath(session), 'utf8') : '';

/** A copy of Penguins in `parent`, with `files` written over it. */
export function addTheme(parent: string, name: string, files: Record<string, string> = {}) {
  const folder = join(parent, name);
  mkdirSync(parent, { recursive: true });
  cpSync(join(packageRoot(), 'themes/Penguins'), folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

export const userThemes = (session: Session) => join(session.home, '.xpenguins/themes');
