// Gathers a config's keys and values, one pair at a time, into the toons and activities they declare.

import { nearest } from '../common/nearest.ts';
import { quoted } from '../common/wording.ts';
import {
  ACTIVITIES,
  ACTIVITY_KINDS,
  firstIdOf,
  kindOf,
  takesMoves,
  type ActivityRule,
} from './activities.ts';
import { readNewValue, type NewKey, type NewValues, type PictureRange } from './config-new-keys.ts';
import { DEFAULT_DELAY, readNumber, type NumericKey } from './config-numbers.ts';
import { MARKER, type Word } from './config-words.ts';
import type { Place, Report } from './diagnostic.ts';
import type { Temper, TimelinePart } from './theme.ts';

export type Properties = Record<Exclude<NumericKey, 'delay' | 'number'>, number>;

/** What a config may say of each frame. */
export type Timing = Pick<NewValues, 'duration' | 'move' | 'shift'>;

/** One `show` key, and the keys that follow it. */
export interface DeclaredFrames extends Timing {
  readonly place: Word;
  readonly part: TimelinePart;
  readonly ranges: readonly PictureRange[];
}

export interface DeclaredActivity
  extends
    Timing,
    Pick<
      NewValues,
      'name' | 'weight' | 'every' | 'body' | 'faces' | 'columns' | 'intro' | 'outro'
    > {
  /** Its id, after `define`. */
  readonly place: Word;
  readonly properties: Properties;
  /** The properties that follow its own `define`, and so are no defaults. */
  readonly stated: Set<keyof Properties>;
  readonly shows: DeclaredFrames[];
  pixmap: Word | null;
  /** The value of a `delay` among its properties, where it looks as if it were one of them. */
  strayDelay?: Word;
  /** A size was refused, so comparing the sheet with the sizes would only mislead. */
  hasBadSize: boolean;
}

export interface DeclaredToon {
  /** '' when the config has no `toon` key. */
  name: string;
  place: Place;
  number: number;
  temper?: Temper;
  /** The key is the activity's id. */
  readonly activities: Map<string, DeclaredActivity>;
}

const SIZE_KEYS: readonly string[] = ['width', 'height', 'frames', 'directions'];
const DEFAULTABLE: readonly NewKey[] = ['body', 'faces', 'columns', 'duration'];
const SHOWN_PARTS = { show: 'cycle', show_intro: 'intro', show_outro: 'outro' } as const;
const SUGGESTED_IDS = ACTIVITY_KINDS.map(firstIdOf);

/** The keys that only some activities take. */
const TAKERS: Partial<Record<NewKey, (rule: ActivityRule) => boolean | undefined>> = {
  weight: ({ isNumbered, isRare }) => isNumbered && !isRare,
  every: ({ isRare }) => isRare,
  move: takesMoves,
};

const BUILT_IN: Readonly<Properties> = {
  width: 30,
  height: 30,
  frames: 1,
  directions: 1,
  speed: 4,
  acceleration: 0,
  terminal_velocity: 0,
  loop: 0,
};

export class ConfigReader {
  delay = DEFAULT_DELAY;
  scale = 1;
  readonly toons: DeclaredToon[];
  private readonly defaults: DeclaredActivity;
  /** Takes the properties that follow: the defaults, until something else is defined. */
  private current: DeclaredActivity;

  constructor(
    start: Place,
    private readonly report: Report,
  ) {
    this.toons = [{ name: '', place: start, number: 1, activities: new Map() }];
    this.defaults = {
      place: { ...start, text: 'default', isMarked: false },
      properties: { ...BUILT_IN },
      stated: new Set(),
      shows: [],
      pixmap: null,
      hasBadSize: false,
    };
    this.current = this.defaults;
  }

  private get toon(): DeclaredToon {
    return this.toons[this.toons.length - 1];
  }

  takeClassic(key: string, value: Word): void {
    const isProperty = key === 'pixmap' || Object.hasOwn(BUILT_IN, key);
    if (isProperty && this.current.place.isMarked && !value.isMarked) {
      const harm = 'or classic XPenguins gives it to the activity before';
      this.report.warn(value, `put ${MARKER} before this ${key} too, ${harm}`);
    }
    if (key === 'toon') this.beginToon(value);
    else if (key === 'define') this.define(value);
    else if (key === 'delay') this.setDelay(value);
    else if (key === 'number') this.toon.number = readNumber(key, value, this.report) ?? 1;
    else if (key === 'pixmap') this.setPixmap(this.current, value);
    else this.setProperty(this.current, key as keyof Properties, value);
  }

  takeNew(key: NewKey, word: Word): void {
    const { current, report } = this;
    if (key === 'scale') this.scale = readNewValue(key, word, report) ?? this.scale;
    else if (key === 'temper') this.toon.temper = readNewValue(key, word, report);
    else if (!this.belongsHere(key, word)) return;
    else if (key === 'show' || key === 'show_intro' || key === 'show_outro') {
      // A faulty one still takes the keys that follow it, which must not go to the one before.
      const ranges = readNewValue(key, word, report) ?? [];
      current.shows.push({ place: word, part: SHOWN_PARTS[key], ranges });
    } else {
      const isOfFrames = key === 'duration' || key === 'move' || key === 'shift';
      const holder = (isOfFrames && current.shows.at(-1)) || current;
      const value = readNewValue(key, word, report);
      if (value !== undefined) Object.assign(holder, { [key]: value });
    }
  }

  /** Warns if not. */
  private belongsHere(key: NewKey, word: Word): boolean {
    if (this.current === this.defaults) {
      if (DEFAULTABLE.includes(key)) return true;
      this.report.warn(word, `${key} is ignored here; put it after an activity's "define"`);
      return false;
    }
    const takes = TAKERS[key];
    if (!takes) return true;
    const kind = kindOf(this.current.place.text.toLowerCase());
    if (kind === null || takes(ACTIVITIES[kind])) return true;
    const takers = ACTIVITY_KINDS.filter((each) => takes(ACTIVITIES[each]));
    this.report.warn(word, `${key} is ignored here; only these take it: ${takers.join(', ')}`);
    return false;
  }

  private setDelay(word: Word): void {
    this.delay = readNumber('delay', word, this.report) ?? this.delay;
    if ([...this.toon.activities.values()].includes(this.current)) this.current.strayDelay = word;
  }

  private beginToon(name: Word): void {
    if (this.toon.name === '' && this.toon.activities.size === 0) {
      this.toon.name = name.text;
      this.toon.place = name;
    } else {
      this.toons.push({ name: name.text, place: name, number: 1, activities: new Map() });
    }
  }

  private define(word: Word): void {
    const { defaults } = this;
    const id = word.text.toLowerCase();
    if (id === 'default') {
      this.current = defaults;
      return;
    }
    const properties = { ...defaults.properties };
    this.current = { ...defaults, place: word, properties, stated: new Set(), shows: [] };
    if (kindOf(id) === null) {
      this.report.warn(word, `unknown activity ${quoted(word.text)}${this.activityAdvice(id)}`);
      return;
    }
    const earlier = this.toon.activities.get(id);
    if (earlier) {
      this.report.warn(word, `${id} is already defined on line ${earlier.place.line}`);
      this.current.pixmap = earlier.pixmap;
    }
    this.toon.activities.set(id, this.current);
  }

  private activityAdvice(id: string): string {
    if (this.report.isFull) return '';
    if (/^action\d*$/.test(id)) return '; number them action0, action1 and so on';
    const [near] = nearest(id, [...SUGGESTED_IDS, 'default']);
    return near ? `; did you mean "${near}"?` : `; choose from ${SUGGESTED_IDS.join(', ')}`;
  }

  private setPixmap(activity: DeclaredActivity, file: Word): void {
    if (activity === this.defaults) {
      this.report.warn(file, 'a default pixmap is ignored; give each activity its own');
      return;
    }
    if (activity.pixmap && activity.pixmap.line >= activity.place.line) {
      this.report.warn(file, `this replaces the pixmap on line ${activity.pixmap.line}`);
    }
    activity.pixmap = file;
  }

  private setProperty(activity: DeclaredActivity, key: keyof Properties, word: Word): void {
    const value = readNumber(key, word, this.report);
    activity.stated.add(key);
    if (value !== null) activity.properties[key] = value;
    else if (SIZE_KEYS.includes(key)) activity.hasBadSize = true;
  }
}
