// Checks a place that another program tells of.

import type { Point } from '../../common/geometry.ts';
import { isCoordinate, shaped } from '../../common/json-shape.ts';

const isPoint = shaped<Point>({ x: isCoordinate, y: isCoordinate });

/** `null` if it is none. */
export function readPlace(value: unknown): Point | null {
  return isPoint(value) ? { x: value.x, y: value.y } : null;
}
