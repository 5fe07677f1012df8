// The themes that an archive offers: classic ones as they are, and Shimeji characters converted.

import { basename, dirname } from 'node:path';
import { FileFault } from '../assets/file-fault.ts';
import { LIMITS } from '../assets/limits.ts';
import { decodeText } from '../assets/text.ts';
import { UserError } from '../common/user-error.ts';
import { creditFilesIn } from './archives/credit-files.ts';
import type { FileTree, FileSource, StoredFile } from './archives/file-tree.ts';
import type { NewFile } from './archives/write-archive.ts';
import { DISK } from './disk.ts';
import {
  contentsOf,
  describeUnused,
  findText,
  gatherTheme,
  isInside,
  withSpareImages,
} from './gather-theme.ts';
import { findCharacters } from './importers/shimeji/characters.ts';
import { convertCharacter } from './importers/shimeji/convert.ts';

export interface Offer {
  readonly name: string;
  /** Its maker has set it aside, so it is installed only when asked for. */
  readonly isUnused: boolean;
  /** Throws a UserError if it cannot. */
  make(): { files: Iterable<NewFile>; notes: string[] };
}

/** `faults` are of what may have been a theme. Throws a UserError if there is no offer. */
export function findOffers(
  tree: FileTree,
  source: string,
  isOnDisk: boolean,
): { offers: Offer[]; faults: UserError[] } {
  const classic = new Set(
    tree.folders.filter((folder) => isThemeConfig(findText(tree, folder, 'config'))),
  );
  const { characters, faults } = findCharacters(tree);
  const offers = [
    ...[...classic].map((folder) => ({
      name: basename(folder),
      isUnused: false,
      make: () => copyClassic(tree, folder, isOnDisk),
    })),
    // A classic theme may have been made of a pack's images.
    ...characters
      .filter(({ folder }) => !classic.has(folder))
      .map((character) => ({ ...character, make: () => convertCharacter(tree, character) })),
  ];
  if (offers.length === 0) throw faults[0] ?? nothingFound(tree, source);
  return { offers, faults };
}

/** Other programs have files called config, too. */
function isThemeConfig(file: StoredFile | undefined): boolean {
  try {
    return (
      file !== undefined && /\bdefine\s|\bpixmap\s/i.test(decodeText(file.read(LIMITS.textBytes)))
    );
  } catch (error) {
    // Installing it will say what is wrong.
    if (error instanceof FileFault) return true;
    throw error;
  }
}

function copyClassic(tree: FileTree, folder: string, isOnDisk: boolean): ReturnType<Offer['make']> {
  // A theme on the disk may borrow images from the folders beside it.
  const fileSource: FileSource = {
    find: (path) => (isOnDisk && !tree.holds(path) ? DISK : tree).find(path),
    filesIn: (each) => tree.filesIn(each),
  };
  const own = withSpareImages(gatherTheme(fileSource, folder), fileSource, folder);
  const files = new Map([
    ...own,
    ...creditFilesIn(tree, tree.upFrom(folder).slice(1), [...own.keys()]),
  ]);
  const taken = new Set([...files.values()].map(({ path }) => path));
  const unused = tree.files
    .filter((file) => isInside(folder, file) && !taken.has(file.path))
    .filter(({ path }) => dirname(path) === folder || !findText(tree, dirname(path), 'config'))
    .map(({ path }) => tree.nameOf(path));
  return { files: contentsOf(files), notes: describeUnused(unused) };
}

function nothingFound(tree: FileTree, source: string): UserError {
  const inner = tree.files.find(({ path }) => /\.(zip|tar|gz|tgz|rar|7z|xz|bz2)$/i.test(path));
  const mend = inner
    ? `it holds another archive, so take out ${tree.nameOf(inner.path)} and install that`
    : 'a theme has a config file that defines its toons, and a Shimeji pack has shime1.png or actions.xml with its images';
  return new UserError(`found no theme in ${source}; ${mend}`);
}
