// The settings that the menu shows, and how each appears. An underscore marks the Alt key.

import { LIMITS } from '../../assets/limits.ts';
import { DEFAULT_SETTINGS, MAX_TOONS } from '../../settings/settings.ts';
import type { State } from '../socket/protocol.ts';

export interface NumberControl {
  readonly key: 'penguins' | 'delay' | 'scale' | 'lift';
  readonly label: string;
  readonly unit?: string;
  readonly range: {
    lower: number;
    upper: number;
    'step-increment': number;
    'page-increment': number;
  };
  readonly digits: number;
  /** The tooltip of its Auto button, if it has one. */
  readonly automatic?: string;
  /** Between the setting and the number shown. It is its own inverse. */
  convert?(value: number): number;
}

export const NUMBER_CONTROLS: readonly NumberControl[] = [
  {
    key: 'penguins',
    label: '_Number',
    range: { lower: 0, upper: MAX_TOONS, 'step-increment': 1, 'page-increment': 10 },
    digits: 0,
    automatic: 'As many as the themes ask for',
  },
  {
    key: 'delay',
    label: '_Speed',
    unit: 'steps a second',
    range: { lower: 1, upper: 200, 'step-increment': 1, 'page-increment': 10 },
    digits: 0,
    automatic: 'As fast as the themes ask for',
    convert: (value) => Math.round(1000 / value),
  },
  {
    key: 'scale',
    label: 'S_cale',
    range: {
      lower: LIMITS.minScale,
      upper: LIMITS.maxScale,
      'step-increment': 0.25,
      'page-increment': 1,
    },
    digits: 2,
    automatic: 'Follow the scaling of the desktop',
  },
  {
    key: 'lift',
    label: '_Lift',
    unit: 'pixels',
    range: { lower: 0, upper: 2000, 'step-increment': 1, 'page-increment': 10 },
    digits: 0,
  },
];

export function valueInForce({ key }: NumberControl, { settings, effective }: State): number {
  if (key === 'delay') return effective.delay;
  return key === 'lift' ? settings.lift : (settings[key] ?? effective[key]);
}

/** "Speed" shows the pace in force, so it stands for --speed as well as for the delay. */
export const hasOtherSpeed = ({ key }: NumberControl, { settings }: State): boolean =>
  // Toons that started before an upgrade may know no such setting.
  key === 'delay' && 'speed' in settings && settings.speed !== DEFAULT_SETTINGS.speed;

type Behaviour = 'blood' | 'angels' | 'squish' | 'grab' | 'ignorepopups' | 'smooth' | 'classic';

export interface SwitchControl<Key extends string> {
  readonly key: Key;
  readonly label: string;
  readonly hint: string;
  /** What the setting is with the switch off and on, if not false and true. */
  readonly values?: readonly [string, string];
}

export const SWITCH_CONTROLS: readonly SwitchControl<Behaviour>[] = [
  { key: 'blood', label: '_Blood', hint: 'gory deaths' },
  { key: 'angels', label: '_Angels', hint: 'rise from explosions' },
  { key: 'squish', label: 'Sq_uish', hint: 'click a toon to zap it' },
  { key: 'grab', label: '_Grab', hint: 'drag and throw toons' },
  { key: 'ignorepopups', label: '_Ignore popups', hint: 'fall through menus' },
  { key: 'smooth', label: 'S_mooth', hint: 'draw between steps' },
  { key: 'classic', label: 'Classic rul_es', hint: 'as in XPenguins 2.2' },
];

export const MANNERS_CONTROLS: readonly SwitchControl<'polite' | 'nook'>[] = [
  { key: 'polite', label: 'Ma_ke way', hint: 'while you type or scroll' },
  { key: 'nook', label: 'Mo_ve to the left', hint: 'not the right', values: ['right', 'left'] },
];

export const TRAY_CONTROL: SwitchControl<'tray'> = {
  key: 'tray',
  label: 'Sho_w in the tray',
  hint: 'if the panel has one',
};

/** Not a setting: it stands for the autostart entry. */
export const LOGIN_CONTROL: SwitchControl<'login'> = {
  key: 'login',
  label: 'Start at l_ogin',
  hint: 'with no window',
};
