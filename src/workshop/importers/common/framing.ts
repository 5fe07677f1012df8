// Finds the frame that holds all of an animation's poses, lined up by their anchors. Coordinates are
// the images' pixels, measured from the anchor.

import { bottom, boundsOf, right, type Point, type Rect } from '../../../common/geometry.ts';
import type { Figure, Picture } from './pictures.ts';

export interface Framing {
  readonly frame: Rect;
  /** Where a figure's image has its top left corner. */
  cornerOf(figure: Figure): Point;
}

/** The middle of the walker, which stays put when a toon changes its picture; or against a wall. */
export type Alignment = { readonly middle: number } | 'wall' | 'tight';

// As shares of the figure's height: how far from the wall a hand may be, and how much must be there.
const GRIP_SLACK = 0.04;
const LEAST_GRIP = 0.1;

const visibleAt = ({ visible }: Picture, { x, y }: Point): Rect => ({
  ...visible,
  x: visible.x + x,
  y: visible.y + y,
});

export function frameFigures(figures: readonly Figure[], alignment: Alignment): Framing {
  // A toon cannot sink into its ledge, so a pose that would is raised. If all would, all rise alike.
  const depthOf = ({ left, anchor }: Figure): number => bottom(left.visible) - anchor.y;
  const allSink = figures.every((figure) => depthOf(figure) > 0);
  const cornerOf = (figure: Figure): Point => ({
    x: -figure.anchor.x,
    y: -figure.anchor.y - (allSink || alignment === 'wall' ? 0 : Math.max(0, depthOf(figure))),
  });
  const bounds = boundsOf(
    figures.flatMap((figure) =>
      [figure.left, figure.right].map((side) => visibleAt(side, cornerOf(figure))),
    ),
  );
  if (alignment === 'tight') return { frame: bounds, cornerOf };
  const frame =
    alignment === 'wall' ? upToWall(bounds, figures) : centred(bounds, alignment.middle);
  return { frame, cornerOf };
}

function centred(bounds: Rect, middle: number): Rect {
  const reach = Math.max(middle - bounds.x, right(bounds) - middle);
  // An anchor so far out is a slip, or was meant for a script.
  if (reach > bounds.width) return bounds;
  return { ...bounds, x: Math.floor(middle - reach), width: Math.ceil(2 * reach) };
}

/** Where the hands are at the anchor, a head that is drawn past it goes behind the wall. */
function upToWall(bounds: Rect, figures: readonly Figure[]): Rect {
  const overhangs = bounds.x < 0 && -bounds.x < right(bounds) && figures.some(gripsAtAnchor);
  return overhangs ? { ...bounds, x: 0, width: right(bounds) } : bounds;
}

function gripsAtAnchor({ left: { rowStarts, visible }, anchor }: Figure): boolean {
  const gripping = rowStarts.filter((x) => Math.abs(x - anchor.x) <= GRIP_SLACK * visible.height);
  return gripping.length >= LEAST_GRIP * visible.height;
}
