// `xpenguins theme`.

import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { everyTheme, findTheme, themeSearchPath, withHome } from '../assets/find-themes.ts';
import type { InstalledTheme } from '../common/installation.ts';
import { printLines, say, shellWord } from '../common/terminal.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import { DEFAULT_SETTINGS } from '../settings/settings.ts';
import type { CommandLine } from './command-line.ts';
import { ProgressLine } from './progress-line.ts';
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
  const { output, seed = PREVIEW_SEED, scale, activity } = commandLine.values;
  const { previewTheme } = await import('../workshop/preview/preview.ts');
  previewTheme(folderOf(name, commandLine), output!, { seed, scale: scale ?? 1, activity });
}

export async function create(commandLine: CommandLine, [name]: readonly string[]): Promise<void> {
  const { newStarter, newTheme, newThemeOfDrawings } = await import('../workshop/new-theme.ts');
  const { from, starter } = commandLine.values;
  if (starter && from !== undefined) {
    throw new UserError('--starter and --from do not go together; give one', BAD_COMMAND_LINE);
  }
  if (starter) return printLines([newStarter(name)]);
  let model: string;
  try {
    model = folderOf(from ?? DEFAULT_SETTINGS.theme[0], commandLine);
  } catch (error) {
    const folder = withHome(from ?? '');
    if (!(error instanceof UserError && isFolder(folder))) throw error;
    const made = newThemeOfDrawings(name, folder);
    if (!made) {
      const drawings = 'drawing such as walk.gif, walk_1.png or an Aseprite export';
      throw new UserError(`found no ${drawings} in ${from}, and ${error.message}`);
    }
    // Scripts take the folder from the output, so the notes go to the terminal only.
    made.notes.forEach(say);
    return printLines([made.folder]);
  }
  printLines([newTheme(name, model)]);
}

const isFolder = (path: string): boolean => path !== '' && existsSync(join(path, '/'));

export async function install({ values }: CommandLine, [file]: readonly string[]): Promise<void> {
  const { installThemes } = await import('../workshop/install-themes.ts');
  const progress = new ProgressLine(process.stderr, values.progress);
  const installation = await installThemes(file, {
    ...values,
    onProgress: (doing) => progress.show(doing),
  }).finally(() => progress.clear());
  if (values.json) printLines([JSON.stringify(installation)]);
  else printLines([...installation.notes, ...installation.themes.flatMap(describeInstalled)]);
  if (installation.clash) throw new UserError(installation.clash, BAD_COMMAND_LINE);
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
