// Things that toons carry, wear and ride.
import { place } from '../drawing/placement.ts';
import {
  box,
  cos,
  fill,
  INK,
  line,
  oval,
  path,
  sin,
  solid,
  times,
  WHITE,
  type Drawing,
  type Point,
  type Tones,
} from '../drawing/shapes.ts';
import { BLUE, CARD, GREEN, PINK, RED, SNOW, STEEL, STRING, TEAL, YELLOW } from './colours.ts';

export function string(...points: Point[]): Drawing {
  return line(points, STRING, 1, { rim: null });
}

/** A striped canopy with its hem on y = 0, from x = -14 to 14. */
export function canopy(first: Tones, second: Tones): Drawing {
  const hem = times(5, (i) => `Q${11.2 - i * 5.6} -2.4 ${8.4 - i * 5.6} 0`).join(' ');
  const dome = path(`M-14 0 C-14 -15 14 -15 14 0 ${hem}`);
  const stripe = (side: number): Drawing =>
    place({ scaleX: side }, solid(path('M0 -12 Q8.4 -9 8.4 1 L2.8 1 Q2.8 -8 0 -12'), second, 2.4));
  return solid(dome, first, 2, { inside: [stripe(1), stripe(-1)] });
}

export function balloon([x, y]: Point, tones: Tones, tiedTo: Point, scale = 1): Drawing {
  if (scale < 0.2) return false;
  const skin = path('M0 6 C-8 2 -6 -6 0 -6 C6 -6 8 2 0 6');
  return [
    string([x, y + 6 * scale], tiedTo),
    place(
      { x, y, scale },
      fill(path('M0 5 L1.2 7 L-1.2 7'), tones.shade),
      solid(skin, tones, 1.4, { edge: INK, inside: fill(oval(-2, -2.4, 1, 1.4), WHITE) }),
    ),
  ];
}

/** Stands on y = 0; the deck is 5 above. `flip` turns it round its length. */
export function skateboard(wheelPhase: number, flip = 0): Drawing {
  const wheel = (x: number): Drawing =>
    fill(oval(x, -4 + 2.1 * cos(flip), 1.9), YELLOW.base, {
      edge: INK,
      inside: fill(oval(x + cos(wheelPhase), -1.9 + sin(wheelPhase), 0.9), WHITE),
    });
  const kick = -4.6 - 1.8 * cos(flip);
  const deck = path(`M-12.5 ${kick} Q-11 -4.6 -8 -4.6 L8 -4.6 Q11 -4.6 12.5 ${kick}`);
  return [
    wheel(-7),
    wheel(7),
    line(deck, sin(flip) < -0.3 ? PINK.light : PINK.base, 1.9 + 3 * Math.abs(sin(flip))),
  ];
}

/** Worn backwards. */
export function cap(turn: number): Drawing {
  const badge = fill(oval(5 * sin(turn), -6.6, 2, 1.3), WHITE);
  return [
    line(path(`M-6 -4 L${-11 - 5 * sin(turn)} -3.4`), TEAL.base, 2),
    solid(path('M-9.8 -2.6 C-9.6 -13.4 8.6 -13.4 9 -4.4 Q0 -6 -9.8 -2.6'), TEAL, 1.3, {
      edge: INK,
      inside: badge,
    }),
  ];
}

export function nightcap(droop: number): Drawing {
  const shape = path(`M8.6 -4.6 C6 -14 -10 -15 -13 ${droop - 3} L-9.4 -3.6`);
  return [
    solid(shape, BLUE, 1.4),
    line(path('M-8.8 -3.8 Q0 -7.4 8.6 -4.6'), WHITE, 2.2, { edge: BLUE.shade }),
    solid(oval(-13, droop - 1.6, 2), SNOW, 0.8),
  ];
}

export function halo(x: number, y: number): Drawing {
  const ring = oval(x, y, 6, 2.3);
  return line([...ring, ring[0]], YELLOW.light, 1, { rim: '#e09a12' });
}

/** A feathered wing that spreads right from the origin. */
export function angelWing(): Drawing {
  const shape = 'M0 0 C2 -7 8 -9 13 -9 Q14 -5 11 -4 Q12.6 -1 8.6 -0.4 Q9 3 5 2.4 Q2 4 0 0';
  return solid(path(shape), SNOW, 1.4, { rim: '#56668c' });
}

/** Open, seen from the cover's side, with its spine's foot at the origin. `leaf` turns a page. */
export function book(leaf: number): Drawing {
  const half = (side: number, colour: string): Drawing =>
    place(
      { scaleX: side },
      fill(path('M0 -7 Q3 -10 7.2 -9.6 L7.2 -4 L0 -3'), '#fff6dc', { edge: CARD.shade }),
      fill(path('M0 0 L8 -1.6 L8 -8.4 L0 -6.8'), colour, { edge: INK }),
    );
  const tip = `${7 * cos(leaf * 180)} ${-9.6 - 4 * sin(leaf * 180)}`;
  return [
    leaf > 0 &&
      leaf < 1 &&
      fill(path(`M0 -7 L${tip} L${7.6 * cos(leaf * 180) + 2} -6`), '#fff6dc', { edge: CARD.shade }),
    half(-1, GREEN.shade),
    half(1, GREEN.base),
    fill(box(2, -6, 4, 1), YELLOW.light),
  ];
}

const SALMON: Tones = { light: '#ffd0b0', base: '#ff8a65', shade: '#dd5540' };

export function fish(wiggle: number, tones = SALMON): Drawing {
  return [
    place({ x: -3, rotate: wiggle }, fill(path('M1 0 L-3.4 -2.6 L-2.6 0 L-3.4 2.6'), tones.shade)),
    solid(oval(0, 0, 4.2, 2.5), tones, 0.9, { inside: fill(oval(2.1, -0.5, 0.8), INK) }),
  ];
}

/** A hole in the ice, on the floor. */
export function waterHole(x: number, radius: number): Drawing {
  const water = fill(oval(x, -2.2, radius * 0.8, 1.2), BLUE.shade);
  return radius > 1 && fill(oval(x, -2, radius, 2), BLUE.light, { inside: water });
}

export function strawberry(): Drawing {
  const seeds = [
    [-1.5, -4.5],
    [1.5, -4.5],
    [0.5, -2.5],
  ].map(([x, y]) => fill(oval(x, y, 0.6), YELLOW.light));
  return [
    solid(path('M0 0 C-6 -3 -4.6 -8 0 -7.4 C4.6 -8 6 -3 0 0'), RED, 1, { inside: seeds }),
    fill(path('M-3.4 -7 L-1 -8 L0 -10 L1 -8 L3.4 -7 L0 -6.2'), GREEN.base),
  ];
}

export function yarn(x: number, y: number, rotate: number): Drawing {
  const strands = [-2.4, 0, 2.4].map((at) =>
    line(path(`M-4 ${at} Q0 ${at - 2.4} 4 ${at}`), BLUE.shade, 0.8),
  );
  return place(
    { x, y },
    solid(oval(0, 0, 4), BLUE, 1, { edge: INK, inside: place({ rotate }, strands) }),
  );
}

export function carton(): Drawing {
  return [
    solid(box(-11, -11, 22, 11), CARD, 1.4, {
      edge: INK,
      inside: [fill(box(-2, -11, 4, 5), CARD.light), fill(box(4, -5, 5, 2), RED.base)],
    }),
    [-1, 1].map((side) => line(path(`M${side * 11} -11 L${side * 15} -8`), CARD.light, 1.6)),
  ];
}

export function ball(x: number, y: number, tones: Tones): Drawing {
  return solid(oval(x, y, 2.2), tones, 0.9, { edge: INK });
}

/** Points right, with its nozzle at the origin. */
export function rocket(): Drawing {
  return [
    fill(path('M-1 -4.6 L5 -1 L5 1 L-1 4.6 L0.6 0'), RED.shade),
    solid(path('M0 -2 Q9 -5 16 0 Q9 5 0 2'), STEEL, 1.2, {
      edge: INK,
      inside: [fill(box(11, -4, 6, 8), RED.base), fill(oval(7, -0.2, 1.3), BLUE.shade)],
    }),
  ];
}

/** Open, on the floor, with its keys towards the left of `x`. A `glow` of 0 to 1 moves its lines of text. */
export function laptop(x: number, glow: number, scale = 1): Drawing {
  const text = times(3, (row) => {
    const length = 2 + ((row * 2 + Math.round(glow * 3)) % 4);
    return fill(box(1.6 + (2 - row) * 0.5, -10 + 2 * row, length, 1), GREEN.light);
  });
  const screen = fill(path('M1.2 -3.2 L2.6 -11 L9 -11 L7.6 -3.2'), INK, { inside: text });
  return (
    scale > 0.3 &&
    place(
      { x, scale },
      fill(path('M0 -2 L1.8 -12 L10.2 -12 L8.4 -2'), STEEL.base, { inside: screen }),
      solid(path('M-6 0 L-4 -2.6 L8.4 -2.6 L8.4 0'), STEEL, 0.8, { edge: INK }),
    )
  );
}
