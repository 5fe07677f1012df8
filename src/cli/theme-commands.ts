// `xpenguins theme`.

import { basename } from 'node:path';
import { everyTheme, findTheme, themeSearchPath } from '../assets/find-themes.ts';
import type { InstalledTheme } from '../common/installation.ts';
import { printLines, shellWord } from '../common/terminal.ts';
import { DEFAULT_SETTINGS } from '../settings/settings.ts';
import type { CommandLine } from './command-line.ts';
import { searchPathOf } from './startup.ts';

/** So that previewing twice shows what was edited, and nothing else. */
const PREVIEW_SEED = 1;

const folderOf = (name: string, commandLine: CommandLine): string =>
  findTheme(name, searchPathOf(commandLine)).folder;

export async function check(commandLine: CommandLine, [name]: readonly string[]): Promise<void> {
  const { checkTheme } = await import('../workshop/check.ts');
  process.exitCode = checkTheme(folderOf(name, commandLine));
}

export async function preview(commandLine: CommandLine, [name]: readonly string[]): Promise<void> {
  const { output, seed = PREVIEW_SEED, scale } = commandLine.values;
  const { previewTheme } = await import('../workshop/preview/preview.ts');
  previewTheme(folderOf(name, commandLine), output!, { seed, scale: scale ?? 1 });
}

export async function create(commandLine: CommandLine, [name]: readonly string[]): Promise<void> {
  const { newTheme } = await import('../workshop/new-theme.ts');
  const from = folderOf(commandLine.values.from ?? DEFAULT_SETTINGS.theme[0], commandLine);
  printLines([newTheme(name, from)]);
}

export async function install({ values }: CommandLine, [file]: readonly string[]): Promise<void> {
  const { installThemes } = await import('../workshop/install-themes.ts');
  const installation = await installThemes(file, values);
  if (values.json) return printLines([JSON.stringify(installation)]);
  printLines([...installation.notes, ...installation.themes.flatMap(describeInstalled)]);
}

function describeInstalled({ name, folder, notes }: InstalledTheme): string[] {
  const hidden = everyTheme(themeSearchPath(null))
    .filter((theme) => theme.name === name && theme.folder !== folder)
    .map((theme) => `Its name hides ${theme.folder}, which the menu still offers.`);
  return [
    `Installed ${name} in ${folder}.`,
    ...[...notes, ...hidden].map((note) => `  ${note}`),
    `Run it with: xpenguins -t ${shellWord(basename(folder))}`,
  ];
}

export async function remove(_: CommandLine, [name]: readonly string[]): Promise<void> {
  const { removeTheme } = await import('../workshop/remove-theme.ts');
  printLines([removeTheme(name)]);
}

export async function pack(commandLine: CommandLine, [name]: readonly string[]): Promise<void> {
  const { packTheme } = await import('../workshop/pack-theme.ts');
  printLines(await packTheme(folderOf(name, commandLine), commandLine.values.output!));
}
