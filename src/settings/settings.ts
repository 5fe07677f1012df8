// What the user can choose, and change while the toons run.

import type { PresenterName } from '../common/presenter-names.ts';

export const NOOK_SIDES = ['left', 'right'] as const;

export const MAX_TOONS = 512;
export const LONGEST_DELAY_MS = 60_000;

/** A number for each theme that is named. In a change, `null` takes a theme's number away. */
export type ByTheme = Readonly<Record<string, number | null>>;

/** `null` leaves the choice to the theme or the desktop. */
export interface Settings {
  readonly theme: readonly string[];
  readonly all: boolean;
  readonly randomTheme: boolean;
  /** How many toons of a theme, in place of its own number. */
  readonly count: ByTheme;
  /** How large a theme's toons are, as a factor on top of the scale. */
  readonly size: ByTheme;
  readonly penguins: number | null;
  readonly delay: number | null;
  /** Percent of the pace that the delay gives. */
  readonly speed: number;
  readonly scale: number | null;
  readonly lift: number;
  readonly blood: boolean;
  readonly angels: boolean;
  readonly squish: boolean;
  readonly grab: boolean;
  readonly classic: boolean;
  readonly smooth: boolean;
  readonly polite: boolean;
  readonly nook: (typeof NOOK_SIDES)[number];
  /** In seconds. With `null`, the toons never sleep. */
  readonly sleepAfter: number | null;
  readonly ignorepopups: boolean;
  readonly rectwin: boolean;
  readonly doublebuffer: boolean;
  /** Keeps maximised and tiled windows solid, so that toons stay off a covered desktop. */
  readonly solidBackdrops: boolean;
  readonly nice: readonly [number, number] | null;
  readonly monitor: string | null;
  readonly presenter: PresenterName | null;
  readonly menu: boolean;
  readonly hidemenu: boolean;
  /** With `null`, only the launcher and the autostart entry ask for it. */
  readonly tray: boolean | null;
  readonly quiet: boolean;
  readonly verbose: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  theme: ['Penguins'],
  all: false,
  randomTheme: false,
  count: {},
  size: {},
  penguins: null,
  delay: null,
  speed: 100,
  scale: null,
  lift: 0,
  blood: true,
  angels: true,
  squish: false,
  grab: false,
  classic: false,
  smooth: false,
  polite: true,
  nook: 'right',
  sleepAfter: 300,
  ignorepopups: false,
  rectwin: false,
  doublebuffer: true,
  solidBackdrops: false,
  nice: null,
  monitor: null,
  presenter: null,
  menu: true,
  hidemenu: false,
  tray: null,
  quiet: false,
  verbose: false,
};
