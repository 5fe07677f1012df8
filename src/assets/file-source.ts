// Where a theme's files are: on the disk, or in an archive.

export interface StoredFile {
  /** Absolute, and without "." or "..". */
  readonly path: string;
  readonly size: number;
  readonly savedAt: Date;
  /** Throws a FileFault if it cannot. */
  read(maxBytes?: number): Buffer;
}

export interface FileSource {
  /** In any letter case. */
  find(path: string): StoredFile | undefined;
  filesIn(folder: string): StoredFile[];
}

const LITTER =
  /(^|[/\\])(__MACOSX|\._[^/\\]*|\.DS_Store|\.AppleDouble|\.Trash(es|-\d+)?|\.Spotlight-V100|\.fseventsd|Icon\r|(eh)?Thumbs\.db|desktop\.ini|\$RECYCLE\.BIN|\.directory|\.git|\.hg|\.svn)([/\\]|$)|Zone\.Identifier$/i;

/** What Windows, macOS and version control leave in a folder. */
export const isLitter = (name: Buffer | string): boolean => LITTER.test(name.toString('latin1'));
