// Chooses which of a character's actions plays each of our activities.

import { RUNNING } from '../shared/casting.ts';
import { hasStem } from '../shared/naming.ts';
import { isPlainKind, paceOf, type Action } from './actions.ts';

/** How to know an action: by a standard name, by the stem of another, or just by what it does. */
interface Wanted {
  readonly names: readonly string[];
  readonly stems?: string;
  /** What one with such a stem must do. With no stems, or if `fitsAny`, that is enough. */
  readonly fits: (action: Action) => boolean;
  readonly fitsAny?: boolean;
}

const GLIMPSE_TICKS = 12;

const isOnFloor = ({ border, kind, poses }: Action): boolean =>
  isPlainKind(kind) &&
  (border === 'floor' || (border === '' && poses.every(({ velocity }) => velocity.y === 0)));
const isGait = (action: Action): boolean =>
  isOnFloor(action) && action.kind === 'move' && paceOf(action) > 0;
const isStill = (action: Action): boolean => isOnFloor(action) && paceOf(action) === 0;
const goesUp = ({ poses }: Action): boolean =>
  poses.some(({ velocity }) => velocity.y < 0) && poses.every(({ velocity }) => velocity.x === 0);

/** One pose, shown for a moment, is a link in some script's chain. By itself it would only flash. */
const isGlimpse = ({ kind, poses }: Action): boolean =>
  kind === 'animate' && poses.length === 1 && poses[0].ticks < GLIMPSE_TICKS;

/** A toon cannot go backwards, so it would play this on the spot. */
export const goesBackwards = (action: Action): boolean =>
  action.kind === 'move' && paceOf(action) < 0;

const PARTS = {
  walk: { names: ['walk', '歩く'], stems: 'walk', fits: isGait, fitsAny: true },
  stand: { names: ['stand', '立つ'], stems: 'stand|idle$', fits: isStill },
  perch: {
    names: ['sitanddanglelegs', '足をぶらぶらさせる', 'sitwithlegsdown', '足を下ろして座る'],
    stems: 'dangl|legs down',
    fits: isStill,
  },
  look: {
    names: ['sitandlookup', '座って見上げる', 'sitandlookatmouse', '座ってマウスを見上げる'],
    stems: 'look',
    fits: isStill,
  },
  sit: {
    names: ['sit', '座る'],
    stems: 'sit',
    fits: (action) => isStill(action) && !hasStem(action.name, 'dangl|legs down'),
  },
  lie: { names: ['sprawl', '寝そべる'], stems: 'sprawl|lie|lying|lay', fits: isStill },
  sleep: { names: [], stems: 'sleep|nap', fits: isStill },
  land: { names: ['bouncing', '跳ねる'], stems: 'bounc|land', fits: isStill },
  climb: {
    names: ['climbwall', '壁を登る'],
    fits: (action) =>
      action.kind === 'move' &&
      (action.border === 'wall' || (action.border === '' && goesUp(action))),
  },
  hang: {
    names: ['climbceiling', '天井を伝う'],
    fits: ({ border, kind }) => border === 'ceiling' && kind === 'move',
  },
  fall: { names: ['falling', '落ちる'], fits: ({ kind }) => kind === 'fall' },
  jump: { names: ['jumping', 'ジャンプ'], fits: ({ kind }) => kind === 'jump' },
  dangle: {
    names: ['resisting', '抵抗する', 'pinched', 'つままれる'],
    fits: ({ kind }) => ['regist', 'resist', 'dragged'].includes(kind),
  },
} satisfies Record<string, Wanted>;

type Part = keyof typeof PARTS;

export interface Cast {
  readonly parts: Partial<Record<Part, Action>>;
  readonly runs: readonly Action[];
  /** These become `action0` and those that follow it. */
  readonly pastimes: readonly Action[];
}

/** Far more than real packs have. It keeps a theme's images within their limit. */
const MOST_PASTIMES = 28;
const MOST_RUNS = 2;
/** A gait of any name is a run if it is this many times as fast as the walk. */
const RUN_OVER_WALK = 1.5;

export function choosePart(
  part: Part,
  actions: readonly Action[],
  isUsable: (action: Action) => boolean,
): Action | undefined {
  const { names, stems, fits, fitsAny = stems === undefined }: Wanted = PARTS[part];
  const fitting = actions.filter(fits);
  return [
    ...names.flatMap((wanted) => actions.filter(({ name }) => name.toLowerCase() === wanted)),
    ...(stems ? fitting.filter(({ name }) => hasStem(name, stems)) : []),
    ...(fitsAny ? fitting : []),
  ].find(isUsable);
}

export function castActions(
  actions: readonly Action[],
  walk: Action,
  isUsable: (action: Action) => boolean,
): Cast {
  const parts: Cast['parts'] = {};
  for (const part of Object.keys(PARTS) as Part[])
    parts[part] = choosePart(part, actions, isUsable);
  const isRun = (action: Action): boolean =>
    hasStem(action.name, RUNNING) || paceOf(action) >= RUN_OVER_WALK * paceOf(walk);
  const runs = actions
    .filter((action) => action !== walk && isGait(action) && isRun(action) && isUsable(action))
    .slice(0, MOST_RUNS);
  return { parts, runs, pastimes: choosePastimes(actions, parts, runs, isUsable) };
}

/** Standing, sitting, lying and the like; then whichever adds the most images that are not yet seen. */
function choosePastimes(
  actions: readonly Action[],
  parts: Cast['parts'],
  runs: readonly Action[],
  isUsable: (action: Action) => boolean,
): Action[] {
  const usual = new Set([parts.stand, parts.sit, parts.lie, parts.sleep, parts.look]);
  const chosen = [...usual].filter((action) => action !== undefined);
  const cast = [...Object.values(parts), ...runs].filter((action) => action !== undefined);
  const seen = new Set(cast.flatMap(imagesOf));
  const novelty = (action: Action): number =>
    imagesOf(action).filter((image) => !seen.has(image)).length;
  // Legs that dangle need a ledge's end, where only the sitter is.
  const dangling = parts.perch ? imagesOf(parts.perch) : [];
  const fitsFloor = (action: Action): boolean =>
    isOnFloor(action) &&
    !goesBackwards(action) &&
    !isGlimpse(action) &&
    !imagesOf(action).every((image) => dangling.includes(image));
  while (chosen.length < MOST_PASTIMES) {
    const shown = new Set([...cast, ...chosen].map(lookOf));
    const next = actions
      .filter((action) => fitsFloor(action) && !shown.has(lookOf(action)))
      .map((action) => ({ action, worth: novelty(action) }))
      .toSorted((a, b) => b.worth - a.worth)
      .find(({ action }) => isUsable(action))?.action;
    if (!next) break;
    chosen.push(next);
    for (const image of imagesOf(next)) seen.add(image);
  }
  return chosen;
}

const imagesOf = ({ poses }: Action): string[] => [...new Set(poses.map(({ image }) => image))];

const lookOf = (action: Action): string => imagesOf(action).join();
