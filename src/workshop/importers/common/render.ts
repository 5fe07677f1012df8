// Makes the sheets of planned activities, and the definitions that go with them.

import { encodePng } from '../../../assets/png.ts';
import { doubleSizePath } from '../../../assets/sheets.ts';
import type { PlannedActivity } from '../shimeji/activities.ts';
import type { Definition } from './config-text.ts';
import { frameFigures, type Alignment } from './framing.ts';
import type { Figure } from './pictures.ts';
import { drawFrame, drawSheet, fadeOut, mostFrames, sizeOf } from './sheet.ts';
import { framesOf, isOnePicture, ticksOf } from './timing.ts';

interface Rendered {
  readonly definitions: readonly Definition[];
  readonly images: readonly (readonly [name: string, png: Buffer])[];
  readonly isShortened: boolean;
}

/** Null if its poses lie too far apart for a frame. */
export function renderActivity(
  { names, from, figures, outro = [], motion, steps, fades }: PlannedActivity,
  alignment: Alignment,
  scale: number,
): Rendered | null {
  const framing = frameFigures([...figures, ...outro], alignment);
  const most = mostFrames(framing, scale);
  if (most < 2) return null;
  const ending = outro.length > 0 ? framesOf(outro, most >> 1) : [];
  const isStill = isOnePicture(figures) && !fades;
  const cycle = isStill ? [figures[0]] : framesOf(figures, most - ending.length);

  const pixmap = `${names[0]}.png`;
  const draw = (density: number): Buffer => {
    const sheet = drawSheet([...cycle, ...ending], framing, scale, density);
    if (fades) fadeOut(sheet, cycle.length);
    return encodePng(sheet);
  };
  const properties = {
    pixmap,
    ...sizeOf(framing, scale),
    frames: cycle.length,
    ...(ending.length > 0 && { outro: ending.length }),
    ...motion,
    ...(steps && { loop: Math.max(1, Math.round(steps / (isStill ? 1 : ticksOf(figures)))) }),
  };
  const origin = from.map(({ name }) => name).join(', then ');
  return {
    definitions: names.map((name) => ({ name, origin, properties })),
    images: [[pixmap, draw(1)], ...(scale < 1 ? [[doubleSizePath(pixmap), draw(2)] as const] : [])],
    isShortened: !isStill && cycle.length < ticksOf(figures),
  };
}

export function renderIcon(figure: Figure, scale: number): Buffer {
  const framing = frameFigures([figure], 'tight');
  return encodePng(
    drawFrame(figure.left, framing.cornerOf(figure), framing, scale, scale < 1 ? 2 : 1),
  );
}
