// The launcher and the autostart entry for one user. They hold full paths: a desktop session seldom
// has a version manager's Node, npm's bin folder or an unpacked tarball on its PATH.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packaged } from '../../common/package-root.ts';
import { LAUNCHER, ownPrefix } from './places.ts';

export const ICON = 'pixmaps/xpenguins.png';

export function launcherText(icon: string): string {
  return readFileSync(packaged('share', LAUNCHER), 'utf8')
    .replaceAll(/(?<=^Exec=)\S+/gm, (name) =>
      escapeValue(commandFor(name).map(quoteArgument).join(' ')),
    )
    .replaceAll(/(?<=^TryExec=).*/gm, (name) => escapeValue(commandFor(name).at(-1)!))
    .replaceAll(/(?<=^Icon=).*/gm, () => escapeValue(icon));
}

export const autostartText = (): string =>
  launcherText(packaged('share', ICON)).replace(/ --from-launcher$/m, ' --at-login');

/** Whether it starts the toons as an entry of ours does, from this release or an earlier one. */
export const hasOurCommand = (entry: string): boolean =>
  /^Exec=".*\/(dist\/xpenguins\.cjs|bin\/xpenguins)"( --tray --at-login)?\r?$/m.test(entry);

function commandFor(program: string): string[] {
  const prefix = ownPrefix();
  const words = prefix
    ? [join(prefix, 'bin', program)]
    : [process.execPath, packaged(`${program}.cjs`)];
  // GLib looks for the first word on the disk before it turns %% back into %.
  return words[0].includes('%') ? ['/usr/bin/env', ...words] : words;
}

// The Desktop Entry specification quotes arguments first, then escapes the whole value.
const quoteArgument = (argument: string): string =>
  `"${argument.replaceAll(/["`$\\]/g, '\\$&').replaceAll('%', '%%')}"`;
const escapeValue = (value: string): string =>
  value.replaceAll('\\', '\\\\').replaceAll('\n', '\\n');
