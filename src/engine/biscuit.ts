// The treat of a toon whose theme draws none: a round biscuit, in a size that suits the toon.

import type { ActivityDefinition, Bitmap } from '../assets/theme.ts';
import { clamp } from '../common/geometry.ts';

const SHARE_OF_HEIGHT = 0.36;
// In pixels.
const SMALLEST = 10;
const LARGEST = 96;

const CRUST = [74, 44, 24, 255];
const DOUGH = [232, 178, 100, 255];
/** Where the chocolate chips are, as shares of the radius. */
const CHIPS = [
  [-0.4, -0.3],
  [0.3, -0.4],
  [0.1, 0.1],
  [-0.25, 0.45],
  [0.5, 0.3],
];
const CHIP_RADIUS = 0.15;

function drawBiscuit(side: number): Bitmap {
  const pixels = new Uint8Array(4 * side * side);
  const radius = side / 2;
  const doughRadius = 1 - Math.max(1 / radius, 0.12);
  for (let dot = 0; dot < side * side; dot++) {
    const x = ((dot % side) + 0.5) / radius - 1;
    const y = (Math.floor(dot / side) + 0.5) / radius - 1;
    if (Math.hypot(x, y) > 1) continue;
    const isChip = CHIPS.some((chip) => Math.hypot(x - chip[0], y - chip[1]) < CHIP_RADIUS);
    pixels.set(isChip || Math.hypot(x, y) > doughRadius ? CRUST : DOUGH, 4 * dot);
  }
  return { width: side, height: side, pixels };
}

export function biscuitFor(walker: ActivityDefinition): ActivityDefinition {
  const side = clamp(Math.round(SHARE_OF_HEIGHT * walker.body.height), SMALLEST, LARGEST);
  const size = { width: side, height: side };
  const cells = { columns: 1, pictures: 1, directions: 1, picturesPerCell: 1 };
  const frame = { ...walker.timeline.cycle[0], picture: 0, shift: { x: 0, y: 0 } };
  return {
    ...walker,
    name: 'treat',
    sheet: { image: drawBiscuit(side), ...size, ...cells },
    body: { x: 0, y: 0, ...size },
    timeline: { cycle: [frame], intro: [], outro: [] },
  };
}
