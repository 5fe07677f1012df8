// The themes that the menu and the tray offer: those that a name finds, and those that it hides.

import { realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  bundledThemes,
  CLASSIC_THEMES,
  everyTheme,
  themeName,
  userThemeFolders,
} from '../assets/find-themes.ts';
import type { State } from './socket/protocol.ts';

export interface OfferedTheme {
  readonly folder: string;
  readonly title: string;
  /** How to ask for it: by name where that finds it, which survives a move of the theme or of us. */
  readonly request: string;
  /** Whether it is in one of the user's own theme folders, from which it may be removed. */
  readonly isOwn: boolean;
  /** Differs once the folder is replaced by another. */
  readonly identity: string;
}

export class ThemeOffers {
  private readonly strays = new Set<string>();

  /** One from elsewhere stays when it is unticked, so that it can be ticked again. */
  list({ searchPath, themeFolders }: State): OfferedTheme[] {
    for (const folder of themeFolders)
      if (!searchPath.includes(dirname(folder))) this.strays.add(folder);
    return themeChoices(searchPath, [...this.strays, ...themeFolders]);
  }
}

/** `running` are listed even if they are not on the path. */
export function themeChoices(
  searchPath: readonly string[],
  running: readonly string[],
  env: NodeJS.ProcessEnv = process.env,
): OfferedTheme[] {
  const onPath = everyTheme(searchPath).map(({ folder }) => folder);
  const names = new Set<string>();
  const places = new Set<string>();
  return [...new Set([...onPath, ...running])].flatMap((folder): OfferedTheme[] => {
    const name = themeName(folder);
    const { place, inode } = whereIs(folder);
    const isHidden = names.has(name);
    // The same theme, by way of a link.
    if (isHidden && places.has(place) && !running.includes(folder)) return [];
    names.add(name);
    places.add(place);
    const title = isHidden ? `${name} (${originOf(folder, env)})` : name;
    const request = isHidden || !onPath.includes(folder) ? folder : name.replaceAll(' ', '_');
    const isOwn = userThemeFolders(env).includes(dirname(folder));
    return [
      { folder, title, request, isOwn, identity: [folder, title, request, inode].join('\n') },
    ];
  });
}

function whereIs(folder: string): { place: string; inode: number } {
  try {
    return { place: realpathSync(folder), inode: statSync(folder).ino };
  } catch {
    // It was removed while it runs.
    return { place: folder, inode: 0 };
  }
}

function originOf(folder: string, env: NodeJS.ProcessEnv): string {
  const parent = dirname(folder);
  if (parent === bundledThemes()) return 'bundled';
  if (parent === CLASSIC_THEMES) return 'classic';
  return userThemeFolders(env).includes(parent) ? parent.replace(`${env.HOME}/`, '~/') : parent;
}
