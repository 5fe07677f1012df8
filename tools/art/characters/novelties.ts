// The props and guests of the rare surprises. Each stands on y = 0 unless it says otherwise.
import { pinned, place } from '../drawing/placement.ts';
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
import { BLUE, CARD, GREEN, ORANGE, PINK, RED, SNOW, STEEL, YELLOW } from './colours.ts';
import { BLUSH } from './face.ts';

const BARE = { rim: null };
const SILK: Tones = { light: '#6b6f8c', base: '#3b3d55', shade: '#26273a' };
const dot = (x: number, y: number, colour = INK): Drawing =>
  pinned({ x, y }, fill(box(0, 0, 1, 2), colour, BARE));

/** `built` counts its three balls and then its face, from 0 to 4. `wave` lifts an arm, in degrees. */
export function snowman(built: number, wave: number, isWinking: boolean): Drawing {
  const share = (part: number): number => Math.min(1, Math.max(0, built - part));
  const snowball = (part: number, y: number, radius: number): Drawing =>
    place(
      { y, scale: share(part) },
      solid(oval(0, -radius, radius), SNOW, 1.8, { edge: SNOW.shade }),
    );
  const arm = (side: number, angle: number): Drawing =>
    place(
      { y: -17, scaleX: side, scale: share(3) },
      place({ x: 5, rotate: -angle }, line(path('M0 0 L7 -2 L9 -5 L7 -2 L10 -1'), CARD.shade, 1)),
    );
  return [
    arm(-1, wave),
    arm(1, 0),
    snowball(0, 0, 7.5),
    snowball(1, -11.5, 5.8),
    snowball(2, -20.5, 5),
    built > 3.4 && [
      isWinking ? line(path('M-3.6 -26.5 L-1.6 -26.5'), INK, 1, BARE) : dot(-3, -28),
      dot(1, -28),
      fill(path('M-0.5 -25.4 L-7 -23.6 L-0.5 -23'), ORANGE.base),
      [-18, -14].map((y) => pinned({ x: -1, y }, fill(box(0, 0, 1, 1), INK, BARE))),
    ],
  ];
}

/** The back and the front of a block of ice, for something to be frozen between them. */
export function iceBlock(height: number, cracks: number): [Drawing, Drawing] {
  if (height < 1) return [false, false];
  const edge = box(-15, -height, 30, height);
  const crack = path('M1 -35 L-3 -28 L3 -22 L-2 -15 L4 -8 L0 -1').slice(0, cracks + 1);
  return [
    fill(edge, BLUE.light, { rim: BLUE.shade }),
    [
      line([...edge, edge[0]], '#d6f3ff', 1.4, BARE),
      height > 14 &&
        [0, 4].map((x) =>
          line(
            path(`M${-12 + x} ${10 - height + x / 2} L${-6 + 1.5 * x} ${3 - height}`),
            WHITE,
            1,
            BARE,
          ),
        ),
      height > 8 && line(path('M7 -3 L12 -8'), WHITE, 1, BARE),
      cracks > 0 && line(crack, WHITE, 1, BARE),
    ],
  ];
}

/** Upside down, with its brim at y = -11. */
export const topHat = (): Drawing => [
  solid(box(-5.5, -11, 11, 11), SILK, 1.2, { inside: fill(box(-6, -9.5, 12, 2.4), RED.base) }),
  line(path('M-8 -11 L8 -11'), SILK.light, 1.8, { edge: INK }),
];

/** A head, with its chin at the origin. `flop` bends an ear, in degrees. */
export function rabbit(flop: number, isSmiling: boolean): Drawing {
  const ear = (x: number, rotate: number): Drawing =>
    place(
      { x, y: -7, rotate },
      solid(oval(0, -4.5, 1.9, 5), SNOW, 0.8, { inside: fill(oval(0, -4.5, 0.8, 3.2), BLUSH) }),
    );
  return [
    ear(-2.4, -8),
    ear(2.4, 8 + flop),
    solid(oval(0, -4.4, 5.2, 4.4), SNOW, 1),
    [-3, 1].map((x) =>
      isSmiling
        ? line(path(`M${x - 0.4} -4.6 L${x + 0.6} -5.6 L${x + 1.6} -4.6`), INK, 0.8, BARE)
        : dot(x, -6),
    ),
    fill(oval(-0.5, -2.6, 1, 0.7), PINK.base, BARE),
  ];
}

/** A flying saucer, with its middle at the origin. Its lights go round with `phase`. */
export function saucer(phase: number): Drawing {
  const lights = times(3, (i) =>
    fill(
      oval(-8 + 8 * i, 0.6, 1.5, 1.2),
      (Math.floor(phase / 120) + i) % 3 === 0 ? RED.light : YELLOW.base,
    ),
  );
  return [
    solid(path('M-7 -2 C-7 -12 7 -12 7 -2'), BLUE, 1, {
      inside: [fill(oval(0, -4, 3.4), GREEN.light), dot(-2, -6), dot(1, -6)],
    }),
    solid(oval(0, 0, 16, 4), STEEL, 1.4, { edge: INK, inside: lights }),
  ];
}

/** A cone of light from `top` down to the floor, or a `share` of the way. */
export function beam(top: number, share: number, phase: number): Drawing {
  const [foot, half] = [top * (1 - share), 6 + 10 * share];
  const bands = times(4, (i) => fill(box(-20, top * ((i + phase / 360) / 4), 40, 2), WHITE));
  return (
    share > 0.05 &&
    fill(path(`M-6 ${top} L6 ${top} L${half} ${foot} L${-half} ${foot}`), YELLOW.light, {
      rim: YELLOW.shade,
      inside: bands,
    })
  );
}

/** It faces left. `rear` lifts it on to its hind legs, in degrees. */
export function mouse(rear: number, isSqueaking: boolean): Drawing {
  return [
    line(path('M4 -1.5 Q8 -1 8 -4 Q8 -6 10 -6'), PINK.light, 0.9),
    place(
      { rotate: rear, about: [3, -2] },
      solid(path('M-6.5 -2 Q-2 -7.5 2.5 -6 Q6 -4.5 4.5 0 L-3 0'), STEEL, 1),
      fill(oval(-1, -6.4, 2), STEEL.base, { edge: INK, inside: fill(oval(-1, -6.4, 1.1), BLUSH) }),
      fill(oval(-3.4, -3.2, 0.7), INK, BARE),
      fill(oval(-6.4, -2, isSqueaking ? 1.3 : 0.9), PINK.base),
    ),
  ];
}

/** A round bowl, which `contents` fills from the bottom up to `level`, from 0 to 1. */
export function fishbowl(level: number, contents: string, markings: Drawing): Drawing {
  const glass = path('M-7 -19 C-15 -14 -13 0 -5 0 L5 0 C13 0 15 -14 7 -19');
  const inside = [
    fill(box(-14, -19 * level, 28, 20), contents, { inside: markings }),
    line(path('M-8.5 -12 Q-10 -8 -8 -4'), WHITE, 1.1),
  ];
  return [
    fill(glass, '#d6f3ff', { edge: BLUE.shade, rim: BLUE.shade, inside }),
    line(path('M-8 -19 L8 -19'), BLUE.light, 1.6, { edge: BLUE.shade, rim: BLUE.shade }),
  ];
}

/** An arch from the floor, of which a `share` has been drawn from the left. */
export function rainbow(radius: number, share: number): Drawing {
  return (
    share > 0.02 &&
    [RED, ORANGE, YELLOW, GREEN, BLUE].map(({ base }, band) => {
      const reach = radius - 1.8 * band;
      const points = times(25, (i): Point => [
        -reach * cos(7.5 * i * share),
        -1.2 - 1.5 * reach * sin(7.5 * i * share),
      ]);
      return line(points, base, 2, { rim: WHITE });
    })
  );
}

/** `grown` is its height and `bloom` the size of its head, each from 0 to 1. */
export function flower(grown: number, bloom: number, sway: number): Drawing {
  return place(
    { rotate: sway, scale: grown },
    line(path('M0 1 Q-1.5 -6 0 -12'), GREEN.base, 1.3),
    [-1, 1].map((side) =>
      fill(
        path(
          `M-0.6 ${-4 - side} Q${3 * side} ${-9 - side} ${6 * side} ${-7 - side} Q${3 * side} -3 -0.6 ${-4 - side}`,
        ),
        GREEN.light,
      ),
    ),
    place(
      { y: -13, scale: bloom },
      times(6, (i) =>
        fill(oval(3.6 * sin(60 * i), 3.6 * cos(60 * i), 2.2), PINK.light, { edge: PINK.base }),
      ),
      fill(oval(0, 0, 2), YELLOW.base),
    ),
  );
}

/** It faces right, and stretches by `stride`, from 0 to 1. */
export function snail(stride: number): Drawing {
  const head = 5 + 1.5 * stride;
  return [
    [-1, 1].map((side) =>
      line(path(`M${head} -4 L${head + 0.6 + 1.3 * side} -8`), YELLOW.light, 0.9),
    ),
    line(path(`M${-6 - stride} -1.2 L${head - 1} -1.2 L${head} -4`), YELLOW.light, 2.4, {
      edge: INK,
    }),
    solid(oval(-1, -5.4, 4.2), PINK, 1, {
      edge: INK,
      inside: line(path('M-1 -5.4 Q1.4 -6 0 -7.6 Q-4 -8.4 -3.4 -4'), PINK.shade, 0.8),
    }),
    fill(oval(head + 0.3, -4, 0.6), INK, BARE),
  ];
}

/** A chimney and a window for a shell whose underside has its middle at the origin. */
export function cottage(size: number, isLit: boolean): Drawing {
  const bars = [
    line(path('M0 -11 L0 -3'), CARD.shade, 0.9),
    line(path('M-4 -6.5 L4 -6.5'), CARD.shade, 0.9),
  ];
  return [
    place(
      { x: -5, y: -12, scaleY: size },
      solid(box(-2, -7, 4, 7), RED, 0.8, { edge: INK }),
      fill(box(-3, -8.4, 6, 2), RED.shade, { edge: INK }),
    ),
    place(
      { scale: size, about: [0, -6.5] },
      fill(
        path('M-3.6 -3.4 L-3.6 -8 C-3 -11.6 3 -11.6 3.6 -8 L3.6 -3.4'),
        isLit ? YELLOW.light : SILK.base,
        { edge: INK, inside: bars },
      ),
    ),
  ];
}

/** A rotor on a mast, seen from the side. Its blades go round with `phase`. */
export function rotor(size: number, phase: number): Drawing {
  const span = 3 + 12 * Math.abs(cos(phase));
  return place(
    { scale: size },
    line(path('M0 0 L0 -8'), STEEL.base, 1.6),
    [RED, YELLOW].map((tones, side) =>
      fill(
        oval(((side ? 1 : -1) * span) / 2, -8.6, span / 2, 1.3),
        cos(phase) < 0 === (side === 0) ? tones.base : tones.light,
      ),
    ),
    fill(oval(0, -9, 1.6), BLUE.base, { edge: INK }),
  );
}
