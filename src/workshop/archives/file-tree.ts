// An archive's files under clean paths, found as loosely as their makers' systems find them.

import { isUtf8 } from 'node:buffer';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { FileFault } from '../../assets/file-fault.ts';
import { isLitter, type FileSource, type StoredFile } from '../../assets/file-source.ts';
import { LIMITS } from '../../assets/limits.ts';
import { foldName } from '../../assets/locate-file.ts';
import { printable } from '../../common/terminal.ts';
import { guessCodePages, type Decode } from './code-pages.ts';
import { type Entry, type RawName } from './entry.ts';
import { ARCHIVE_LIMITS, inMebibytes, tooManyEntries } from './limits.ts';

const MOST_LINKS = 8;
const isLegacy = (name: RawName): name is Buffer => typeof name !== 'string' && !isUtf8(name);

export class FileTree implements FileSource {
  /** Links that lead to no file in the tree. */
  readonly strayLinks: string[] = [];
  private readonly byPath = new Map<string, StoredFile>();
  private readonly byLooseName = new Map<string, StoredFile>();
  private readonly byFolder = new Map<string, StoredFile[]>();
  private readonly codePages: Decode[];

  /** Every path lies under `root`, whatever the archive calls it. */
  constructor(
    readonly root: string,
    all: readonly Entry[],
    isFromDos: boolean,
  ) {
    const entries = all.filter(({ name }) => !isLitter(name));
    const legacy = entries.map(({ name }) => name).filter(isLegacy);
    const parts = new Set(legacy.flatMap((name) => name.toString('latin1').split('/')));
    const sample = Buffer.from([...parts, ''].join('/'), 'latin1');
    this.codePages = legacy.length > 0 ? guessCodePages(sample, isFromDos) : [];

    const named = entries.filter(({ name }) => !/(^|\/)\.{0,2}$/.test(this.decode(name)));
    // Of two with one path, the later counts, as when unpacking.
    const placed = new Map(named.map((entry) => [this.place(entry.name), entry]));
    for (const [path, entry] of placed) {
      const target = this.follow(path, placed);
      if (target) this.add(stored(path, target), entry.name);
      else this.strayLinks.push(path);
    }
  }

  get files(): StoredFile[] {
    return [...this.byPath.values()];
  }

  /** Those that hold a file, however deep. */
  get folders(): string[] {
    return [...this.byFolder.keys()].toSorted();
  }

  find(path: string): StoredFile | undefined {
    return this.byPath.get(path) ?? this.byLooseName.get(foldName(path));
  }

  filesIn(folder: string): StoredFile[] {
    return this.byFolder.get(folder) ?? [];
  }

  holds(path: string): boolean {
    return `${path}/`.startsWith(join(this.root, '/'));
  }

  /** The folder, and then each one that holds it, up to the root. */
  upFrom(folder: string): string[] {
    const folders = [folder];
    while (folder !== this.root) folders.push((folder = dirname(folder)));
    return folders;
  }

  /** Gives the name that messages call a file by. */
  nameOf(path: string): string {
    return relative(this.root, path);
  }

  private decode(name: RawName, decode: Decode = this.codePages[0]): string {
    const text = isLegacy(name) && decode ? decode(name) : name.toString();
    // Only now: in Japanese, the byte of a backslash is also half of many letters.
    return printable(text.replaceAll('\\', '/')).normalize();
  }

  /** As unzip and tar do, drops a drive, a leading "/", and each ".." that leads out. */
  private place(name: RawName): string {
    return join(this.root, resolve('/', this.decode(name).replace(/^[a-z]:\//i, '')));
  }

  private follow(path: string, placed: ReadonlyMap<string, Entry>): Entry | undefined {
    let entry = placed.get(path);
    for (let links = 0; entry?.link; links++) {
      const { to, isHard } = entry.link;
      if (links === MOST_LINKS || to.length > ARCHIVE_LIMITS.nameBytes) return undefined;
      path = isHard ? this.place(to) : resolve(dirname(path), this.decode(to));
      entry = placed.get(path);
    }
    return entry;
  }

  private add(file: StoredFile, name: RawName): void {
    const folder = dirname(file.path);
    this.byPath.set(file.path, file);
    this.byLooseName.set(foldName(file.path), file);
    // So a config finds its images even where the guess is wrong.
    for (const decode of isLegacy(name) ? this.codePages : []) {
      this.byLooseName.set(foldName(join(folder, basename(this.decode(name, decode)))), file);
    }
    for (const above of this.byFolder.has(folder) ? [] : this.upFrom(folder)) {
      if (!this.byFolder.has(above)) this.byFolder.set(above, []);
    }
    // A path can imply hundreds of folders that the archive does not list.
    if (this.byFolder.size > ARCHIVE_LIMITS.entries) throw tooManyEntries(basename(this.root));
    this.byFolder.get(folder)!.push(file);
  }
}

function stored(path: string, { size, savedAt, read }: Entry): StoredFile {
  return {
    path,
    size,
    savedAt: Number.isNaN(savedAt.getTime()) ? new Date() : savedAt,
    read(maxBytes = LIMITS.imageBytes): Buffer {
      const refuse = (why: string): FileFault => new FileFault('refused', basename(path), why);
      if (size > maxBytes) throw refuse(`is too large: the limit is ${inMebibytes(maxBytes)}`);
      if (!read) throw refuse('is neither an image nor text');
      return read();
    },
  };
}
