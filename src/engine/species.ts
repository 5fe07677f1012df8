// The themes in play, flattened into tables that components can index.

import {
  ACTIVITIES,
  ACTIVITY_KINDS,
  inTableOrder,
  isClassicActivity,
  type ActivityKind,
  type Role,
} from '../assets/activities.ts';
import type { ActivityDefinition, Sheet, Temper, Theme, ToonDefinition } from '../assets/theme.ts';
import { scaled } from '../common/geometry.ts';
import { biscuitFor } from './biscuit.ts';
import { createClip, type Clip, type Tempo } from './clips.ts';
import { borrow, findUnderstudy } from './stand-ins.ts';

/** A type of toon in a theme. */
export interface Species extends Tempo {
  /** Recognises the same toon type after a reload. */
  readonly key: string;
  readonly theme: string;
  /** Its theme's folder, which tells themes of one name apart. */
  readonly folder: string;
  readonly definition: ToonDefinition;
  readonly temper: Temper;
  /** The distances that the rules give in pixels are multiplied by this. */
  readonly scale: number;
  /** The scale, rounded to whole pixels, for the speeds that the rules give. */
  readonly pixel: number;
  /** The highest step or bump that it walks or climbs over. */
  readonly bumpHeight: number;
  /** By id, those that its theme has. */
  readonly clips: Readonly<Record<string, Clip | undefined> & Record<'walker' | 'faller', Clip>>;
  /** The same as a list, without the treat, which no toon plays. */
  readonly ownClips: readonly Clip[];
  /** The same by kind, for the kinds of which it may have several. */
  readonly choices: Readonly<Record<ActivityKind, readonly Clip[]>>;
  /** What it plays on a whim: its own clip, or a stand-in made from another sheet. */
  readonly roles: Readonly<Record<Role, Clip>>;
  /** What it is fed. */
  readonly treat: Clip;
}

export interface ThemeTables {
  readonly species: readonly Species[];
  readonly clips: readonly Clip[];
  /** Each once, however many clips share it. */
  readonly sheets: readonly Sheet[];
  /** By clip, the index of its sheet. */
  readonly sheetOfClip: Int32Array;
  /** The engine's step, as a share of the first theme's `delay`. */
  readonly stepShare: number;
  readonly isClassic: boolean;
}

const BUMP_HEIGHT = 8;
/** One hasty theme must not make all the others cost more than a display can show. */
const SHORTEST_MIXED_STEP_MS = 16;

/** Under the classic rules all themes take one step together. Otherwise the step is the fastest theme's. */
export function tabulateThemes(themes: readonly Theme[], isClassic: boolean): ThemeTables {
  const delays = themes.map(({ delay }) => delay);
  const step = Math.max(Math.min(...delays), Math.min(SHORTEST_MIXED_STEP_MS, Math.max(...delays)));
  const clips: Clip[] = [];
  const species = themes.flatMap((theme) => {
    const stepTime = isClassic ? theme.delay : step;
    const tempo = { pace: stepTime / theme.delay, stepTime };
    return theme.toons.map((toon) => createSpecies(theme, toon, tempo, isClassic, clips));
  });
  const sheets = [...new Set(clips.map(({ sheet }) => sheet))];
  const sheetIndexes = new Map(sheets.map((sheet, index) => [sheet, index]));
  const sheetOfClip = Int32Array.from(clips, ({ sheet }) => sheetIndexes.get(sheet)!);
  const stepShare = isClassic || themes.length === 0 ? 1 : step / delays[0];
  return { species, clips, sheets, sheetOfClip, stepShare, isClassic };
}

/** Appends its clips to `all`. */
function createSpecies(
  theme: Theme,
  definition: ToonDefinition,
  tempo: Tempo,
  isClassic: boolean,
  all: Clip[],
): Species {
  const add = (id: string, activity: ActivityDefinition): Clip => {
    all.push(createClip(all.length, id, activity, tempo));
    return all[all.length - 1];
  };
  const { name, temper = 'calm', activities } = definition;
  const own = inTableOrder(Object.keys(activities))
    .filter((id) => !isClassic || isClassicActivity(id))
    .map((id) => add(id, isClassic ? asClassic(activities[id]) : activities[id]));
  const clips = Object.fromEntries(own.map((clip) => [clip.id, clip])) as Species['clips'];
  const choices = Object.fromEntries(
    ACTIVITY_KINDS.map((kind) => [
      kind,
      own.filter((clip) => clip.kind === kind && clip.weight > 0),
    ]),
  ) as Record<ActivityKind, Clip[]>;
  const roles = ACTIVITY_KINDS.flatMap((kind) => {
    const { standIn } = ACTIVITIES[kind];
    if (standIn === undefined) return [];
    const clip = clips[kind] ?? findUnderstudy(standIn, own);
    return [[kind, clip ?? add(kind, borrow(kind, standIn, definition, theme.delay))]];
  });
  const namesakes = theme.toons
    .slice(0, theme.toons.indexOf(definition))
    .filter((toon) => toon.name === name);
  return {
    key: `${theme.folder}\n${name}\n${namesakes.length}`,
    theme: theme.name,
    folder: theme.folder,
    definition,
    temper,
    pace: tempo.pace,
    stepTime: tempo.stepTime,
    scale: theme.scale,
    pixel: scaled(1, theme.scale),
    bumpHeight: scaled(BUMP_HEIGHT, theme.scale),
    clips,
    ownClips: own.filter(({ kind }) => kind !== 'treat'),
    choices,
    roles: Object.fromEntries(roles) as Species['roles'],
    treat: clips.treat ?? add('treat', biscuitFor(activities.walker)),
  };
}

/** The classic rules collide the whole frame, choose evenly, and have no way in or out. */
function asClassic(activity: ActivityDefinition): ActivityDefinition {
  const { sheet, timeline } = activity;
  return {
    ...activity,
    weight: 1,
    body: { x: 0, y: 0, width: sheet.width, height: sheet.height },
    timeline: { cycle: timeline.cycle, intro: [], outro: [] },
  };
}

/** A distance that the rules give in pixels at scale 1, at this species' scale. */
export const sized = ({ scale }: Species, pixels: number): number => scaled(pixels, scale);

/** A speed that the rules give in pixels a step, at this species' scale and pace. */
export const paced = ({ pixel, pace }: Species, speed: number): number => speed * pixel * pace;

/** A number of the species' own steps, in those of the engine. */
export const inEngineSteps = ({ pace }: Species, steps: number): number =>
  Math.max(1, Math.round(steps / pace));
