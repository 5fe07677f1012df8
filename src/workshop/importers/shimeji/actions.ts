// What actions.xml says a character can do. Only plain numbers are read: a script counts as unsaid.

import type { Point } from '../../../common/geometry.ts';
import { hasStem } from '../shared/naming.ts';
import { elementsNamed, inEnglish, type XmlElement } from './xml.ts';

/** Drawn facing left. Lengths are the image's pixels, and times are ticks. */
export interface Pose {
  readonly image: string;
  readonly rightImage?: string;
  /** The point of the image that is on the floor or the wall. */
  readonly anchor: Point | null;
  /** With no anchor, the share of the image's height that hangs below the ledge. */
  readonly overhang?: number;
  /** It is drawn facing right after all. */
  readonly facesRight?: boolean;
  readonly velocity: Point;
  readonly ticks: number;
}

export interface Action {
  readonly name: string;
  /** Its type, or the last word of its class: `stay`, `move`, `animate`, `fall`, `breed`... */
  readonly kind: string;
  /** `floor`, `wall`, `ceiling` or ''. */
  readonly border: string;
  readonly poses: readonly Pose[];
  /** Of a fall: what each tick adds to its speed, and the share that the air takes. */
  readonly gravity?: number;
  readonly drag?: number;
  /** Only a jump has a speed. */
  readonly speed?: number;
}

export const TICK_MS = 40;
const USUAL_TICKS = 6;
const LONGEST_TICKS = 10_000;
/** These signal to other mascots, and otherwise act as the plain kinds do. */
const PLAIN_KINDS = new Map([
  ['broadcast', 'animate'],
  ['broadcaststay', 'stay'],
  ['broadcastmove', 'move'],
  ['movewithturn', 'move'],
]);

/** Those with poses of their own. The rest only put these in order, by scripts. */
export function readActions(xml: XmlElement): Action[] {
  return elementsNamed('action', xml).flatMap((element): Action[] => {
    const text = (name: string): string => element.attributes.get(name) ?? '';
    const kind = inEnglish(text('class').split('.').at(-1) || text('type'));
    const border = inEnglish(text('bordertype')) || borderByName(text('name'), kind);
    const poses = choosePoses(element, border);
    if (poses.length === 0) return [];
    return [
      {
        name: text('name').trim().slice(0, 60) || 'Unnamed',
        kind: PLAIN_KINDS.get(kind) ?? kind,
        border,
        poses,
        gravity: numberIn(text('gravity')),
        drag: numberIn(text('resistancey')),
        speed: numberIn(text('velocityparam')),
      },
    ];
  });
}

/** Packs often leave the border out, and then only the name tells that a pose is not for the floor. */
function borderByName(name: string, kind: string): string {
  if (!isPlainKind(kind)) return '';
  if (hasStem(name, 'ceiling|hang')) return 'ceiling';
  return hasStem(name, 'wall|climb|cling') ? 'wall' : '';
}

/** The other kinds are the program's own, such as a fall or a drag. */
export const isPlainKind = (kind: string): boolean => ['stay', 'animate', 'move'].includes(kind);

/** How far it goes ahead in a tick, on average. */
export function paceOf({ poses }: Action): number {
  const ticks = poses.reduce((sum, pose) => sum + pose.ticks, 0);
  return poses.reduce((sum, pose) => sum - pose.velocity.x * pose.ticks, 0) / ticks;
}

/** Conditions choose among animations. We take the one that goes up a wall, or else the default. */
function choosePoses(action: XmlElement, border: string): Pose[] {
  const animations = action.children
    .filter(({ name, attributes }) => name === 'animation' && attributes.get('isturn') !== 'true')
    .map(({ attributes, children }) => ({
      isDefault: !attributes.has('condition'),
      poses: children.filter(({ name }) => name === 'pose').flatMap(readPose),
    }))
    .filter(({ poses }) => poses.length > 0);
  const upwards = animations.find(({ poses }) => poses.some(({ velocity }) => velocity.y < 0));
  const chosen =
    (border === 'wall' ? upwards : undefined) ??
    animations.find(({ isDefault }) => isDefault) ??
    // A dragged one has a pose for each lean, from left to right.
    animations.at((animations.length - 1) >> 1);
  return chosen?.poses ?? [];
}

function readPose({ attributes }: XmlElement): Pose[] {
  const image = attributes.get('image')?.trim();
  const ticks = Math.round(numberIn(attributes.get('duration')) ?? USUAL_TICKS);
  if (!image || ticks < 1) return [];
  return [
    {
      image,
      rightImage: attributes.get('imageright')?.trim() || undefined,
      anchor: pointIn(attributes.get('imageanchor')),
      velocity: pointIn(attributes.get('velocity')) ?? { x: 0, y: 0 },
      ticks: Math.min(ticks, LONGEST_TICKS),
    },
  ];
}

function numberIn(text = ''): number | undefined {
  return /^[+-]?(\d{1,9}(\.\d*)?|\.\d+)$/.test(text.trim()) ? Number(text) : undefined;
}

function pointIn(text = ''): Point | null {
  const [x, y] = text.split(',', 2).map((part) => numberIn(part));
  return x === undefined || y === undefined ? null : { x, y };
}
