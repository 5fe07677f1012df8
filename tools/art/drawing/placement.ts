// Moving, turning and measuring drawings. Outlines are added later, so a squash never thins them.
import { cos, shapesOf, sin, type Drawing, type Point, type Shape } from './shapes.ts';

/** Scales, then turns clockwise in degrees, both round `about`; then moves by x and y. */
export interface Placement {
  readonly x?: number;
  readonly y?: number;
  readonly rotate?: number;
  readonly scale?: number;
  readonly scaleX?: number;
  readonly scaleY?: number;
  readonly about?: Point;
}

export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export function placePoint(placement: Placement, point: Point): Point {
  const { x = 0, y = 0, rotate = 0, scale = 1, scaleX = 1, scaleY = 1, about = [0, 0] } = placement;
  const dx = (point[0] - about[0]) * scale * scaleX;
  const dy = (point[1] - about[1]) * scale * scaleY;
  return [
    x + about[0] + dx * cos(rotate) - dy * sin(rotate),
    y + about[1] + dx * sin(rotate) + dy * cos(rotate),
  ];
}

export function place(placement: Placement, ...drawing: Drawing[]): Shape[] {
  const { rotate = 0, scale = 1, scaleX = 1, scaleY = 1 } = placement;
  const size = scale * Math.min(Math.abs(scaleX), Math.abs(scaleY));
  if (size < 0.08) return [];
  const slight =
    Math.abs(rotate) <= 20 && [scaleX, scaleY].every((factor) => Math.abs(factor - 1) < 0.15);
  return shapesOf(drawing).map((shape) => {
    const pin = shape.pin && placePoint(placement, shape.pin);
    // A pinned detail follows a slight tilt or squash without taking part, which would only blur it.
    const own =
      slight && shape.pin && pin
        ? { x: pin[0] - shape.pin[0], y: pin[1] - shape.pin[1], scale, about: shape.pin }
        : placement;
    return {
      ...shape,
      pin,
      points: shape.points.map((point) => placePoint(own, point)),
      thickness: shape.thickness && shape.thickness * (own === placement ? size : scale),
      inside: shape.inside && place(own, shape.inside),
    };
  });
}

/** Places a small detail with its origin on the pixel grid. */
export function pinned(placement: Placement, ...drawing: Drawing[]): Shape[] {
  const shapes = shapesOf(drawing).map((shape): Shape => ({ ...shape, pin: [0, 0] }));
  return place(placement, shapes);
}

/** Scales a finished frame to pixels, and moves each pinned detail onto the grid. */
export function inPixels(drawing: Drawing, zoom: number): Shape[] {
  return place({ scale: zoom }, drawing).flatMap((shape) => {
    if (!shape.pin) return shape;
    // The bias keeps a pin at an exact half from rounding either way on floating-point noise.
    const [x, y] = shape.pin.map((value) => Math.round(value + 0.01) - value);
    return place({ x, y }, shape);
  });
}

/** Keeps the volume: below 1 is short and wide, above 1 tall and thin. */
export function stretched(stretch: number): Placement {
  return { scaleY: stretch, scaleX: stretch ** -0.6 };
}

export function boundsOf(drawing: Drawing): Bounds {
  const bounds = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const { points, thickness = 0 } of shapesOf(drawing)) {
    for (const [x, y] of points) {
      bounds.left = Math.min(bounds.left, x - thickness / 2);
      bounds.right = Math.max(bounds.right, x + thickness / 2);
      bounds.top = Math.min(bounds.top, y - thickness / 2);
      bounds.bottom = Math.max(bounds.bottom, y + thickness / 2);
    }
  }
  return bounds;
}

/** Rests the lowest point on the floor, or `height` above it. */
export function onFloor(drawing: Drawing, height = 0): Shape[] {
  return place({ y: -boundsOf(drawing).bottom - height }, drawing);
}

/** Rests a drawing on the bottom of the frame that `frames` need, which is where they land. */
export function landedAs(frames: Drawing, drawing: Drawing): Shape[] {
  return onFloor(drawing, 1 - Math.ceil(boundsOf(frames).bottom + 0.7));
}
