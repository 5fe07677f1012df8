// The ways to draw on X11, each with its quirks. Code that treats one differently reads a quirk.

import type { X11PresenterName } from '../../../common/presenter-names.ts';
import { createOverlaySurface } from './overlay-surface.ts';
import { createRootSurface } from './root-surface.ts';
import { createShapedSurface } from './shaped-surface.ts';
import type { Surface, SurfacePlan } from './surface.ts';
import { MOST_TOON_OVERLAYS, ToonOverlaysSurface } from './toon-overlays-surface.ts';

export interface SurfaceKind {
  create(plan: SurfacePlan): Surface;
  /** It has one window as large as the monitor. */
  readonly coversMonitor?: boolean;
  /** Its windows have clear pixels, so the display must have a visual with alpha. */
  readonly needsAlpha?: boolean;
  /** Its window is a plain rectangle, which is black unless a compositor blends it. */
  readonly needsBlending?: boolean;
  /** It has a large window whose outline moves, which exposes whatever was beneath. */
  readonly exposesWindows?: boolean;
  /** It paints on the root window itself, where other programs may paint too. */
  readonly paintsOnRoot?: boolean;
  /** Its windows must answer the pointer at once, so their events cannot wait for a step. */
  readonly dodgesPointer?: boolean;
  /** More toons than this would overload the desktop. */
  readonly mostToons?: number;
}

export const SURFACE_KINDS: Readonly<Record<X11PresenterName, SurfaceKind>> = {
  overlay: {
    create: createOverlaySurface,
    coversMonitor: true,
    needsAlpha: true,
    needsBlending: true,
  },
  root: { create: createRootSurface, paintsOnRoot: true },
  shaped: { create: createShapedSurface, coversMonitor: true, exposesWindows: true },
  'toon-overlays': {
    create: (plan) => new ToonOverlaysSurface(plan),
    needsAlpha: true,
    dodgesPointer: true,
    mostToons: MOST_TOON_OVERLAYS,
  },
};
