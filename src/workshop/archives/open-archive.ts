import { closeSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { UserError } from '../../common/user-error.ts';
import { FileTree } from './file-tree.ts';
import { asDamage, formatOf, SNIFFED_BYTES } from './formats.ts';
import { readFolder } from './read-folder.ts';
import { readTar } from './read-tar.ts';
import { readZip } from './read-zip.ts';

/** With the number that a browser gives to a second download. */
const ENDING = /(\.tar| ?\(\d+\)){0,2}\.[a-z]+$/i;

/**
 * Reads a zip, a tar or a folder, and writes nothing. A folder's files keep their paths. An archive
 * has a root named after it, which so names a theme that has no folder of its own.
 */
export async function openArchive(path: string): Promise<FileTree> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) {
    const mend = /^\w+:\/\//.test(path) ? 'download it first' : 'name an archive or a folder';
    throw new UserError(`${path} does not exist; ${mend}`);
  }
  if (stats.isDirectory()) return new FileTree(realpathSync(path), readFolder(path), false);
  if (!stats.isFile())
    throw new UserError(`${path} is a pipe or a device; save it to a file first`);

  const format = formatOf(startOf(path), path);
  const reading = format === 'zip' ? readZip(path) : readTar(path, format === 'gzip');
  const entries = await reading.catch((error: unknown) => Promise.reject(asDamage(error, path)));
  const name = basename(path).replace(ENDING, '').replace(/^\.+/, '') || 'Theme';
  return new FileTree(join('/', name), entries, format === 'zip');
}

function startOf(path: string): Buffer {
  const start = Buffer.alloc(SNIFFED_BYTES);
  const descriptor = openSync(path, 'r');
  try {
    return start.subarray(0, readSync(descriptor, start));
  } finally {
    closeSync(descriptor);
  }
}
