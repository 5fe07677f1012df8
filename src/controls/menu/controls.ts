// The settings that the menu shows, and how each appears. An underscore marks the Alt key.

import { LIMITS } from '../../assets/limits.ts';
import { DEFAULT_SETTINGS, MAX_TOONS, type Settings } from '../../settings/settings.ts';
import type { State } from '../socket/protocol.ts';

export interface NumberControl {
  readonly key: 'penguins' | 'delay' | 'scale' | 'lift';
  readonly label: string;
  readonly hint: string;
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

export const SCALE_RANGE = {
  lower: LIMITS.minScale,
  upper: LIMITS.maxScale,
  'step-increment': 0.25,
  'page-increment': 1,
};
export const COUNT_RANGE = {
  lower: 0,
  upper: MAX_TOONS,
  'step-increment': 1,
  'page-increment': 10,
};

export const NUMBER_CONTROLS: readonly NumberControl[] = [
  {
    key: 'penguins',
    label: '_Number in all',
    hint: 'shared among the themes',
    range: COUNT_RANGE,
    digits: 0,
    automatic: "Add up the themes' own numbers",
  },
  {
    key: 'delay',
    label: '_Speed',
    hint: 'steps a second',
    range: { lower: 1, upper: 200, 'step-increment': 1, 'page-increment': 10 },
    digits: 0,
    automatic: 'As fast as the themes ask for',
    convert: (value) => Math.round(1000 / value),
  },
  {
    key: 'scale',
    label: 'S_cale',
    hint: 'enlarges all the toons',
    range: SCALE_RANGE,
    digits: 2,
    automatic: 'Follow the scaling of the desktop',
  },
  {
    key: 'lift',
    label: '_Lift',
    hint: 'raises the floor by so many pixels',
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

export interface SwitchControl<Key extends string = keyof Settings> {
  readonly key: Key;
  readonly label: string;
  readonly hint: string;
  /** What the setting is set to with the switch off and on, if not false and true. */
  readonly values?: readonly [string, string];
}

export const SWITCH_CONTROLS: readonly SwitchControl[] = [
  { key: 'grab', label: '_Grab', hint: 'drag toons with the pointer, and throw them' },
  { key: 'polite', label: 'Ma_ke way', hint: 'step aside while you type or scroll' },
  {
    key: 'nook',
    label: 'Mo_ve to the left',
    hint: 'wait on that side, and not on the right',
    values: ['right', 'left'],
  },
  {
    key: 'sleepAfter',
    label: '_Sleep',
    hint: 'doze off while you are away',
    values: ['off', String(DEFAULT_SETTINGS.sleepAfter)],
  },
  { key: 'squish', label: 'Sq_uish', hint: 'click a toon to zap it' },
  { key: 'blood', label: 'B_lood', hint: 'show gory deaths' },
  { key: 'angels', label: '_Angels', hint: 'rise from explosions' },
  { key: 'classic', label: '_Classic rules', hint: 'behave as in XPenguins 2.2' },
  {
    key: 'solidBackdrops',
    label: '_Keep off maximised windows',
    hint: 'and off tiled ones',
  },
  { key: 'ignorepopups', label: '_Ignore popups', hint: 'fall through menus and tooltips' },
  { key: 'smooth', label: '_Smooth', hint: 'draw more often, which takes more CPU' },
  { key: 'tray', label: 'Sho_w in the tray', hint: 'if the panel has one' },
];

export function isSwitchedOn({ key, values }: SwitchControl, { settings }: State): boolean {
  const value = settings[key];
  return typeof value === 'string' ? value === values?.[1] : Boolean(value);
}

/** Not a setting: it stands for the autostart entry. */
export const LOGIN_CONTROL: SwitchControl<'login'> = {
  key: 'login',
  label: 'Start at l_ogin',
  hint: 'with no window',
};

export const MONITOR_CONTROL = { key: 'monitor', label: '_Monitor', hint: '' } as const;

type ControlKey = keyof Settings | 'login';

/** The choices that stand under the list of themes. */
export const EVERYDAY: readonly ControlKey[] = ['delay', 'grab', 'login'];

/** The other pages. An Alt key may serve again on another page. */
export const PAGES: Readonly<Record<string, readonly ControlKey[]>> = {
  _Behaviour: ['penguins', 'polite', 'nook', 'sleepAfter', 'squish', 'blood', 'angels', 'classic'],
  _Desktop: ['monitor', 'solidBackdrops', 'ignorepopups', 'scale', 'lift', 'smooth', 'tray'],
};
