import { existsSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { nearest } from '../common/nearest.ts';
import { packageRoot } from '../common/package-root.ts';
import { UserError } from '../common/user-error.ts';
import { quoted } from '../common/wording.ts';
import { foldName, locateFile, namesIn } from './locate-file.ts';

interface FoundTheme {
  /** The folder's name, with spaces for underscores. */
  readonly name: string;
  readonly folder: string;
}

const MOST_SUGGESTIONS = 3;

/** Where a distribution puts the themes of classic XPenguins. */
export const CLASSIC_THEMES = '/usr/share/xpenguins/themes';

export const bundledThemes = (): string => join(packageRoot(), 'themes');

export const themeName = (folder: string): string => basename(folder).replace(/[_\s]/g, ' ');

export const isSameName = (a: string, b: string): boolean =>
  foldName(themeName(a.trim())) === foldName(themeName(b.trim()));

/** The user's own theme folders, the classic one first. */
export function userThemeFolders(env: NodeJS.ProcessEnv): string[] {
  const { HOME: home, XDG_DATA_HOME: dataHome } = env;
  const data = dataHome && isAbsolute(dataHome) ? dataHome : home && resolve(home, '.local/share');
  return [
    ...(home ? [resolve(home, '.xpenguins/themes')] : []),
    ...(data ? [join(data, 'xpenguins/themes')] : []),
  ];
}

export function themeSearchPath(
  configDir: string | null,
  env: NodeJS.ProcessEnv = process.env,
): string[] {
  const shared =
    configDir === null
      ? [bundledThemes(), '/usr/local/share/xpenguins/themes', CLASSIC_THEMES]
      : [resolve(configDir, 'themes')];
  return [...new Set([...userThemeFolders(env), ...shared])];
}

/** In the order of the path, as classic XPenguins lists them. */
export function everyTheme(searchPath: readonly string[]): FoundTheme[] {
  return candidates(searchPath).filter(({ folder }) => isTheme(folder));
}

/** Those that a name finds: it hides its later namesakes. */
export function listThemes(searchPath: readonly string[]): FoundTheme[] {
  const themes = new Map<string, FoundTheme>();
  for (const theme of everyTheme(searchPath)) {
    if (!themes.has(theme.name)) themes.set(theme.name, theme);
  }
  return [...themes.values()];
}

/** Anything with a slash is a path. A bare word is a name first, and a folder here otherwise. */
export function findTheme(nameOrPath: string, searchPath: readonly string[]): FoundTheme {
  if (/\/|^\.\.?$/.test(nameOrPath)) return themeAt(nameOrPath);
  const name = themeName(nameOrPath);
  const exact = candidates(searchPath).find(
    (theme) => theme.name === name && isTheme(theme.folder),
  );
  if (exact) return exact;

  const themes = listThemes(searchPath);
  const alike = themes.filter((theme) => foldName(theme.name) === foldName(name.trim()));
  if (alike.length === 1) return alike[0];
  if (alike.length > 1) {
    const names = alike.map((theme) => theme.name);
    throw new UserError(`theme ${quoted(name)} could be ${oneOf(names)}; type its exact case`);
  }
  if (nameOrPath !== '' && isTheme(resolve(nameOrPath))) return themeAt(nameOrPath);
  throw new UserError(
    `no theme is named ${quoted(nameOrPath)}; ${advice(name, themes, searchPath)}`,
  );
}

function candidates(searchPath: readonly string[]): FoundTheme[] {
  return searchPath.flatMap((parent) =>
    namesIn(parent)
      .filter((entry) => !entry.startsWith('.'))
      .map((entry) => ({ name: themeName(entry), folder: resolve(parent, entry) })),
  );
}

const isTheme = (folder: string): boolean => existsSync(locateFile(join(folder, 'config')));

const oneOf = (names: readonly string[]): string =>
  names
    .slice(0, MOST_SUGGESTIONS)
    .map((name) => `"${name}"`)
    .join(' or ');

/** A shell leaves the tilde of `--theme=~/x` alone. */
export function withHome(path: string): string {
  const { HOME: home } = process.env;
  return home && path.startsWith('~/') ? home + path.slice(1) : path;
}

function themeAt(path: string): FoundTheme {
  const given = resolve(withHome(path));
  const namesConfig = basename(given) === 'config' && existsSync(given) && !isTheme(given);
  const folder = namesConfig ? dirname(given) : given;
  if (isTheme(folder)) return { name: themeName(folder), folder };
  if (!existsSync(folder)) throw new UserError(`the theme folder ${folder} does not exist`);
  // Archives of themes unpack to Name/ or themes/Name/.
  const within = listThemes([folder, join(folder, 'themes')]).map((theme) => theme.folder);
  const mend = within.length > 0 ? `; did you mean ${oneOf(within)}?` : '';
  throw new UserError(`${folder} is not a theme: a theme is a folder with a config file${mend}`);
}

function advice(
  name: string,
  themes: readonly FoundTheme[],
  searchPath: readonly string[],
): string {
  const bare = candidates(searchPath).find(
    (theme) => theme.name === name && !isTheme(theme.folder),
  );
  if (bare) return `${bare.folder} has no config file`;
  if (themes.length === 0) return `there are no themes in ${searchPath.join(', ')}`;
  const near = nearest(
    name,
    themes.map((theme) => theme.name),
  );
  return near.length > 0 ? `did you mean ${oneOf(near)}?` : '"xpenguins -l" lists the themes';
}
