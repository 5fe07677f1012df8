// Sorts loose drawings into characters. A folder may hold several, as red_walk.gif beside blue_walk.gif.

import { basename, dirname } from 'node:path';
import type { FileFault } from '../../../assets/file-fault.ts';
import { stemOf } from '../../../assets/locate-file.ts';
import type { FileTree } from '../../archives/file-tree.ts';
import { isKnownName, RUNNING, WALKING } from '../shared/casting.ts';
import { hasStem, isName, nameOfFolder, wordsOf } from '../shared/naming.ts';
import { drawingsIn, type Drawing } from './drawings.ts';

export interface DrawnCharacter {
  readonly name: string;
  readonly folder: string;
  /** Each is named by what it shows, without the character's own name. */
  readonly drawings: readonly Drawing[];
}

const GAITS = `${WALKING}|${RUNNING}`;
/** What file names say of their format. */
const FORMAT_WORDS = /\d+ ?fps|\d+x\d+|(sprite)?sheet|strip\d*/gi;

const walks = ({ drawings }: Pick<DrawnCharacter, 'drawings'>): boolean =>
  drawings.some(({ name, kind }) => kind === 'tag' || hasStem(name, GAITS));

/** Those that have a walk, if any has. Otherwise, whatever is animated will do. */
export function findDrawnCharacters(
  tree: FileTree,
  mainFile?: string,
): { characters: DrawnCharacter[]; faults: FileFault[] } {
  const found = tree.folders.map((folder) => ({ folder, ...drawingsIn(tree, folder) }));
  const byFolder = new Map(tree.folders.map((folder): [string, Drawing[]] => [folder, []]));
  for (const { folder, drawings } of found) {
    const own = drawings.map((drawing) => ({ ...drawing, name: plainName(drawing.name) }));
    const isOneAnimation = own.length === 1 && own[0].kind === 'frames' && folder !== tree.root;
    // In walk/1.png and walk/walk_1.png, the folder is the animation.
    if (isOneAnimation && (isKnownName(basename(folder)) || !hasStem(own[0].name, GAITS))) {
      byFolder.get(dirname(folder))!.push({ ...own[0], name: plainName(basename(folder)) });
    } else {
      byFolder.get(folder)!.push(...own);
    }
  }
  const all = [...byFolder].flatMap(([folder, drawings]) => charactersOf(tree, folder, drawings));
  const faults = found.flatMap((each) => each.faults);
  if (mainFile !== undefined)
    return { characters: all.flatMap((each) => around(mainFile, each)), faults };
  const walking = all.filter(walks);
  const animated = all.filter(({ drawings }) => drawings.some(({ kind }) => kind !== 'sheet'));
  return { characters: walking.length > 0 ? walking : animated, faults };
}

const plainName = (name: string): string =>
  wordsOf(name.replace(FORMAT_WORDS, ' ')).join('_') || 'frames';

function charactersOf(tree: FileTree, folder: string, all: readonly Drawing[]): DrawnCharacter[] {
  const folderName = nameOfFolder(tree, folder);
  const exports = new Set(all.filter(({ kind }) => kind === 'tag').map(({ files }) => files[0]));
  const tagged = [...exports].map((file) => {
    const stem = stemOf(file.path);
    const drawings = all.filter(({ files }) => files[0] === file);
    return { name: isName(stem) ? stem : folderName, folder, drawings };
  });
  const groups = byPrefix(all.filter(({ kind }) => kind !== 'tag'));
  const walkers = [...groups.values()].filter((drawings) => walks({ drawings })).length;
  const loose = [...groups].map(([prefix, drawings]) => {
    const own = prefix.slice(0, -1);
    const inFolder = walkers > 1 ? `${folderName} ${own}`.trim() : folderName;
    const name = isName(folderName) ? inFolder : own || folderName;
    // A still picture whose name says nothing is more often a preview or an icon than a pose.
    const wanted = drawings.filter(
      (each) => each.kind !== 'sheet' || isKnownName(each.name) || prefix !== '',
    );
    return { name, folder, drawings: wanted };
  });
  return [...tagged, ...loose].filter(({ drawings }) => drawings.length > 0);
}

/** The words before "walk" or "run" name a character, if other files start with them too. */
function byPrefix(drawings: readonly Drawing[]): Map<string, Drawing[]> {
  const prefixes = drawings.flatMap(({ name }) => {
    const words = name.split('_');
    // The last, as a character may be called Runa.
    const at = words.findLastIndex((word) => hasStem(word, GAITS));
    return at < 0 ? [] : [[...words.slice(0, at), ''].join('_')];
  });
  const unique = [...new Set(prefixes)].toSorted((a, b) => b.length - a.length);
  const isCharacter = (prefix: string): boolean =>
    !unique.some((other) => other !== prefix && prefix.startsWith(other)) ||
    drawings.filter(({ name }) => name.startsWith(prefix)).length > 1;
  const kept = unique.filter(isCharacter);
  const groups = new Map<string, Drawing[]>();
  for (const drawing of drawings) {
    const prefix = kept.find((each) => drawing.name.startsWith(each)) ?? '';
    if (!groups.has(prefix)) groups.set(prefix, []);
    groups.get(prefix)!.push({ ...drawing, name: drawing.name.slice(prefix.length) });
  }
  return groups;
}

/** Beside a main file, only what has its prefix, or a name that we know, is taken to belong with it. */
function around(mainFile: string, character: DrawnCharacter): DrawnCharacter[] {
  const main = character.drawings.find(({ files }) => files.some(({ path }) => path === mainFile));
  if (!main) return [];
  if (main.kind === 'tag') return [character];
  const fullName = plainName(stemOf(main.pixmap));
  if (!isKnownName(main.name) && fullName === main.name) {
    return [{ ...character, name: fullName, drawings: [main] }];
  }
  const hasPrefix = fullName !== main.name;
  const drawings = character.drawings.filter(({ name }) => hasPrefix || isKnownName(name));
  return [{ ...character, drawings }];
}
