import { statSync } from 'node:fs';
import { join } from 'node:path';
import { isLitter, type FileSource, type StoredFile } from './file-source.ts';
import { LIMITS } from './limits.ts';
import { locateFile, namesIn } from './locate-file.ts';
import { readFileBounded } from './read-file.ts';

/** The files as the toons would find them, through any link. */
export const DISK: FileSource = {
  find: (path) => fileAt(locateFile(path)),
  filesIn: (folder) =>
    namesIn(folder).flatMap((name) => (isLitter(name) ? [] : (fileAt(join(folder, name)) ?? []))),
};

function fileAt(path: string): StoredFile | undefined {
  try {
    const stats = statSync(path);
    const read = (maxBytes: number = LIMITS.imageBytes): Buffer => readFileBounded(path, maxBytes);
    return stats.isFile() ? { path, size: stats.size, savedAt: stats.mtime, read } : undefined;
  } catch {
    // Loading the theme says why.
    return undefined;
  }
}
