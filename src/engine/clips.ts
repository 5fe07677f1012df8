// A theme's activities in the form that the systems play them.

import { isNewActivity, type ActivityDefinition, type ActivityName } from '../assets/theme.ts';

/** One activity of one species. */
export interface Clip extends ActivityDefinition {
  readonly index: number;
  readonly name: ActivityName;
  readonly hold: number;
  /** How many frames repeat. */
  readonly cycle: number;
  readonly intro: number;
  /** Its length, even where it is the intro played backwards. */
  readonly outro: number;
}

/** Appends a clip to `all`. */
export function addClip(
  all: Clip[],
  definition: ActivityDefinition,
  name: ActivityName,
  cycle?: number,
): Clip {
  const { frames, intro = 0, outro = 0, loop } = definition;
  const playsOnce = loop === 0 && (name === 'greeter' || name === 'startled');
  // Spelt out so that every clip has one shape, which keeps the systems' loops fast.
  const clip: Clip = {
    index: all.length,
    name,
    sheet: definition.sheet,
    width: definition.width,
    height: definition.height,
    frames,
    cycle: cycle ?? frames - intro - outro,
    intro,
    outro: outro || intro,
    directions: definition.directions,
    columns: definition.columns,
    hold: definition.hold ?? 1,
    speed: isNewActivity(name) ? 0 : definition.speed,
    acceleration: definition.acceleration,
    terminalVelocity: definition.terminalVelocity,
    loop: playsOnce ? 1 : loop,
  };
  all.push(clip);
  return clip;
}

/** The column of the sheet that shows a sprite's frame. Past the last, the intro runs backwards. */
export function columnOf({ frames }: Clip, frame: number): number {
  return frame < frames ? frame : 2 * frames - 1 - frame;
}
