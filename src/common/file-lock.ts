// Lets processes take turns at reading a file, changing it and writing it back.

import { closeSync, lstatSync, openSync, rmSync } from 'node:fs';
import { followLinks } from './replace-file.ts';
import { sleepBlocking } from './sleep-blocking.ts';
import { errorCode } from './system-error.ts';

/** A turn takes milliseconds, so a lock of this age was left by a process that died in its turn. */
const ABANDONED_MS = 3000;
const RETRY_MS = 2;

/** Blocks until it is our turn. The lock lies beside the file itself, whatever links lead there. */
export function withFileLock(path: string, act: () => void): void {
  const lock = `${followLinks(path)}.xpenguins-lock`;
  while (!tryToMake(lock)) {
    const held = lstatSync(lock, { throwIfNoEntry: false });
    // The clock may have been set back since.
    if (held && Math.abs(Date.now() - held.mtimeMs) > ABANDONED_MS) rmSync(lock, { force: true });
    else sleepBlocking(RETRY_MS);
  }
  try {
    act();
  } finally {
    rmSync(lock, { force: true });
  }
}

function tryToMake(lock: string): boolean {
  try {
    closeSync(openSync(lock, 'wx'));
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw error;
  }
}
