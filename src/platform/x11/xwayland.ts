import type { Atoms } from './protocol/atoms.ts';
import type { Connection } from './protocol/connection.ts';
import { getProperty, getWords } from './protocol/queries.ts';

/** Xwayland 24.1, as the setup block numbers it. */
const FORWARDS_INPUT_SHAPES = 12_401_000;
const READS_INPUT_SHAPES = /mutter|muffin|gnome|kwin/i;

/**
 * Whether clicks pass through a window with an empty input shape. Old Xwaylands do not tell the
 * compositor of that shape, and only some compositors look it up themselves.
 */
export function passesClicksThrough(x: Connection, atoms: Atoms): boolean {
  if (x.setup.release >= FORWARDS_INPUT_SHAPES) return true;
  const [manager] = getWords(x, x.setup.root, atoms._NET_SUPPORTING_WM_CHECK)();
  if (manager === undefined) return false;
  return READS_INPUT_SHAPES.test(getProperty(x, manager, atoms._NET_WM_NAME)()?.toString() ?? '');
}
