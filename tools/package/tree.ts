// A folder that is being filled. Modes are set anew, whatever the checkout's are.

import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';

export const PROGRAM_MODE = 0o755;

export class Tree {
  constructor(readonly top: string) {}

  at(path: string): string {
    return join(this.top, path);
  }

  read(path: string): Buffer {
    return readFileSync(this.at(path));
  }

  write(path: string, content: Uint8Array | string, mode: number = 0o644): void {
    writeFileSync(this.roomFor(path), content, { mode });
  }

  /** A file, or those files of a folder that `isWanted`. */
  copy(source: string, path: string, isWanted: (name: string) => boolean = () => true): void {
    if (statSync(source).isFile()) return this.write(path, readFileSync(source));
    for (const name of filesIn(source).filter(isWanted))
      this.copy(join(source, name), join(path, name));
  }

  /** Relative, so that the tree can move. */
  link(path: string, target: string): void {
    symlinkSync(relative(dirname(path), target), this.roomFor(path));
  }

  move(path: string, to: string): void {
    renameSync(this.at(path), this.roomFor(to));
  }

  remove(path: string): void {
    rmSync(this.at(path), { recursive: true });
  }

  private roomFor(path: string): string {
    mkdirSync(dirname(this.at(path)), { recursive: true });
    return this.at(path);
  }
}

/** Plain files, by their paths within the folder. Links are neither listed nor followed. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => {
      if (!entry.isDirectory()) return entry.isFile() ? [entry.name] : [];
      return filesIn(join(folder, entry.name)).map((name) => join(entry.name, name));
    })
    .toSorted();
}
