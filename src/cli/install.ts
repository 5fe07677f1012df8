// Puts the launcher, man page and completions where desktops and shells look for them. npm installs
// only programs.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { packageRoot } from '../common/package-root.ts';
import { printable } from '../common/terminal.ts';
import { UserError } from '../common/user-error.ts';
import { replaceFile } from '../settings/replace-file.ts';

const LAUNCHER = 'applications/xpenguins.desktop';
const ICON = 'pixmaps/xpenguins.png';

const packaged = (...path: string[]): string => join(packageRoot(), 'dist', ...path);

function userFolder(variable: string, underHome: string): string {
  const { [variable]: folder = '', HOME } = process.env;
  if (isAbsolute(folder)) return folder;
  if (!HOME) throw new UserError(`there is no home folder; set HOME or ${variable}`);
  return join(HOME, underHome);
}

const dataPath = (name: string): string => join(userFolder('XDG_DATA_HOME', '.local/share'), name);
const autostartPath = (): string =>
  join(userFolder('XDG_CONFIG_HOME', '.config'), 'autostart/xpenguins.desktop');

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
  for (const [path, content] of files) {
    mkdirSync(dirname(path), { recursive: true });
    replaceFile(path, content);
    process.stdout.write(`Wrote ${printable(path)}\n`);
  }
}

export function uninstall(): void {
  const paths = [...sharedFiles().map(dataPath), autostartPath()].filter(existsSync);
  if (paths.length === 0) process.stdout.write('Nothing was installed.\n');
  for (const path of paths) {
    rmSync(path);
    process.stdout.write(`Removed ${printable(path)}\n`);
  }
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
