// `xpenguins theme preview`: a picture of a theme, made without a display.

import { statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { readAbout } from '../../assets/about.ts';
import { activityNamed } from '../../assets/activities.ts';
import { requireActivity } from '../../assets/activity-names.ts';
import { loadTheme } from '../../assets/load-theme.ts';
import { encodePng } from '../../assets/png.ts';
import { doubleSizePath } from '../../assets/sheets.ts';
import type { Theme } from '../../assets/theme.ts';
import { replaceFile } from '../../common/replace-file.ts';
import { BAD_COMMAND_LINE, UserError } from '../../common/user-error.ts';
import { writing } from '../../common/write-fault.ts';
import { loadOrRefuse } from '../load-or-refuse.ts';
import { filmCloseUp } from './close-up.ts';
import { contactSheet } from './contact-sheet.ts';
import { filmTheme } from './film.ts';

interface PreviewOptions {
  readonly seed: number;
  readonly scale: number;
  /** The id or the name of the only activity to show. */
  readonly activity?: string;
}

export function previewTheme(
  folder: string,
  outputFile: string,
  { seed, scale, activity }: PreviewOptions,
): void {
  const kind = extname(outputFile).toLowerCase();
  if (kind !== '.png' && kind !== '.gif') {
    const mend = 'end the name with .png for a contact sheet, or .gif for an animation';
    throw new UserError(`cannot tell what to write to ${outputFile}; ${mend}`, BAD_COMMAND_LINE);
  }
  const whole = loadOrRefuse(folder, scale);
  const theme = activity === undefined ? whole : withOnly(activity, whole);
  refuseThemeFile(folder, outputFile);
  const film = (): Uint8Array =>
    activity === undefined ? filmTheme(theme, seed) : filmCloseUp(theme);
  const bytes = kind === '.png' ? encodePng(contactSheet(theme)) : film();
  writing(outputFile, () => replaceFile(outputFile, bytes), BAD_COMMAND_LINE);
}

/** The toons that have the activity, with no other. Throws a UserError if none has it. */
function withOnly(wanted: string, theme: Theme): Theme {
  const all = theme.toons.map(({ activities }) =>
    Object.entries(activities).map(([id, activity]) => ({ ...activity, id })),
  );
  requireActivity(wanted, all.flat());
  const toons = theme.toons.flatMap((toon, index) => {
    const own = activityNamed(wanted, all[index]);
    return own ? [{ ...toon, activities: { [own.id]: own } }] : [];
  });
  return { ...theme, toons };
}

/** A preview replaces an older preview, but never the art that it shows. */
function refuseThemeFile(folder: string, outputFile: string): void {
  const output = identity(resolve(outputFile));
  if (output === null) return;
  const { files } = loadTheme(folder);
  const art = [...files, ...files.map(doubleSizePath), readAbout(folder).icon];
  if (art.some((file) => identity(file) === output)) {
    throw new UserError(
      `${outputFile} is part of the theme; choose another name`,
      BAD_COMMAND_LINE,
    );
  }
}

function identity(path: string): string | null {
  try {
    const { dev, ino } = statSync(path);
    return `${dev}:${ino}`;
  } catch {
    return null;
  }
}
