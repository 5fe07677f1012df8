// `xpenguins theme new`: a copy that the user owns, and that shares no file with its model.

import { existsSync, mkdirSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { readAbout } from '../assets/about.ts';
import { splitWords } from '../assets/config-words.ts';
import { quoted } from '../assets/diagnostic.ts';
import { listThemes, themeName, userThemeFolders } from '../assets/find-themes.ts';
import { LIMITS } from '../assets/limits.ts';
import { foldName, locateFile, namesIn } from '../assets/locate-file.ts';
import { readFileBounded } from '../assets/read-file.ts';
import { doubleSizePath } from '../assets/sheets.ts';
import { decodeText } from '../assets/text.ts';
import { printable } from '../common/terminal.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import { loadOrRefuse } from './load-or-refuse.ts';

const LONGEST_NAME_BYTES = 200;
/** A copy must stay under the same terms as its model. */
const LEGAL_PAPERS = /^(about$|readme|licen[cs]e|copying|copyright|authors|credits)/i;

/** Gives the new theme's folder. Never overwrites, and leaves nothing behind when it fails. */
export function newTheme(
  name: string,
  fromFolder: string,
  env: NodeJS.ProcessEnv = process.env,
): string {
  const folder = chooseFolder(name, env);
  const model = loadOrRefuse(fromFolder, 1).folder;
  let made = false;
  try {
    mkdirSync(dirname(folder), { recursive: true });
    if (!claim(folder)) throw taken(folder);
    made = true;
    copyTheme(model, folder);
    return folder;
  } catch (error) {
    if (made) rmSync(folder, { recursive: true, force: true });
    if (error instanceof UserError) throw error;
    throw new UserError(`cannot create ${folder}: ${(error as Error).message}`);
  }
}

function chooseFolder(name: string, env: NodeJS.ProcessEnv): string {
  const entry = name.trim().replace(/\s+/g, '_');
  const isPlain = /^[^./-][^/]*$/.test(entry) && printable(entry) === entry;
  if (!isPlain || Buffer.byteLength(entry) > LONGEST_NAME_BYTES) {
    const rule = 'use a short name without "/" that does not start with "." or "-"';
    throw new UserError(`${quoted(name)} cannot name a theme; ${rule}`, BAD_COMMAND_LINE);
  }
  const parents = userThemeFolders(env);
  if (parents.length === 0) throw new UserError('there is no folder for your themes; set HOME');
  const wanted = foldName(themeName(entry));
  const namesake = listThemes(parents).find((theme) => foldName(theme.name) === wanted);
  if (namesake) throw taken(namesake.folder);
  return join(parents[0], entry);
}

const taken = (folder: string): UserError =>
  new UserError(`${folder} already exists; choose another name`, BAD_COMMAND_LINE);

function claim(folder: string): boolean {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

function copyTheme(model: string, folder: string): void {
  /** Each file's name in the copy. */
  const copied = new Map<string, string>();
  const copy = (path: string, name: string): void => {
    if (copied.has(path) || !statSync(path, { throwIfNoEntry: false })?.isFile()) return;
    copyFile(path, join(folder, name));
    copied.set(path, name);
  };
  const isInside = (path: string): boolean => path.startsWith(`${model}/`);
  const copyImage = (given: string): string => {
    const path = locateFile(resolve(model, given));
    const name = isInside(path) ? relative(model, path) : freeName(path, model, folder);
    copy(path, name);
    const kept = copied.get(path);
    if (kept) copy(doubleSizePath(path), doubleSizePath(kept));
    return kept ?? given;
  };

  const config = decodeText(readFileBounded(locateFile(join(model, 'config'))));
  writeFileSync(join(folder, 'config'), renamePixmaps(config, copyImage));
  const { icon } = readAbout(model);
  if (isInside(icon)) copy(icon, relative(model, icon));
  for (const name of namesIn(model)) if (LEGAL_PAPERS.test(name)) copy(join(model, name), name);
}

/** A name in the copy for an image that the model keeps outside its own folder. */
function freeName(path: string, model: string, folder: string): string {
  const plain = basename(path).replace(/[\s#]/g, '_');
  let name = plain;
  for (let n = 2; existsSync(join(model, name)) || existsSync(join(folder, name)); n++) {
    name = `${n}-${plain}`;
  }
  return name;
}

function renamePixmaps(config: string, rename: (given: string) => string): string {
  const lines = config.split('\n');
  const words = splitWords(config, '');
  // Backwards, so that the columns still to come stay true.
  for (let index = words.length - 1; index > 0; index--) {
    if (words[index - 1].text.toLowerCase() !== 'pixmap') continue;
    const { text, line, column } = words[index];
    const old = lines[line - 1];
    lines[line - 1] = old.slice(0, column - 1) + rename(text) + old.slice(column - 1 + text.length);
  }
  return lines.join('\n');
}

/** Copies content, not links or a read-only mode. The age tells an edited sheet from its @2x. */
function copyFile(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  writeFileSync(to, readFileBounded(from, LIMITS.imageBytes));
  const { atime, mtime } = statSync(from);
  utimesSync(to, atime, mtime);
}
