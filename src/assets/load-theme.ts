// Turns a theme's folder into plain data.

import { basename, join, resolve } from 'node:path';
import { printable } from '../common/terminal.ts';
import { quoted } from '../common/wording.ts';
import { parseConfig, type Config } from './config.ts';
import type { DeclaredToon } from './config-reader.ts';
import { Report, type Diagnostic } from './diagnostic.ts';
import { FileFault } from './file-fault.ts';
import { themeName } from './find-themes.ts';
import { fitActivity, REQUIRED_ACTIVITIES, type FittedActivity } from './fit-activity.ts';
import { LIMITS } from './limits.ts';
import { locateFile } from './locate-file.ts';
import { affordableFrames, needsRepacking } from './packing.ts';
import { readFileBounded } from './read-file.ts';
import { scaleActivity } from './scale-activity.ts';
import { keyOf, Sheets, type Cut, type Deferral } from './sheets.ts';
import { decodeText } from './text.ts';
import { framesOf, type Sheet, type Theme, type ToonDefinition } from './theme.ts';

export interface LoadedTheme {
  /** Null exactly when there is an error among the diagnostics. */
  readonly theme: Theme | null;
  readonly diagnostics: Diagnostic[];
  /** Every path that was read or tried: what to watch for changes. */
  readonly files: string[];
  /** An image could not be read. The theme may run without it, but a reload should wait. */
  readonly incomplete: boolean;
  /** It grows whenever a sheet that was put off turns out to be unreadable. */
  readonly lost: ReadonlySet<Sheet>;
}

/** A toon's activities, by id. */
export type FittedToon = ReadonlyMap<string, FittedActivity>;

/** What loading works with. `theme check` looks further into the same. */
export interface Loading {
  readonly folder: string;
  readonly scale: number;
  readonly report: Report;
  readonly sheets: Sheets;
}

/**
 * Never throws for a fault of the theme's. Sizes, speeds and sheets come scaled. With `warnLater`,
 * work is put off until a sheet is drawn, and it hears of the faults that show then.
 */
export function loadTheme(
  folder: string,
  scale: number = 1,
  warnLater?: (diagnostic: Diagnostic) => void,
  deferral: Deferral = warnLater ? 'decoding' : 'nothing',
): LoadedTheme {
  const loading = beginLoading(folder, scale, deferral);
  const config = readConfig(loading);
  const theme = config && buildTheme(config, fitToons(config, loading), loading);
  const { report, sheets } = loading;
  if (warnLater) report.onAdded = warnLater;
  return {
    theme,
    diagnostics: report.diagnostics,
    files: [...sheets.files],
    incomplete: sheets.incomplete,
    lost: sheets.lost,
  };
}

/** The theme without the activities that show these sheets, but for those that a toon cannot do without. */
export function withoutSheets(theme: Theme, sheets: ReadonlySet<Sheet>): Theme {
  const toons = theme.toons.map((toon) => {
    const kept = Object.entries(toon.activities).filter(
      ([id, { sheet }]) => REQUIRED_ACTIVITIES.includes(id) || !sheets.has(sheet),
    );
    return { ...toon, activities: Object.fromEntries(kept) };
  });
  return { ...theme, toons };
}

export function beginLoading(path: string, scale: number, deferral: Deferral = 'nothing'): Loading {
  const folder = resolve(path);
  const report = new Report();
  return { folder, scale, report, sheets: new Sheets(folder, report, deferral) };
}

export function readConfig({ folder, scale, report, sheets }: Loading): Config | null {
  const file = locateFile(join(folder, 'config'));
  const start = { file, line: 1, column: 1 };
  sheets.files.add(file);
  if (!(scale >= LIMITS.minScale && scale <= LIMITS.maxScale)) {
    report.error(
      start,
      `scale must be from ${LIMITS.minScale} to ${LIMITS.maxScale}, not ${scale}`,
    );
    return null;
  }
  try {
    const text = decodeText(readFileBounded(file));
    if (basename(file) !== 'config') report.warn(start, 'this file should be named "config"');
    if (text.trim() !== '') return parseConfig(text, file, report);
    report.error(start, 'config is empty; a theme needs "define walker" and "define faller"');
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
    report.error(start, `config ${error.reason}`);
  }
  return null;
}

export function buildTheme(
  config: Config,
  fitted: readonly FittedToon[],
  loading: Loading,
): Theme | null {
  const { folder, report, sheets } = loading;
  const name = printable(themeName(folder));
  if (report.hasErrors) return null;
  const scale = Math.min(LIMITS.maxScale, config.scale * loading.scale);
  const cuts = fitted.flatMap((activities) => [...activities.values()]);
  const mostFrames = limitFrames(cuts, scale, report);
  if (mostFrames === 0) return null;
  const toons = config.toons.map((toon, index): ToonDefinition => {
    const activities = [...fitted[index]].map(([id, own]) => [
      id,
      scaleActivity(id, own, sheets.sheetOf(own, scale, mostFrames), scale),
    ]);
    return {
      name: printable(toon.name) || name,
      number: toon.number,
      temper: toon.temper,
      activities: Object.fromEntries(activities),
    };
  });
  // An unusable `@2x` sheet comes to light only in scaling.
  if (report.hasErrors) return null;
  return { name, folder, delay: config.delay, scale: loading.scale, toons };
}

/** The toons are whole only if no error is reported. */
export function fitToons({ toons, delay }: Config, { sheets, report }: Loading): FittedToon[] {
  let frames = 0;
  return toons.map((toon) => {
    const activities = new Map<string, FittedActivity>();
    for (const [id, declared] of toon.activities) {
      if (frames > LIMITS.themeFrames) break;
      const activity = fitActivity(id, declared, delay, sheets, report);
      if (activity === 'absent' && REQUIRED_ACTIVITIES.includes(id)) {
        report.error(declared.place, `${describeToon(toon)} needs a ${id} with a readable pixmap`);
      }
      if (typeof activity !== 'object') continue;
      activities.set(id, activity);
      frames += framesOf(activity.timeline).length;
      if (frames > LIMITS.themeFrames) {
        report.error(declared.place, `too many frames: the limit is ${LIMITS.themeFrames} in all`);
      }
    }
    for (const id of REQUIRED_ACTIVITIES.filter((required) => !toon.activities.has(required))) {
      report.error(toon.place, `${describeToon(toon)} has no ${id}; add "define ${id}"`);
    }
    return activities;
  });
}

const describeToon = ({ name }: DeclaredToon): string =>
  name ? `toon ${quoted(name)}` : 'the toon';

/** The most frames that an animation may keep at this scale. 0 comes with an error. */
function limitFrames(all: readonly Cut[], scale: number, report: Report): number {
  const cuts = all.filter(({ layout }) => needsRepacking(layout, scale));
  const layouts = new Map(cuts.map((cut) => [keyOf(cut), cut.layout]));
  const mostFrames = affordableFrames([...layouts.values()], scale);
  const thinned = cuts.find(({ layout }) => layout.frames > mostFrames);
  if (thinned) {
    const excess = `at scale ${scale}, the theme passes its limit of ${LIMITS.scaledPixels} pixels`;
    const loss = `so no animation shows more than ${mostFrames} of its frames`;
    if (mostFrames === 0) report.error(thinned.pixmap, `${excess}; use a smaller --scale`);
    else report.warn(thinned.pixmap, `${excess}, ${loss}; a smaller --scale shows all`);
  }
  return mostFrames;
}
