// What we ask Hyprland, and the parts of its answer that we use.

import {
  isCoordinate,
  isFlag,
  isNumber,
  isText,
  listOf,
  optional,
  parseJson,
  shaped,
} from '../../../common/json-shape.ts';

/** One batch, so that the parts are of one moment. Older versions do not know the last. */
export const QUESTION = '[[BATCH]]j/monitors;j/clients;j/getoption general:border_size;j/locked';

/** Newer versions have an address in place of the id. A name need not be the only one of its kind. */
interface Workspace {
  readonly address?: string;
  readonly id?: number;
  readonly name: string;
}

export const keyOf = ({ address, id, name }: Workspace): string => String(address ?? id ?? name);

/** Disabled monitors and mirrors are listed only by `monitors all`. */
export interface HyprMonitor {
  readonly name: string;
  readonly x: number;
  readonly y: number;
  /** In real pixels, before the transform. */
  readonly width: number;
  readonly height: number;
  readonly scale: number;
  /** Transforms are numbered as in wl_output, so the odd ones are sideways. */
  readonly transform: number;
  /** Left, top, right and bottom. */
  readonly reserved: readonly number[];
  readonly activeWorkspace: Workspace;
  /** Shown over the active one. Its name is empty if there is none. */
  readonly specialWorkspace?: Workspace;
}

export interface HyprClient {
  readonly address: string;
  readonly class: string;
  /** The place and size leave out the border. During an animation, they tell where it will end. */
  readonly at: readonly number[];
  readonly size: readonly number[];
  readonly workspace: Workspace;
  readonly mapped: boolean;
  /** A group's other tabs, or a terminal that its child has swallowed. */
  readonly hidden: boolean;
  /** False also for one that is about to fade in, and no event tells when it has. */
  readonly visible?: boolean;
  readonly floating: boolean;
  readonly pinned: boolean;
  readonly xwayland: boolean;
  /** Bit 1 is maximised and bit 2 fullscreen. Older versions have a flag, and `fullscreenMode`. */
  readonly fullscreen: number | boolean;
  /** 1 is maximised. */
  readonly fullscreenMode?: number;
  /** Two names, in different versions, for one thing. */
  readonly overFullscreen?: boolean;
  readonly allowedOverFullscreen?: boolean;
  /** 0 for the window that had the focus last. */
  readonly focusHistoryID?: number;
}

export interface Snapshot {
  readonly monitors: readonly HyprMonitor[];
  /** Of two in the same layer, the later is in front. */
  readonly clients: readonly HyprClient[];
  readonly borderSize: number;
  readonly isLocked: boolean;
}

/** The active workspace, and then any special one. */
export function shownOn({ activeWorkspace, specialWorkspace }: HyprMonitor): string[] {
  return [activeWorkspace, ...(specialWorkspace?.name ? [specialWorkspace] : [])].map(keyOf);
}

const isWorkspace = shaped<Workspace>({
  address: optional(isText),
  id: optional(isNumber),
  name: isText,
});

const areMonitors = listOf(
  shaped<HyprMonitor>({
    name: isText,
    x: isCoordinate,
    y: isCoordinate,
    width: isCoordinate,
    height: isCoordinate,
    scale: (value): value is number => isNumber(value) && value > 0,
    transform: isNumber,
    reserved: listOf(isCoordinate, 4),
    activeWorkspace: isWorkspace,
    specialWorkspace: optional(isWorkspace),
  }),
);

const areClients = listOf(
  shaped<HyprClient>({
    address: (value): value is string => isText(value) && /^0x[\da-f]{1,16}$/.test(value),
    class: isText,
    at: listOf(isCoordinate, 2),
    size: listOf(isCoordinate, 2),
    workspace: isWorkspace,
    mapped: isFlag,
    hidden: isFlag,
    visible: optional(isFlag),
    floating: isFlag,
    pinned: isFlag,
    xwayland: isFlag,
    fullscreen: (value) => isNumber(value) || isFlag(value),
    fullscreenMode: optional(isNumber),
    overFullscreen: optional(isFlag),
    allowedOverFullscreen: optional(isFlag),
    focusHistoryID: optional(isNumber),
  }),
);

const isOption = shaped<{ int: number }>({ int: isCoordinate });
const isLockState = shaped<{ locked: boolean }>({ locked: isFlag });

/** Throws if the monitors or the clients are not as expected. */
export function readSnapshot(reply: string): Snapshot {
  const [monitors, clients, ...extras] = splitBatch(reply).map(parseJson);
  if (!areMonitors(monitors) || !areClients(clients)) throw new Error('its reply is malformed');
  return {
    monitors,
    clients,
    borderSize: Math.max(0, extras.find(isOption)?.int ?? 0),
    isLocked: extras.find(isLockState)?.locked ?? false,
  };
}

/** The outermost arrays and objects. Older versions put nothing between a batch's replies. */
function splitBatch(reply: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  let isInString = false;
  for (let index = 0; index < reply.length; index++) {
    const character = reply[index];
    if (character === '\\') index++;
    else if (character === '"') isInString = !isInString;
    else if (isInString) continue;
    else if (character === '[' || character === '{') {
      if (depth++ === 0) start = index;
    } else if (character === ']' || character === '}') {
      if (--depth === 0) parts.push(reply.slice(start, index + 1));
    }
  }
  return parts;
}
