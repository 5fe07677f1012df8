// Every kind of activity that a theme can draw, as data. The config reader, the engine, the previews
// and the property tests all read this one table.

/** What keeps a toon where it is. With `none`, it passes through windows. */
export type Support = 'floor' | 'wall' | 'ceiling' | 'air' | 'none';

/** What a toon shows for an activity that its theme does not draw. */
export interface StandIn {
  /** It takes its first action that stays in one spot, if it has one. */
  readonly takesStillAction?: boolean;
  /** It takes the first activity with one of these ids or names that stays in one spot. */
  readonly prefers?: readonly string[];
  /** Failing that, it borrows the first of these that it has. */
  readonly borrows: readonly string[];
  /** It shows only the first frame of that, for this many of the theme's steps. */
  readonly standsFor?: number;
  /** It shows that frame bouncing for joy. */
  readonly bounces?: boolean;
}

export interface ActivityRule {
  readonly support: Support;
  /** Which way its speed takes the toon. One with no travel ignores `speed`. */
  readonly travel?: 'ahead' | 'up' | 'down';
  /** XPenguins 2.2 knows it, and so does `--classic`. */
  readonly isClassic?: boolean;
  /** A toon may have any number of these, told apart by a number after the name. */
  readonly isNumbered?: boolean;
  /** It always has a number, and the classic rules know this many, from 0 up. */
  readonly classicNumbers?: number;
  /** It comes as seldom as its `every` says. */
  readonly isRare?: boolean;
  /** It lasts as long as its `loop` says, and this is what `loop 0` means. */
  readonly usualLoop?: number;
  /** It starts with its middle where the toon's was, and not its feet. */
  readonly isCentred?: boolean;
  readonly standIn?: StandIn;
}

const standing = (steps: number): StandIn => ({ borrows: ['walker'], standsFor: steps });
const BOUNCING: StandIn = { ...standing(2), bounces: true };

const TABLE = {
  walker: { support: 'floor', travel: 'ahead', isClassic: true, isNumbered: true },
  runner: { support: 'floor', travel: 'ahead', isClassic: true, isNumbered: true },
  faller: { support: 'air', travel: 'down', isClassic: true },
  tumbler: { support: 'air', travel: 'down', isClassic: true },
  climber: { support: 'wall', travel: 'up', isClassic: true },
  floater: { support: 'air', travel: 'up', isClassic: true, standIn: { borrows: ['faller'] } },
  action: {
    support: 'floor',
    travel: 'ahead',
    isClassic: true,
    isNumbered: true,
    classicNumbers: 7,
    usualLoop: -10,
  },
  squashed: { support: 'none', isClassic: true, isCentred: true },
  zapped: { support: 'none', isClassic: true },
  splatted: { support: 'none', isClassic: true },
  explosion: { support: 'none', isClassic: true, isCentred: true },
  exit: { support: 'none', isClassic: true },
  angel: { support: 'none', travel: 'up', isClassic: true, isCentred: true },
  jumper: { support: 'floor', standIn: { borrows: ['runner', 'walker'] } },
  sitter: {
    support: 'floor',
    usualLoop: -10,
    standIn: { ...standing(45), takesStillAction: true },
  },
  greeter: { support: 'floor', usualLoop: 1, standIn: standing(18) },
  watcher: { support: 'floor', standIn: standing(1) },
  startled: { support: 'floor', usualLoop: 1, standIn: standing(6) },
  huddler: { support: 'floor', standIn: { borrows: ['watcher', 'walker'], standsFor: 45 } },
  yawner: { support: 'floor', usualLoop: 1, standIn: standing(18) },
  sleeper: { support: 'floor', standIn: { borrows: ['sitter', 'walker'], standsFor: 45 } },
  hanger: { support: 'ceiling', travel: 'ahead' },
  held: { support: 'none' },
  idler: {
    support: 'floor',
    isNumbered: true,
    standIn: { ...standing(45), prefers: ['idle', 'stand', '立つ'] },
  },
  turner: { support: 'floor', usualLoop: 1 },
  clamberer: { support: 'floor', usualLoop: 1 },
  surprise: { support: 'floor', isNumbered: true, isRare: true, usualLoop: 1 },
  stander: { support: 'floor', standIn: standing(45) },
  petted: { support: 'floor', standIn: { ...BOUNCING, prefers: ['cheer', 'greeter'] } },
  eater: { support: 'floor', usualLoop: 1, standIn: { ...BOUNCING, prefers: ['eat', 'cheer'] } },
  treat: { support: 'air' },
  busy: { support: 'floor' },
  cheer: { support: 'floor', standIn: { ...BOUNCING, prefers: ['greeter'] } },
  droop: { support: 'floor' },
} as const satisfies Record<string, ActivityRule>;

export type ActivityKind = keyof typeof TABLE;
/** The kinds that every toon can play, as they have a stand-in. */
export type Role = {
  [Kind in ActivityKind]: (typeof TABLE)[Kind] extends { standIn: StandIn } ? Kind : never;
}[ActivityKind];

export const ACTIVITIES: Readonly<Record<ActivityKind, ActivityRule>> = TABLE;
export const ACTIVITY_KINDS = Object.keys(TABLE) as ActivityKind[];

/** An id is the word after `define`: a kind, such as `walker`, and for some a number, as in `action3`. */
function splitId(id: string): [kind: string, number: number | null] {
  const match = /^([a-z]+)(0|[1-9]\d{0,5})$/.exec(id);
  return match ? [match[1], Number(match[2])] : [id, null];
}

/** Null if no activity has this id. */
export function kindOf(id: string): ActivityKind | null {
  const [name, number] = splitId(id);
  if (!Object.hasOwn(TABLE, name)) return null;
  const kind = name as ActivityKind;
  const { isNumbered, classicNumbers } = ACTIVITIES[kind];
  return (number === null ? classicNumbers === undefined : isNumbered) ? kind : null;
}

export function isClassicActivity(id: string): boolean {
  const kind = kindOf(id);
  if (kind === null) return false;
  const { isClassic = false, classicNumbers = 0 } = ACTIVITIES[kind];
  return isClassic && (splitId(id)[1] ?? -1) < classicNumbers;
}

/** Sorts ids as the table has their kinds, and then by number. */
export function inTableOrder(ids: readonly string[]): string[] {
  const ranked = ids.map((id) => {
    const [kind, number] = splitId(id);
    return { id, row: ACTIVITY_KINDS.indexOf(kind as ActivityKind), number: number ?? -1 };
  });
  return ranked.sort((a, b) => a.row - b.row || a.number - b.number).map(({ id }) => id);
}

/** The id of a toon's first activity of this kind. */
export const firstIdOf = (kind: ActivityKind): string =>
  ACTIVITIES[kind].classicNumbers === undefined ? kind : `${kind}0`;

/** Whether its frames may move it by their own amounts, which takes something to push against. */
export const takesMoves = ({ support, travel }: ActivityRule): boolean =>
  travel !== undefined && support !== 'air' && support !== 'none';

export interface NamedActivity {
  readonly id: string;
  readonly name: string;
}

/** The activity that a user means by a word, in any letter case. An id comes before a name. */
export function activityNamed<Activity extends NamedActivity>(
  word: string,
  activities: readonly Activity[],
): Activity | undefined {
  const wanted = word.toLowerCase();
  return (
    activities.find(({ id }) => id === wanted) ??
    activities.find(({ name }) => name.toLowerCase() === wanted)
  );
}

export const SCENE_NAMES = ['parade', 'leapfrog', 'tag', 'tower', 'dive'] as const;
export const SPELLS = ['quiet', 'lively'] as const;
/** What can be asked of the flock as a whole, in the way that an activity is asked of each toon. */
export const FLOCK_CUES = [...SCENE_NAMES, ...SPELLS, 'ceiling', 'feed'] as const;

export type SceneName = (typeof SCENE_NAMES)[number];
export type Spell = (typeof SPELLS)[number];
export type FlockCueName = (typeof FLOCK_CUES)[number];
