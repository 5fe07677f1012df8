// The arguments, read as far as the toons need. Commands are left to `command-parser.ts`.

import { COMMAND_FIELDS, INFORMATION_FIELDS } from '../settings/options.ts';
import type { Settings } from '../settings/settings.ts';
import { SETTING_OPTIONS, withImplied } from '../settings/spellings.ts';
import { parseOptions, type ParsedOptions } from './parse-options.ts';

export interface CommandLine extends ParsedOptions {
  /** The settings among the values, with what they imply. */
  readonly settings: Partial<Settings>;
}

export function parseCommandLine(args: readonly string[]): CommandLine {
  const { values, words } = parseOptions(args);
  const chosen = SETTING_OPTIONS.filter(({ field }) => field in values);
  const settings = withImplied(
    Object.fromEntries(chosen.map(({ field }) => [field, values[field]])),
  );
  return { values, words, settings };
}

/** Whether there is a command to find or to ask about, or an option that needs one. */
export function concernsCommands({ words, values }: CommandLine): boolean {
  return words.length > 0 || !!values.help || COMMAND_FIELDS.some((field) => field in values);
}

/** Whether a desktop entry wrote it, and not the user. */
export const isFromEntry = ({ values }: CommandLine): boolean =>
  Boolean(values.fromLauncher || values.atLogin);

export function runsToons(commandLine: CommandLine): boolean {
  const asksForInformation = INFORMATION_FIELDS.some((field) => commandLine.values[field]);
  return !asksForInformation && !concernsCommands(commandLine);
}
