// `xpenguins theme check`: all that loading says, and the slips that it lets pass.

import { resolve } from 'node:path';
import { readAboutEntries } from '../assets/about.ts';
import type { DeclaredToon } from '../assets/config-reader.ts';
import { formatDiagnostic, type Diagnostic } from '../assets/diagnostic.ts';
import { FileFault } from '../assets/file-fault.ts';
import { themeName } from '../assets/find-themes.ts';
import { readImage } from '../assets/image.ts';
import {
  beginLoading,
  buildTheme,
  fitToons,
  readConfig,
  type Loading,
} from '../assets/load-theme.ts';
import { locateFile } from '../assets/locate-file.ts';
import { printLines } from '../common/terminal.ts';
import { UNUSABLE_THEME_OR_DISPLAY } from '../common/user-error.ts';
import { counted, quoted } from '../common/wording.ts';
import { reportSlips } from './slips.ts';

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
    const fitted = fitToons(config, loading);
    buildTheme(config, fitted, loading);
    const activities = fitted.flatMap((toon) => [...toon]);
    for (const [, { source, pixmap }] of activities) loading.sheets.doubleSize(source, pixmap);
    reportSlips(activities, loading.report);
    for (const toon of config.toons) checkNames(toon, loading);
    if (config.toons.length > 0 && config.toons.every((toon) => toon.number === 0)) {
      loading.report.warn(config.toons[0].place, 'every number is 0, so no toon shows without -n');
    }
  }
  checkAbout(loading);
  return loading.report.diagnostics;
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
