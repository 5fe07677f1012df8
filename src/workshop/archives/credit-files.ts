// The credits and licences that must travel with a theme.

import { basename } from 'node:path';
import type { StoredFile } from '../../assets/file-source.ts';
import { isProgramOrSound, type Entry } from './entry.ts';
import type { FileTree } from './file-tree.ts';
import { FreeNames } from './free-names.ts';

const LEGAL =
  /^(original[ _-]?)?(read[ _-]?me|licen[cs]e|copying|copyright|authors|credit)|^info\.xml$/i;
/** Makers call their terms anything, in any language. */
const PROSE = /\.(txt|md|rtf)$/i;

/** In a folder of the user's own, such a file is more likely a private note than terms. */
export const isMereProse = ({ name }: Entry): boolean =>
  PROSE.test(name.toString()) && !LEGAL.test(name.toString());

export function isCreditFile({ path }: StoredFile): boolean {
  const name = basename(path);
  return (LEGAL.test(name) || PROSE.test(name)) && !isProgramOrSound(name);
}

/** The credit files in `folders`, by the name that each gets beside the files that are `taken`. */
export function creditFilesIn(
  tree: FileTree,
  folders: readonly string[],
  taken: readonly string[] = [],
): Map<string, StoredFile> {
  const names = new FreeNames(taken);
  const creditFiles = [...new Set(folders)].flatMap((folder) =>
    tree.filesIn(folder).filter(isCreditFile),
  );
  return new Map(creditFiles.map((file) => [names.claim(basename(file.path)), file]));
}
