import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { pack } from 'tar-stream';
import { ZipFile } from 'yazl';

/** A file to be written, by its path in a theme or an archive. */
export interface NewFile {
  readonly name: string;
  readonly bytes: Buffer;
  readonly savedAt: Date;
}

type Packer = (files: readonly NewFile[]) => Promise<Buffer>;

const PLAIN_FILE = 0o100644;

const zip: Packer = (files) => {
  const archive = new ZipFile();
  for (const { name, bytes, savedAt } of files) {
    archive.addBuffer(bytes, name, { mtime: savedAt, mode: PLAIN_FILE });
  }
  archive.end();
  return buffer(archive.outputStream);
};

const tar: Packer = (files) => {
  const archive = pack();
  for (const { name, bytes, savedAt } of files) {
    archive.entry({ name, mtime: savedAt, mode: PLAIN_FILE }, bytes);
  }
  archive.finalize();
  return buffer(archive);
};

/** The ending of the file's name chooses the packer. */
export function packerFor(fileName: string): Packer | null {
  if (/\.zip$/i.test(fileName)) return zip;
  if (/\.tar$/i.test(fileName)) return tar;
  if (/\.(tar\.gz|tgz)$/i.test(fileName)) return async (files) => gzipSync(await tar(files));
  return null;
}
