import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { UserError } from '../../../src/common/user-error.ts';
import { installThemes } from '../../../src/workshop/install-themes.ts';
import { folderOf, MINIMAL, redXpm } from '../assets/fixtures.ts';

export const COW = { config: MINIMAL, 'a.xpm': redXpm(30, 30) };

/** Every file and link, however deep. */
export const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => !lstatSync(join(folder, name)).isDirectory())
    .toSorted();

export const saved = (bytes: string | Uint8Array, name = 'pack.zip') =>
  join(folderOf({ [name]: bytes }), name);

/** Installs an archive's bytes, or a path. */
export async function install(source: string | Uint8Array, options = {}, home = folderOf()) {
  const path = typeof source === 'string' ? source : saved(source);
  const { themes, notes, clash } = await installThemes(path, options, { HOME: home });
  const said = [...notes, ...themes.flatMap((theme) => theme.notes)].join('\n');
  return { home, said, clash, folder: themes[0].folder, names: themes.map(({ name }) => name) };
}

/** The message of a refusal, which must leave the home as empty as it was. */
export async function refusal(source: string | Uint8Array, options = {}) {
  const home = folderOf();
  const error = await install(source, options, home).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UserError);
  expect(readdirSync(home)).toEqual([]);
  return error.message;
}

/** The first toon's activities by id, each with the sizes of its sheet. Its `sheet` is the image. */
export const activitiesIn = (folder, scale = 1) =>
  Object.fromEntries(
    Object.entries(loadTheme(folder, scale).theme!.toons[0].activities).map(
      ([id, { sheet, ...own }]) => [id, { ...own, ...sheet, sheet: sheet.image }],
    ),
  );
