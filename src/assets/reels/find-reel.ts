// Tells whether a pixmap names a reel: a GIF, numbered frames, or an Aseprite export and its tag.

import { basename } from 'node:path';
import { FileFault } from '../file-fault.ts';
import type { FileSource, StoredFile } from '../file-source.ts';
import { asepriteReel, readAsepriteExport } from './aseprite.ts';
import { decodeGif, isGif } from './gif.ts';
import { findNumberedFrames, NUMBER_MARK } from './numbered-frames.ts';
import type { ReelSource } from './reel.ts';

export const TAG_MARK = ':';
const TAGGED = /^(.*?\.json)(?::(.+))?$/is;

export const gifReel = (file: StoredFile): ReelSource => ({
  files: [file],
  read: (checkSize) => decodeGif(file.read(), file.path, checkSize),
});

/** The file that a pixmap names, without its tag. */
export const withoutTag = (path: string): string => TAGGED.exec(path)?.[1] ?? path;

/**
 * Null for a sheet, whatever its name: an old theme may have a PNG called walk.gif, or one with a
 * mark in its name. Throws a FileFault.
 */
export function findReel(source: FileSource, path: string): ReelSource | null {
  const [, json, tag] = TAGGED.exec(path) ?? [];
  const isNumbered = basename(path).includes(NUMBER_MARK);
  if (!json && !isNumbered && !/\.gif$/i.test(path)) return null;
  const file = source.find(path);
  if (file && isGif(file.read())) return gifReel(file);
  if (file && json !== path) return null;
  if (!json) return isNumbered ? findNumberedFrames(source, path) : null;
  const exported = source.find(json);
  if (!exported) throw new FileFault('missing', json, 'does not exist');
  return asepriteReel(readAsepriteExport(source, exported), tag);
}
