// Adds the themes that are chosen or dropped, and removes the user's own.

import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Installation } from '../../common/installation.ts';
import { BAD_COMMAND_LINE } from '../../common/user-error.ts';
import { quoted, someOf } from '../../common/wording.ts';
import type { Widget } from '../../platform/gtk/widget.ts';
import type { OfferedTheme } from '../offered-themes.ts';
import { Bar } from './bar.ts';
import { runCommand } from './run-command.ts';

const QUESTION = {
  title: 'Add a theme or a character',
  takeFile: '_Add',
  takeFolder: 'Add _folder',
};
const MOST_NOTES = 12;

interface KeeperListener {
  added(folder: string): void;
  /** Takes the theme out of play, before its files go. */
  retire(theme: OfferedTheme): Promise<void>;
}

/** What came of installing one file. */
interface Attempt {
  readonly path: string;
  readonly installation: Installation | null;
  readonly complaint: string | null;
  /** Whether all that is wrong is a name that another theme has. */
  readonly isClash: boolean;
}

export class ThemeKeeper {
  private readonly bar: Bar;
  /** One job runs at a time, so that no two write to one folder. */
  private lastJob: Promise<void> = Promise.resolve();

  constructor(
    part: (id: string) => Widget,
    private readonly listener: KeeperListener,
  ) {
    this.bar = new Bar(part, 'report');
    part('add').on('clicked', async () => {
      const path = await part('window').askForPath(QUESTION);
      if (path !== null) this.add([path]);
    });
    part('window').onDrop([part('search')], (uris) => this.addDropped(uris));
  }

  askToRemove(theme: OfferedTheme): void {
    const run = (): void => this.inTurn(() => this.remove(theme));
    const question = `Remove ${theme.title}? This deletes ${theme.folder}.`;
    this.bar.tell(question, { action: { label: '_Yes, remove', run } });
  }

  private async remove(theme: OfferedTheme): Promise<void> {
    this.bar.tell(`Removing ${theme.title}...`);
    await this.listener.retire(theme);
    const command = ['xpenguins', 'theme', 'remove', '--', theme.folder];
    const { status, output, complaint } = await runCommand(command);
    this.bar.tell(status === 0 ? output.trim() : `Nothing was removed: ${complaint}.`);
  }

  private addDropped(uris: readonly string[]): void {
    const paths = uris.map(pathOf);
    if (paths.length > 0 && paths.every((path) => path !== null)) return this.add(paths);
    const what = quoted(uris[paths.indexOf(null)] ?? '');
    this.bar.tell(`Nothing was added: ${what} is not a file on this computer. Download it first.`);
  }

  private add(paths: readonly string[], ...options: string[]): void {
    this.inTurn(async () => {
      const attempts: Attempt[] = [];
      for (const path of paths) attempts.push(await this.install(path, options));
      this.report(attempts);
    });
  }

  private async install(path: string, options: readonly string[]): Promise<Attempt> {
    this.bar.tell(`Adding ${basename(path)}...`);
    const command = [
      'xpenguins',
      'theme',
      'install',
      '--json',
      '--progress',
      ...options,
      '--',
      path,
    ];
    const { status, output, complaint } = await runCommand(command, (line) => {
      if (line.endsWith('...')) this.bar.tell(line);
    });
    // With no --name, only a name that is taken can be wrong with the command line.
    const isClash = status === BAD_COMMAND_LINE && complaint!.includes('--force');
    const installation =
      output && (status === 0 || isClash) ? (JSON.parse(output) as Installation) : null;
    return { path, installation, complaint: status === 0 ? null : complaint, isClash };
  }

  private report(attempts: readonly Attempt[]): void {
    const themes = attempts.flatMap(({ installation }) => installation?.themes ?? []);
    const details = themes.flatMap(({ notes }) => notes).slice(0, MOST_NOTES);
    const clashes = attempts.filter(({ isClash }) => isClash).map(({ path }) => path);
    const sentences = [
      ...(themes.length > 0
        ? [`Added ${someOf(themes.map(({ name }) => name))}. Tick a theme to run it.`]
        : []),
      ...attempts.flatMap(troubleOf),
      ...(clashes.length > 0 ? ['Replace what is there?'] : []),
      ...attempts.flatMap(({ installation }) => installation?.notes ?? []),
      ...(details.length > 0 ? ['Point here to see what was left out.'] : []),
    ];
    const replace = { label: '_Yes, replace', run: () => this.add(clashes, '--force') };
    this.bar.tell(sentences.join(' '), {
      details,
      action: clashes.length > 0 ? replace : undefined,
    });
    if (themes.length > 0) this.listener.added(themes[0].folder);
  }

  private inTurn(job: () => Promise<void>): void {
    this.lastJob = this.lastJob.then(job);
  }
}

function troubleOf({ path, complaint, isClash }: Attempt): string[] {
  if (complaint === null) return [];
  // The command's advice is to give --force, for which the menu has a button.
  if (isClash) return [`${complaint.slice(0, complaint.lastIndexOf(';'))}.`];
  return [`Nothing was added from ${basename(path)}: ${complaint}.`];
}

function pathOf(uri: string): string | null {
  try {
    return fileURLToPath(uri);
  } catch {
    // It is a web address, or names a file on another machine.
    return null;
  }
}
