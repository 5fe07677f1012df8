// A repository often holds its character twice, and an actions file can make one folder look like two.

import { createHash } from 'node:crypto';
import { basename, dirname } from 'node:path';
import type { StoredFile } from '../../../assets/file-source.ts';
import { UserError } from '../../../common/user-error.ts';
import type { FileTree } from '../../archives/file-tree.ts';
import { findImage, STANDARD_IMAGE, type Character } from './characters.ts';
import { STANDARD_ACTIONS } from './standard-actions.ts';

/** Two with the same images are twins, unless each has files and a name of its own. */
export function withoutTwins(tree: FileTree, characters: readonly Character[]): Character[] {
  if (characters.length < 2) return [...characters];
  const looks = characters.map((character) => {
    const images = imagesOf(tree, character);
    const holdsThem = images.some(({ path }) => dirname(path) === character.folder);
    const merits = [
      !character.isUnused,
      holdsThem,
      character.actions !== STANDARD_ACTIONS,
      character.hasOwnName,
    ];
    return { character, images, rank: merits.reduce((sum, merit) => 2 * sum + Number(merit), 0) };
  });
  const seen = new Set<string>();
  const kept = looks
    .toSorted((a, b) => b.rank - a.rank)
    .filter(({ character: { name, hasOwnName }, images }) => {
      if (images.length === 0) return true;
      const [paths, content] = [
        images
          .map(({ path }) => path)
          .toSorted()
          .join(),
        digestOf(images),
      ];
      const isTwin = seen.has(paths) || seen.has(hasOwnName ? content + name : content);
      for (const key of [paths, content, content + name]) seen.add(key);
      return !isTwin;
    });
  const survivors = new Set(kept.map(({ character }) => character));
  return characters.filter((character) => survivors.has(character));
}

function imagesOf(tree: FileTree, { folder, actions }: Character): StoredFile[] {
  const standard = tree.filesIn(folder).filter(({ path }) => STANDARD_IMAGE.test(basename(path)));
  if (standard.length > 0 || actions instanceof UserError) return standard;
  const names = new Set(actions.flatMap(({ poses }) => poses.map(({ image }) => image)));
  return [...new Set([...names].flatMap((image) => findImage(tree, folder, image) ?? []))];
}

/** The sizes of all the images and the content of one tell characters apart, without reading them all. */
function digestOf(images: readonly StoredFile[]): string {
  const sorted = images.toSorted((a, b) => basename(a.path).localeCompare(basename(b.path)));
  const hash = createHash('sha1').update(sorted.map(({ size }) => size).join());
  try {
    return hash.update(sorted[0].read()).digest('base64');
  } catch (error) {
    // Converting the character will say what is wrong.
    if (error instanceof UserError) return sorted[0].path;
    throw error;
  }
}
