// Puts the launcher, man page, completions and GNOME extension where desktops and shells look for
// them. npm installs only programs.

import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { installExtension, uninstallExtension } from './install-extension.ts';
import {
  autostartPath,
  dataPath,
  packaged,
  removeInstalled,
  writeInstalled,
} from './installed-files.ts';

const LAUNCHER = 'applications/xpenguins.desktop';
const ICON = 'pixmaps/xpenguins.png';

function sharedFiles(): string[] {
  const names = readdirSync(packaged('share'), { recursive: true, encoding: 'utf8' });
  return names.filter((name) => statSync(packaged('share', name)).isFile()).toSorted();
}

export function install(autostart: boolean): void {
  const launcher = withFullPaths(readFileSync(packaged('share', LAUNCHER), 'utf8'));
  const files = new Map<string, Uint8Array | string>(
    sharedFiles().map((name) => [dataPath(name), readFileSync(packaged('share', name))]),
  );
  files.set(dataPath(LAUNCHER), launcher);
  if (autostart) files.set(autostartPath(), launcher);
  for (const [path, content] of files) writeInstalled(path, content);
  installExtension();
}

export function uninstall(): void {
  const paths = [...sharedFiles().map(dataPath), autostartPath()].filter(existsSync);
  for (const path of paths) removeInstalled(path);
  const hadExtension = uninstallExtension();
  if (paths.length === 0 && !hadExtension) process.stdout.write('Nothing was installed.\n');
}

/** A desktop session seldom has a version manager's Node, or npm's bin folder, on its PATH. */
function withFullPaths(launcher: string): string {
  const commandFor = (program: string): string =>
    [process.execPath, packaged(`${program}.cjs`)].map(quoteArgument).join(' ');
  return launcher
    .replaceAll(/(?<=^Exec=).*/gm, (program) => escapeValue(commandFor(program)))
    .replaceAll(/(?<=^Icon=).*/gm, () => escapeValue(dataPath(ICON)));
}

// The Desktop Entry specification quotes arguments first, then escapes the whole value.
const quoteArgument = (argument: string): string =>
  `"${argument.replaceAll(/["`$\\]/g, '\\$&').replaceAll('%', '%%')}"`;
const escapeValue = (value: string): string =>
  value.replaceAll('\\', '\\\\').replaceAll('\n', '\\n');
