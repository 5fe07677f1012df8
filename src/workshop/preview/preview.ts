// `xpenguins theme preview`: a picture of a theme, made without a display.

import { statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { readAbout } from '../../assets/about.ts';
import { loadTheme } from '../../assets/load-theme.ts';
import { encodePng } from '../../assets/png.ts';
import { doubleSizePath } from '../../assets/sheets.ts';
import { replaceFile } from '../../common/replace-file.ts';
import { BAD_COMMAND_LINE, UserError } from '../../common/user-error.ts';
import { writing } from '../../common/write-fault.ts';
import { loadOrRefuse } from '../load-or-refuse.ts';
import { contactSheet } from './contact-sheet.ts';
import { filmTheme } from './film.ts';

interface PreviewOptions {
  readonly seed: number;
  readonly scale: number;
}

export function previewTheme(
  folder: string,
  outputFile: string,
  { seed, scale }: PreviewOptions,
): void {
  const kind = extname(outputFile).toLowerCase();
  if (kind !== '.png' && kind !== '.gif') {
    const mend = 'end the name with .png for a contact sheet, or .gif for an animation';
    throw new UserError(`cannot tell what to write to ${outputFile}; ${mend}`, BAD_COMMAND_LINE);
  }
  const theme = loadOrRefuse(folder, scale);
  refuseThemeFile(folder, outputFile);
  const bytes = kind === '.png' ? encodePng(contactSheet(theme)) : filmTheme(theme, seed);
  writing(outputFile, () => replaceFile(outputFile, bytes), BAD_COMMAND_LINE);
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
