// `xpenguins theme check`: all that loading says, and the slips that it lets pass.

import { resolve } from 'node:path';
import { readAboutEntries } from '../assets/about.ts';
import type { Config } from '../assets/config.ts';
import type { DeclaredToon } from '../assets/config-reader.ts';
import { formatDiagnostic, type Diagnostic } from '../assets/diagnostic.ts';
import { FileFault } from '../assets/file-fault.ts';
import { themeName } from '../assets/find-themes.ts';
import { fittingSizes } from '../assets/fit-sheet.ts';
import { readImage } from '../assets/image.ts';
import { beginLoading, buildTheme, readConfig, type Loading } from '../assets/load-theme.ts';
import { locateFile } from '../assets/locate-file.ts';
import { printLines } from '../common/terminal.ts';
import { UNUSABLE_THEME_OR_DISPLAY } from '../common/user-error.ts';
import { counted, quoted } from '../common/wording.ts';

/** Prints every problem and a summary. Gives the exit status. */
export function checkTheme(folder: string): number {
  const problems = findProblems(folder);
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const tally = `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}`;
  const summary = `${themeName(resolve(folder))}: ${problems.length > 0 ? tally : 'no problems'}`;
  printLines([...problems.map(formatDiagnostic), summary]);
  return errors > 0 ? UNUSABLE_THEME_OR_DISPLAY : 0;
}

export function findProblems(folder: string): Diagnostic[] {
  const loading = beginLoading(folder, 1);
  const config = readConfig(loading);
  if (config) {
    buildTheme(config, loading);
    checkSheets(config, loading);
    for (const toon of config.toons) checkNames(toon, loading);
    if (config.toons.length > 0 && config.toons.every((toon) => toon.number === 0)) {
      loading.report.warn(config.toons[0].place, 'every number is 0, so no toon shows without -n');
    }
  }
  checkAbout(loading);
  return loading.report.diagnostics;
}

function checkSheets({ toons }: Config, { report, sheets }: Loading): void {
  for (const toon of toons) {
    for (const { pixmap, properties, hasBadSize } of toon.activities.values()) {
      const source = pixmap && sheets.opened(pixmap);
      if (!pixmap || !source) continue;
      sheets.doubleSize(source, pixmap);
      const { width, height } = source.bitmap;
      const holdsAll =
        width >= properties.width * properties.frames &&
        height >= properties.height * properties.directions;
      // Using the first few frames of a sheet is common; a part of a frame left over is a slip.
      const isUneven = width % properties.width !== 0 || height % properties.height !== 0;
      if (hasBadSize || !holdsAll || !isUneven) continue;
      const subject = `${quoted(pixmap.text)} is ${width}x${height}`;
      const frame = `${properties.width}x${properties.height}`;
      const advice = fittingSizes(source.bitmap, properties);
      report.warn(pixmap, `${subject}, which does not divide into ${frame} frames${advice}`);
    }
  }
}

function checkNames({ activities }: DeclaredToon, { report }: Loading): void {
  const owners = new Map([...activities.keys()].map((id) => [id, id]));
  for (const [id, { name, place }] of activities) {
    const owner = owners.get(name?.toLowerCase() ?? id) ?? id;
    if (owner !== id)
      report.warn(place, `the name ${quoted(name!)} is taken by ${owner}; choose another`);
    else if (name) owners.set(name.toLowerCase(), id);
  }
}

function checkAbout({ folder, report }: Loading): void {
  const { icon } = readAboutEntries(folder, report);
  if (!icon) return;
  const given = resolve(folder, icon.value);
  const path = locateFile(given);
  try {
    readImage(path);
    if (path !== given) report.warn(icon, `${quoted(icon.value)} has another letter case on disk`);
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
    report.warn(icon, `the icon ${quoted(icon.value)} ${error.reason}`);
  }
}
