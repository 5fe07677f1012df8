// Finds the frame that holds all of an animation's figures, lined up by their anchors, and the body
// within it. Coordinates are the images' pixels, measured from the anchor.

import {
  bottom,
  boundsOf,
  fromEdges,
  right,
  type Point,
  type Rect,
} from '../../../common/geometry.ts';
import type { Figure, Picture } from './pictures.ts';

export interface Framing {
  readonly frame: Rect;
  readonly body: Rect;
  /** Where a figure's image has its top left corner. */
  cornerOf(figure: Figure): Point;
}

/** From side to side, where the walker's feet are. */
export type Stance = Pick<Rect, 'x' | 'width'>;

/**
 * `upright`: the body is as wide as the stance, which stays put when a toon changes its picture.
 * `perched`: the same, but legs hang below the anchor. `wall`: it holds on at the left, and
 * `ceiling` at the top. `loose`: the body is all of it.
 */
export type Posture = 'upright' | 'perched' | 'wall' | 'ceiling' | 'loose';

// As shares of the figure's height: how far from the wall a hand may be, and how much must be there.
const GRIP_SLACK = 0.04;
const LEAST_GRIP = 0.1;
/** The share of a walker's height that counts as its feet, and the least share of its width that it stands on. */
const FEET = 0.15;
const NARROWEST_STANCE = 0.4;

const visibleAt = ({ visible }: Picture, { x, y }: Point): Rect => ({
  ...visible,
  x: visible.x + x,
  y: visible.y + y,
});

export function frameTightly(figures: readonly Figure[], maySink = false): Framing {
  // A toon cannot sink into its ledge, so a pose that would is raised. If all would, all rise alike.
  const depthOf = ({ left, anchor }: Figure): number => bottom(left.visible) - anchor.y;
  const staysPut = maySink || figures.every((figure) => depthOf(figure) > 0);
  const cornerOf = (figure: Figure): Point => ({
    x: -figure.anchor.x,
    y: -figure.anchor.y - (staysPut ? 0 : Math.max(0, depthOf(figure))),
  });
  const frame = boundsOf(
    figures.flatMap((figure) =>
      [figure.left, figure.right].map((side) => visibleAt(side, cornerOf(figure))),
    ),
  );
  return { frame, body: frame, cornerOf };
}

export function stanceOf(walk: readonly Figure[]): Stance {
  const feet = boundsOf(
    walk.map(({ left: { rowStarts, rowEnds, visible }, anchor }) => {
      const rows = Math.ceil(FEET * visible.height);
      const [first, past] = [
        Math.min(...rowStarts.slice(-rows)),
        Math.max(...rowEnds.slice(-rows)),
      ];
      return fromEdges(first - anchor.x, 0, past - anchor.x, 1);
    }),
  );
  const width = Math.max(feet.width, Math.ceil(NARROWEST_STANCE * frameTightly(walk).frame.width));
  return { x: feet.x - ((width - feet.width) >> 1), width };
}

export function frameFigures(
  figures: readonly Figure[],
  posture: Posture,
  stance: Stance,
): Framing {
  const tight = frameTightly(figures, posture !== 'upright' && posture !== 'loose');
  const bounds = tight.frame;
  if (posture === 'loose') return tight;
  if (posture === 'wall') return { ...tight, body: upToWall(bounds, figures) };
  if (posture === 'ceiling') return { ...tight, body: upToCeiling(bounds) };

  // The classic rules know no body, so the frame has the stance in its middle too.
  const margin = Math.max(0, stance.x - bounds.x, right(bounds) - stance.x - stance.width);
  // An anchor so far out is a slip, or was meant for a script.
  if (margin + stance.width / 2 > Math.max(bounds.width, stance.width)) return tight;
  const frame = { ...bounds, x: stance.x - margin, width: stance.width + 2 * margin };
  const hasLegsBelow = posture === 'perched' && bounds.y < 0 && bottom(bounds) > 0;
  return {
    ...tight,
    frame,
    body: { ...bounds, ...stance, height: hasLegsBelow ? -bounds.y : bounds.height },
  };
}

/** Where the hands are at the anchor, a head that is drawn past it hangs over the wall. */
function upToWall(bounds: Rect, figures: readonly Figure[]): Rect {
  const overhangs = bounds.x < 0 && -bounds.x < right(bounds) && figures.some(gripsAtAnchor);
  return overhangs ? { ...bounds, x: 0, width: right(bounds) } : bounds;
}

/** The hands are at the anchor, and a head that is drawn past it hangs over the ceiling. */
function upToCeiling(bounds: Rect): Rect {
  const overhangs = bounds.y < 0 && -bounds.y < bottom(bounds);
  return overhangs ? { ...bounds, y: 0, height: bottom(bounds) } : bounds;
}

function gripsAtAnchor({ left: { rowStarts, visible }, anchor }: Figure): boolean {
  const gripping = rowStarts.filter((x) => Math.abs(x - anchor.x) <= GRIP_SLACK * visible.height);
  return gripping.length >= LEAST_GRIP * visible.height;
}
