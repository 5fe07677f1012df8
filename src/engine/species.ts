// The themes in play, flattened into tables that components can index.

import {
  ACTIVITY_NAMES,
  type ActivityDefinition,
  type ActivityName,
  type Theme,
} from '../assets/theme.ts';

/** One activity of one species. */
export interface Clip extends ActivityDefinition {
  readonly index: number;
  readonly name: ActivityName;
  readonly hold: number;
}

/** A type of toon in a theme. */
export interface Species {
  /** Recognises the same toon type after a reload. */
  readonly key: string;
  readonly theme: string;
  readonly name: string;
  readonly number: number;
  readonly clips: Readonly<Partial<Record<ActivityName, Clip>> & Record<'walker' | 'faller', Clip>>;
  readonly actions: readonly Clip[];
}

export interface ThemeTables {
  readonly species: readonly Species[];
  readonly clips: readonly Clip[];
}

export function tabulateThemes(themes: readonly Theme[]): ThemeTables {
  const all: Clip[] = [];
  const addClip = (definition: ActivityDefinition, name: ActivityName): Clip => {
    // Spelt out so that every clip has one shape, which keeps the systems' loops fast.
    const clip: Clip = {
      index: all.length,
      name,
      sheet: definition.sheet,
      width: definition.width,
      height: definition.height,
      frames: definition.frames,
      directions: definition.directions,
      columns: definition.columns,
      hold: definition.hold ?? 1,
      speed: definition.speed,
      acceleration: definition.acceleration,
      terminalVelocity: definition.terminalVelocity,
      loop: definition.loop,
    };
    all.push(clip);
    return clip;
  };
  const species = themes.flatMap((theme) =>
    theme.toons.map(({ name, number, activities }, position): Species => {
      const entries = ACTIVITY_NAMES.map((activity) => {
        const definition = activities[activity];
        return [activity, definition && addClip(definition, activity)] as const;
      });
      const namesakes = theme.toons.slice(0, position).filter((toon) => toon.name === name);
      return {
        key: `${theme.folder}\n${name}\n${namesakes.length}`,
        theme: theme.name,
        name,
        number,
        clips: Object.fromEntries(entries) as Species['clips'],
        actions: entries.flatMap(([activity, clip]) =>
          clip && activity.startsWith('action') ? [clip] : [],
        ),
      };
    }),
  );
  return { species, clips: all };
}
