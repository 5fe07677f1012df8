// Ties the numbers, the switches and the choice of monitor to their settings.

import { printable } from '../../common/terminal.ts';
import type { Widget } from '../../platform/gtk/widget.ts';
import { DEFAULT_SETTINGS } from '../../settings/settings.ts';
import type { State } from '../socket/protocol.ts';
import {
  hasOtherSpeed,
  isSwitchedOn,
  NUMBER_CONTROLS,
  SWITCH_CONTROLS,
  valueInForce,
  type NumberControl,
} from './controls.ts';

const OFF_AND_ON = [false, true];
const AUTO = 'auto';

export class SettingControls {
  private state: State | null = null;
  private monitorChoices = '';

  constructor(
    private readonly part: (id: string) => Widget,
    private readonly set: (key: string, value: string | number | boolean) => void,
  ) {
    for (const control of NUMBER_CONTROLS) this.connectNumber(control);
    for (const { key, values: [off, on] = OFF_AND_ON } of SWITCH_CONTROLS) {
      part(key).on('notify::active', () => set(key, part(key).isSet('active') ? on : off));
    }
    part('monitor').ignoreWheel();
    part('monitor').on('changed', () => set('monitor', part('monitor').text('active-id')));
  }

  show(state: State): void {
    this.state = state;
    for (const control of NUMBER_CONTROLS) this.showNumber(control, state);
    for (const control of SWITCH_CONTROLS) {
      this.part(control.key).set('active', isSwitchedOn(control, state));
    }
    this.showMonitors(state);
  }

  private connectNumber(control: NumberControl): void {
    const { key, automatic } = control;
    const adjustment = this.part(`${key}-value`);
    adjustment.on('value-changed', () => this.setNumber(control, this.settingShown(control)));
    this.part(key).ignoreWheel();
    if (!automatic) return;
    const auto = this.part(`${key}-auto`);
    auto.on('toggled', () =>
      this.setNumber(control, auto.isSet('active') ? AUTO : valueInForce(control, this.state!)),
    );
  }

  private setNumber(control: NumberControl, value: number | typeof AUTO): void {
    if (this.state && hasOtherSpeed(control, this.state)) this.set('speed', DEFAULT_SETTINGS.speed);
    this.set(control.key, value);
  }

  private settingShown({ key, digits, convert }: NumberControl): number {
    const shown = Number(this.part(`${key}-value`).number('value').toFixed(digits));
    return convert?.(shown) ?? shown;
  }

  private showNumber(control: NumberControl, state: State): void {
    const { key, digits, convert, automatic } = control;
    const value = valueInForce(control, state);
    // Several speeds share one delay, so the one that the user reached is left as it is.
    if (!convert || this.settingShown(control) !== value) {
      this.part(`${key}-value`).set('value', Number((convert?.(value) ?? value).toFixed(digits)));
    }
    const isAutomatic = state.settings[key] === null && !hasOtherSpeed(control, state);
    if (automatic) this.part(`${key}-auto`).set('active', isAutomatic);
  }

  /** Toons that started before an upgrade may not tell their monitors. */
  private showMonitors({ settings: { monitor }, monitors = [] }: State): void {
    const chosen = monitors.find((name) => name.toLowerCase() === monitor?.toLowerCase());
    const choices: [string, string][] = [
      [AUTO, 'All monitors'],
      ...monitors.map((name): [string, string] => [name, printable(name)]),
    ];
    if (monitor !== null && !chosen)
      choices.push([monitor, `${printable(monitor)} (not connected)`]);
    if (choices.join() !== this.monitorChoices) this.part('monitor').offer(choices);
    this.monitorChoices = choices.join();
    this.part('monitor').set('active-id', chosen ?? monitor ?? AUTO);
  }
}
