// From an action's poses, which count in ticks, to figures and speeds. One tick becomes one step.

import { durationOf } from '../../../assets/theme.ts';
import type { Figure, Pictures } from '../shared/pictures.ts';
import { TICK_MS, type Action, type Pose } from './actions.ts';

export type PosedFigure = Figure & Pick<Pose, 'velocity'>;

/** A pose whose image cannot be used is left out. */
export function figuresOf({ poses }: Action, pictures: Pictures): PosedFigure[] {
  return poses.flatMap((pose): PosedFigure[] => {
    const { image, rightImage, anchor, overhang = 0, facesRight, velocity, ticks } = pose;
    const drawn = pictures.picture(image);
    if (!drawn) return [];
    const left = facesRight ? pictures.mirrorOf(drawn) : drawn;
    const drawnRight = rightImage ? pictures.picture(rightImage) : null;
    const right = drawnRight ? pictures.mirrorOf(drawnRight) : left;
    const { x, y } = anchor ?? { x: left.width / 2, y: left.height * (1 - overhang) };
    return [
      {
        left,
        right,
        anchor: { x: Math.round(facesRight ? left.width - x : x), y: Math.round(y) },
        velocity,
        duration: ticks * TICK_MS,
      },
    ];
  });
}

export const ticksOf = (figures: readonly Figure[]): number => durationOf(figures) / TICK_MS;

export const heldAtMost = <Shown extends Figure>(
  figures: readonly Shown[],
  ticks: number,
): Shown[] =>
  figures.map((figure) => ({ ...figure, duration: Math.min(figure.duration, ticks * TICK_MS) }));

/**
 * The mean speed along an axis. Where the poses differ in speed, each figure gets its own move. A toon
 * cannot go backwards, so a pose that would stands still.
 */
export function withPace(
  figures: readonly PosedFigure[],
  axis: 'x' | 'y',
): { figures: readonly Figure[]; speed: number } {
  const distances = figures.map(({ velocity, duration }) => (velocity[axis] * duration) / TICK_MS);
  const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
  const moves = distances.map((distance) => Math.max(0, Math.sign(sum(distances)) * distance));
  const speed = sum(moves) / ticksOf(figures);
  const isEven =
    speed === 0 || figures.every(({ velocity }) => velocity[axis] === figures[0].velocity[axis]);
  return {
    figures: isEven ? figures : figures.map((figure, index) => ({ ...figure, move: moves[index] })),
    speed,
  };
}
