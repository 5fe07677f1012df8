import { closeSync, constants, openSync, readSync, statSync, type Stats } from 'node:fs';
import { FileFault } from './file-fault.ts';
import { LIMITS } from './limits.ts';

/** Reads a regular file of at most `maxBytes`, or throws a FileFault. Never blocks on a FIFO. */
export function readFileBounded(path: string, maxBytes: number = LIMITS.textBytes): Buffer {
  try {
    // Merely opening a device can have effects, so look first.
    const stats = statSync(path);
    if (!stats.isFile()) throw notAFile(path, stats);
    if (stats.size > maxBytes) {
      const reason = `is too large: ${stats.size} bytes, and the limit is ${maxBytes}`;
      throw new FileFault('refused', path, reason);
    }
    return withOpenFile(path, (descriptor) => readPart(descriptor, 0, stats.size));
  } catch (error) {
    throw error instanceof FileFault ? error : systemFault(path, error as NodeJS.ErrnoException);
  }
}

export function withOpenFile<T>(path: string, use: (descriptor: number) => T): T {
  const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** It is shorter than `length` where the file ends first. */
export function readPart(descriptor: number, start: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  let filled = 0;
  while (filled < length) {
    const count = readSync(descriptor, bytes, filled, length - filled, start + filled);
    if (count === 0) break;
    filled += count;
  }
  return bytes.subarray(0, filled);
}

function notAFile(path: string, stats: Stats): FileFault {
  if (stats.isDirectory()) return new FileFault('unreadable', path, 'is a folder, not a file');
  const kind = stats.isFIFO() ? 'a FIFO' : stats.isSocket() ? 'a socket' : 'a device';
  return new FileFault('refused', path, `is ${kind}, not a regular file`);
}

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'cannot be read: permission denied',
  ELOOP: 'is a loop of symbolic links',
  ENAMETOOLONG: 'is too long for a file name',
  ERR_INVALID_ARG_VALUE: 'is not a valid file name',
};

function systemFault(path: string, { code = 'unknown cause' }: NodeJS.ErrnoException): FileFault {
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    return new FileFault('missing', path, 'does not exist');
  }
  return new FileFault('unreadable', path, REASONS[code] ?? `cannot be read (${code})`);
}
