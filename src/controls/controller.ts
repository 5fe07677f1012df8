// The settings in force, and every change to them while the toons run.

import type { App } from '../app/contract.ts';
import type { Cue } from '../common/scene.ts';
import { UserError } from '../common/user-error.ts';
import { checkNamedThemes, withOtherThemes } from '../settings/by-theme.ts';
import { THEME_FIELDS } from '../settings/options.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings/settings.ts';
import type { SettingsFile } from '../settings/settings-file.ts';
import {
  chooseThemes,
  withLastingThemes,
  type ThemeChoice,
  type ThemeSource,
} from '../settings/theme-choice.ts';
import { readSetting, withSums } from './read-setting.ts';
import type { State, Status } from './socket/protocol.ts';

export class Controller {
  isStopping = false;
  private inTray = false;
  /** Moves the seed on, so that asking again for a random theme may give another. */
  private choices = 1;
  /** Each change starts from the settings that the one before it left. */
  private lastChange: Promise<unknown> = Promise.resolve();
  private readonly watchers = new Set<(state: State) => void>();

  constructor(
    private readonly app: App,
    public settings: Settings,
    private themes: ThemeChoice,
    private readonly source: ThemeSource,
    private readonly file: SettingsFile,
    private readonly defaults: Settings = DEFAULT_SETTINGS,
  ) {
    app.onDesktopChange = () => this.announce();
  }

  status(): Status {
    const { settings, inTray, isStopping: leaving } = this;
    return { pid: process.pid, settings, ...this.app.status(), inTray, leaving };
  }

  state(): State {
    const { settings, paused, hidden, effective, notice, monitors, inTray } = this.status();
    const places = { searchPath: this.source.searchPath, themeFolders: this.themes.folders };
    return { settings, paused, hidden, effective, notice, monitors, inTray, ...places };
  }

  watch(watcher: (state: State) => void): () => void {
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  /** Gives the settings that this chose. */
  set(key: string, words: readonly string[]): Promise<Partial<Settings>> {
    return this.inTurn(async () => {
      const chosen = readSetting(key, withSums(key, words, this.status()));
      checkNamedThemes(chosen, this.themes.folders, this.source.searchPath);
      await this.change(withOtherThemes(chosen, this.numbersToKeep()));
      return chosen;
    });
  }

  restoreDefaults(): Promise<void> {
    return this.inTurn(() => this.change(this.defaults));
  }

  setPaused(paused: boolean): void {
    this.refuseIfStopping();
    this.app.setPaused(paused);
    this.announce();
  }

  setHidden(hidden: boolean): void {
    this.refuseIfStopping();
    this.app.setHidden(hidden);
    this.announce();
  }

  play(cue: Cue): void {
    this.refuseIfStopping();
    this.app.play(cue);
  }

  feed(): void {
    this.play({ activity: 'feed', themes: [], repeats: false });
  }

  setInTray(inTray: boolean): void {
    this.inTray = inTray;
    this.announce();
  }

  /** Asking twice does not cut the exit animation short, as a second signal does. */
  stop(): void {
    if (!this.isStopping) this.app.stop();
    this.isStopping = true;
  }

  refuseIfStopping(): void {
    if (this.isStopping) throw new UserError('the toons are already leaving');
  }

  private inTurn<T>(task: () => Promise<T>): Promise<T> {
    const change = this.lastChange.then(task);
    this.lastChange = change.catch(() => {});
    return change;
  }

  /** Choosing one theme's count ends the total, and the other themes then keep the shares that they had. */
  private numbersToKeep(): Partial<Settings> {
    const { settings, effective } = this.status();
    if (settings.penguins === null) return settings;
    const shares = effective.themes.map((theme, at) => [theme, effective.counts[at]]);
    return { ...settings, ...withOtherThemes({ count: Object.fromEntries(shares) }, settings) };
  }

  private async change(changes: Partial<Settings>): Promise<void> {
    this.refuseIfStopping();
    const settings = { ...this.settings, ...changes };
    // Otherwise the themes stay, so that a new delay does not pick a new random theme.
    const isNewChoice = THEME_FIELDS.some((field) => field in changes);
    const isReset = changes === this.defaults;
    const areNamesOld = !changes.theme || isReset;
    const source = { ...this.source, seed: this.source.seed + this.choices++ };
    const themes = isNewChoice ? chooseThemes(settings, source, areNamesOld) : this.themes;
    await this.app.preload(settings, themes);
    this.refuseIfStopping();
    this.app.configure(settings, themes);
    this.settings = settings;
    this.themes = themes;
    this.file.remember(isReset ? DEFAULT_SETTINGS : withLastingThemes(changes, source.searchPath));
    this.announce();
  }

  private announce(): void {
    const state = this.state();
    for (const watcher of this.watchers) watcher(state);
  }
}
