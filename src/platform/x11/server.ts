// An open display, and what it can do.

import { UserError } from '../../common/user-error.ts';
import { internAtoms, type Atoms } from './protocol/atoms.ts';
import { Composite } from './protocol/composite.ts';
import { Connection } from './protocol/connection.ts';
import { queryExtension, type Extension } from './protocol/queries.ts';
import { RandR } from './protocol/randr.ts';
import { Render } from './protocol/render.ts';
import { Shape } from './protocol/shape.ts';
import { passesClicksThrough } from './xwayland.ts';

export interface Server {
  readonly x: Connection;
  readonly root: number;
  readonly atoms: Atoms;
  readonly render: Render;
  readonly shape: Shape;
  readonly composite: Composite | null;
  readonly randr: RandR | null;
  readonly xfixes: Extension | null;
  readonly isXwayland: boolean;
  readonly passesClicksThrough: boolean;
}

const EXTENSIONS = ['RENDER', 'SHAPE', 'Composite', 'RANDR', 'XFIXES', 'XWAYLAND'];

export function openServer(display: string | undefined): Server {
  if (!display) {
    throw new UserError(
      'no display: DISPLAY is not set; run this on an X11 or Xwayland desktop, or name one with --display',
    );
  }
  const x = new Connection(display);
  const pending = EXTENSIONS.map((name) => queryExtension(x, name));
  const atoms = internAtoms(x);
  const [render, shape, composite, randrExtension, xfixes, xwayland] = pending.map((get) => get());
  if (render === null || shape === null) {
    x.close();
    const missing = render === null ? 'RENDER' : 'SHAPE';
    throw new UserError(
      `display "${display}" lacks the ${missing} extension; enable it in the X server`,
    );
  }
  const randr = randrExtension && new RandR(x, randrExtension);
  // Newer Xwaylands have an extension to be known by; older ones name their outputs so.
  const isXwayland =
    xwayland !== null ||
    (randr?.getMonitors() ?? []).some(({ name }) => name.startsWith('XWAYLAND'));
  return {
    x,
    root: x.setup.root,
    atoms,
    render: new Render(x, render.opcode),
    shape: new Shape(x, shape),
    composite: composite && new Composite(x, composite.opcode),
    randr,
    xfixes,
    isXwayland,
    passesClicksThrough: !isXwayland || passesClicksThrough(x, atoms),
  };
}
