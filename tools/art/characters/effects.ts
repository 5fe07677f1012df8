// Cartoon punctuation: smoke, stars, splashes and snores.
import { arc } from '../drawing/motion.ts';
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
import { BLUE, GREEN, PINK, RED, SNOW, STEEL, YELLOW } from './colours.ts';

const SMOKE_RIM = '#6f7f9f';

export function star(x: number, y: number, radius: number): Drawing {
  const points = times(8, (i): Point => {
    const reach = radius * (i % 2 === 0 ? 1 : 0.36);
    return [0.5 + reach * sin(i * 45), 0.5 - reach * cos(i * 45)];
  });
  return radius > 0.9 && pinned({ x, y }, fill(points, YELLOW.light, { rim: '#e08a12' }));
}

export function circlingStars(x: number, y: number, phase: number, size = 1): Drawing {
  return times(3, (i) => {
    const angle = phase + i * 120;
    return star(x + 10 * cos(angle), y + 2.4 * sin(angle), size * (2.9 + 0.5 * sin(angle)));
  });
}

export function puff(x: number, y: number, radius: number): Drawing {
  return radius > 0.7 && solid(oval(x, y, radius), SNOW, radius * 0.35, { rim: SMOKE_RIM });
}

/** A cloud that swells, breaks up and is gone as `age` goes from 0 to 1. */
export function cloud(x: number, y: number, radius: number, age: number): Drawing {
  if (age <= 0 || age >= 1) return false;
  const spread = radius * (0.3 + 0.55 * Math.sqrt(age));
  const size = radius * 0.48 * Math.min(0.6 + age * 3, 1.3 * (1 - age) + 0.08);
  return [
    times(7, (i) => {
      const angle = i * 51.4 + 20 + age * 25;
      return puff(x + spread * cos(angle), y + spread * sin(angle), size * (i % 2 ? 0.82 : 1));
    }),
    puff(x, y, radius * (0.7 - age * 1.3)),
  ];
}

/** Dust left on the floor behind a runner. */
export function dust(x: number, age: number): Drawing {
  return [
    puff(x - 4 * age, -2.2 - 2 * age, 2.1 - 1.1 * age),
    puff(x - 2.5 - 3 * age, -1.6 - 4 * age, 1.5 - age),
  ];
}

export function splash(x: number, age: number): Drawing {
  if (age <= 0 || age >= 1) return false;
  return [-11, -6, 0.5, 6.5, 11].map((reach) => {
    const height = (17 - Math.abs(reach)) * arc(age * 0.9);
    return solid(oval(x + reach * (0.3 + age), -2 - height, 1.7 - age), BLUE, 0.6, {
      rim: BLUE.shade,
    });
  });
}

/** Letters that drift up from a sleeper; they loop as `phase` goes round. */
export function snores(x: number, y: number, phase: number): Drawing {
  return times(2, (i) => {
    const age = (phase / 360 + i / 2) % 1;
    const size = age < 0.25 || age > 0.92 ? 2 : age < 0.55 ? 3 : 4;
    const letter = path(
      `M0.5 0.5 L${size + 0.5} 0.5 L0.5 ${size + 0.5} L${size + 0.5} ${size + 0.5}`,
    );
    return pinned(
      { x: x + age * 4, y: y - age * 14 },
      line(letter, WHITE, 1.1, { rim: BLUE.shade, isLetter: true }),
    );
  });
}

/** An exclamation mark, with its dot at the given place. */
export function exclamation(x: number, y: number, scale: number): Drawing {
  const style = { rim: RED.shade };
  const parts = [
    fill(path('M-1.4 -11 L1.4 -11 L0.9 -5 L-0.9 -5'), YELLOW.base, style),
    fill(box(-1, -2, 2, 2), YELLOW.base, style),
  ];
  return scale > 0.4 && pinned({ x, y, scale }, parts);
}

export function heart(x: number, y: number, scale: number): Drawing {
  const shape = path('M0.5 3.6 C-7 -1.4 -2 -5.6 0.5 -1 C3 -5.6 8 -1.4 0.5 3.6');
  return (
    scale > 0.3 &&
    pinned(
      { x, y, scale },
      fill(shape, PINK.base, { rim: PINK.shade, inside: fill(oval(-1.5, -1.4, 0.8), WHITE) }),
    )
  );
}

export function butterfly(x: number, y: number, open: boolean): Drawing {
  const wing = path('M0 0 C2 -7 9 -5 3.4 -0.2 C6 3 1.4 4.4 0 0');
  const wings = [-1, 1].map((side) =>
    place(
      { scaleX: side * (open ? 1 : 0.45) },
      fill(wing, BLUE.base, { inside: fill(oval(3, -2.4, 1.1), WHITE) }),
    ),
  );
  return pinned({ x, y }, wings, line(path('M0 -1.4 L0 1.4'), INK, 1, { rim: null }));
}

export function musicNote(x: number, y: number, scale: number, tones: Tones): Drawing {
  const parts = [
    fill(oval(-0.6, 0, 1.6, 1.3), tones.base),
    line(path('M0.5 0 L0.5 -4.5 L2.5 -3.5'), tones.base),
  ];
  return scale > 0.4 && pinned({ x, y, scale }, parts);
}

export function bubble(x: number, y: number, radius: number): Drawing {
  const glint = fill(oval(x - radius * 0.3, y - radius * 0.35, radius * 0.35), WHITE);
  return (
    radius > 0.6 &&
    fill(oval(x, y, radius), BLUE.light, { rim: BLUE.shade, edge: BLUE.shade, inside: glint })
  );
}

/** A jet pointing left from the origin. */
export function flame(length: number): Drawing {
  const tongue = path(`M0 -2 Q${-length * 0.5} -3.4 ${-length} 0 Q${-length * 0.5} 3.4 0 2`);
  return fill(tongue, '#ff7a1f', {
    rim: '#b02d1a',
    inside: place({ scale: 0.62 }, fill(tongue, YELLOW.light)),
  });
}

/** Scraps that fall on both sides of `x`, from the height `y`; they loop as `phase` goes round. */
export function confetti(x: number, y: number, phase: number): Drawing {
  return [RED, YELLOW, BLUE, PINK, GREEN, YELLOW].map((tones, i) => {
    const age = (phase / 360 + i * 0.37) % 1;
    const across = (i % 2 ? 1 : -1) * (6 + i + 7 * age);
    const scrap = age < 0.5 ? box(0, 0, 2, 2) : box(0, 0, 2, 1);
    return pinned(
      { x: x + across, y: y + 13 * age ** 1.5 },
      fill(scrap, tones.base, { rim: tones.shade }),
    );
  });
}

/** A small grey cloud with its underside at the given place, and drops that loop with `phase`. */
export function drizzle(x: number, y: number, phase: number, size = 1): Drawing {
  const outline = path('M-6 0 C-10 0 -9 -5 -5 -4.4 C-4 -8.4 2 -8.4 3 -5 C8 -6 10 0 6 0');
  const drops = [-4, 0, 4].map((across, i) => {
    const fallen = 1 + 4 * ((phase / 360 + i * 0.4) % 1);
    return pinned({ x: across, y: fallen }, fill(box(0, 0, 1, 2), BLUE.base, { rim: null }));
  });
  const grey = { light: STEEL.base, base: STEEL.shade, shade: SMOKE_RIM };
  return size > 0.3 && place({ x, y, scale: size }, size === 1 && drops, solid(outline, grey, 1.4));
}

/** Hearts that drift up on both sides of `x`; they loop as `phase` goes round. */
export function hearts(x: number, y: number, phase: number): Drawing {
  return [-1, 1].map((side, i) => {
    const age = (phase / 360 + i / 2) % 1;
    return heart(x + side * (10 + 3 * age), y - 8 * age, Math.sqrt(arc(age)));
  });
}

/** A ring of sparks, as when a balloon bursts. It is gone when `age` is 1. */
export function burst(x: number, y: number, radius: number, age: number, tones: Tones): Drawing {
  if (age <= 0 || age >= 1) return false;
  return times(6, (i) => {
    const at = (reach: number): Point => [
      x + reach * sin(i * 60 + 20),
      y - reach * cos(i * 60 + 20),
    ];
    return line([at(radius * age), at(radius * (0.45 + 0.55 * age))], tones.light, 1, {
      rim: tones.shade,
    });
  });
}
