// What a cat does only once in a long while.
import type { Animation } from '../animation.ts';
import { cat, ON_ALL_FOURS, SEATED, turned, type Fur } from '../characters/cat.ts';
import { circlingStars, dust, exclamation, heart, musicNote, star } from '../characters/effects.ts';
import { PINK } from '../characters/colours.ts';
import { BLUSH, eyePair } from '../characters/face.ts';
import { fishbowl, mouse, rainbow } from '../characters/novelties.ts';
import { arc, keyframes, withHolds } from '../drawing/motion.ts';
import { onFloor, place } from '../drawing/placement.ts';
import { cos, fill, line, oval, path, sin, times, WHITE } from '../drawing/shapes.ts';
import { SURPRISING } from './reactions.ts';

const FRONT = turned(0);

const chaseTail = (fur: Fur): Animation => ({
  ...SURPRISING,
  name: 'whirler',
  note: 'Something keeps following it.',
  every: 10,
  ...withHolds(
    keyframes(
      { ...FRONT, spin: 0, side: 0, reel: 0 },
      {
        3: { side: 1, curl: 120 },
        6: { curl: 30 },
        9: { curl: 120, look: -45, nod: -8 },
        16: {},
        18: { curl: 30, eyes: 'keen', ears: 14 },
        24: {},
        60: { spin: 1800, mouth: 0.8 },
        63: { side: 0, look: 0, eyes: 'dizzy', ears: 30, mouth: 0.6, curl: 60 },
        87: { reel: 1 },
        89: { eyes: 'shut', look: -25, mouth: 0, ears: 10 },
        91: { look: 25 },
        94: FRONT,
      },
    ).map((pose, frame) => {
      const { spin, side, reel } = pose;
      // In eighths of a turn, so that each round shows the same pictures.
      const angle = (45 * Math.round(spin / 45)) % 360;
      const isSpinning = spin > 0 && spin < 1800;
      const { hips, chest, head, paws, tail } = turned(side * Math.abs(cos(angle)));
      const sway = reel > 0 && reel < 1 ? (frame % 12) * 30 : null;
      const body = {
        ...pose,
        hips,
        chest,
        paws,
        tail,
        head: isSpinning ? ([head[0] - 3 * side, -16] as const) : head,
        arch: isSpinning ? 2 : 0,
        mouth: isSpinning ? 0.8 : pose.mouth,
      };
      return [
        isSpinning &&
          [-1, 1].map((scaleX) =>
            place({ scaleX }, dust(-11, ((angle + 90 * scaleX + 360) % 180) / 180)),
          ),
        onFloor(
          place(
            { scaleX: cos(angle) < -0.1 ? -1 : 1, rotate: sway === null ? 0 : 8 * sin(sway) },
            cat(body, fur),
          ),
        ),
        sway !== null && circlingStars(0, -31, sway),
      ];
    }),
  ),
});

const meetMouse = (fur: Fur): Animation => ({
  ...SURPRISING,
  name: 'mouser',
  note: 'The mighty hunter meets a mouse.',
  every: 25,
  ...withHolds(
    keyframes(
      { ...FRONT, mouseX: 30, mouseSize: 0, rear: 0, air: 0, mark: 0, tune: 0 },
      {
        4: { ...ON_ALL_FOURS, mouseSize: 1, mouseX: 28 },
        10: { mouseX: 24, look: 45, nod: 10 },
        14: { hips: [-9, -11], chest: [1, -6], head: [5, -11], eyes: 'keen', ears: 12, curl: 20 },
        17: { hips: [-8, -13], curl: 100 },
        20: { hips: [-10, -10], curl: 20 },
        23: { hips: [-8, -13], curl: 100 },
        30: {},
        33: { rear: 55, mouseX: 22 },
        39: {},
        40: { mark: 1, eyes: 'wide', mouth: 1.2 },
        44: {
          air: 17,
          hips: [-9, -13],
          chest: [1, -13],
          head: [6, -14],
          arch: 6,
          bristle: 4.5,
          ears: 30,
          look: 10,
          nod: 0,
          tail: -20,
          curl: 0,
        },
        47: { air: 19 },
        51: { air: 0, mark: 0 },
        53: {
          hips: [-10, -6],
          chest: [-2, -6],
          head: [1, -10],
          arch: 1,
          bristle: 1.5,
          mouth: 0,
          eyes: 'wince',
          tail: -90,
          curl: 40,
        },
        56: { rear: 0 },
        68: { tune: 1, mouseX: 30 },
        72: { mouseSize: 0 },
        78: {},
        79: { eyes: 'wide', bristle: 0 },
        86: {},
        90: { ...FRONT, eyes: 'drowsy' },
        100: {},
        101: FRONT,
      },
    ).map((pose) => [
      place({ y: -pose.air }, cat(pose, fur)),
      onFloor(
        place(
          { x: pose.mouseX, scale: pose.mouseSize, scaleX: pose.tune > 0 ? -1 : 1 },
          mouse(pose.rear, pose.mark > 0),
        ),
      ),
      exclamation(24, -15, pose.mark),
      musicNote(pose.mouseX, -11 - 5 * pose.tune, 2 * arc(pose.tune) > 1 ? 1 : 0, PINK),
    ]),
  ),
});

const fillBowl = (fur: Fur): Animation => ({
  ...SURPRISING,
  name: 'liquid',
  note: 'Cats take the shape of their container.',
  every: 60,
  ...withHolds(
    keyframes(
      { ...FRONT, air: 0, bowl: 0, poured: 0, peer: 0, love: 0, rock: 0 },
      {
        3: { ...SEATED, stretch: 0.85, eyes: 'keen' },
        8: { air: 20, stretch: 1.1, bowl: 1, eyes: 'happy', tail: -40, curl: 40 },
        10: { air: 17, stretch: 1.2 },
        20: { poured: 1, eyes: 'open' },
        32: {},
        35: { peer: -3 },
        45: {},
        49: { peer: 3 },
        59: {},
        62: { peer: 0, eyes: 'happy' },
        65: { rock: -9 },
        69: { rock: 9, love: 0.5 },
        73: { rock: 0, love: 1 },
        86: {},
        93: { poured: 0, air: 19 },
        96: { air: 21, stretch: 1, bowl: 0.8 },
        100: { air: 0, bowl: 0, stretch: 0.85 },
        103: FRONT,
      },
    ).map((pose) => {
      const { poured, peer } = pose;
      const markings = [
        [-4, 0, 4].map((x) => line(path(`M${x + peer} -19 L${x + peer} -15`), fur.stripe, 1.3)),
        fill(oval(peer, -5.5, 4.6, 3), WHITE),
        [-6, 6].map((x) =>
          fill(oval(x, -1.5, 2.4, 1.6), WHITE, { inside: fill(oval(x, -1.4, 1.1, 0.8), BLUSH) }),
        ),
        fill(path(`M${peer - 1.3} -8 L${peer + 1.3} -8 L${peer} -6.3`), PINK.base),
      ];
      const ears = [-1, 1].map((scaleX) =>
        place(
          { scaleX },
          fill(path('M1.5 -18 L6 -25 L7.5 -18'), fur.base, {
            inside: fill(path('M4 -20 L5.8 -23 L6.4 -20'), BLUSH),
          }),
        ),
      );
      return [
        poured < 0.9 &&
          place(
            { y: -pose.air + 6 * poured, scaleX: 1 - 0.65 * poured, scaleY: 1 - 0.75 * poured },
            cat(pose, fur),
          ),
        onFloor(
          place(
            { scale: pose.bowl, rotate: pose.rock },
            poured >= 0.9 && ears,
            fishbowl(poured, fur.base, poured > 0.7 && markings),
            poured > 0.7 && eyePair(pose.eyes, peer - 4, peer + 4, -11),
          ),
        ),
        heart(13, -22 - 6 * pose.love, Math.sqrt(arc(pose.love))),
      ];
    }),
  ),
});

const levitate = (fur: Fur): Animation => ({
  ...SURPRISING,
  name: 'guru',
  note: 'Enlightenment, until its nose itches.',
  every: 180,
  ...withHolds(
    keyframes(
      { ...FRONT, air: 0, bow: 0, glitter: 0 },
      {
        3: SEATED,
        8: {
          eyes: 'shut',
          paws: [
            [-5, 0],
            [-11, -11],
            [5, 0],
            [11, -11],
          ],
        },
        20: {},
        32: { air: 12, tail: -150, curl: 60 },
        44: { bow: 1, air: 10, eyes: 'happy' },
        54: { air: 13, glitter: 0.5 },
        64: { air: 10, glitter: 1 },
        67: { eyes: 'drowsy', nod: -10, mouth: 0.6 },
        72: {},
        75: { eyes: 'shut', nod: -16, mouth: 1.4, ears: 20 },
        79: {},
        80: { eyes: 'wince', nod: 12, stretch: 0.86, mouth: 0.5 },
        84: { bow: 0, eyes: 'wide', nod: 0, stretch: 1, mouth: 0 },
        91: {},
        94: { air: 0, stretch: 1.1, tail: -30, curl: 0, mouth: 1 },
        95: { ...SEATED, stretch: 0.72, eyes: 'wince', ears: 30 },
        99: { stretch: 1, eyes: 'drowsy' },
        108: {},
        111: FRONT,
      },
    ).map((pose, frame) => [
      rainbow(31, pose.bow),
      place({ y: -Math.round(pose.air) }, cat(pose, fur)),
      pose.glitter > 0 &&
        pose.glitter < 1 &&
        times(4, (i) =>
          star(
            [-22, 20, -13, 14][i],
            [-36, -39, -8, -12][i],
            3.4 * arc(((frame + 3 * i) % 10) / 10),
          ),
        ),
    ]),
  ),
});

export const catSurprises = (fur: Fur): Record<string, Animation> => ({
  surprise: chaseTail(fur),
  surprise1: meetMouse(fur),
  surprise2: fillBowl(fur),
  surprise3: levitate(fur),
});
