// Knows GNOME's window manager, and the versions in which it heeds an X11 window's input shape.

import type { Atoms } from '../protocol/atoms.ts';
import type { XConnection } from '../protocol/connection.ts';
import { getProperty, getWords } from '../protocol/queries.ts';

/** An older one replaces the shape, at each new picture, with whatever Xwayland has passed on. */
const FIRST_HEEDFUL_MUTTER = 45;
/** Xwayland 24.1, as its greeting puts it. It passes the shape on, which 22.1 does not. */
const FIRST_HEEDFUL_XWAYLAND = 12_401_000;

/** The major version, or `null` under any other window manager. */
export function findMutter(x: XConnection, atoms: Atoms): number | null {
  const [manager] = getWords(x, x.setup.root, atoms._NET_SUPPORTING_WM_CHECK)();
  const version = manager ? getProperty(x, manager, atoms._MUTTER_VERSION)() : null;
  const major = /^\d+/.exec(version?.toString() ?? '');
  return major && Number(major[0]);
}

/** Either mend may be enough, but only the two together have been seen to work. */
export function heedsInputShapes(mutter: number | null, xwaylandRelease: number): boolean {
  return (mutter ?? 0) >= FIRST_HEEDFUL_MUTTER && xwaylandRelease >= FIRST_HEEDFUL_XWAYLAND;
}
