// A short config that plays an artist's own files as they are, so that saving one shows at once.

import { join } from 'node:path';
import { wholeOf } from '../assets/bitmaps.ts';
import { spellFileName } from '../assets/config-words.ts';
import { keysOf } from '../assets/guess-grid.ts';
import { LIMITS } from '../assets/limits.ts';
import {
  bottom,
  boundsOf,
  formatRect,
  intersection,
  isEmpty,
  mirroredIn,
} from '../common/geometry.ts';
import { someOf } from '../common/wording.ts';
import type { FileTree } from './archives/file-tree.ts';
import { findDrawnCharacters } from './importers/drawings/characters.ts';
import { readMotions, type DrawnMotion } from './importers/drawings/read-motions.ts';
import { withSoundNames } from './importers/shared/build-theme.ts';
import { configText } from './importers/shared/config-text.ts';
import type { Stance } from './importers/shared/framing.ts';
import { USUAL_FRAME_MS } from './importers/shared/motions.ts';
import { planMotions, type MotionPlan } from './importers/shared/plan-motions.ts';
import { definitionsOf, speedKeysOf } from './importers/shared/render.ts';

/** A frame with more room than this many times its figure's width would keep the toon off walls. */
const ROOMIEST_FRAME = 1.5;

const COMMENTS = [
  'Save any picture, or this file, and the running toons show it at once.',
  'To see one activity now: xpenguins ctl play NAME --repeat',
  'Pictures are taken to face right; if yours face left, put "faces left" after "define default".',
];

/**
 * Null if the tree holds no drawings. The config finds the tree's files under `home`, which is a path
 * within the theme. Throws a UserError if they cannot be read.
 */
export function drawnConfig(
  tree: FileTree,
  home: string,
): { config: string; notes: string[] } | null {
  const { characters, faults } = findDrawnCharacters(tree);
  if (characters.length === 0 && faults.length > 0) throw faults[0];
  if (characters.length === 0) return null;
  const { motions, notes } = readMotions(characters[0].drawings);
  const { plans, build } = planMotions(motions);
  const definitions = withSoundNames(plans).flatMap((plan) => {
    const { pixmap, grid, reel, faces } = plan.motion;
    const isOnePose = plan.figures.length === 1 && reel.pictures.length > 1;
    // The path is cut and not resolved, as a tag may hold anything.
    const name = join(home, '/') + pixmap.slice(join(tree.root, '/').length);
    return definitionsOf(plan, [
      `pixmap ${spellFileName(name.replace(/^\.\//, ''))}${grid ? `  ${keysOf(grid)}` : ''}`,
      ...(grid || faces !== 'right' ? [`faces ${faces}`] : []),
      ...(reel.durations.length === 0 && !isOnePose ? [`duration ${USUAL_FRAME_MS}`] : []),
      ...bodyOf(plan, build.stance),
      ...[speedKeysOf(plan, 1).join('  ')].filter(Boolean),
      ...(isOnePose ? [`show ${plan.figures[0].index + 1}`] : []),
    ]);
  });
  const scale = Math.max(LIMITS.minScale, Number(build.scale.toFixed(2)));
  const played = new Set(plans.map(({ motion }) => motion.name));
  const others = [...motions.filter(({ name }) => !played.has(name)), ...characters.slice(1)].map(
    ({ name }) => name,
  );
  return {
    config: configText({ comments: COMMENTS, delay: build.delay, scale }, definitions),
    notes: [...notes, ...(others.length > 0 ? [`Not in its config: ${someOf(others)}.`] : [])],
  };
}

/** None where the whole frame will do, so that the artist can change its size. */
function bodyOf({ figures, motion, posture }: MotionPlan<DrawnMotion>, stance: Stance): string[] {
  const frame = wholeOf(motion.reel.pictures[0]);
  const visible = boundsOf(figures.map(({ right }) => right.visible));
  if (bottom(visible) === frame.height && frame.width <= ROOMIEST_FRAME * visible.width) return [];
  const standing = { ...visible, x: figures[0].anchor.x + stance.x, width: stance.width };
  const body = intersection(posture === 'upright' ? standing : visible, frame);
  if (isEmpty(body)) return [];
  return [`body ${formatRect(motion.faces === 'right' ? mirroredIn(body, frame.width) : body)}`];
}
