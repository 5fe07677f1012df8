// Lists a folder as if it were an archive. No link is followed.

import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { isLitter } from '../../assets/file-source.ts';
import { type Entry } from './entry.ts';
import { isWorthUnpacking, startTally } from './limits.ts';

/** With a `depth` of 1, it lists only the folder's own files. */
export function readFolder(top: string, depth = Infinity): Entry[] {
  const count = startTally(top);
  const entries: Entry[] = [];
  // Bytes, since unpacking an old archive leaves names that are not UTF-8.
  const onDisk = (name: Buffer): Buffer => Buffer.concat([Buffer.from(`${top}/`), name]);
  const visit = (folder: Buffer, level: number): void => {
    for (const own of readdirSync(onDisk(folder), 'buffer').toSorted(Buffer.compare)) {
      const name = Buffer.concat([folder, own]);
      if (isLitter(name)) continue;
      const stats = lstatSync(onDisk(name));
      const listing = { name, size: stats.isFile() ? stats.size : 0, savedAt: stats.mtime };
      count(name, 0);
      if (stats.isDirectory()) {
        if (level < depth) visit(Buffer.concat([name, Buffer.from('/')]), level + 1);
      } else if (stats.isSymbolicLink()) {
        entries.push({
          ...listing,
          link: { to: readlinkSync(onDisk(name), 'buffer'), isHard: false },
        });
      } else if (stats.isFile()) {
        const read = (): Buffer => readFileSync(onDisk(name));
        entries.push(isWorthUnpacking(name, stats.size) ? { ...listing, read } : listing);
      }
    }
  };
  visit(Buffer.alloc(0), 1);
  return entries;
}
