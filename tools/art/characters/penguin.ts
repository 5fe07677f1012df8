// The penguin: a jointed figure that can turn from facing the viewer to facing right.
import { place, placePoint, stretched, type Placement } from '../drawing/placement.ts';
import {
  cos,
  curve,
  fill,
  INK,
  line,
  mix,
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
import { ORANGE, RED, SNOW } from './colours.ts';
import { BLUSH, eyePair, type Eyes } from './face.ts';

const COAT: Tones = { light: '#7189bd', base: '#3c4d7a', shade: '#2a3559' };
const WING: Tones = { light: '#7f97c9', base: '#4a5e92', shade: '#33416b' };
const BEAK_EDGE = '#8a4212';

export interface PenguinPose {
  /** The body's offset from the feet's origin. */
  readonly x: number;
  readonly y: number;
  readonly lean: number;
  readonly stretch: number;
  /** Turns the whole figure, feet too, round its middle. */
  readonly roll: number;
  /** 0 faces the viewer, 90 faces right. */
  readonly turn: number;
  /** The head's turn, added to the body's. */
  readonly look: number;
  readonly nod: number;
  /** Slides the face down the head, to look at the ground. */
  readonly gaze: number;
  readonly eyes: Eyes;
  readonly beak: number;
  /** 0 hangs down, 90 points right, 180 up, -90 left. The near wing is the one on the left. */
  readonly nearWing: number;
  readonly farWing: number;
  /** Where a wing's tip must be, whatever its angle. */
  readonly nearHand?: Point;
  readonly farHand?: Point;
  readonly nearFoot: Point;
  readonly farFoot: Point;
  readonly nearToe: number;
  readonly farToe: number;
  /** Shows the soles of the feet, as when sitting. */
  readonly soles: boolean;
  /** How far the scarf streams out behind, in degrees, and the phase of its ripple. */
  readonly wind: number;
  readonly flutter: number;
}

export interface Outfit {
  readonly scarf: Tones;
  readonly scarfLength: number;
  /** Drawn with the origin at the middle of the head. */
  readonly hat?: (turn: number) => Drawing;
  /** These two move with the body. */
  readonly behind?: Drawing;
  readonly held?: Drawing;
}

export const RED_SCARF: Outfit = { scarf: RED, scarfLength: 9 };

export const STANDING: PenguinPose = {
  x: 0,
  y: 0,
  lean: 0,
  stretch: 1,
  roll: 0,
  turn: 36,
  look: 0,
  nod: 0,
  gaze: 0,
  eyes: 'open',
  beak: 0,
  nearWing: -20,
  farWing: 25,
  nearFoot: [-3, 0],
  farFoot: [3, 0],
  nearToe: 0,
  farToe: 0,
  soles: false,
  wind: 30,
  flutter: 0,
};

export const FACING: PenguinPose = {
  ...STANDING,
  turn: 0,
  nearWing: -25,
  nearFoot: [-5, 0],
  farFoot: [5, 0],
};

export const SITTING: PenguinPose = {
  ...FACING,
  y: 2,
  stretch: 0.96,
  nearFoot: [-7, 0],
  farFoot: [7, 0],
  nearToe: -20,
  farToe: 20,
  soles: true,
};

function beak(open: number, turn: number): Drawing {
  const tip = 4.6 * sin(turn);
  const jaw = open * 3;
  const upper = `M-2.4 0 Q${tip * 0.3} -2.4 ${2.4 + tip * 0.7} 0.2 Q${tip} 2 ${tip * 0.6} ${2 - open * 1.2} Q-1.4 1.4 -2.4 0`;
  return [
    open > 0.15 &&
      fill(oval(tip * 0.25, 1 + jaw / 2, 2.1, 0.8 + jaw / 2), ORANGE.shade, {
        edge: BEAK_EDGE,
        inside: fill(oval(tip * 0.3, 0.5 + jaw / 2, 1.7, 0.6 + jaw / 2), '#7d1730'),
      }),
    solid(path(upper), ORANGE, 0.8, { edge: ORANGE.shade }),
  ];
}

function head(pose: PenguinPose, outfit: Outfit): Drawing {
  const turn = pose.turn + pose.look;
  const middle = 5.2 * sin(turn);
  const apart = 3 + cos(turn) ** 2 * 0.5;
  const y = pose.gaze;
  const mask = [
    fill(oval(middle, 4.4 + y, 7.8, 4.4), SNOW.shade),
    fill(oval(middle, 3.4 + y, 7.6, 3.8), WHITE),
    fill(oval(middle - apart, y - 0.2, 3.9, 4.7), WHITE),
    fill(oval(middle + apart, y - 0.2, 3.9, 4.7), WHITE),
    fill(oval(middle - apart - 2.3, 3.4 + y, 1.7, 1.1), BLUSH),
    fill(oval(middle + apart + 2.3, 3.4 + y, 1.7, 1.1), BLUSH),
  ];
  const tuft = path(
    'M-2.5 -7 Q-2.5 -8.6 -4.5 -9 Q-2 -9.6 -0.6 -8.4 Q-0.4 -9.4 -1.6 -10.2 Q2.4 -10.2 2.4 -7',
  );
  return [
    !outfit.hat && fill(tuft, COAT.light),
    solid(
      path(
        'M0 -8.4 C6 -8.4 10 -4 10 1.4 C10 6.4 6 8 0 8 C-6 8 -10 6.4 -10 1.4 C-10 -4 -6 -8.4 0 -8.4',
      ),
      COAT,
      1.8,
      { inside: mask },
    ),
    eyePair(pose.eyes, middle - apart, middle + apart, y),
    place({ x: middle + 0.8 * sin(turn), y: 3.2 + y }, beak(pose.beak, turn)),
    outfit.hat?.(turn) ?? false,
  ];
}

function torso(turn: number): Drawing {
  const belly = solid(oval(5 * sin(turn), -9.6, 7.4, 7.6), SNOW, 1.8);
  const shape =
    'M0 -19 C7 -19 10.4 -13 10.4 -8.4 C10.4 -3.4 6 -2 0 -2 C-6 -2 -10.4 -3.4 -10.4 -8.4 C-10.4 -13 -7 -19 0 -19';
  return [
    place(
      { x: -Math.min(5, 8 * sin(turn)) },
      fill(path('M0 -7 Q-4 -4 -7.8 -4.4 Q-5 -2 0 -2.6'), COAT.base),
    ),
    solid(path(shape), COAT, 2, { inside: belly }),
  ];
}

function wing(shoulder: Point, tip: Point): Drawing {
  const [dx, dy] = [tip[0] - shoulder[0], tip[1] - shoulder[1]];
  const length = Math.hypot(dx, dy);
  const shape = path(
    `M-1.4 0 C-1.4 -3.4 ${length} -2.8 ${length} 0 C${length} 2.2 -1.4 3.4 -1.4 0`,
  );
  const rotate = (Math.atan2(dy, dx) * 180) / Math.PI;
  const points = shape.map((point) =>
    placePoint({ x: shoulder[0], y: shoulder[1], rotate }, point),
  );
  return solid(points, WING, 1.1, { edge: INK });
}

function foot([x, y]: Point, toe: number, { turn, soles }: PenguinPose): Drawing {
  if (soles)
    return place(
      { x, y, rotate: toe, about: [0, -3.4] },
      solid(oval(0, -3.4, 2.7, 3.4), ORANGE, 0.9, { edge: BEAK_EDGE }),
    );
  const shape = path('M-3.2 0 C-4 -3.6 3.4 -3.8 3.8 -0.8 Q3.8 0 3 0');
  return place(
    { x, y, rotate: toe },
    place({ x: Math.round(2 * sin(turn)) }, solid(shape, ORANGE, 0.7, { edge: BEAK_EDGE })),
  );
}

function scarfEnd({ wind, flutter, turn }: PenguinPose, outfit: Outfit): Drawing {
  const points: Point[] = [[-6 + 2 * sin(turn), -15.5]];
  times(outfit.scarfLength, (step) => {
    const angle = wind + (wind / 80) * (8 + step * 4) * sin(flutter - step * 40);
    const [x, y] = points[step];
    points.push([x - sin(angle), y + cos(angle)]);
  });
  return [
    line(points, outfit.scarf.base, 2.8),
    line(points.slice(-2), outfit.scarf.light, 2.6, { rim: null }),
  ];
}

export function penguin(pose: PenguinPose, outfit: Outfit = RED_SCARF): Drawing {
  const body: Placement = {
    x: pose.x,
    y: pose.y,
    rotate: pose.lean,
    about: [0, -3],
    ...stretched(pose.stretch),
  };
  const wingOn = (side: number, angle: number, hand?: Point): Drawing => {
    const [x, y] = [side * (1 + 6.6 * cos(pose.turn)), -13];
    // A raised wing stretches, to clear the head; a reaching one brings its shoulder along.
    const length = 9.4 - 1.6 * Math.min(0.5, cos(angle));
    const tip = placePoint(body, [x + length * sin(angle), y + length * cos(angle)]);
    const shoulder = placePoint(body, [x, y]);
    if (!hand) return wing(shoulder, tip);
    return wing([mix(shoulder[0], hand[0], 0.14), shoulder[1]], hand);
  };
  const farWing = wingOn(1, pose.farWing, pose.farHand);
  const frontal = Math.abs(pose.turn) < 20;
  const leg = (hipX: number, [x, y]: Point, toe: number): Drawing =>
    line(
      [placePoint(body, [hipX, -5]), placePoint({ x, y, rotate: toe }, [0, -1.4])],
      ORANGE.shade,
      2.2,
    );
  const collar = curve([-7.6, -15.4], [0, -11], [7.6, -15.4]);
  return place(
    { rotate: pose.roll, about: [0, -15] },
    place(body, outfit.behind ?? false, outfit.scarfLength > 0 && scarfEnd(pose, outfit)),
    !frontal && farWing,
    !pose.soles && [leg(-3, pose.nearFoot, pose.nearToe), leg(3, pose.farFoot, pose.farToe)],
    place(body, torso(pose.turn)),
    place(
      body,
      place({ y: 0.7 }, line(collar, outfit.scarf.shade, 2.6)),
      line(collar, outfit.scarf.base, 2.4),
      place({ y: -22, rotate: pose.nod, about: [0, 4] }, head(pose, outfit)),
      outfit.held ?? false,
    ),
    foot(pose.farFoot, pose.farToe, pose),
    frontal && farWing,
    foot(pose.nearFoot, pose.nearToe, pose),
    wingOn(-1, pose.nearWing, pose.nearHand),
  );
}
