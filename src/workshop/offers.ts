// The themes that an archive offers: classic ones as they are, and other programs' characters converted.

import { basename, dirname } from 'node:path';
import { DISK } from '../assets/disk.ts';
import { FileFault } from '../assets/file-fault.ts';
import type { FileSource, StoredFile } from '../assets/file-source.ts';
import { LIMITS } from '../assets/limits.ts';
import { decodeText } from '../assets/text.ts';
import { UserError } from '../common/user-error.ts';
import { creditFilesIn } from './archives/credit-files.ts';
import type { FileTree } from './archives/file-tree.ts';
import type { Archive } from './archives/open-archive.ts';
import {
  contentsOf,
  describeUnused,
  findText,
  gatherTheme,
  isInside,
  withSpareImages,
} from './gather-theme.ts';
import { findPets } from './importers/codex/pets.ts';
import { findDrawings } from './importers/drawings/offers.ts';
import { withoutBranch } from './importers/shared/naming.ts';
import type { Conversion, Findings, Offer } from './importers/shared/offer.ts';
import { findShimeji } from './importers/shimeji/convert.ts';

/** Throws a UserError if there is no offer. */
export function findOffers({ tree, isOnDisk, mainFile }: Archive, source: string): Findings {
  const classic = new Set(
    tree.folders.filter((folder) => isThemeConfig(findText(tree, folder, 'config'))),
  );
  const found: Findings[] = [
    { offers: [...classic].map((folder) => offerClassic(tree, folder, isOnDisk)), faults: [] },
    // A classic theme may have been made of a pack's images.
    findShimeji(tree, classic),
    findPets(tree),
  ];
  const isAsked = ({ mainFiles = [] }: Offer): boolean =>
    mainFile === undefined || mainFiles.some(({ path }) => path === mainFile);
  // Beside any of those, loose images are its sources or its previews. Only a pet may be a stranger to its folder.
  const hasOthers = found.some(
    ({ offers, faults }) =>
      offers.some((offer) => !offer.mainFiles || isAsked(offer)) ||
      (faults.length > 0 && !mainFile),
  );
  if (!hasOthers) found.push(findDrawings(tree, mainFile));
  const offers = found.flatMap((each) => each.offers).filter(isAsked);
  const faults = found.flatMap((each) => each.faults);
  if (offers.length === 0) throw faults[0] ?? nothingFound(tree, source, mainFile);
  return { offers, faults: mainFile === undefined ? faults : [] };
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

function offerClassic(tree: FileTree, folder: string, isOnDisk: boolean): Offer {
  // A theme on the disk may borrow images from the folders beside it.
  const sourceOf = (path: string): FileSource => (isOnDisk && !tree.holds(path) ? DISK : tree);
  const fileSource: FileSource = {
    find: (path) => sourceOf(path).find(path),
    filesIn: (each) => sourceOf(each).filesIn(each),
  };
  let gathered: Map<string, StoredFile> | undefined;
  const gather = (): Map<string, StoredFile> => {
    if (gathered) return gathered;
    const own = withSpareImages(gatherTheme(fileSource, folder), fileSource, folder);
    const credits = creditFilesIn(tree, tree.upFrom(folder).slice(1), [...own.keys()]);
    return (gathered = new Map([...own, ...credits]));
  };
  const make = (): Conversion => {
    const taken = new Set([...gather().values()].map(({ path }) => path));
    const unused = tree.files
      .filter((file) => isInside(folder, file) && !taken.has(file.path))
      .filter(({ path }) => dirname(path) === folder || !findText(tree, dirname(path), 'config'))
      .map(({ path }) => tree.nameOf(path));
    return { files: contentsOf(gather()), notes: describeUnused(unused) };
  };
  return { name: withoutBranch(basename(folder)), copies: () => [...gather().values()], make };
}

function nothingFound(tree: FileTree, source: string, mainFile?: string): UserError {
  const inner = tree.files.find(({ path }) => /\.(zip|tar|gz|tgz|rar|7z|xz|bz2)$/i.test(path));
  const mend = mainFile
    ? 'if it is part of a theme, install the folder that holds it'
    : inner
      ? `it holds another archive, so take out ${tree.nameOf(inner.path)} and install that`
      : 'a theme has a config file, a Shimeji pack shime1.png or actions.xml, and a Codex pet pet.json; other characters are GIFs, numbered frames or an Aseprite export';
  return new UserError(`found no theme in ${source}; ${mend}`);
}
