// Names and places in the user's own theme folders.

import { join } from 'node:path';
import { everyTheme, isSameName, userThemeFolders } from '../assets/find-themes.ts';
import { hasEntry } from '../assets/locate-file.ts';
import { printable } from '../common/terminal.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import { quoted } from '../common/wording.ts';

const LONGEST_NAME_BYTES = 200;

/** The folder's name for a name that the user chose. */
export function folderNameFor(name: string): string {
  const entry = name.trim().replace(/\s+/g, '_');
  const isPlain = /^[^./-][^/]*$/.test(entry) && printable(entry) === entry;
  if (isPlain && Buffer.byteLength(entry) <= LONGEST_NAME_BYTES) return entry;
  const rule = 'use a short name without "/" that does not start with "." or "-"';
  throw new UserError(`${quoted(name)} cannot name a theme; ${rule}`, BAD_COMMAND_LINE);
}

/** The nearest name that is allowed, for one that came with an archive. */
export function tidyName(name: string): string {
  const plain = printable(name)
    .replace(/[\s\ufffd]+/g, '_')
    .replace(/^[._-]+|_$/g, '');
  // At four bytes each at worst, with room for a number.
  return [...plain].slice(0, LONGEST_NAME_BYTES / 4 - 2).join('') || 'Theme';
}

/** Where new themes go. */
export function themeHome(env: NodeJS.ProcessEnv): string {
  const [first] = userThemeFolders(env);
  if (!first) throw new UserError('there is no folder for your themes; set HOME');
  return first;
}

/** What a new theme of this name would overwrite or hide. */
export function namesakeOf(entry: string, env: NodeJS.ProcessEnv): string | undefined {
  const folder = join(themeHome(env), entry);
  if (hasEntry(folder)) return folder;
  return everyTheme(userThemeFolders(env)).find(({ name }) => isSameName(name, entry))?.folder;
}
