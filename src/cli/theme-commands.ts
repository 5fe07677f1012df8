// `xpenguins theme`.

import { findTheme } from '../assets/find-themes.ts';
import { printable } from '../common/terminal.ts';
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
  const { previewTheme } = await import('../workshop/preview.ts');
  previewTheme(folderOf(name, commandLine), output!, { seed, scale: scale ?? 1 });
}

export async function create(commandLine: CommandLine, [name]: readonly string[]): Promise<void> {
  const { newTheme } = await import('../workshop/new-theme.ts');
  const from = folderOf(commandLine.values.from ?? DEFAULT_SETTINGS.theme[0], commandLine);
  process.stdout.write(`${printable(newTheme(name, from))}\n`);
}
