// Where this copy of the program is, and where a user's desktop looks for entries.

import { existsSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { packageRoot } from '../../common/package-root.ts';
import { UserError } from '../../common/user-error.ts';

export const LAUNCHER = 'applications/xpenguins.desktop';
/** In the .deb and the tarball, under their prefix. */
export const OWN_NODE = 'lib/xpenguins/node';
export const OWN_ROOT = 'share/xpenguins';

/** The folder with bin, lib and share, if this copy came with a Node of its own. */
export function ownPrefix(): string | null {
  const prefix = resolve(packageRoot(), '../..');
  return process.execPath === join(prefix, OWN_NODE) ? prefix : null;
}

/** The share folder of this copy, if desktops look there for every user. */
export function systemShare(): string | null {
  const prefix = ownPrefix();
  const share = prefix && join(prefix, 'share');
  const searched = (process.env.XDG_DATA_DIRS || '/usr/local/share:/usr/share').split(':');
  const isSearched = searched.some((folder) => isAbsolute(folder) && resolve(folder) === share);
  return share && isSearched && existsSync(join(share, LAUNCHER)) ? share : null;
}

function userFolder(variable: string, underHome: string): string {
  const { [variable]: folder = '', HOME } = process.env;
  if (isAbsolute(folder)) return folder;
  if (!HOME) throw new UserError(`there is no home folder; set HOME or ${variable}`);
  return join(HOME, underHome);
}

export const dataPath = (name: string): string =>
  join(userFolder('XDG_DATA_HOME', '.local/share'), name);
export const autostartPath = (): string =>
  join(userFolder('XDG_CONFIG_HOME', '.config'), 'autostart/xpenguins.desktop');
