// Ties the widgets to the toons: a change to a widget becomes a request, and each new state is shown.

import { join } from 'node:path';
import { bundledThemes, themeName, userThemeFolders } from '../../assets/find-themes.ts';
import { watchFolders } from '../../assets/watch-files.ts';
import type { Toolkit } from '../../platform/gtk/toolkit.ts';
import type { Widget } from '../../platform/gtk/widget.ts';
import type { OfferedTheme } from '../offered-themes.ts';
import type { ControlConnection } from '../socket/client.ts';
import type { Request, State } from '../socket/protocol.ts';
import { Bar } from './bar.ts';
import { LOGIN_CONTROL } from './controls.ts';
import { SCROLLING_PAGES, windowLayout } from './layout.ts';
import { connectLoginSwitch } from './login-switch.ts';
import { inPlainWords, type Mend } from './notices.ts';
import { runCommand } from './run-command.ts';
import { SettingControls } from './setting-controls.ts';
import { ThemeKeeper } from './theme-keeper.ts';
import { ThemeList } from './theme-list.ts';
import { readIcon } from './theme-row.ts';

const PENGUINS = join(bundledThemes(), 'Penguins');

export class MenuWindow {
  readonly window: Widget;
  private readonly part: (id: string) => Widget;
  private readonly themes: ThemeList;
  private readonly keeper: ThemeKeeper;
  private readonly settings: SettingControls;
  private readonly refusal: Bar;
  private readonly notice: Bar;
  private state: State | null = null;
  private unanswered = 0;
  /** Widgets signal our own changes just as they do the user's. */
  private isShowingState = false;

  constructor(
    toolkit: Toolkit,
    private readonly toons: ControlConnection,
  ) {
    const part = (this.part = toolkit.build(windowLayout(toolkit.freeHeight)));
    this.window = part('window');
    const icon = readIcon(join(PENGUINS, 'icon.png'));
    if (icon) this.window.setWindowIcon(icon);
    this.refusal = new Bar(part, 'refusal');
    this.notice = new Bar(part, 'notice');
    this.settings = new SettingControls(part, (key, value) => void this.set(key, value));
    this.keeper = new ThemeKeeper(part, {
      added: (folder) => this.pointOut(folder),
      retire: (theme) => this.retire(theme),
    });
    this.themes = new ThemeList(toolkit, part, {
      ticked: () => this.runTicked(),
      numbered: ({ folder }, key, value) => void this.set(key, `${themeName(folder)}=${value}`),
      removing: (theme) => this.keeper.askToRemove(theme),
    });
    watchFolders(userThemeFolders(process.env), () => this.showState());
    connectLoginSwitch(part(LOGIN_CONTROL.key), this.refusal);
    this.connectButtons();
    this.connectKeys();

    toons.onState = (state) => {
      if (state.notice !== this.state?.notice) this.showNotice(state.notice);
      this.state = state;
      this.showState();
    };
  }

  get areToonsInTray(): boolean {
    return this.state?.inTray ?? false;
  }

  show(iconified: boolean): void {
    this.window.show(iconified);
    this.themes.focus();
  }

  /** The window goes at once; the process goes with the toons. */
  quit(): void {
    this.window.set('visible', false);
    void this.send({ command: 'stop' });
  }

  private connectButtons(): void {
    const { part } = this;
    part('pause').on('toggled', () =>
      this.send({ command: part('pause').isSet('active') ? 'pause' : 'resume' }),
    );
    part('hide').on('toggled', () =>
      this.send({ command: part('hide').isSet('active') ? 'hide' : 'show' }),
    );
    part('feed').on('clicked', () => this.send({ command: 'feed' }));
    part('defaults').on('clicked', () => this.send({ command: 'defaults' }));
    part('quit').on('clicked', () => this.quit());
  }

  private connectKeys(): void {
    const { part } = this;
    for (const id of SCROLLING_PAGES) part(id).scrollToFocus(part(`${id}-value`));
    // GTK's own answer to this key turns to the page, but leaves the focus on its tab.
    part('tab0').on('mnemonic-activate', () => this.pointOut());
  }

  /** Shows the list, with the focus on this theme or on the first. */
  private pointOut(folder?: string): void {
    this.showState();
    this.part('tabs').turnToPage(0);
    this.themes.focus(folder);
  }

  private runTicked(): void {
    const { ticked } = this.themes;
    if (ticked.length > 0) return void this.set('theme', ...ticked.map(({ request }) => request));
    this.refusal.tell('One theme must stay. Tick another first.');
    setImmediate(() => this.showState());
  }

  private async retire({ folder }: OfferedTheme): Promise<void> {
    const { ticked } = this.themes;
    const others = ticked.filter((theme) => theme.folder !== folder).map(({ request }) => request);
    if (others.length < ticked.length)
      await this.set('theme', ...(others.length > 0 ? others : [PENGUINS]));
  }

  private set(key: string, ...values: (string | number | boolean)[]): Promise<void> {
    return this.send({ command: 'set', key, values: values.map(String) });
  }

  private async send(request: Request): Promise<void> {
    if (this.isShowingState) return;
    this.unanswered++;
    await this.toons.request(request).then(
      () => this.refusal.hide(),
      (error: Error) => this.refusal.tell(error.message),
    );
    this.unanswered--;
    this.showState();
  }

  private showNotice(notice: string | null): void {
    if (!notice) return this.notice.hide();
    const { text, mend } = inPlainWords(notice);
    const action = mend && { label: mend.label, run: () => void this.applyMend(mend) };
    this.notice.tell(text, { action, details: [`In detail: ${notice}`] });
  }

  /** The toons look again within seconds, and then the notice changes or goes. */
  private async applyMend({ command }: Mend): Promise<void> {
    this.part('notice-button').set('sensitive', false);
    const { complaint } = await runCommand(command);
    this.part('notice-button').set('sensitive', true);
    if (complaint !== null) this.refusal.tell(complaint);
  }

  private showState(): void {
    const { state, part } = this;
    // While a request is under way, the widgets are ahead of the state.
    if (!state || this.unanswered > 0) return;
    this.isShowingState = true;
    this.themes.show(state);
    this.settings.show(state);
    // Toons that started before an upgrade may not tell.
    part('hide').set('active', state.hidden ?? false);
    part('pause').set('active', state.paused);
    part('feed').set('sensitive', !state.settings.classic);
    this.isShowingState = false;
  }
}
