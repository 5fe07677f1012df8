import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { readPart, withOpenFile } from '../../assets/read-file.ts';
import { UserError } from '../../common/user-error.ts';
import { isMereProse } from './credit-files.ts';
import { FileTree } from './file-tree.ts';
import { asDamage, formatOf, SNIFFED_BYTES } from './formats.ts';
import { readFolder } from './read-folder.ts';
import { readRarOr7z } from './read-rar-or-7z.ts';
import { readTar } from './read-tar.ts';
import { readZip } from './read-zip.ts';
import type { Spool } from './spool.ts';

/** With the number that a browser gives to a second download. */
const ENDING = /(\.tar| ?\(\d+\)){0,2}\.[a-z7]+$/i;

export interface Archive {
  readonly tree: FileTree;
  readonly isOnDisk: boolean;
  /** The one file that the user named, if the tree is the folder around it. */
  readonly mainFile?: string;
}

/**
 * Reads an archive, a folder, or the folder around a character's main file. A folder's files keep
 * their paths. An archive has a root named after it, which so names a theme that has no folder of its
 * own. Its files can be read until `spool` is closed.
 */
export async function openArchive(path: string, spool: Spool): Promise<Archive> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) {
    const mend = /^\w+:\/\//.test(path) ? 'download it first' : 'name an archive or a folder';
    throw new UserError(`${path} does not exist; ${mend}`);
  }
  if (stats.isDirectory()) {
    return { tree: new FileTree(realpathSync(path), readFolder(path), false), isOnDisk: true };
  }
  if (!stats.isFile())
    throw new UserError(`${path} is a pipe or a device; save it to a file first`);

  const format = formatOf(
    withOpenFile(path, (file) => readPart(file, 0, SNIFFED_BYTES)),
    path,
  );
  if (format === 'main file') return around(realpathSync(path));
  const reading =
    format === 'zip'
      ? readZip(path)
      : format === 'rar or 7z'
        ? readRarOr7z(path, spool)
        : readTar(path, format === 'gzip', spool);
  const entries = await reading.catch((error: unknown) => Promise.reject(asDamage(error, path)));
  const name = basename(path).replace(ENDING, '').replace(/^\.+/, '') || 'Theme';
  const isFromDos = format === 'zip' || format === 'rar or 7z';
  return { tree: new FileTree(join('/', name), entries, isFromDos), isOnDisk: false };
}

/** The folder may be Downloads, whose subfolders and notes have nothing to do with the character. */
function around(mainFile: string): Archive {
  const folder = dirname(mainFile);
  const entries = readFolder(folder, 1).filter((entry) => !isMereProse(entry));
  return { tree: new FileTree(folder, entries, false), isOnDisk: true, mainFile };
}
