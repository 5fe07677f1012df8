// The themes in play, reloaded whenever one of their files is saved.

import { setImmediate as nextTurn } from 'node:timers/promises';
import { formatDiagnostic, type Diagnostic } from '../assets/diagnostic.ts';
import { isSameName, themeName } from '../assets/find-themes.ts';
import { loadTheme, withoutSheets, type LoadedTheme } from '../assets/load-theme.ts';
import type { Deferral } from '../assets/sheets.ts';
import type { Theme } from '../assets/theme.ts';
import { hasChangedSince, watchFiles } from '../assets/watch-files.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import { quoted, someOf } from '../common/wording.ts';
import type { ThemeChoice } from '../settings/theme-choice.ts';

interface ThemeListener {
  reloaded(): void;
  diagnosed(diagnostic: Diagnostic): void;
  warned(message: string): void;
}

interface Reading extends LoadedTheme {
  readonly readAt: number;
}

interface Entry {
  readonly folder: string;
  theme: Theme;
  /** The reading whose files are yet to be watched. */
  unwatched: Reading | null;
  watched: readonly string[];
  stopWatching: () => void;
}

type ScaleOf = (folder: string) => number;

const keyOf = (folder: string, scale: number): string => `${scale} ${folder}`;
const requestOf = (folders: readonly string[], scaleOf: ScaleOf): string =>
  JSON.stringify(folders.map((folder) => keyOf(folder, scaleOf(folder))));

export class LiveThemes {
  private entries: readonly Entry[] = [];
  private request = '';
  /** What `preload` has read for the next `choose`. */
  private readonly preloaded = new Map<string, Reading>();
  private nextWatch: NodeJS.Immediate | undefined;
  private isClosed = false;

  constructor(private readonly listener: ThemeListener) {}

  get themes(): Theme[] {
    return this.entries.map(({ theme }) => theme);
  }

  /** The names of the themes in play that the user means; with none typed, of all. Throws a UserError. */
  namesOf(typed: readonly string[]): string[] {
    const names = this.themes.map(({ name }) => name);
    const stranger = typed.find((each) => !names.some((name) => isSameName(name, each)));
    if (stranger !== undefined) {
      const message = `no theme called ${quoted(stranger)} is running; choose from ${someOf(names)}`;
      throw new UserError(message, BAD_COMMAND_LINE);
    }
    return names.filter(
      (name) => typed.length === 0 || typed.some((each) => isSameName(name, each)),
    );
  }

  /** Reads one theme in each turn of the event loop, so that frames come in between. */
  async preload({ folders }: ThemeChoice, scaleOf: ScaleOf): Promise<void> {
    if (requestOf(folders, scaleOf) === this.request) return;
    for (const folder of folders) {
      const scale = scaleOf(folder);
      if (this.isClosed || this.inPlay(folder, scale)) continue;
      const reading = this.read(folder, scale);
      // All the newcomers fall in at once, so that frame must not have to decode their sheets.
      for (const { activities } of reading.theme?.toons ?? [])
        void activities.faller.sheet.image.pixels;
      this.preloaded.set(keyOf(folder, scale), reading);
      await nextTurn();
    }
  }

  /**
   * Loads only the themes that are not in play yet, and tells whether anything changed. Throws a
   * UserError, and keeps what it had, if it cannot.
   */
  choose({ folders, fallback }: ThemeChoice, scaleOf: ScaleOf): boolean {
    const request = requestOf(folders, scaleOf);
    if (request === this.request) return false;
    try {
      const usable = folders.flatMap((folder) =>
        this.enter(folder, scaleOf(folder), fallback !== null),
      );
      if (usable.length === 0 && fallback !== null)
        usable.push(...this.enter(fallback, scaleOf(fallback), false));
      for (const entry of this.entries) if (!usable.includes(entry)) entry.stopWatching();
      this.entries = usable;
    } finally {
      this.preloaded.clear();
    }
    this.request = request;
    this.watchSoon();
    return true;
  }

  close(): void {
    this.isClosed = true;
    clearImmediate(this.nextWatch);
    for (const entry of this.entries) entry.stopWatching();
  }

  private inPlay(folder: string, scale: number): Entry | undefined {
    return this.entries.find((entry) => entry.folder === folder && entry.theme.scale === scale);
  }

  private read(folder: string, scale: number, deferral: Deferral = 'reading'): Reading {
    const readAt = Date.now();
    const warnLater = (diagnostic: Diagnostic): void => {
      this.listener.diagnosed(diagnostic);
      // A frame is being drawn now, and its sheets must not change under it.
      setImmediate(() => this.leaveOut(folder, loaded));
    };
    const loaded = loadTheme(folder, scale, warnLater, deferral);
    return { ...loaded, readAt };
  }

  /** A toon must not turn invisible because a sheet was damaged or deleted before it was first shown. */
  private leaveOut(folder: string, { lost }: LoadedTheme): void {
    const entry = this.entries.find((each) => each.folder === folder);
    if (this.isClosed || entry === undefined || lost.size === 0) return;
    entry.theme = withoutSheets(entry.theme, lost);
    this.listener.reloaded();
  }

  private enter(folder: string, scale: number, maySkip: boolean): Entry[] {
    const known = this.inPlay(folder, scale);
    if (known) return [known];
    const reading = this.preloaded.get(keyOf(folder, scale)) ?? this.read(folder, scale);
    const { theme, diagnostics } = reading;
    if (theme === null && maySkip) {
      this.listener.warned(`skipping theme "${themeName(folder)}": ${firstError(reading)}`);
      return [];
    }
    if (theme === null) {
      throw new UserError(`${firstError(reading)} ("xpenguins theme check" lists every problem)`);
    }
    for (const diagnostic of diagnostics) this.listener.diagnosed(diagnostic);
    return [{ folder, theme, unwatched: reading, watched: [], stopWatching: () => {} }];
  }

  /** Starts one theme's watch in each turn of the event loop, so that none holds up a frame. */
  private watchSoon(): void {
    clearImmediate(this.nextWatch);
    const entry = this.entries.find(({ unwatched }) => unwatched !== null);
    if (entry === undefined) return;
    this.nextWatch = setImmediate(() => {
      this.watch(entry, entry.unwatched!);
      this.watchSoon();
    });
  }

  private watch(entry: Entry, { files, readAt }: Reading): void {
    const { stopWatching: stopOld, watched } = entry;
    // Files are known only once they are read, so a save may fall between the read and the watch.
    const missedSave = (): boolean =>
      hasChangedSince(
        files.filter((file) => !watched.includes(file)),
        readAt,
      );
    entry.stopWatching = watchFiles(files, () => this.reload(entry), missedSave);
    entry.watched = files;
    entry.unwatched = null;
    stopOld();
  }

  private reload(entry: Entry): void {
    // Someone is working on the theme, and wants to hear of each fault as it is saved.
    const reading = this.read(entry.folder, entry.theme.scale, 'decoding');
    const { theme, diagnostics, incomplete } = reading;
    this.watch(entry, reading);
    for (const diagnostic of diagnostics) this.listener.diagnosed(diagnostic);
    // A half-written image is only a warning to the loader, which leaves its activity out.
    if (theme === null || (incomplete && losesAnActivity(entry.theme, theme))) {
      return this.listener.warned(`keeping the last good "${entry.theme.name}" until it is mended`);
    }
    entry.theme = theme;
    this.listener.reloaded();
  }
}

function firstError({ diagnostics }: LoadedTheme): string {
  return formatDiagnostic(diagnostics.find(({ severity }) => severity === 'error')!);
}

function losesAnActivity(before: Theme, after: Theme): boolean {
  return before.toons.some(({ name, activities }) => {
    const successor = after.toons.find((toon) => toon.name === name);
    return (
      successor && Object.keys(activities).some((activity) => !(activity in successor.activities))
    );
  });
}
