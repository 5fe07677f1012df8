// The few files of `theme new --starter`: three of the penguin's animations, as GIFs to draw over.

import { join } from 'node:path';
import { pictureIn } from '../assets/bitmaps.ts';
import { bundledThemes } from '../assets/find-themes.ts';
import { cellOf, type ActivityDefinition } from '../assets/theme.ts';
import { FileTree } from './archives/file-tree.ts';
import type { NewFile } from './archives/write-archive.ts';
import { drawnConfig } from './drawn-config.ts';
import { encodeGif } from './gifenc.ts';
import { loadOrRefuse } from './load-or-refuse.ts';

/** Each file, and the activity that it is taken from. */
const SOURCES = { 'walk.gif': 'walker', 'fall.gif': 'tumbler', 'sleep.gif': 'action2' };

const ABOUT = `artist The XPenguins art generator, until you draw over it
license MIT
icon walk.gif
`;

export function starterFiles(): NewFile[] {
  const [{ activities }] = loadOrRefuse(join(bundledThemes(), 'Penguins'), 1).toons;
  const savedAt = new Date();
  const gifs = Object.entries(SOURCES).map(([name, id]) => ({
    name,
    bytes: gifOf(activities[id]),
    savedAt,
  }));
  const entries = gifs.map(({ name, bytes }) => ({
    name,
    size: bytes.length,
    savedAt,
    read: () => bytes,
  }));
  const { config } = drawnConfig(new FileTree('/starter', entries, false), '.')!;
  const texts = Object.entries({ config, about: ABOUT });
  return [...gifs, ...texts.map(([name, text]) => ({ name, bytes: Buffer.from(text), savedAt }))];
}

function gifOf({ sheet, timeline: { cycle } }: ActivityDefinition): Buffer {
  const pictures = cycle.map(({ picture }) =>
    pictureIn(sheet, cellOf(sheet, picture, sheet.directions - 1)),
  );
  return encodeGif({ pictures, durations: cycle.map(({ duration }) => duration) });
}
