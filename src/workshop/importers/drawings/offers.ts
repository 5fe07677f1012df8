// Folders of GIFs or numbered frames, and Aseprite exports, as themes to install.

import type { StoredFile } from '../../../assets/file-source.ts';
import { UserError } from '../../../common/user-error.ts';
import { creditFilesIn } from '../../archives/credit-files.ts';
import type { FileTree } from '../../archives/file-tree.ts';
import { convertMotions } from '../shared/convert-motions.ts';
import { readCredits } from '../shared/credits.ts';
import type { Conversion, Findings, Offer } from '../shared/offer.ts';
import { findDrawnCharacters } from './characters.ts';
import type { Drawing } from './drawings.ts';
import { readMotions } from './read-motions.ts';

const ORIGINS: Readonly<Record<Drawing['kind'], string>> = {
  gif: 'a folder of GIFs',
  frames: 'numbered frames',
  sheet: 'sprite sheets',
  export: 'an Aseprite export',
  tag: 'an Aseprite export',
};

export function findDrawings(tree: FileTree, mainFile?: string): Findings {
  const { characters, faults } = findDrawnCharacters(tree, mainFile);
  const offers = characters.map(({ name, folder, drawings }): Offer => {
    const creditFiles = (): Map<string, StoredFile> => creditFilesIn(tree, tree.upFrom(folder));
    const make = (): Conversion => {
      const { motions, notes } = readMotions(drawings);
      const credits = readCredits(creditFiles(), folder);
      return convertMotions(motions, { name, origin: ORIGINS[drawings[0].kind], notes, credits });
    };
    const mainFiles = drawings.flatMap(({ files }) => files);
    return { name, mainFiles, copies: () => [...creditFiles().values()], make };
  });
  const own = faults.filter(({ file }) => mainFile === undefined || file === mainFile);
  return {
    offers,
    faults: own.map(({ file, reason }) => new UserError(`${tree.nameOf(file)} ${reason}`)),
  };
}
