// What the script inside KWin tells the toons, and how. Places are in logical pixels.

export const REPORT_TO = { path: '/Windows', interface: 'org.xpenguins.KWin' } as const;

export const SCRIPTING = {
  destination: 'org.kde.KWin',
  path: '/Scripting',
  interface: 'org.kde.kwin.Scripting',
} as const;

/** A copy of the script does one of these. Each is named for the method that it calls. */
export type Job = 'Report' | 'Pointer';

/** Written at the head of each copy of the script, as the constant `XPENGUINS`. */
export interface Orders {
  /** The unique bus name to report to. */
  readonly recipient: string;
  /** What this copy is loaded as. */
  readonly pluginName: string;
  readonly job: Job;
}

export type Box = readonly [x: number, y: number, width: number, height: number];

/** A `layer` is a layer surface that says of itself neither that it is a panel nor the desktop. */
export const ROLES = ['normal', 'panel', 'popup', 'desktop', 'layer'] as const;

export interface ReportedScreen {
  readonly rect: Box;
  readonly workArea: Box;
}

export interface ReportedWindow {
  readonly id: number;
  /** The application's class, never the title. */
  readonly label: string;
  readonly role: (typeof ROLES)[number];
  readonly frame: Box;
  /** Of Plasma's own panels: the part of the frame that takes clicks. */
  readonly clickable?: Box;
  /** Maximised or tiled, as far as this KWin tells. */
  readonly isPlaced: boolean;
  readonly fullscreen: boolean;
  readonly isKeptInFront?: boolean;
}

export interface KWinReport {
  /** Changes with the virtual desktop and the activity. */
  readonly workspace: string;
  readonly screens: readonly ReportedScreen[];
  /** Those that can be seen, bottom to top. */
  readonly windows: readonly ReportedWindow[];
}
