import {
  chmodSync,
  closeSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/**
 * Writes a file so that no reader sees half of it, and a failure leaves the old one whole. A symlink
 * stays a symlink, permissions stay as they were, and a read-only file is refused.
 */
export function replaceFile(path: string, content: Uint8Array | string): void {
  const old = statSync(path, { throwIfNoEntry: false });
  // A pipe or a device has no content to lose, and must not become a file.
  if (old && !old.isFile()) return writeFileSync(path, content);
  if (old) closeSync(openSync(path, 'r+'));
  const target = followLinks(path);
  const draft = join(dirname(target), `.xpenguins-${process.pid}.tmp`);
  try {
    writeFileSync(draft, content);
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Unlike realpath, this follows a link whose target is yet to be made. */
export function followLinks(path: string): string {
  // This throws on a loop of links, which would trap us.
  statSync(path, { throwIfNoEntry: false });
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}
