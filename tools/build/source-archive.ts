// What --selfrep writes. It is made at build time because npm leaves the lock file out of packages.

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTar, type TarFileInput } from 'nanotar';
import { packageVersion } from '../../src/cli/information.ts';

/** Named one by one, so that nothing private beside them is published. */
export const SOURCES = [
  '.ci',
  '.gitignore',
  '.oxlintrc.json',
  '.prettierignore',
  '.prettierrc.json',
  'CHANGELOG.md',
  'LICENSE',
  'README.md',
  'bench',
  'docs',
  'extension',
  'package-lock.json',
  'package.json',
  'share',
  'src',
  'test',
  'themes',
  'tools',
  'tsconfig.json',
  'vitest.config.ts',
];

const LONGEST_NAME = 100;
/** The end-of-archive marker, for which nanotar does not always leave room. */
const TRAILER = new Uint8Array(1024);

export function sourceArchive(root: string): Buffer {
  const top = `xpenguins-${packageVersion()}`;
  const entriesOf = (path: string): TarFileInput[] => {
    const stats = statSync(join(root, path), { throwIfNoEntry: false });
    if (!stats) return [];
    if (stats.isDirectory()) {
      return readdirSync(join(root, path))
        .toSorted()
        .flatMap((name) => entriesOf(join(path, name)));
    }
    const name = join(top, path);
    if (Buffer.byteLength(name) > LONGEST_NAME)
      throw new Error(`${path} is too long a name for tar`);
    const attrs = {
      mode: stats.mode & 0o100 ? '755' : '644',
      mtime: stats.mtimeMs,
      uid: 0,
      gid: 0,
    };
    return [{ name, data: readFileSync(join(root, path)), attrs }];
  };
  return gzipSync(Buffer.concat([createTar(SOURCES.flatMap(entriesOf)), TRAILER]));
}
