// `xpenguins theme`.

import { findTheme } from '../assets/find-themes.ts';
import { printable } from '../common/terminal.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import { DEFAULT_SETTINGS } from '../settings/settings.ts';
import type { CommandLine } from './command-line.ts';
import { searchPathOf } from './startup.ts';

/** So that previewing twice shows what was edited, and nothing else. */
const PREVIEW_SEED = 1;

const folderOf = (name: string, commandLine: CommandLine): string =>
  findTheme(name, searchPathOf(commandLine)).folder;

export async function check(commandLine: CommandLine): Promise<void> {
  const { checkTheme } = await import('../workshop/check.ts');
  process.exitCode = checkTheme(folderOf(commandLine.operands[0], commandLine));
}

export async function preview(commandLine: CommandLine): Promise<void> {
  const { output, seed = PREVIEW_SEED, scale } = commandLine.values;
  if (!output)
    throw new UserError('-o is missing; give -o sheet.png or -o scene.gif', BAD_COMMAND_LINE);
  const { previewTheme } = await import('../workshop/preview.ts');
  previewTheme(folderOf(commandLine.operands[0], commandLine), output, { seed, scale: scale ?? 1 });
}

export async function create(commandLine: CommandLine): Promise<void> {
  const { newTheme } = await import('../workshop/new-theme.ts');
  const from = folderOf(commandLine.values.from ?? DEFAULT_SETTINGS.theme[0], commandLine);
  process.stdout.write(`${printable(newTheme(commandLine.operands[0], from))}\n`);
}
