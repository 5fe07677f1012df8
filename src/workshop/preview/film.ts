// Films the real engine on a make-believe desktop.

import type { Theme } from '../../assets/theme.ts';
import { clamp, type Rect } from '../../common/geometry.ts';
import { Simulation } from '../../systems/simulation.ts';
import { Canvas } from './canvas.ts';
import { GifWriter } from './gif-writer.ts';
import { createScenery } from './scenery.ts';

const FEWEST_TOONS = 10;
const MOST_TOONS = 24;
/** Run unseen, so that the first frame, which is also the thumbnail, has toons in it. */
const OPENING_STEPS = 40;
const FILMED_STEPS = 200;
const MOST_CLOSING_STEPS = 60;
/** The desktop at zoom 1 suits walkers up to about this size. */
const USUAL_WALKER_SIDE = 45;
const MOST_ZOOM = 3;

/** A looping GIF, the same for the same seed. It ends with the toons' exit. */
export function filmTheme(theme: Theme, seed: number): Uint8Array {
  const walkers = theme.toons.map(({ activities }) => activities.walker.sheet);
  const side = Math.max(...walkers.flatMap(({ width, height }) => [width, height]));
  const zoom = clamp(side / USUAL_WALKER_SIDE, 1, MOST_ZOOM);
  const { picture: backdrop, scene } = createScenery(zoom);

  const declared = theme.toons.reduce((sum, { number }) => sum + number, 0);
  const population = Math.min(MOST_TOONS, Math.max(FEWEST_TOONS, declared, theme.toons.length));
  const simulation = new Simulation(seed, population);
  simulation.setScene(scene);
  simulation.setThemes([theme]);
  simulation.setRules({ population });

  const images = [...new Set(simulation.sheets.map(({ image }) => image))];
  const gif = new GifWriter([[backdrop], images], theme.delay);
  const canvas = new Canvas(backdrop.width, backdrop.height, 0);
  canvas.pixels.set(backdrop.pixels);
  let drawn: Rect[] = [];
  const filmStep = (): void => {
    simulation.step();
    const erased = drawn;
    for (const rect of erased) canvas.draw(backdrop, rect, rect.x, rect.y);
    drawn = drawToons(simulation, canvas);
    gif.add(canvas, [...erased, ...drawn]);
  };

  for (let step = 0; step < OPENING_STEPS; step++) simulation.step();
  for (let step = 0; step < FILMED_STEPS; step++) filmStep();
  simulation.stop();
  for (let step = 0; step < MOST_CLOSING_STEPS && drawn.length > 0; step++) filmStep();
  return gif.finish();
}

function drawToons(simulation: Simulation, canvas: Canvas): Rect[] {
  const { count, sheet, cell, x, y } = simulation.drawList();
  return Array.from({ length: count }, (_, index) => {
    const shown = simulation.sheets[sheet[index]];
    canvas.drawCell(shown, cell[index], x[index], y[index]);
    return canvas.clip({ x: x[index], y: y[index], width: shown.width, height: shown.height });
  });
}
