// What travels over the control socket: one JSON value a line, each request answered in turn.

import type { AppStatus } from '../../app/contract.ts';
import type { Cue } from '../../common/scene.ts';
import type { Settings } from '../../settings/settings.ts';

export const LONGEST_REQUEST = 64 * 1024;

export const REQUEST_NAMES = [
  'status',
  'set',
  'pause',
  'resume',
  'hide',
  'show',
  'toggle',
  'play',
  'feed',
  'menu',
  'stop',
  'defaults',
  'watch',
] as const;

export type Request =
  | { readonly command: Exclude<(typeof REQUEST_NAMES)[number], 'set' | 'play'> }
  | ({ readonly command: 'play' } & Cue)
  | { readonly command: 'set'; readonly key: string; readonly values: readonly string[] };

export interface Status extends AppStatus {
  readonly pid: number;
  readonly settings: Settings;
  /** Whether a panel shows the tray icon now. */
  readonly inTray: boolean;
  /** Whether the toons have been told to stop. */
  readonly leaving: boolean;
}

/** What a menu shows. After `watch`, it is sent at once and on every change. */
export interface State extends Pick<
  Status,
  'settings' | 'paused' | 'hidden' | 'effective' | 'notice' | 'monitors' | 'inTray'
> {
  readonly themeFolders: readonly string[];
  readonly searchPath: readonly string[];
}

export type Reply =
  | { readonly ok: true; readonly result?: unknown }
  | { readonly ok: false; readonly error: string; readonly status: number };

export type Message = Reply | { readonly state: State };
