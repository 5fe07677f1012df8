// `xpenguins theme new`. Each way gives the new theme's folder, never overwrites, and leaves nothing
// behind when it fails.

import { realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { DISK } from '../assets/disk.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import { writing } from '../common/write-fault.ts';
import { creditFilesIn, isMereProse } from './archives/credit-files.ts';
import { FileTree } from './archives/file-tree.ts';
import { readFolder } from './archives/read-folder.ts';
import type { NewFile } from './archives/write-archive.ts';
import { Drafts, type Draft } from './drafts.ts';
import { drawnConfig } from './drawn-config.ts';
import { contentsOf, gatherTheme } from './gather-theme.ts';
import { loadOrRefuse } from './load-or-refuse.ts';
import { starterFiles } from './starter.ts';
import { folderNameFor, namesakeOf, themeHome } from './user-themes.ts';
import { tryOut } from './write-themes.ts';

/** The link in a new theme that leads to its artist's folder. */
const ART = 'art';
/** Deep enough for a folder of frames for each animation. */
const DRAWINGS_DEPTH = 2;

/** A copy that the user owns, and that shares no file with its model. */
export function newTheme(
  name: string,
  fromFolder: string,
  env: NodeJS.ProcessEnv = process.env,
): string {
  const folder = freeFolder(name, env);
  return create(folder, contentsOf(gatherTheme(DISK, loadOrRefuse(fromFolder, 1).folder)));
}

export function newStarter(name: string, env: NodeJS.ProcessEnv = process.env): string {
  return create(freeFolder(name, env), starterFiles());
}

/** A config for the drawings in a folder. They stay there, so that saving one shows at once. Null if it has none. */
export function newThemeOfDrawings(
  name: string,
  drawings: string,
  env: NodeJS.ProcessEnv = process.env,
): { folder: string; notes: string[] } | null {
  const folder = freeFolder(name, env);
  const home = realpathSync(drawings);
  const listing = readFolder(home, DRAWINGS_DEPTH).filter((entry) => !isMereProse(entry));
  const tree = new FileTree(home, listing, false);
  const drawn = drawnConfig(tree, ART);
  if (!drawn) return null;
  const notes = [
    `The pictures stay in ${home}, and "${ART}" links to that. Save them there; "theme pack" makes a copy.`,
    ...drawn.notes,
  ];
  const config = { name: 'config', bytes: Buffer.from(drawn.config), savedAt: new Date() };
  create(folder, [config, ...contentsOf(creditFilesIn(tree, [home]))], (draft) => {
    writing(join(folder, ART), () => symlinkSync(home, join(draft.hidden, ART)));
    notes.push(...tryOut(draft));
  });
  return { folder, notes };
}

function freeFolder(name: string, env: NodeJS.ProcessEnv): string {
  const entry = folderNameFor(name);
  const namesake = namesakeOf(entry, env);
  if (!namesake) return join(themeHome(env), entry);
  throw new UserError(`${namesake} already exists; choose another name`, BAD_COMMAND_LINE);
}

function create(folder: string, files: Iterable<NewFile>, finish?: (draft: Draft) => void): string {
  const drafts = new Drafts();
  try {
    const draft = drafts.write(folder, files);
    finish?.(draft);
    drafts.publish([draft]);
    return folder;
  } finally {
    drafts.cleanUp();
  }
}
