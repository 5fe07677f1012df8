// New themes are written under hidden names, and take their own only once all are whole.

import { randomUUID } from 'node:crypto';
import { mkdirSync, renameSync, rmdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writing } from '../common/write-fault.ts';
import type { NewFile } from './archives/write-archive.ts';

export interface Draft {
  readonly hidden: string;
  readonly folder: string;
  /** What it takes the place of. */
  readonly replaces?: string;
}

const hiddenIn = (parent: string): string => join(parent, `.draft-${randomUUID()}`);
const remove = (path: string): void => rmSync(path, { recursive: true, force: true });

export class Drafts {
  private readonly leftovers: string[] = [];
  /** The folders above the themes that we made, outermost first. */
  private readonly parentsMade: string[] = [];

  /** Writes content only: never a link, or a mode that would let a file run. */
  write(folder: string, files: Iterable<NewFile>, replaces?: string): Draft {
    const hidden = hiddenIn(dirname(folder));
    writing(folder, () => {
      this.makeParent(dirname(folder));
      mkdirSync(hidden);
      this.leftovers.push(hidden);
    });
    for (const { name, bytes, savedAt } of files) {
      const path = join(hidden, name);
      if (!path.startsWith(`${hidden}/`)) throw new Error(`${name} leads out of its theme`);
      writing(join(folder, name), () => {
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, bytes, { flag: 'wx', mode: 0o644 });
        // The age tells an edited sheet from its @2x.
        utimesSync(path, savedAt, savedAt);
      });
    }
    return { hidden, folder, replaces };
  }

  /** All, or none. */
  publish(drafts: readonly Draft[]): void {
    const moves = drafts.flatMap(({ hidden, folder, replaces }) => [
      ...(replaces ? [{ from: replaces, to: hiddenIn(dirname(replaces)), folder }] : []),
      { from: hidden, to: folder, folder },
    ]);
    let done = 0;
    try {
      for (const { from, to, folder } of moves) {
        writing(folder, () => renameSync(from, to));
        done++;
      }
    } catch (error) {
      for (const { from, to } of moves.slice(0, done).toReversed()) renameSync(to, from);
      throw error;
    }
    this.leftovers.push(...moves.filter(({ to, folder }) => to !== folder).map(({ to }) => to));
    this.parentsMade.length = 0;
  }

  /** Removes what was replaced, and what was never published. */
  cleanUp(): void {
    this.leftovers.splice(0).forEach(remove);
    try {
      for (const parent of this.parentsMade.splice(0).toReversed()) rmdirSync(parent);
    } catch {
      // Something else has been put there since.
    }
  }

  private makeParent(parent: string): void {
    const outermost = mkdirSync(parent, { recursive: true });
    if (outermost === undefined) return;
    for (let made = parent; made.length >= outermost.length; made = dirname(made)) {
      this.parentsMade.unshift(made);
    }
  }
}
