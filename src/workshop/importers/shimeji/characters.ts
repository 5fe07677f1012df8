// Finds the characters in a pack, and the actions that go with each.

import { basename, dirname, join } from 'node:path';
import { FileFault } from '../../../assets/file-fault.ts';
import { foldName } from '../../../assets/locate-file.ts';
import { UserError } from '../../../common/user-error.ts';
import type { FileTree, StoredFile } from '../../archives/file-tree.ts';
import { ARCHIVE_LIMITS, inMebibytes, pastLimit } from '../../archives/limits.ts';
import { readActions, type Action } from './actions.ts';
import { STANDARD_ACTIONS } from './standard-actions.ts';
import { parseXml, readXmlText } from './xml.ts';

export interface Character {
  readonly name: string;
  /** Where its images are. */
  readonly folder: string;
  /** Where its credits may be, the nearest first. */
  readonly homes: readonly string[];
  /** Shimeji itself passes over what is in `unused`. */
  readonly isUnused: boolean;
  /** The nearest, even if it does not fit and the standard actions stand in. */
  readonly actionsFile: string | null;
  /** A fault, if that file cannot be read. */
  readonly actions: readonly Action[] | UserError;
}

type ActionsFile = Pick<Character, 'actionsFile' | 'actions'>;

const STANDARD_IMAGE = /^shime\d+\.png$/i;
const ACTIONS_NAME = /^(actions?|動作)\.xml$/i;
const NO_NAME = /^(img|images?|src|sprites)$/i;
/** As far as from img/unused/Name to the pack's top. */
const MOST_LEVELS_UP = 3;

const isXml = ({ path }: StoredFile): boolean => /\.xml$/i.test(path);

export function findImage(tree: FileTree, folder: string, image: string): StoredFile | undefined {
  return tree.find(join(folder, image.replaceAll('\\', '/')));
}

/** `faults` are those of actions files that no character was found for. */
export function findCharacters(tree: FileTree): { characters: Character[]; faults: UserError[] } {
  refuseTooMuchXml(tree);
  const { folders } = tree;
  const spelling = new Map(folders.map((folder) => [foldName(folder), folder]));
  const read = new Map<string, ActionsFile | undefined>();
  const actionsIn = (folder: string): ActionsFile | undefined => {
    if (!read.has(folder)) read.set(folder, readActionsIn(tree, folder));
    return read.get(folder);
  };

  const characters = folders.flatMap((folder): Character[] => {
    const above = tree.upFrom(folder);
    const name = basename(above.find((each) => !NO_NAME.test(basename(each))) ?? folder);
    const places = above
      .slice(0, 1 + MOST_LEVELS_UP)
      .flatMap((each) => [join(each, 'conf', name), join(each, 'conf'), each])
      .flatMap((place) => spelling.get(foldName(place)) ?? []);
    const place = places.find(actionsIn);
    const own = place === undefined ? undefined : actionsIn(place);
    const isStandard = tree.filesIn(folder).some(({ path }) => STANDARD_IMAGE.test(basename(path)));
    const fits = own !== undefined && hasImagesFor(own.actions, tree, folder);
    if (!isStandard && !fits) return [];
    const takesOwn = own !== undefined && (fits || own.actions instanceof UserError);
    return [
      {
        name: name.replace(/\.mascot$/i, ''),
        folder,
        homes: [...places, ...above],
        isUnused: basename(dirname(folder)).toLowerCase() === 'unused',
        ...(takesOwn ? own : { actionsFile: own?.actionsFile ?? null, actions: STANDARD_ACTIONS }),
      },
    ];
  });
  const faults = [...read.values()].flatMap((file) =>
    file?.actions instanceof UserError ? [file.actions] : [],
  );
  return {
    characters,
    faults: faults.filter((fault) => !characters.some(({ actions }) => actions === fault)),
  };
}

function refuseTooMuchXml({ files, root }: FileTree): void {
  const bytes = files.filter(isXml).reduce((sum, { size }) => sum + size, 0);
  if (bytes <= ARCHIVE_LIMITS.allXmlBytes) return;
  throw pastLimit(
    basename(root),
    `has more than ${inMebibytes(ARCHIVE_LIMITS.allXmlBytes)} of XML, the limit`,
  );
}

/** A few are enough to tell, and a pack may have thousands of folders. */
function hasImagesFor(actions: Character['actions'], tree: FileTree, folder: string): boolean {
  if (actions instanceof UserError) return false;
  return actions.slice(0, 8).some(({ poses }) => findImage(tree, folder, poses[0].image));
}

function readActionsIn(tree: FileTree, folder: string): ActionsFile | undefined {
  const files = tree.filesIn(folder).filter(isXml);
  const file =
    files.find(({ path }) => ACTIONS_NAME.test(basename(path))) ?? files.find(listsActions);
  if (!file) return undefined;
  const actionsFile = tree.nameOf(file.path);
  try {
    return { actionsFile, actions: readActions(parseXml(readXmlText(file), actionsFile)) };
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
    const mend = 'mend it, or delete it to use the standard actions';
    return { actionsFile, actions: new UserError(`${error.message}; ${mend}`) };
  }
}

/** The Japanese file's name seldom survives a trip through another country's archiver. */
function listsActions(file: StoredFile): boolean {
  try {
    return /<(ActionList|動作リスト)[\s>]/.test(readXmlText(file));
  } catch (error) {
    if (error instanceof FileFault) return false;
    throw error;
  }
}
