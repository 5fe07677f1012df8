import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { readAbout } from '../../src/assets/about.ts';
import { loadTheme } from '../../src/assets/load-theme.ts';
import type { ActivityDefinition } from '../../src/assets/theme.ts';

const LONGEST_SPELT_OUT = 1024;

function inHex(pixels: Uint8Array): string {
  if (pixels.length <= LONGEST_SPELT_OUT) return Buffer.from(pixels).toString('hex');
  return `sha256 ${createHash('sha256').update(pixels).digest('hex')}`;
}

/**
 * The samples of formats 1 and 2 describe an activity as one row of frames: the cycle's, the intro's
 * and the outro's. That is all there is to it only while each shows for one step.
 */
export function asRow({ sheet, body, timeline, ...numbers }: ActivityDefinition, delay = 60) {
  const { image, width, height, directions } = sheet;
  const row = [...timeline.cycle, ...timeline.intro, ...timeline.outro];
  const isPlain = row.every(
    ({ picture, duration, move, shift }, index) =>
      picture === index && duration === delay && move === null && !shift.x && !shift.y,
  );
  const [intro, outro] = [timeline.intro.length, timeline.outro.length];
  const frames = isPlain ? row.length : timeline;
  return { ...numbers, sheet: image, width, height, directions, frames, intro, outro, body };
}

/** Those formats had no body but the frame, so any other must not pass for a sample's. */
function asFormat2(activity: ActivityDefinition, delay: number) {
  const { body, ...row } = asRow(activity, delay);
  return body.width === row.width && body.height === row.height ? row : { body };
}

/** All that a theme's files mean, as plain JSON, with pixels in hex, or as a hash if they are many. */
export function describeTheme(folder: string, format: number) {
  const { theme, diagnostics } = loadTheme(folder);
  const about = readAbout(folder);
  const all = {
    diagnostics,
    about: { ...about, icon: about.icon && basename(about.icon) },
    delay: theme?.delay,
    toons: theme?.toons.map((toon) => ({
      ...toon,
      activities: Object.fromEntries(
        Object.entries(toon.activities).map(([id, each]) => [
          id,
          format < 3 ? asFormat2(each, theme.delay) : each,
        ]),
      ),
    })),
  };
  return JSON.parse(JSON.stringify(all, (key, value) => (key === 'pixels' ? inHex(value) : value)));
}
