// Shapes to pixels, by way of SVG.
import { Resvg } from '@resvg/resvg-js';
import type { Bitmap } from '../../../src/assets/theme.ts';
import type { Bounds } from '../drawing/placement.ts';
import { INK, shapesOf, type Drawing, type Shape } from '../drawing/shapes.ts';

const EDGE_WIDTH = 0.65;
/** Six levels of opacity look as smooth as 256, and pack far smaller. */
const ALPHA_STEP = 51;

function pathData({ points, thickness }: Shape): string {
  const pairs = points.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`);
  return `M${pairs.join(' ')}${thickness ? '' : 'Z'}`;
}

function grown(shape: Shape, colour: string, by: number): string {
  const width = ((shape.thickness ?? 0) + 2 * by).toFixed(2);
  const area = shape.thickness ? 'none' : colour;
  return `<path d="${pathData(shape)}" fill="${area}" stroke="${colour}" stroke-width="${width}"/>`;
}

function toSvg(drawing: Drawing, rimWidth: number): string {
  let clips = 0;
  const paint = (shape: Shape): string => {
    const own =
      (shape.edge ? grown(shape, shape.edge, EDGE_WIDTH * rimWidth) : '') +
      grown(shape, shape.colour, 0);
    if (!shape.inside) return own;
    const id = `clip${clips++}`;
    const clip = `<clipPath id="${id}"><path d="${pathData(shape)}"/></clipPath>`;
    return `${own}${clip}<g clip-path="url(#${id})">${shapesOf(shape.inside).map(paint).join('')}</g>`;
  };
  const shapes = shapesOf(drawing);
  // All rims go down first, which merges them into one outline round the figure.
  const rims = shapes.map((shape) =>
    shape.rim === null ? '' : grown(shape, shape.rim ?? INK, rimWidth),
  );
  return [...rims, ...shapes.map(paint)].join('');
}

/** Renders the part of a drawing within `view`, at `density` pixels to a unit. */
export function rasterise(
  drawing: Drawing,
  view: Bounds,
  density: number,
  rimWidth: number,
): Bitmap {
  const width = (view.right - view.left) * density;
  const height = (view.bottom - view.top) * density;
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="${view.left} ${view.top} ${width / density} ${height / density}" ` +
    `stroke-linejoin="round" stroke-linecap="round">${toSvg(drawing, rimWidth)}</svg>`;
  const pixels = new Resvg(svg, { font: { loadSystemFonts: false } }).render().pixels;
  // resvg's colours are premultiplied.
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = pixels[at + 3];
    if (alpha === 0 || alpha === 255) continue;
    pixels[at + 3] = Math.round(alpha / ALPHA_STEP) * ALPHA_STEP;
    for (let c = at; c < at + 3; c++) {
      pixels[c] = pixels[at + 3] && Math.min(255, Math.round((pixels[c] * 255) / alpha));
    }
  }
  return { width, height, pixels };
}
