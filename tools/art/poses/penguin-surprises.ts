// What a penguin does only once in a long while.
import type { Animation } from '../animation.ts';
import { BLUE, GREEN, SNOW } from '../characters/colours.ts';
import {
  burst,
  circlingStars,
  cloud,
  confetti,
  exclamation,
  puff,
  star,
} from '../characters/effects.ts';
import { beam, iceBlock, rabbit, saucer, snowman, topHat } from '../characters/novelties.ts';
import { FACING, penguin, RED_SCARF, STANDING } from '../characters/penguin.ts';
import { ball } from '../characters/props.ts';
import { arc, keyframes, withHolds } from '../drawing/motion.ts';
import { onFloor, place } from '../drawing/placement.ts';
import { box, fill, INK, line, path, solid, WHITE, type Drawing } from '../drawing/shapes.ts';
import { SURPRISING } from './reactions.ts';

const SNOWMAN_AT = 27;

const buildSnowman: Animation = {
  ...SURPRISING,
  name: 'snowman',
  note: 'It builds a snowman, which waves.',
  every: 10,
  ...withHolds(
    keyframes(
      { ...FACING, built: 0, wave: 0, winks: false, air: 0, mark: 0, thaw: 0 },
      {
        3: { ...STANDING, turn: 50, lean: 20, gaze: 1, nearWing: 40, farWing: 50 },
        6: { built: 0.6, nearWing: 80, farWing: 30, lean: 24 },
        9: { built: 1, nearWing: 40, farWing: 80, lean: 16 },
        13: { built: 2, nearWing: 95, farWing: 60, lean: 8, gaze: 0 },
        17: { built: 3, nearWing: 70, farWing: 125, lean: 3, stretch: 1.06, nod: -10 },
        21: { built: 4, farWing: 100, nearWing: 0, stretch: 1 },
        25: { ...FACING, eyes: 'happy', beak: 0.7, nearWing: -50, farWing: 30, lean: -4 },
        38: {},
        40: { wave: 55 },
        42: { wave: 10, eyes: 'open', beak: 0 },
        44: { wave: 55, look: 40, lean: 0 },
        46: { wave: 20, winks: true },
        56: {},
        57: { eyes: 'wide', beak: 1.2, stretch: 0.85, winks: false },
        60: { air: 7, stretch: 1.08, lean: -10, nearWing: -135, farWing: 135, mark: 1, wave: 55 },
        63: { air: 0, stretch: 0.86, nearWing: -60, farWing: 60, wave: 20 },
        65: { stretch: 1 },
        72: {},
        73: { mark: 0 },
        81: { thaw: 1, beak: 0, lean: 0 },
        84: { look: 0, nearWing: -85, farWing: 85, stretch: 0.94, eyes: 'open' },
        94: {},
        97: FACING,
      },
    ).map((pose) => [
      pose.thaw < 0.3 && place({ x: SNOWMAN_AT }, snowman(pose.built, pose.wave, pose.winks)),
      cloud(SNOWMAN_AT, -15, 13, pose.thaw),
      onFloor(penguin(pose), pose.air),
      exclamation(-15, -26, pose.mark),
    ]),
  ),
};

const freeze: Animation = {
  ...SURPRISING,
  name: 'icicle',
  note: 'A sneeze so cold that it freezes.',
  every: 25,
  ...withHolds(
    keyframes(
      { ...FACING, ice: 0, cracks: 0, jolt: 0, shards: 0, spray: 0 },
      {
        4: { nod: -10, beak: 0.7, eyes: 'drowsy', stretch: 1.04, gaze: -1 },
        9: {},
        11: { nod: 0, beak: 0.2, stretch: 1 },
        15: { nod: -16, beak: 1.5, eyes: 'shut', stretch: 1.1, nearWing: -60, farWing: 60 },
        22: {},
        23: {
          nod: 10,
          gaze: 1.4,
          stretch: 0.8,
          eyes: 'wince',
          nearWing: -110,
          farWing: 110,
          spray: 0.2,
        },
        26: {
          nod: 0,
          gaze: 0,
          stretch: 0.96,
          beak: 0.8,
          eyes: 'wide',
          nearWing: -45,
          farWing: 45,
          spray: 0.7,
          ice: 6,
          wind: 5,
        },
        30: { ice: 35, spray: 1 },
        46: {},
        47: { look: -22 },
        55: {},
        56: { look: 22 },
        64: {},
        65: { look: 0, eyes: 'wince', jolt: -4, cracks: 1 },
        66: { jolt: 4, cracks: 2 },
        67: { jolt: 0 },
        74: {},
        75: { jolt: -6, cracks: 3 },
        76: { jolt: 6, cracks: 4 },
        77: { jolt: 0, cracks: 5 },
        81: {},
        82: {
          ice: 0,
          cracks: 0,
          shards: 0.15,
          stretch: 1.1,
          nearWing: -140,
          farWing: 140,
          beak: 1.2,
        },
        89: { shards: 1, stretch: 0.92, nearWing: 30, farWing: -30, beak: 0.4 },
        90: { lean: -3 },
        91: { lean: 3 },
        92: { lean: -3 },
        93: { lean: 3 },
        94: { lean: -3 },
        95: { lean: 3 },
        99: FACING,
      },
    ).map((pose) => {
      const [back, front] = iceBlock(pose.ice, pose.cracks);
      const { shards, spray } = pose;
      const shard = (reach: number): Drawing =>
        place(
          {
            x: reach * (8 + 9 * shards),
            y: -3 - (26 - 10 * Math.abs(reach)) * (1 - shards) - 8 * arc(shards),
            rotate: 200 * shards * reach,
            scale: 1.1 - 0.7 * shards,
          },
          solid(path('M-3 -2 L2 -3 L3 2 L-1 3'), BLUE, 0.8, { rim: BLUE.shade }),
        );
      return [
        onFloor(
          place({ rotate: pose.jolt }, back, onFloor(penguin(pose), Math.min(1, pose.ice)), front),
        ),
        spray > 0 &&
          spray < 1 &&
          [-1, 1].map((side) => puff(side * (8 + 9 * spray), -13 + 6 * spray, 4 - 3 * spray)),
        shards > 0 && shards < 1 && [-1.2, -0.8, 0.7, 1.2].map(shard),
      ];
    }),
  ),
};

const HAT_AT = 22;

const conjure: Animation = {
  ...SURPRISING,
  name: 'conjurer',
  note: 'Nothing up its sleeves.',
  every: 60,
  ...withHolds(
    keyframes(
      { ...FACING, hat: 0, wand: 0, tap: -70, spark: 0, rise: 0, flop: 0, smiles: false, party: 0 },
      {
        4: { nearWing: -100, farWing: 100, eyes: 'happy', beak: 0.6, hat: 1.15 },
        6: { hat: 1, wand: 1 },
        12: {},
        15: { ...STANDING, eyes: 'keen', farWing: 115 },
        17: { tap: 10, lean: 8, farWing: 90 },
        20: { tap: -70, lean: 0, farWing: 115, spark: 0.5 },
        22: { tap: 10, lean: 8, farWing: 90, spark: 1 },
        25: { tap: -70, lean: 0, eyes: 'open' },
        36: {},
        39: { lean: 20, gaze: 1.2, nod: 10, wand: 0, farWing: 40, nearWing: -50 },
        48: {},
        50: { rise: 0.45 },
        58: {},
        61: {
          rise: 1.15,
          lean: -10,
          gaze: 0,
          nod: -6,
          eyes: 'wide',
          beak: 1.1,
          nearWing: -110,
          farWing: 110,
        },
        63: { rise: 1 },
        70: {},
        73: {
          ...FACING,
          nearWing: -130,
          farWing: 105,
          eyes: 'happy',
          beak: 1,
          flop: 55,
          smiles: true,
        },
        85: { party: 1 },
        89: { stretch: 0.84, gaze: 1.4, eyes: 'shut', beak: 0, nearWing: 40, farWing: 70, flop: 0 },
        94: {},
        98: { ...FACING, rise: 0 },
        101: { hat: 0 },
      },
    ).map((pose) => [
      // The rabbit shrinks as it sinks, so that the hat hides all of it.
      place(
        { x: HAT_AT, scale: pose.hat },
        pose.rise > 0.1 &&
          place(
            { y: -11 * pose.rise, scale: Math.min(1, 0.5 + pose.rise) },
            rabbit(pose.flop, pose.smiles),
          ),
        topHat(),
      ),
      penguin(pose),
      place(
        { x: 14, y: -16, rotate: pose.tap, scale: pose.wand },
        fill(box(0, -0.7, 9, 1.4), INK, {
          rim: SNOW.shade,
          inside: fill(box(6.5, -1, 3, 2), WHITE),
        }),
      ),
      star(HAT_AT + 3, -17, 4 * arc((2 * pose.spark) % 1)),
      pose.party > 0 && pose.party < 1 && confetti(9, -42, 360 * pose.party),
    ]),
  ),
};

const SAUCER_AT = -54;

const feelers = (size: number) => (): Drawing =>
  [-1, 1].map((side) =>
    place(
      { scale: size, scaleX: side, about: [0, -7] },
      line(path('M3 -7 L5.5 -13'), GREEN.shade, 1),
      ball(6, -14, GREEN),
    ),
  );

const abduct: Animation = {
  ...SURPRISING,
  name: 'abductee',
  note: 'Borrowed by a flying saucer, and brought back nearly as it was.',
  every: 180,
  ...withHolds(
    keyframes(
      {
        ...FACING,
        ship: 0,
        shipX: -12,
        tilt: 20,
        light: 0,
        air: 0,
        size: 1,
        feelers: 0,
        dizzy: 0,
        poof: 0,
      },
      {
        7: { ship: 1, shipX: 0, tilt: -8, gaze: -2, look: -15 },
        10: { tilt: 0, look: 0, beak: 0.7 },
        18: {},
        22: { light: 1, eyes: 'wide', nearWing: -70, farWing: 70, gaze: 0 },
        26: {},
        32: { air: 12, roll: -25, nearWing: -130, farWing: 130, beak: 1.3, size: 0.9 },
        40: { air: 48, roll: 200, size: 0.15 },
        43: { light: 0, size: 0 },
        48: {},
        50: { tilt: -12 },
        52: { tilt: 12 },
        54: { tilt: -12 },
        56: { tilt: 0 },
        62: { feelers: 1, roll: 0, eyes: 'dizzy', beak: 0.6 },
        65: { light: 1, size: 0.15 },
        73: { air: 0, size: 1, nearWing: -45, farWing: 45 },
        75: { stretch: 0.85, light: 0.6 },
        77: { stretch: 1, light: 0, tilt: 10 },
        83: { ship: 0, shipX: 14, tilt: -25, lean: 6, dizzy: 0.4 },
        88: { lean: -6, dizzy: 0.7 },
        92: { lean: 0, dizzy: 1, beak: 0, eyes: 'open', gaze: -2, nearWing: -25, farWing: 25 },
        106: {},
        107: { feelers: 0, poof: 0.2, eyes: 'wince', gaze: 0 },
        111: { ...FACING, poof: 1 },
      },
    ).map((pose, frame) => {
      const isBeaming = pose.light > 0.05 && pose.size < 1;
      const outfit = pose.feelers > 0 ? { ...RED_SCARF, hat: feelers(pose.feelers) } : RED_SCARF;
      return [
        beam(SAUCER_AT, pose.light, isBeaming ? (frame % 4) * 90 : 0),
        pose.size > 0.1 && onFloor(place({ scale: pose.size }, penguin(pose, outfit)), pose.air),
        place(
          {
            x: pose.shipX,
            y: SAUCER_AT - 6 * (1 - pose.ship),
            rotate: pose.tilt,
            scale: pose.ship,
          },
          saucer(pose.ship === 1 ? (Math.floor(frame / 4) % 3) * 120 : 0),
        ),
        pose.dizzy > 0 && pose.dizzy < 1 && circlingStars(0, -34, frame * 30),
        burst(0, -36, 8, pose.poof, GREEN),
      ];
    }),
  ),
};

export const penguinSurprises: Record<string, Animation> = {
  surprise: buildSnowman,
  surprise1: freeze,
  surprise2: conjure,
  surprise3: abduct,
};
