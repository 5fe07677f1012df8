// ~/.xpenguinsrc. Trouble with it earns a warning and never stops the toons.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { FileFault } from '../assets/file-fault.ts';
import { readFileBounded } from '../assets/read-file.ts';
import { withFileLock } from '../common/file-lock.ts';
import { say } from '../common/terminal.ts';
import { replaceFile } from '../common/replace-file.ts';
import { parseSettings, updateSettings } from './settings-text.ts';
import type { Settings } from './settings.ts';
import { describeError } from '../common/system-error.ts';
import { counted } from '../common/wording.ts';

const LARGEST_FILE = 64 * 1024;
const MOST_WARNINGS = 10;

export interface SettingsFile {
  read(): Partial<Settings>;
  remember(changes: Partial<Settings>): void;
}

/** For --defaults, and for users with no home. */
export const NO_SETTINGS_FILE: SettingsFile = { read: () => ({}), remember: () => {} };

const reasonFor = (error: unknown): string =>
  error instanceof FileFault ? error.reason : `cannot be written: ${describeError(error)}`;

export function openSettingsFile(home: string | undefined): SettingsFile {
  if (!home) return NO_SETTINGS_FILE;
  const path = join(home, '.xpenguinsrc');
  // The classic manual spells the name both ways.
  const source = (): string | undefined => [path, join(home, '.xpenguinrc')].find(existsSync);
  const load = (from: string | undefined): Uint8Array =>
    from ? readFileBounded(from, LARGEST_FILE) : new Uint8Array();
  let hasWarned = false;

  return {
    read() {
      const from = source();
      try {
        const { settings, faults } = parseSettings(load(from));
        for (const { line, message } of faults.slice(0, MOST_WARNINGS)) {
          say(`${from}:${line}: skipping this line: ${message}`);
        }
        const untold = faults.length - MOST_WARNINGS;
        if (untold > 0) say(`${from}: skipping ${counted(untold, 'more line')}`);
        return settings;
      } catch (error) {
        say(`${from} ${reasonFor(error)}; nothing is remembered until it is mended`);
        hasWarned = true;
        return {};
      }
    },
    remember(changes) {
      if (Object.keys(changes).length === 0) return;
      try {
        const old = load(source());
        if (updateSettings(old, changes).equals(old)) return;
        // Another instance may have saved while we waited for our turn, so the file is read again.
        withFileLock(path, () => replaceFile(path, updateSettings(load(source()), changes)));
      } catch (error) {
        if (!hasWarned) {
          say(`${path} ${reasonFor(error)}; these settings last for this run only`);
        }
        hasWarned = true;
      }
    },
  };
}
