// An open display, and what it can do.

import { UserError } from '../../../common/user-error.ts';
import { internAtoms, type Atoms } from '../protocol/atoms.ts';
import { Composite } from '../protocol/composite.ts';
import { XConnection } from '../protocol/connection.ts';
import { createColormap } from '../protocol/core.ts';
import { getImage, queryExtension } from '../protocol/queries.ts';
import { RandR } from '../protocol/randr.ts';
import { Render } from '../protocol/render.ts';
import { Shape } from '../protocol/shape.ts';
import { XFixes } from '../protocol/xfixes.ts';
import { findMutter, heedsInputShapes } from './mutter.ts';
import { RootEvents } from './root-events.ts';

export interface Server {
  readonly x: XConnection;
  readonly root: number;
  readonly rootEvents: RootEvents;
  readonly atoms: Atoms;
  readonly render: Render;
  readonly shape: Shape;
  readonly composite: Composite | null;
  readonly randr: RandR | null;
  readonly xfixes: XFixes | null;
  /** Windows of ours that are unmapped for good, and wait to be destroyed. */
  readonly retiredWindows: number[];
  /** For windows with alpha; 0 if there can be none. */
  readonly alphaColormap: number;
  /** The root window has no pixels: a Wayland compositor shows each window, and owns the pointer. */
  readonly isRootless: boolean;
  /** The window manager is GNOME's, or was made from it. */
  readonly isMutter: boolean;
  /** A Wayland compositor is known to give a window only the clicks within its input shape. */
  readonly heedsInputShapes: boolean;
}

const EXTENSIONS = ['RENDER', 'SHAPE', 'Composite', 'RANDR', 'XFIXES'];

export function openServer(display: string | undefined): Server {
  if (!display) {
    throw new UserError(
      'no display: DISPLAY is not set; run this on an X11 or Xwayland desktop, or name one with --display',
    );
  }
  const x = new XConnection(display);
  const pending = EXTENSIONS.map((name) => queryExtension(x, name));
  const atoms = internAtoms(x);
  const [renderExtension, shape, composite, randr, xfixes] = pending.map((get) => get());
  if (renderExtension === null || shape === null) {
    x.close();
    const missing = renderExtension === null ? 'RENDER' : 'SHAPE';
    throw new UserError(
      `display "${display}" lacks the ${missing} extension; enable it in the X server`,
    );
  }
  const render = new Render(x, renderExtension.opcode);
  const mutter = findMutter(x, atoms);
  return {
    x,
    root: x.setup.root,
    rootEvents: new RootEvents(x),
    atoms,
    render,
    shape: new Shape(x, shape),
    composite: composite && new Composite(x, composite.opcode),
    randr: randr && new RandR(x, randr),
    xfixes: xfixes && new XFixes(x, xfixes),
    retiredWindows: [],
    alphaColormap: render.argbVisual && createColormap(x, render.argbVisual),
    isRootless: getImage(x, x.setup.root, { x: 0, y: 0, width: 1, height: 1 })() === null,
    isMutter: mutter !== null,
    heedsInputShapes: heedsInputShapes(mutter, x.setup.release),
  };
}
