export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export type Point = Pick<Rect, 'x' | 'y'>;
export type Size = Pick<Rect, 'width' | 'height'>;

export const right = (rect: Rect): number => rect.x + rect.width;
export const bottom = (rect: Rect): number => rect.y + rect.height;
export const area = (rect: Rect): number => rect.width * rect.height;
export const totalArea = (rects: readonly Rect[]): number =>
  rects.reduce((sum, rect) => sum + area(rect), 0);
export const isEmpty = (rect: Rect): boolean => rect.width <= 0 || rect.height <= 0;

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}

/** A length at another scale, in whole pixels. It never shrinks to nothing. */
export const scaled = (length: number, scale: number): number =>
  Math.max(1, Math.round(length * scale));

export function fromEdges(left: number, top: number, rightEdge: number, bottomEdge: number): Rect {
  return {
    x: left,
    y: top,
    width: Math.max(0, rightEdge - left),
    height: Math.max(0, bottomEdge - top),
  };
}

export function intersection(a: Rect, b: Rect): Rect {
  return fromEdges(
    Math.max(a.x, b.x),
    Math.max(a.y, b.y),
    Math.min(right(a), right(b)),
    Math.min(bottom(a), bottom(b)),
  );
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < right(b) && b.x < right(a) && a.y < bottom(b) && b.y < bottom(a);
}

export function contains(outer: Rect, inner: Rect): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    right(inner) <= right(outer) &&
    bottom(inner) <= bottom(outer)
  );
}

export function translated(rect: Rect, dx: number, dy: number): Rect {
  return { x: rect.x + dx, y: rect.y + dy, width: rect.width, height: rect.height };
}

/** Where the rectangle lies once a picture of this width, which holds it, is mirrored. */
export function mirroredIn(rect: Rect, width: number): Rect {
  return { ...rect, x: width - right(rect) };
}

/** Each edge is rounded by itself, so that rectangles that touch still do. */
export function zoomed(rect: Rect, zoom: number): Rect {
  const edge = (place: number): number => Math.round(place * zoom);
  return fromEdges(edge(rect.x), edge(rect.y), edge(right(rect)), edge(bottom(rect)));
}

export function grown(rect: Rect, margin: number): Rect {
  return fromEdges(rect.x - margin, rect.y - margin, right(rect) + margin, bottom(rect) + margin);
}

export function boundsOf(rects: readonly Rect[]): Rect {
  if (rects.length === 0) return fromEdges(0, 0, 0, 0);
  return rects.reduce((a, b) =>
    fromEdges(
      Math.min(a.x, b.x),
      Math.min(a.y, b.y),
      Math.max(right(a), right(b)),
      Math.max(bottom(a), bottom(b)),
    ),
  );
}

/** What is left of `rects` once every hole is cut out, in no particular order. */
export function subtract(rects: readonly Rect[], holes: readonly Rect[]): readonly Rect[] {
  const left = rects.slice();
  for (let index = 0; index < holes.length && left.length > 0; index++) cutOut(left, holes[index]);
  return left;
}

/**
 * Changes `rects` in place, and tells whether the hole met any. A drag among many windows calls this
 * hundreds of times a frame, so it compares plain numbers and allocates only where it cuts.
 */
export function cutOut(rects: Rect[], { x, y, width, height }: Rect): boolean {
  const [past, below] = [x + width, y + height];
  let hasCut = false;
  for (let index = rects.length - 1; index >= 0; index--) {
    const rect = rects[index];
    if (rect.x >= past || rect.y >= below || rect.x + rect.width <= x || rect.y + rect.height <= y)
      continue;
    hasCut = true;
    rects[index] = rects[rects.length - 1];
    rects.pop();
    const top = Math.max(rect.y, y);
    const foot = Math.min(bottom(rect), below);
    if (rect.y < top) rects.push(fromEdges(rect.x, rect.y, right(rect), top));
    if (rect.x < x) rects.push(fromEdges(rect.x, top, x, foot));
    if (past < right(rect)) rects.push(fromEdges(past, top, right(rect), foot));
    if (foot < bottom(rect)) rects.push(fromEdges(rect.x, foot, right(rect), bottom(rect)));
  }
  return hasCut;
}

/** In X's geometry notation. */
export function formatRect({ x, y, width, height }: Rect): string {
  return `${width}x${height}${x < 0 ? '' : '+'}${x}${y < 0 ? '' : '+'}${y}`;
}
