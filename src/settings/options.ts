// Every option, declared once. The parser, help, settings file, `ctl set`, man page and
// completions all read this table.

import { LIMITS } from '../assets/limits.ts';
import { PRESENTER_NAMES } from '../common/presenter-names.ts';
import { byTheme } from './by-theme.ts';
import { LONGEST_DELAY_MS, MAX_TOONS, NOOK_SIDES, type Settings } from './settings.ts';
import * as types from './value-types.ts';

/** What holds for one invocation only. */
interface OneOffs {
  readonly display: string;
  readonly id: number;
  readonly configDir: string;
  readonly seed: number;
  readonly defaults: boolean;
  readonly fromLauncher: boolean;
  readonly atLogin: boolean;
  readonly listThemes: boolean;
  readonly themeInfo: boolean;
  readonly help: boolean;
  readonly version: boolean;
  readonly changelog: boolean;
  readonly selfrep: boolean;
  readonly json: boolean;
  readonly output: string;
  readonly from: string;
  readonly name: string;
  readonly force: boolean;
  readonly autostart: boolean;
  readonly starter: boolean;
  readonly progress: boolean;
  readonly activity: string;
  readonly repeat: boolean;
}

export type Values = Settings & OneOffs;

interface Declaration<T> {
  /** The long flag, and the key in the settings file. */
  readonly name: string;
  /** Stands for the flag that leaves the default: -b is --no-blood. */
  readonly short?: string;
  /** The flag that turns this one off. */
  readonly opposite?: string;
  readonly type: types.ValueType<T>;
  /** Describes the flag that leaves the default. */
  readonly help: string;
  /** What choosing this option overrides, of what was chosen earlier. */
  readonly implies?: Partial<Settings>;
  /** A setting that the file does not keep. */
  readonly forgotten?: boolean;
}

export interface Option extends Declaration<unknown> {
  readonly field: keyof Values;
}

type Group = { readonly [Field in keyof Values]?: Declaration<Values[Field]> };

const { toggle, orAuto } = types;

const THEMES = {
  theme: {
    name: 'theme',
    short: 't',
    type: types.themeNames,
    help: 'Run this theme, given by name or as a folder. Repeat it to mix themes. The default is Penguins.',
    implies: { all: false, randomTheme: false },
  },
  all: {
    name: 'all',
    opposite: 'no-all',
    type: toggle,
    help: 'Run every theme at once.',
    implies: { randomTheme: false },
  },
  randomTheme: {
    name: 'random-theme',
    opposite: 'no-random-theme',
    type: toggle,
    help: 'Run one theme, picked afresh at each start.',
    implies: { all: false },
  },
} satisfies Group;

const TOONS = {
  penguins: {
    name: 'penguins',
    short: 'n',
    type: orAuto(types.totalCount),
    help: `How many toons in all, up to ${MAX_TOONS}. With auto, the themes and --count decide.`,
  },
  count: {
    name: 'count',
    type: byTheme(types.toonCount, 1),
    help: 'How many toons of one theme, as in Cats=1. Repeat it for other themes. With Cats=auto, the theme decides.',
    implies: { penguins: null },
  },
  size: {
    name: 'size',
    type: byTheme(types.decimal('FACTOR', LIMITS.minScale, LIMITS.maxScale), 1.5),
    help: "Enlarge one theme's toons on top of --scale, as in Cats=1.5. Repeat it for other themes.",
  },
  delay: {
    name: 'delay',
    short: 'm',
    type: orAuto(types.whole('MS', 1, LONGEST_DELAY_MS)),
    help: 'Milliseconds from step to step. With auto, the theme decides.',
  },
  speed: {
    name: 'speed',
    type: types.decimal('PERCENT', 1, 10_000),
    help: 'Run at this share of the pace that the delay gives: 200 is twice as fast. The default is 100.',
  },
  scale: {
    name: 'scale',
    type: orAuto(types.decimal('FACTOR', LIMITS.minScale, LIMITS.maxScale)),
    help: "Enlarge the toons and their motion, by 0.25 to 8. With auto, the desktop's scaling decides.",
  },
  blood: {
    name: 'blood',
    short: 'b',
    opposite: 'no-blood',
    type: toggle,
    help: 'Replace every grisly end with a tame explosion.',
  },
  angels: {
    name: 'angels',
    short: 'a',
    opposite: 'no-angels',
    type: toggle,
    help: 'Let no angel rise from an explosion.',
  },
  squish: {
    name: 'squish',
    short: 's',
    opposite: 'no-squish',
    type: toggle,
    help: 'Zap a toon by clicking it with any button.',
  },
  grab: {
    name: 'grab',
    opposite: 'no-grab',
    type: toggle,
    help: 'Pick toons up with the pointer, and drop or throw them.',
  },
  classic: {
    name: 'classic',
    opposite: 'no-classic',
    type: toggle,
    help: 'Keep to the rules of XPenguins 2.2: toons seek no windows, and notice neither each other nor the pointer.',
  },
  smooth: {
    name: 'smooth',
    opposite: 'no-smooth',
    type: toggle,
    help: "Draw between steps, at the display's rate. It takes more CPU.",
  },
  nice: {
    name: 'nice',
    opposite: 'no-nice',
    type: types.loadRange,
    help: 'Send toons away as the one-minute load average passes LOW, the last at HIGH. They return as it falls.',
  },
} satisfies Group;

const MANNERS = {
  polite: {
    name: 'polite',
    opposite: 'no-polite',
    type: toggle,
    help: 'Let toons go on playing in front of a maximised or tiled window while you type or scroll.',
  },
  nook: {
    name: 'nook',
    type: types.choice('SIDE', NOOK_SIDES),
    help: 'The end of the floor, left or right, where toons wait while you work. The default is right.',
  },
  sleepAfter: {
    name: 'sleep-after',
    opposite: 'no-sleep',
    type: types.orOff(types.whole('SECONDS', 1, 86_400)),
    help: 'Let the toons fall asleep once there has been no input for this long. The default is 300.',
  },
} satisfies Group;

const DESKTOP = {
  lift: {
    name: 'lift',
    type: types.whole('PIXELS', 0, 32_767),
    help: 'Raise the floor by this much, to clear a panel for example. The default is 0.',
  },
  monitor: {
    name: 'monitor',
    type: orAuto(types.text('NAME', 'a name that "xrandr --listmonitors" lists')),
    help: 'Keep the toons on this monitor. With auto, they use them all.',
  },
  ignorepopups: {
    name: 'ignorepopups',
    short: 'p',
    opposite: 'no-ignorepopups',
    type: toggle,
    help: 'Let toons fall through menus and tooltips.',
  },
  rectwin: {
    name: 'rectwin',
    short: 'r',
    opposite: 'no-rectwin',
    type: toggle,
    help: 'Treat shaped windows as rectangles.',
  },
  solidBackdrops: {
    name: 'solid-backdrops',
    opposite: 'no-solid-backdrops',
    type: toggle,
    help: 'Treat maximised and tiled windows as solid too, so that toons do not walk in front of them.',
  },
  presenter: {
    name: 'presenter',
    type: orAuto(types.choice('KIND', PRESENTER_NAMES)),
    help: 'How to draw the toons: in a clear window over the screen (overlay), on the wallpaper (root), in a window cut to their outlines (shaped), in a small window each (toon-overlays), or on Wayland without X11 (layer-shell). With auto, in the cheapest way that is safe on this desktop.',
  },
  doublebuffer: {
    name: 'doublebuffer',
    opposite: 'nodoublebuffer',
    type: toggle,
    help: 'Draw straight to the screen, where a half-drawn frame may show.',
  },
} satisfies Group;

const PROGRAM = {
  menu: { name: 'menu', opposite: 'nomenu', type: toggle, help: 'Start without the menu window.' },
  hidemenu: {
    name: 'hidemenu',
    opposite: 'no-hidemenu',
    type: toggle,
    help: 'Start with the menu window iconified.',
    implies: { menu: true },
  },
  tray: {
    name: 'tray',
    opposite: 'no-tray',
    type: orAuto(toggle),
    help: "Put an icon in the panel's tray. While it shows, closing the menu window always leaves the toons running.",
  },
  quiet: {
    name: 'quiet',
    short: 'q',
    opposite: 'no-quiet',
    type: toggle,
    help: 'Print no warnings, remembered settings or farewell. Errors still show.',
  },
} satisfies Group;

const THIS_RUN = {
  display: {
    name: 'display',
    short: 'd',
    type: types.text('DISPLAY', 'an X display, such as :0'),
    help: 'Draw on this X display, in place of $DISPLAY or Wayland.',
  },
  id: {
    name: 'id',
    type: types.windowId,
    help: 'Run inside this window (hex or decimal id) until it closes.',
  },
  configDir: {
    name: 'config-dir',
    short: 'c',
    type: types.text('DIR', 'a folder that holds themes/', 'folders'),
    help: 'Look in DIR/themes in place of the bundled and system themes.',
  },
  seed: { name: 'seed', type: types.seed, help: 'Make the same random choices on every run.' },
  defaults: { name: 'defaults', type: toggle, help: 'Neither read nor write ~/.xpenguinsrc.' },
  fromLauncher: {
    name: 'from-launcher',
    type: toggle,
    help: 'If toons already run on this display, open their menu and start no more. Other options are not remembered, and give way to remembered settings.',
  },
  atLogin: {
    name: 'at-login',
    type: toggle,
    help: 'As --from-launcher, but open no window.',
  },
  verbose: {
    name: 'verbose',
    type: toggle,
    help: 'Tell how the toons are drawn and why, and which windows they can stand on.',
    forgotten: true,
  },
} satisfies Group;

const INFORMATION = {
  listThemes: { name: 'list-themes', short: 'l', type: toggle, help: 'List the themes.' },
  themeInfo: {
    name: 'theme-info',
    short: 'i',
    type: toggle,
    help: 'Show the credits and location of the chosen themes.',
  },
  help: { name: 'help', short: 'h', type: toggle, help: 'Show this help.' },
  version: { name: 'version', short: 'v', type: toggle, help: 'Show the version.' },
  changelog: { name: 'changelog', type: toggle, help: 'Show the release notes.' },
  selfrep: {
    name: 'selfrep',
    type: toggle,
    help: 'Write the source to standard output, as a gzipped tar file.',
  },
} satisfies Group;

const FOR_COMMANDS = {
  json: { name: 'json', type: toggle, help: 'Print everything, as JSON.' },
  output: {
    name: 'output',
    short: 'o',
    type: types.text('FILE', 'the name of a file to write', 'files'),
    help: 'The file to write. Its ending chooses the format.',
  },
  from: {
    name: 'from',
    type: types.themeName,
    help: 'The theme to copy, or a folder of drawings named walk, idle and the like. The default is Penguins.',
  },
  starter: {
    name: 'starter',
    type: toggle,
    help: 'Start from three small GIFs and a short config.',
  },
  activity: {
    name: 'activity',
    type: types.text('ACTIVITY', 'the name of an activity, such as walker'),
    help: 'Show only this activity.',
  },
  repeat: {
    name: 'repeat',
    type: toggle,
    help: 'Go on until the next "ctl play". "ctl play walker" just ends it.',
  },
  name: {
    name: 'name',
    type: types.text('NAME', 'a name for the theme'),
    help: 'What to call the theme. Of several in one archive, the one to install.',
  },
  force: { name: 'force', type: toggle, help: 'Replace a theme of yours that has the same name.' },
  progress: {
    name: 'progress',
    type: toggle,
    help: 'Tell how far it is, on standard error. This is the default on a terminal.',
  },
  autostart: { name: 'autostart', type: toggle, help: 'Also start at each login.' },
} satisfies Group;

export const OPTION_GROUPS: ReadonlyMap<string, readonly Option[]> = new Map(
  Object.entries({
    Themes: THEMES,
    Toons: TOONS,
    Manners: MANNERS,
    Desktop: DESKTOP,
    'Menu and messages': PROGRAM,
    'For this run only': THIS_RUN,
    Information: INFORMATION,
    'For commands': FOR_COMMANDS,
  }).map(([title, group]) => [
    title,
    Object.entries(group).map(([field, declaration]) => ({ ...declaration, field })),
  ]),
);

export const OPTIONS: readonly Option[] = [...OPTION_GROUPS.values()].flat();

/** The options that print something and exit. */
export const INFORMATION_FIELDS = Object.keys(INFORMATION) as (keyof typeof INFORMATION)[];
/** The options that mean nothing without their command. */
export const COMMAND_FIELDS = Object.keys(FOR_COMMANDS) as (keyof typeof FOR_COMMANDS)[];
export const THEME_FIELDS = Object.keys(THEMES) as (keyof typeof THEMES)[];
