// Puts the launcher, man page, completions and GNOME extension where desktops and shells look for
// them. npm installs only programs, and a tarball nothing.

import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { packaged } from '../common/package-root.ts';
import { printLines } from '../common/terminal.ts';
import { autostartText, ICON, launcherText } from '../controls/launcher/entry-text.ts';
import { autostartPath, dataPath, LAUNCHER, systemShare } from '../controls/launcher/places.ts';
import { installExtension, uninstallExtension } from './install-extension.ts';
import { removeInstalled, writeInstalled } from './installed-files.ts';

function sharedFiles(): string[] {
  const names = readdirSync(packaged('share'), { recursive: true, encoding: 'utf8' });
  return names.filter((name) => statSync(packaged('share', name)).isFile()).toSorted();
}

export function install(autostart: boolean): void {
  const share = systemShare();
  if (share === null) {
    for (const name of sharedFiles()) writeInstalled(dataPath(name), contentOf(name));
  } else {
    // Copies would hide the package's files, go stale at its next upgrade and outlast its removal.
    if (share !== dataPath(''))
      sharedFiles().map(dataPath).filter(existsSync).forEach(removeInstalled);
    printLines([`The launcher, man page and completions are in ${share} already.`]);
  }
  if (autostart) writeInstalled(autostartPath(), autostartText());
  installExtension();
}

export function uninstall(): void {
  const paths = [...sharedFiles().map(dataPath), autostartPath()].filter(existsSync);
  for (const path of paths) removeInstalled(path);
  const hadExtension = uninstallExtension();
  if (paths.length === 0 && !hadExtension) process.stdout.write('Nothing was installed.\n');
}

const contentOf = (name: string): Uint8Array | string =>
  name === LAUNCHER ? launcherText(dataPath(ICON)) : readFileSync(packaged('share', name));
