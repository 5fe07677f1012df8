// Ties the widgets to the toons: a change to a widget becomes a request, and each new state is shown.

import { join } from 'node:path';
import { bundledThemes, userThemeFolders } from '../../assets/find-themes.ts';
import { watchFolders } from '../../assets/watch-files.ts';
import { printable } from '../../common/terminal.ts';
import type { Toolkit, Widget } from '../../platform/gtk/toolkit.ts';
import { DEFAULT_SETTINGS } from '../../settings/settings.ts';
import type { ControlConnection } from '../socket/client.ts';
import type { Request, State } from '../socket/protocol.ts';
import {
  hasOtherSpeed,
  LOGIN_CONTROL,
  MANNERS_CONTROLS,
  NUMBER_CONTROLS,
  SWITCH_CONTROLS,
  TRAY_CONTROL,
  valueInForce,
  type NumberControl,
} from './controls.ts';
import { windowLayout } from './layout.ts';
import { connectLoginSwitch } from './login-switch.ts';
import { ThemeAdder } from './theme-adder.ts';
import { readIcon, ThemeList } from './theme-list.ts';

const SETTING_SWITCHES = [...SWITCH_CONTROLS, ...MANNERS_CONTROLS, TRAY_CONTROL];
const OFF_AND_ON = [false, true];

export class MenuWindow {
  readonly window: Widget;
  private readonly part: (id: string) => Widget;
  private readonly themes: ThemeList;
  private state: State | null = null;
  private unanswered = 0;
  /** Widgets signal our own changes just as they do the user's. */
  private isShowingState = false;

  constructor(
    toolkit: Toolkit,
    private readonly toons: ControlConnection,
  ) {
    const part = (this.part = toolkit.build(windowLayout()));
    this.window = part('window');
    const icon = readIcon(join(bundledThemes(), 'Penguins/icon.png'));
    if (icon) this.window.setWindowIcon(icon);

    this.themes = new ThemeList(toolkit, part('themes'), (themes) => this.chooseThemes(themes));
    new ThemeAdder(part, (folder) => {
      this.showState();
      this.themes.focus(folder);
    });
    watchFolders(userThemeFolders(process.env), () => this.showState());
    for (const control of NUMBER_CONTROLS) this.connectNumber(control);
    for (const { key, values: [off, on] = OFF_AND_ON } of SETTING_SWITCHES) {
      part(key).on('notify::active', () => this.set(key, part(key).isSet('active') ? on : off));
    }
    connectLoginSwitch(part(LOGIN_CONTROL.key), (refusal) => this.tell('refusal', refusal));
    part('pause').on('toggled', () =>
      this.send({ command: part('pause').isSet('active') ? 'pause' : 'resume' }),
    );
    part('hide').on('toggled', () =>
      this.send({ command: part('hide').isSet('active') ? 'hide' : 'show' }),
    );
    part('feed').on('clicked', () => this.send({ command: 'feed' }));
    part('defaults').on('clicked', () => this.send({ command: 'defaults' }));
    part('quit').on('clicked', () => this.quit());
    part('refusal').on('response', () => this.tell('refusal', null));

    toons.onState = (state) => {
      if (state.notice !== this.state?.notice) this.tell('notice', state.notice);
      this.state = state;
      this.showState();
    };
  }

  get areToonsInTray(): boolean {
    return this.state?.inTray ?? false;
  }

  /** The window goes at once; the process goes with the toons. */
  quit(): void {
    this.window.set('visible', false);
    this.send({ command: 'stop' });
  }

  private connectNumber(control: NumberControl): void {
    const { key, automatic } = control;
    const adjustment = this.part(`${key}-value`);
    adjustment.on('value-changed', () => this.setNumber(control, this.settingShown(control)));
    if (!automatic) return;
    const auto = this.part(`${key}-auto`);
    auto.on('toggled', () =>
      this.setNumber(control, auto.isSet('active') ? 'auto' : valueInForce(control, this.state!)),
    );
  }

  private setNumber(control: NumberControl, value: number | 'auto'): void {
    if (this.state && hasOtherSpeed(control, this.state)) this.set('speed', DEFAULT_SETTINGS.speed);
    this.set(control.key, value);
  }

  private settingShown({ key, digits, convert }: NumberControl): number {
    const shown = Number(this.part(`${key}-value`).value.toFixed(digits));
    return convert?.(shown) ?? shown;
  }

  private chooseThemes(themes: string[]): void {
    if (this.isShowingState) return;
    if (themes.length > 0) return this.set('theme', ...themes);
    this.tell('refusal', 'One theme must stay. Tick another first.');
    setImmediate(() => this.showState());
  }

  private set(key: string, ...values: (string | number | boolean)[]): void {
    this.send({ command: 'set', key, values: values.map(String) });
  }

  private send(request: Request): void {
    if (this.isShowingState) return;
    this.unanswered++;
    void this.toons
      .request(request)
      .then(
        () => this.tell('refusal', null),
        (error: Error) => this.tell('refusal', error.message),
      )
      .finally(() => {
        this.unanswered--;
        this.showState();
      });
  }

  private tell(bar: 'refusal' | 'notice', message: string | null): void {
    if (message) {
      const sentence = message[0].toUpperCase() + message.slice(1);
      this.part(`${bar}-text`).set('label', printable(sentence));
    }
    this.part(bar).set('visible', Boolean(message));
  }

  private showState(): void {
    const { state, part } = this;
    // While a request is under way, the widgets are ahead of the state.
    if (!state || this.unanswered > 0) return;
    this.isShowingState = true;
    this.themes.show(state);
    for (const control of NUMBER_CONTROLS) {
      const { key, digits, convert, automatic } = control;
      const value = valueInForce(control, state);
      // Several speeds share one delay: leave the one that the user reached.
      if (!convert || this.settingShown(control) !== value) {
        part(`${key}-value`).set('value', Number((convert?.(value) ?? value).toFixed(digits)));
      }
      const isAutomatic = state.settings[key] === null && !hasOtherSpeed(control, state);
      if (automatic) part(`${key}-auto`).set('active', isAutomatic);
    }
    for (const { key, values: [, on] = OFF_AND_ON } of SETTING_SWITCHES) {
      part(key).set('active', state.settings[key] === on);
    }
    // Toons that started before an upgrade may not tell.
    part('hide').set('active', state.hidden ?? false);
    part('pause').set('active', state.paused);
    part('feed').set('sensitive', !state.settings.classic);
    this.isShowingState = false;
  }
}
