// Settles what to run, from the command line and the settings file.

import { themeSearchPath } from '../assets/find-themes.ts';
import { checkNamedThemes, withOtherThemes } from '../settings/by-theme.ts';
import {
  NO_SETTINGS_FILE,
  openSettingsFile,
  type SettingsFile,
} from '../settings/settings-file.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings/settings.ts';
import {
  chooseThemes,
  withAbsoluteThemes,
  type ThemeChoice,
  type ThemeSource,
} from '../settings/theme-choice.ts';
import { isFromEntry, type CommandLine } from './command-line.ts';

interface Startup {
  readonly settings: Settings;
  readonly themes: ThemeChoice;
  readonly source: ThemeSource;
  readonly file: SettingsFile;
  /** What holds where the user has chosen nothing. A desktop entry's options are among these. */
  readonly defaults: Settings;
  /** The settings from the user's own command line. */
  readonly given: Partial<Settings>;
  /** The settings from the file that the command line left standing. */
  readonly remembered: Partial<Settings>;
}

export function searchPathOf({ values }: CommandLine): string[] {
  return themeSearchPath(values.configDir ?? null);
}

const seedOf = ({ values }: CommandLine): number =>
  values.seed ?? Math.floor(Math.random() * 2 ** 32);

export function planStartup(commandLine: CommandLine): Startup {
  const file = commandLine.values.defaults ? NO_SETTINGS_FILE : openSettingsFile(process.env.HOME);
  const source = { searchPath: searchPathOf(commandLine), seed: seedOf(commandLine) };
  const options = withAbsoluteThemes(commandLine.settings, source.searchPath);
  const stored = file.read();
  const [typed, fromEntry] = isFromEntry(commandLine) ? [{}, options] : [options, {}];
  const given = withOtherThemes(typed, stored);
  const defaults = { ...DEFAULT_SETTINGS, ...withOtherThemes(fromEntry, {}) };
  const remembered: Partial<Settings> = Object.fromEntries(
    Object.entries(stored).filter(([field]) => !(field in given)),
  );
  const settings = { ...defaults, ...remembered, ...given };
  const themes = chooseThemes(settings, source, 'theme' in remembered);
  checkNamedThemes(typed, themes.folders, source.searchPath);
  return { settings, themes, source, file, defaults, given, remembered };
}
