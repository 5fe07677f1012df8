// The make-believe desktop of an animated preview.

import type { Rect } from '../../common/geometry.ts';
import { plainObstacle, type Scene } from '../../common/scene.ts';
import { Canvas, textWidth } from './canvas.ts';

const WIDTH = 640;
const HEIGHT = 360;
const TITLE_HEIGHT = 22;

interface Look {
  readonly bar: number;
  readonly title: number;
  readonly body: number;
  readonly words: readonly number[];
}

const LIGHT: Look = { bar: 0xdde3ea, title: 0x39434f, body: 0xffffff, words: [0xc5ced8] };
const DARK: Look = {
  bar: 0x39414f,
  title: 0xdde3ea,
  body: 0x222833,
  words: [0x7fd1a0, 0x8492a6, 0x8492a6, 0x7db7f0, 0xf0c674],
};
const NOTE: Look = { bar: 0xf7d564, title: 0x5d4a12, body: 0xfdf0b5, words: [0xd9c474] };

const WINDOWS = [
  { title: 'Terminal', look: DARK, x: 64, y: 140, width: 200, height: 124 },
  { title: 'Editor', look: LIGHT, x: 220, y: 224, width: 190, height: 136 },
  { title: 'Notes', look: NOTE, x: 460, y: 120, width: 116, height: 104 },
];

interface Scenery {
  readonly picture: Canvas;
  readonly scene: Scene;
}

/** `zoom` sizes the whole desktop to suit the toons. */
export function createScenery(zoom: number): Scenery {
  const box = (x: number, y: number, width: number, height: number): Rect => ({
    x: Math.round(x * zoom),
    y: Math.round(y * zoom),
    width: Math.round(width * zoom),
    height: Math.round(height * zoom),
  });
  const screen = box(0, 0, WIDTH, HEIGHT);
  const picture = new Canvas(screen.width, screen.height, 0x9ccbef);
  const disc = (x: number, y: number, radius: number, colour: number): void => {
    const rect = box(x - radius, y - radius, 2 * radius, 2 * radius);
    picture.fillRounded(rect, rect.width / 2, colour);
  };
  const pill = (rect: Rect, colour: number): void =>
    picture.fillRounded(rect, rect.height / 2, colour);

  disc(370, 72, 44, 0xb5d8f0);
  disc(370, 72, 32, 0xfff4cf);
  for (const [x, y] of [
    [90, 62],
    [500, 44],
  ]) {
    pill(box(x, y, 96, 22), 0xd9ebfa);
    pill(box(x + 20, y - 14, 46, 30), 0xd9ebfa);
  }
  disc(150, 660, 420, 0x80b4de);
  disc(570, 760, 490, 0x6aa2d2);

  const obstacles = WINDOWS.map(({ title, look, x, y, width, height }, index) => {
    const frame = box(x, y, width, height);
    picture.fillRounded(box(x - 3, y + 2, width + 6, height + 4), 5 * zoom, 0x10243a, 40);
    picture.fill(frame, look.body);
    picture.fill(box(x, y, width, TITLE_HEIGHT), look.bar);
    [0xef6b5f, 0xf2b441, 0x5fbf6b].forEach((colour, n) => disc(x + 12 + n * 12, y + 11, 4, colour));
    const size = Math.max(1, Math.round(zoom));
    const left = frame.x + Math.round((frame.width - textWidth(title, size)) / 2);
    picture.write(title, left, Math.round((y + 11) * zoom - 3.5 * size), size, look.title);
    // Lines of pretend words, of lengths that look haphazard.
    for (let top = TITLE_HEIGHT + 12, word = index; top < height - 12; top += 14) {
      const lineEnd = width - 12 - ((top * 7) % 5) * (width / 12);
      for (let at = 12; at + 16 < lineEnd; word++) {
        const length = Math.min(14 + ((word * word * 7) % 31), lineEnd - at);
        pill(box(x + at, y + top, length, 5), look.words[word % look.words.length]);
        at += length + 6;
      }
    }
    return plainObstacle(index + 1, frame);
  });
  return { picture, scene: { areas: [screen], obstacles, rearranged: false } };
}
