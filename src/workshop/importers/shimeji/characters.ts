// Finds the characters in a pack, and the actions that go with each.

import { basename, dirname, join } from 'node:path';
import { FileFault } from '../../../assets/file-fault.ts';
import type { StoredFile } from '../../../assets/file-source.ts';
import { foldName } from '../../../assets/locate-file.ts';
import { UserError } from '../../../common/user-error.ts';
import type { FileTree } from '../../archives/file-tree.ts';
import { ARCHIVE_LIMITS, inMebibytes, pastLimit } from '../../archives/limits.ts';
import { isName, nameOfFolder } from '../shared/naming.ts';
import { readActions, type Action } from './actions.ts';
import { readSequences, readWeights } from './behaviours.ts';
import { readInformation } from './information.ts';
import { STANDARD_ACTIONS } from './standard-actions.ts';
import { parseXml, readOptionalXml, readXmlText } from './xml.ts';

export interface Character {
  readonly name: string;
  /** Its own folder has that name. Otherwise it is named after its pack. */
  readonly hasOwnName: boolean;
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
  /** By the name of an action, how often its behaviours come to it. */
  readonly weights: ReadonlyMap<string, number>;
}

interface ActionsFile extends Pick<Character, 'actionsFile' | 'actions'> {
  readonly sequences: ReadonlyMap<string, readonly string[]>;
}

export const STANDARD_IMAGE = /^shime\d+\.png$/i;
const ACTIONS_NAME = /^(actions?|動作)\.xml$/i;
const BEHAVIOURS_NAME = /^(behaviou?rs?|行動)\.xml$/i;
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
  const actionsIn = remembering(read, (folder) => readActionsIn(tree, folder));
  const behavioursIn = remembering(new Map(), (folder) =>
    readOptionalXml(findXml(tree, folder, BEHAVIOURS_NAME, /<(Behaviou?rList|行動リスト)[\s>]/)),
  );

  const characters = folders.flatMap((folder): Character[] => {
    const above = tree.upFrom(folder);
    const name = nameOfFolder(tree, folder);
    const places = above
      .slice(0, 1 + MOST_LEVELS_UP)
      .flatMap((each) => [
        join(each, 'conf', basename(folder)),
        join(each, 'conf', name),
        join(each, 'conf'),
        each,
      ])
      .flatMap((place) => spelling.get(foldName(place)) ?? []);
    const place = places.find(actionsIn);
    const own = place === undefined ? undefined : actionsIn(place);
    const isStandard = tree.filesIn(folder).some(({ path }) => STANDARD_IMAGE.test(basename(path)));
    const fits = own !== undefined && hasImagesFor(own.actions, tree, folder);
    if (!isStandard && !fits) return [];
    const takesOwn = own !== undefined && (fits || own.actions instanceof UserError);
    const homes = [...places, ...above];
    const hasOwnName = folder !== tree.root && isName(basename(folder));
    const told = hasOwnName ? '' : readInformation(tree, homes).name;
    const behaviours = takesOwn ? places.map(behavioursIn).find(Boolean) : null;
    return [
      {
        name: told !== '' && isName(told) ? told : name,
        hasOwnName,
        folder,
        homes,
        isUnused: basename(dirname(folder)).toLowerCase() === 'unused',
        actionsFile: own?.actionsFile ?? null,
        actions: takesOwn ? own.actions : STANDARD_ACTIONS,
        weights: behaviours && own ? readWeights(behaviours, own.sequences) : new Map(),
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
  // One that is past the limit for a single file is never read.
  const readable = files.filter((file) => isXml(file) && file.size <= ARCHIVE_LIMITS.xmlBytes);
  const bytes = readable.reduce((sum, { size }) => sum + size, 0);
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

/** Many characters share one folder's files, which are read once. */
function remembering<T>(known: Map<string, T>, read: (folder: string) => T): (folder: string) => T {
  return (folder) => {
    if (!known.has(folder)) known.set(folder, read(folder));
    return known.get(folder)!;
  };
}

function readActionsIn(tree: FileTree, folder: string): ActionsFile | undefined {
  const file = findXml(tree, folder, ACTIONS_NAME, /<(ActionList|動作リスト)[\s>]/);
  if (!file) return undefined;
  const actionsFile = tree.nameOf(file.path);
  try {
    const xml = parseXml(readXmlText(file), actionsFile);
    return { actionsFile, actions: readActions(xml), sequences: readSequences(xml) };
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
    const mend = 'mend it, or delete it to use the standard actions';
    return {
      actionsFile,
      actions: new UserError(`${error.message}; ${mend}`),
      sequences: new Map(),
    };
  }
}

/** A Japanese file's name seldom survives a trip through another country's archiver, so its content tells too. */
function findXml(
  tree: FileTree,
  folder: string,
  name: RegExp,
  content: RegExp,
): StoredFile | undefined {
  const files = tree.filesIn(folder).filter(isXml);
  const holdsIt = (file: StoredFile): boolean => {
    try {
      return content.test(readXmlText(file));
    } catch (error) {
      if (error instanceof FileFault) return false;
      throw error;
    }
  };
  return files.find(({ path }) => name.test(basename(path))) ?? files.find(holdsIt);
}
