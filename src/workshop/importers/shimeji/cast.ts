// Chooses which of a character's actions plays each of our activities.

import type { Action } from './actions.ts';

/** A standard action's names, and how to know it under another. */
interface Wanted {
  readonly names: readonly string[];
  readonly fits?: (action: Action) => boolean;
}

const GLIMPSE_TICKS = 12;

const isMove = ({ kind, poses }: Action): boolean =>
  kind === 'move' && poses.some(({ velocity }) => velocity.x !== 0);
const isOnFloor = ({ border, poses }: Action): boolean =>
  border === 'floor' || (border === '' && poses.every(({ velocity }) => velocity.y === 0));
const isIdle = (action: Action): boolean =>
  isOnFloor(action) && ['stay', 'animate', 'move'].includes(action.kind);

/** One pose, shown for a moment, is a link in some script's chain. By itself it would only flash. */
const isGlimpse = ({ kind, poses }: Action): boolean =>
  kind === 'animate' && poses.length === 1 && poses[0].ticks < GLIMPSE_TICKS;

const PARTS = {
  walk: { names: ['walk', '歩く'], fits: (action) => isOnFloor(action) && isMove(action) },
  run: { names: ['run', '走る', 'dash', '猛ダッシュ'] },
  stand: { names: ['stand', '立つ'] },
  sit: { names: ['sit', '座る'] },
  perch: {
    names: ['sitanddanglelegs', '足をぶらぶらさせる', 'sitwithlegsdown', '足を下ろして座る'],
  },
  look: {
    names: ['sitandlookup', '座って見上げる', 'sitandlookatmouse', '座ってマウスを見上げる'],
  },
  lie: { names: ['sprawl', '寝そべる'] },
  land: { names: ['bouncing', '跳ねる'] },
  climb: {
    names: ['climbwall', '壁を登る'],
    fits: ({ border, kind }) => border === 'wall' && kind === 'move',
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
  /** For `action0` and on. */
  readonly pastimes: readonly Action[];
}

/** Far more than real packs have. It keeps a theme's images within their limit. */
const MOST_PASTIMES = 28;

export function castActions(
  actions: readonly Action[],
  isUsable: (action: Action) => boolean,
): Cast {
  const parts: Cast['parts'] = {};
  for (const [part, { names, fits }] of Object.entries<Wanted>(PARTS)) {
    const named = names.flatMap((wanted) =>
      actions.filter(({ name }) => name.toLowerCase() === wanted),
    );
    parts[part as Part] = [...named, ...(fits ? actions.filter(fits) : [])].find(isUsable);
  }
  return { parts, pastimes: choosePastimes(actions, parts, isUsable) };
}

/** Standing, sitting and lying; then whichever adds the most images that are not yet seen. */
function choosePastimes(
  actions: readonly Action[],
  parts: Cast['parts'],
  isUsable: (action: Action) => boolean,
): Action[] {
  const chosen = [parts.stand, parts.sit, parts.lie].filter((action) => action !== undefined);
  const cast = Object.values(parts).filter((action) => action !== undefined);
  const seen = new Set(cast.flatMap(imagesOf));
  const novelty = (action: Action): number =>
    imagesOf(action).filter((image) => !seen.has(image)).length;
  // Legs that dangle need a ledge's end, where only the sitter is.
  const dangling = parts.perch ? imagesOf(parts.perch) : [];
  const fitsFloor = (action: Action): boolean =>
    isIdle(action) &&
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
