// A character of named animations as the files of an ordinary theme.

import { isOpaque } from '../../../assets/bitmaps.ts';
import { someOf } from '../../../common/wording.ts';
import { fadingAway, makeActivities, themeOf } from './build-theme.ts';
import type { Motion } from './motions.ts';
import type { Conversion } from './offer.ts';
import { planMotions } from './plan-motions.ts';

export function convertMotions(
  motions: readonly Motion[],
  description: Parameters<typeof themeOf>[2],
): Conversion {
  const { plans, build } = planMotions(motions);
  const ids = plans.flatMap((plan) => plan.ids);
  const { figures, sources, isFrontal } =
    plans.find((plan) => plan.ids.includes('huddler')) ?? plans[0];
  const fading = { ...fadingAway(figures[0], sources[0], build.delay), isFrontal };
  const wayOut = { ...fading, ids: fading.ids.filter((id) => !ids.includes(id)) };
  const made = makeActivities(wayOut.ids.length > 0 ? [...plans, wayOut] : plans, build);
  const drawn = new Set(made.flatMap((each) => each.sources));
  const lost = motions.map(({ name }) => name).filter((name) => !drawn.has(name));
  const notes = [
    ...description.notes,
    ...(lost.length > 0 ? [`Left out, as the toons have no use for them: ${someOf(lost)}.`] : []),
    ...(isOpaque(plans[0].figures[0].left)
      ? ['Its pictures have no transparent background, so it shows in a box.']
      : []),
  ];
  return themeOf(made, build, { ...description, notes });
}
