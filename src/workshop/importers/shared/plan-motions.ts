// From a character's named animations to our activities, with the falls and speeds that they do not tell.

import { ACTIVITIES, type ActivityKind } from '../../../assets/activities.ts';
import { isOpaque } from '../../../assets/bitmaps.ts';
import { durationOf } from '../../../assets/theme.ts';
import { bottom, clamp } from '../../../common/geometry.ts';
import { UserError } from '../../../common/user-error.ts';
import { buildOf } from './build-theme.ts';
import { castByName, isKnownName, LANDING, type Casting } from './casting.ts';
import { frameTightly } from './framing.ts';
import { figuresOfMotion, type Motion, type MotionFigure } from './motions.ts';
import { hasStem } from './naming.ts';
import { extentOf, LARGEST_POSE } from './pictures.ts';
import type { Build, PlannedActivity } from './render.ts';
import { paceOfFeet } from './stride.ts';

type Posed<Own extends Motion> = Own & { readonly figures: readonly MotionFigure[] };

export interface MotionPlan<Own extends Motion> extends PlannedActivity {
  readonly motion: Own;
  readonly figures: readonly MotionFigure[];
}

export interface MotionPlans<Own extends Motion> {
  /** The walker comes first. */
  readonly plans: readonly MotionPlan<Own>[];
  readonly build: Build;
}

// In screen pixels a second, and for gravity a second squared.
const SLOWEST_WALK = 10;
const FASTEST_WALK = 120;
const FALL = { speed: 60, acceleration: 600, terminal_velocity: 300 };
const FLOATING_SPEED = 50;
/** Where its feet do not tell, a walk covers this share of its height in one cycle. */
const USUAL_STRIDE = 0.6;
const RUN_OVER_WALK = 1.8;
const PASTIME_MS = 4000;
const GESTURE_MS = 2000;
const USUAL_DELAY = 60;
const SHORTEST_DELAY = 40;
/** This keeps a theme's images within their limit. */
const MOST_ACTIVITIES = 36;

/** Throws a UserError if nothing is drawn in any of them. */
export function planMotions<Own extends Motion>(motions: readonly Own[]): MotionPlans<Own> {
  const posed = motions
    .map((motion): Posed<Own> => ({ ...motion, figures: figuresOfMotion(motion) }))
    .filter(({ figures }) => figures.length > 0);
  if (posed.length === 0) throw new UserError('all its pictures are blank; export them again');
  const landing = posed.length > 1 ? posed.find(({ name }) => hasStem(name, LANDING)) : undefined;
  const cast = withWalkerAndFaller(castByName(posed.filter((motion) => motion !== landing)));
  const walk = cast[0].animation.figures;
  const build = buildOf(walk, delayFor(walk));

  const counts = new Map<ActivityKind, number>();
  const idOf = (kind: ActivityKind): string => {
    const count = counts.get(kind) ?? 0;
    counts.set(kind, count + 1);
    return count === 0 && kind !== 'action' ? kind : `${kind}${count}`;
  };
  const wanted = cast.filter(({ animation }) => !isPreview(animation, walk));
  const plans = wanted.slice(0, MOST_ACTIVITIES).map(({ animation, kinds }): MotionPlan<Own> => {
    const [kind] = kinds;
    const isAloft = kind === 'jumper' || kind === 'faller';
    return {
      ids: kinds.map(idOf),
      motion: animation,
      sources: [animation.name, ...(isAloft && landing ? [landing.name] : [])],
      name: animation.name,
      posture: ACTIVITIES[kind].support === 'floor' || isAloft ? 'upright' : 'loose',
      isFrontal: animation.faces === 'front',
      figures: kind === 'jumper' ? animation.figures.map(onItsOwnFeet) : animation.figures,
      outro: isAloft ? landing?.figures : undefined,
      speeds: speedsOf(kind, animation.figures, walk, build),
      loop: loopOf(kind, animation.figures),
    };
  });
  return { plans, build };
}

/** Packs come with films of their characters, which are far larger, or have a background. */
function isPreview({ name, figures }: Posed<Motion>, walk: readonly MotionFigure[]): boolean {
  if (isKnownName(name)) return false;
  const hasBackground = isOpaque(figures[0].left) && !isOpaque(walk[0].left);
  return hasBackground || extentOf(figures) > LARGEST_POSE * extentOf(walk);
}

/** Puts the walker first. Without a walk it gets about as best it can, and it falls in its most spread-out pose. */
function withWalkerAndFaller<Own extends Motion>(
  all: readonly Casting<Posed<Own>>[],
): Casting<Posed<Own>>[] {
  const cast = all.filter(({ kinds }) => kinds.length > 0);
  const playing = (...kinds: ActivityKind[]): Casting<Posed<Own>> | undefined =>
    kinds.map((kind) => cast.find((each) => each.kinds[0] === kind)).find(Boolean);
  const walk = (playing('walker', 'runner', 'floater', 'action') ?? cast[0]).animation;
  const walker = playing('walker') ?? { animation: walk, kinds: ['walker'] };
  const leap = playing('jumper', 'runner')?.animation ?? walk;
  const extent = ({ left: { visible } }: MotionFigure): number => visible.width * visible.height;
  const spread = leap.figures.reduce((best, each) => (extent(each) > extent(best) ? each : best));
  const faller = playing('faller') ?? {
    animation: { ...leap, figures: [onItsOwnFeet(spread)] },
    kinds: ['faller'],
  };
  // The faller comes after the animation that it borrows from has taken its name.
  const others = cast.filter((each) => each !== walker && each !== faller);
  const lenderAt = others.findIndex(({ animation }) => animation === leap) + 1;
  return [walker, ...others.toSpliced(lenderAt, 0, faller)];
}

/** The engine lifts a toon in a hop, so the height that is drawn into it must go. */
const onItsOwnFeet = (figure: MotionFigure): MotionFigure => ({
  ...figure,
  anchor: { ...figure.anchor, y: bottom(figure.left.visible) },
});

/** Pictures change only on a step, so the step divides the time of the walk's usual picture. */
function delayFor(walk: readonly MotionFigure[]): number {
  const usual = walk.map(({ duration }) => duration).toSorted((a, b) => a - b)[walk.length >> 1];
  return Math.max(SHORTEST_DELAY, Math.round(usual / Math.max(1, Math.round(usual / USUAL_DELAY))));
}

function speedsOf(
  kind: ActivityKind,
  figures: readonly MotionFigure[],
  walk: readonly MotionFigure[],
  { scale, delay }: Build,
): PlannedActivity['speeds'] {
  const seconds = delay / 1000;
  const inAStep = (pixelsASecond: number): number => (pixelsASecond * seconds) / scale;
  const walking = (gait: readonly MotionFigure[], least = SLOWEST_WALK): number => {
    const cycle = gait.length > 1 ? durationOf(gait) : 1000;
    const pace = paceOfFeet(gait) ?? (USUAL_STRIDE * frameTightly(gait).frame.height) / cycle;
    return clamp(1000 * pace * scale, least, Math.max(least, FASTEST_WALK));
  };
  if (kind === 'walker') return { speed: inAStep(walking(figures)) };
  if (kind === 'runner') return { speed: inAStep(walking(figures, RUN_OVER_WALK * walking(walk))) };
  const { travel, support } = ACTIVITIES[kind];
  if (travel === undefined || support === 'floor') return undefined;
  if (support === 'wall' || support === 'ceiling') return { speed: inAStep(walking(walk)) };
  if (travel === 'up') return { speed: inAStep(FLOATING_SPEED) };
  return {
    speed: inAStep(FALL.speed),
    acceleration: inAStep(FALL.acceleration) * seconds,
    terminal_velocity: inAStep(FALL.terminal_velocity),
  };
}

function loopOf(kind: ActivityKind, figures: readonly MotionFigure[]): number | undefined {
  const lasts = { action: PASTIME_MS, sitter: PASTIME_MS, greeter: GESTURE_MS }[kind as string];
  return lasts && Math.max(1, Math.round(lasts / durationOf(figures)));
}
