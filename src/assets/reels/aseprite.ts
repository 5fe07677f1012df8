// Aseprite's "Export Sprite Sheet": an image, and a JSON file that tells its frames and tags.

import { basename, dirname, join, resolve } from 'node:path';
import { clamp, contains, type Rect } from '../../common/geometry.ts';
import {
  isText,
  listOf,
  optional,
  parseJson,
  shaped,
  type Check,
} from '../../common/json-shape.ts';
import { quoted, someOf } from '../../common/wording.ts';
import { blankBitmap, cropped, paste, wholeOf } from '../bitmaps.ts';
import { FileFault } from '../file-fault.ts';
import type { FileSource, StoredFile } from '../file-source.ts';
import { decodeImage } from '../image.ts';
import { LIMITS } from '../limits.ts';
import { foldName } from '../locate-file.ts';
import { decodeText } from '../text.ts';
import type { Bitmap } from '../theme.ts';
import { blamingPart, checkReelSize, type ReelSource } from './reel.ts';

interface Box {
  readonly x: number;
  readonly y: number;
  readonly w: number;
  readonly h: number;
}

interface ExportedFrame {
  /** Where it is in the image. */
  readonly frame: Box;
  /** Where that goes on the canvas, if its clear margins were trimmed. */
  readonly spriteSourceSize?: Box;
  readonly sourceSize?: Pick<Box, 'w' | 'h'>;
  readonly duration?: number;
}

interface Tag {
  readonly name: string;
  /** Frames count from 0, and `to` is included. */
  readonly from: number;
  readonly to: number;
  readonly direction?: string;
}

export interface AsepriteExport {
  readonly file: StoredFile;
  readonly image: StoredFile;
  readonly frames: readonly ExportedFrame[];
  readonly tags: readonly Tag[];
  /** The image is decoded once for all the tags. */
  decoded?: Bitmap;
}

const USUAL_MS = 100;
const isCount: Check<number> = (value): value is number =>
  Number.isInteger(value) && Number(value) >= 0;
const isBox = shaped<Box>({ x: isCount, y: isCount, w: isCount, h: isCount });
const areFrames = listOf(
  shaped<ExportedFrame>({
    frame: isBox,
    spriteSourceSize: optional(isBox),
    sourceSize: optional(shaped({ w: isCount, h: isCount })),
    duration: optional(isCount),
  }),
);
const hasMeta = shaped<{ meta: { image?: string; frameTags?: readonly Tag[] } }>({
  meta: shaped({
    image: optional(isText),
    frameTags: optional(
      listOf(
        shaped<Tag>({ name: isText, from: isCount, to: isCount, direction: optional(isText) }),
      ),
    ),
  }),
});

/** Throws a FileFault. */
export function readAsepriteExport(source: FileSource, file: StoredFile): AsepriteExport {
  const json = parseJson(decodeText(file.read(LIMITS.textBytes)));
  const frames: unknown = Object.values((json as { frames?: object } | null)?.frames ?? []);
  if (!hasMeta(json) || !areFrames(frames) || frames.length === 0) {
    const mend = 'in Aseprite, use Export Sprite Sheet with JSON Data and Tags';
    throw new FileFault('unreadable', file.path, `is no whole Aseprite export; ${mend}`);
  }
  const named = (json.meta.image ?? '').replaceAll('\\', '/');
  const folder = dirname(file.path);
  // Older versions write the path that the image had on its artist's machine, and people rename both files.
  const places = [
    join(folder, basename(named)),
    resolve(folder, named),
    file.path.replace(/json$/i, 'png'),
  ];
  const image = places.map((path) => source.find(path)).find(Boolean);
  if (image) return { file, image, frames, tags: json.meta.frameTags ?? [] };
  throw new FileFault('unreadable', file.path, `needs ${quoted(basename(named))} beside it`);
}

/** With no tag, the reel has every frame. Throws a FileFault. */
export function asepriteReel(exported: AsepriteExport, tagName?: string): ReelSource {
  const { file, image } = exported;
  const frames = tagName === undefined ? exported.frames : framesOfTag(exported, tagName);
  const read: ReelSource['read'] = (checkSize) => {
    const canvases = frames.map(({ frame, sourceSize = frame }) => sourceSize);
    const size = {
      width: canvases.reduce((most, { w }) => Math.max(most, w), 1),
      height: canvases.reduce((most, { h }) => Math.max(most, h), 1),
      frames: frames.length,
    };
    checkReelSize(file.path, size, checkSize);
    const sheet = (exported.decoded ??= blamingPart(image, file.path, () =>
      decodeImage(image.read(), image.path, checkSize),
    ));
    const pictures = frames.map(({ frame, spriteSourceSize = { x: 0, y: 0 } }) => {
      const part = { x: frame.x, y: frame.y, width: frame.w, height: frame.h };
      if (!contains(wholeOf(sheet), part)) {
        const fault = `has frames outside ${quoted(basename(image.path))}`;
        throw new FileFault('unreadable', file.path, `${fault}; export both files again`);
      }
      const picture = blankBitmap(size);
      paste(cropped(sheet, within(part, size)), picture, spriteSourceSize);
      return picture;
    });
    const durations = frames.map(({ duration }) => clamp(duration || USUAL_MS, 1, LIMITS.duration));
    return { pictures, durations };
  };
  return { files: [file, image], read };
}

const within = (part: Rect, { width, height }: Pick<Rect, 'width' | 'height'>): Rect => ({
  ...part,
  width: Math.min(part.width, width),
  height: Math.min(part.height, height),
});

function framesOfTag({ file, frames, tags }: AsepriteExport, name: string): ExportedFrame[] {
  const tag =
    tags.find((each) => each.name === name) ??
    tags.find((each) => foldName(each.name) === foldName(name));
  const forwards = tag ? frames.slice(tag.from, tag.to + 1) : [];
  if (forwards.length === 0) {
    const names = tags.map((each) => quoted(each.name));
    const advice =
      names.length > 0 ? `its tags are ${someOf(names)}` : 'export it with Tags ticked';
    throw new FileFault(
      'unreadable',
      file.path,
      `has no frames tagged ${quoted(name)} (${advice})`,
    );
  }
  const there = tag?.direction?.endsWith('reverse') ? forwards.toReversed() : forwards;
  return tag?.direction?.startsWith('pingpong')
    ? [...there, ...there.slice(1, -1).toReversed()]
    : there;
}
