// The themes in play, flattened into tables that components can index.

import { ACTIVITY_NAMES, type ActivityDefinition, type Theme } from '../assets/theme.ts';
import { Kind } from '../components/activity.ts';

export interface Clip extends ActivityDefinition {
  readonly index: number;
  readonly kind: Kind;
  readonly hold: number;
}

export interface Species {
  /** Recognises the same toon type after a reload. */
  readonly key: string;
  readonly theme: string;
  readonly name: string;
  readonly number: number;
  /** By kind. The walker and faller are always there. */
  readonly clips: readonly (Clip | undefined)[];
  readonly walker: Clip;
  readonly faller: Clip;
  readonly actions: readonly Clip[];
}

export interface Cast {
  readonly species: readonly Species[];
  readonly clips: readonly Clip[];
  /** Distances that the rules give in pixels grow with the sprites. */
  readonly scale: number;
}

export function createCast(themes: readonly Theme[], scale: number): Cast {
  const all: Clip[] = [];
  const addClip = (definition: ActivityDefinition, kind: Kind): Clip => {
    // Spelt out so that every clip has one shape, which keeps the systems' loops fast.
    const clip: Clip = {
      index: all.length,
      kind,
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
      const clips = ACTIVITY_NAMES.map((activity, kind) => {
        const definition = activities[activity];
        return definition && addClip(definition, kind);
      });
      const namesakes = theme.toons.slice(0, position).filter((toon) => toon.name === name);
      return {
        key: `${theme.folder}\n${name}\n${namesakes.length}`,
        theme: theme.name,
        name,
        number,
        clips,
        walker: clips[Kind.Walker]!,
        faller: clips[Kind.Faller]!,
        actions: clips.slice(Kind.Action0, Kind.Action6 + 1).filter((clip) => clip !== undefined),
      };
    }),
  );
  return { species, clips: all, scale };
}
