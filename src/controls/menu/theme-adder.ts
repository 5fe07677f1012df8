// "Add theme...". The command does the work, so the window neither freezes nor grows.

import { execFile } from 'node:child_process';
import { basename } from 'node:path';
import { createInterface } from 'node:readline';
import type { Installation } from '../../common/installation.ts';
import { packaged } from '../../common/package-root.ts';
import { printable } from '../../common/terminal.ts';
import { BAD_COMMAND_LINE } from '../../common/user-error.ts';
import { someOf } from '../../common/wording.ts';
import type { Widget } from '../../platform/gtk/toolkit.ts';

const QUESTION = {
  title: 'Add a theme or a character',
  takeFile: '_Add',
  takeFolder: 'Add _folder',
};
const LONGEST_OUTPUT = 16 * 1024 * 1024;
const MOST_NOTES = 12;

export class ThemeAdder {
  private path = '';

  constructor(
    private readonly part: (id: string) => Widget,
    private readonly onAdded: (folder: string) => void,
  ) {
    part('add').on('clicked', () => void this.choose());
    part('replace').on('clicked', () => this.install('--force'));
    part('added').on('response', () => part('added').set('visible', false));
  }

  private async choose(): Promise<void> {
    const path = await this.part('window').askForPath(QUESTION);
    if (path === null) return;
    this.path = path;
    this.install();
  }

  private install(...options: string[]): void {
    this.tell(`Adding ${basename(this.path)}...`);
    this.part('add').set('sensitive', false);
    const program = packaged('xpenguins.cjs');
    const args = [program, 'theme', 'install', '--json', '--progress', ...options, '--', this.path];
    const limits = { maxBuffer: LONGEST_OUTPUT };
    const installer = execFile(process.execPath, args, limits, (error, stdout, stderr) => {
      this.part('add').set('sensitive', true);
      const complaint = /^xpenguins: (.*)$/m.exec(stderr)?.[1] ?? 'the installer crashed';
      // With no --name, only a name that is taken can be wrong with the command line.
      const isClash = error?.code === BAD_COMMAND_LINE && complaint.includes('--force');
      if (error && !isClash) return this.tell(`Nothing was added: ${complaint}.`);
      const installation = stdout ? (JSON.parse(stdout) as Installation) : null;
      if (installation) this.showAdded(installation);
      if (isClash) this.offerToReplace(complaint, installation);
    });
    createInterface(installer.stderr!).on('line', (line) => {
      if (line.endsWith('...')) this.tell(line);
    });
  }

  private offerToReplace(complaint: string, others: Installation | null): void {
    const added = others ? `Added ${someOf(others.themes.map(({ name }) => name))}. ` : '';
    this.tell(`${added}${complaint.slice(0, complaint.lastIndexOf(';'))}. Replace what is there?`);
    this.part('offer').set('visible', true);
  }

  private showAdded({ themes, notes }: Installation): void {
    const names = someOf(themes.map(({ name }) => name));
    const details = themes.flatMap((theme) => theme.notes).slice(0, MOST_NOTES);
    const hint = details.length > 0 ? ['Point here to see what was left out.'] : [];
    this.tell([`Added ${names}. Tick a theme to run it.`, ...notes, ...hint].join(' '), details);
    this.onAdded(themes[0].folder);
  }

  private tell(message: string, details: readonly string[] = []): void {
    const { part } = this;
    part('added-text').set('label', printable(message));
    part('added-text').set('tooltip-text', [message, ...details].map(printable).join('\n'));
    part('offer').set('visible', false);
    part('added').set('visible', true);
  }
}
