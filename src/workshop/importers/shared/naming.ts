// What to call a character, and what the names of its animations say.

import { basename } from 'node:path';
import type { FileTree } from '../../archives/file-tree.ts';

/** Folders that any pack, or any home, may have. */
const NO_NAME =
  /^(im(g|age)s?|src|app|main|res(ources)?|drawable.*|public|static|www|assets|media|sprites?|spritesheets?|frames|gifs?|png|art|exports?|downloads|desktop|pictures|unused|shimeji([ _-]?ee)?)$/i;

/** A download of a repository has its branch at the end of its name. */
export const withoutBranch = (name: string): string => name.replace(/(?<=.)-(main|master)$/i, '');

export const isName = (name: string): boolean => !NO_NAME.test(withoutBranch(name));

/** After the nearest folder whose name says something; failing that, after the pack. */
export function nameOfFolder(tree: FileTree, folder: string): string {
  const names = tree.upFrom(folder).map((each) => withoutBranch(basename(each)));
  return (names.find(isName) ?? names.at(-1)!).replace(/\.mascot$/i, '');
}

/** In lower case. "WalkLeft2" and "walk_left_2" give the same three. */
export const wordsOf = (name: string): string[] =>
  name
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)/gu, ' ')
    .toLowerCase()
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean);

/** Whether a word of the name starts with one of the stems, which are parted by "|". */
export const hasStem = (name: string, stems: string): boolean =>
  new RegExp(`(^| )(${stems})`).test(wordsOf(name).join(' '));
