// Themes made on systems that ignore letter case name their files loosely.

import { existsSync, lstatSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** How many of a path's last parts may be in the wrong case. Each costs a folder listing. */
const LOOSE_PARTS = 4;
const LONGEST_PATH = 4096;

export const foldName = (name: string): string => name.toLowerCase().normalize();

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** Unlike `existsSync`, true of a link to nothing. */
export function hasEntry(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

/** An absolute `path` as the disk spells it; what is not there in any case is left as given. */
export function locateFile(path: string, parts: number = LOOSE_PARTS): string {
  if (parts === 0 || path.length > LONGEST_PATH || path === '/' || existsSync(path)) return path;
  const folder = locateFile(dirname(path), parts - 1);
  const name = basename(path);
  if (existsSync(join(folder, name))) return join(folder, name);
  const folded = foldName(name);
  return join(folder, namesIn(folder).find((other) => foldName(other) === folded) ?? name);
}

/** A file's name without its folder and its ending. */
export const stemOf = (path: string): string => basename(path).replace(/\.[^.]*$/, '');
