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
export const isEmpty = (rect: Rect): boolean => rect.width <= 0 || rect.height <= 0;

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}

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

/** What is left of `rects` once every hole is cut out. */
export function subtract(rects: readonly Rect[], holes: readonly Rect[]): readonly Rect[] {
  return holes.reduce((left, hole) => left.flatMap((rect) => around(rect, hole)), rects);
}

function around(rect: Rect, hole: Rect): Rect[] {
  if (!overlaps(rect, hole)) return [rect];
  const cut = intersection(rect, hole);
  return [
    fromEdges(rect.x, rect.y, right(rect), cut.y),
    fromEdges(rect.x, cut.y, cut.x, bottom(cut)),
    fromEdges(right(cut), cut.y, right(rect), bottom(cut)),
    fromEdges(rect.x, bottom(cut), right(rect), bottom(rect)),
  ].filter((piece) => !isEmpty(piece));
}

/** In X's geometry notation. */
export function formatRect({ x, y, width, height }: Rect): string {
  return `${width}x${height}${x < 0 ? '' : '+'}${x}${y < 0 ? '' : '+'}${y}`;
}
