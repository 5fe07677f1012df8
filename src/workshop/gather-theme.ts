// The files that make a theme whole in a folder of its own: for a copy, an archive or an installation.

import { basename, dirname, join, relative, resolve } from 'node:path';
import { parseAbout } from '../assets/about.ts';
import { fileNamesOf, type Word } from '../assets/config-words.ts';
import { Report } from '../assets/diagnostic.ts';
import { FileFault } from '../assets/file-fault.ts';
import type { FileSource, StoredFile } from '../assets/file-source.ts';
import { looksLikeImage } from '../assets/image.ts';
import { LIMITS } from '../assets/limits.ts';
import { findReel, withoutTag } from '../assets/reels/find-reel.ts';
import type { ReelSource } from '../assets/reels/reel.ts';
import { doubleSizePath } from '../assets/sheets.ts';
import { decodeText } from '../assets/text.ts';
import { someOf } from '../common/wording.ts';
import { isCreditFile } from './archives/credit-files.ts';
import { FreeNames } from './archives/free-names.ts';
import type { NewFile } from './archives/write-archive.ts';
import { decodeConfig, renamePixmaps } from './config-images.ts';

/** Each file's name in the theme. Their bytes are read only as they are wanted. */
type Gathered = Map<string, StoredFile>;

/** Windows hides the ending that Notepad adds. */
export const findText = (
  fileSource: FileSource,
  folder: string,
  name: string,
): StoredFile | undefined =>
  fileSource.find(join(folder, name)) ?? fileSource.find(join(folder, `${name}.txt`));

export const isInside = (folder: string, { path }: StoredFile): boolean =>
  path.startsWith(join(folder, '/'));

export const describeUnused = (names: readonly string[]): string[] =>
  names.length > 0 ? [`Left out, as the theme does not use them: ${someOf(names)}.`] : [];

export function* contentsOf(files: Gathered): Generator<NewFile> {
  for (const [name, file] of files) yield { name, bytes: file.read(), savedAt: file.savedAt };
}

/** Its config, the images that it names wherever they are, its icon, credits and licence. */
export function gatherTheme(fileSource: FileSource, folder: string): Gathered {
  const files: Gathered = new Map();
  const namesByPath = new Map<string, string>();
  const take = (file: StoredFile, name: string): string => {
    if (!namesByPath.has(file.path)) {
      files.set(name, file);
      namesByPath.set(file.path, name);
    }
    return namesByPath.get(file.path)!;
  };
  const beside = fileSource.filesIn(folder);
  const freeNames = new FreeNames(['config', 'about', ...beside.map(({ path }) => basename(path))]);

  const findImage = (word: Word): StoredFile | undefined =>
    [...fileNamesOf(word), word.text.replaceAll('\\', '/')]
      .map((name) => fileSource.find(resolve(folder, name)))
      .find(Boolean);
  /** Many activities may name one reel, which is decoded only for the first. */
  const reels = new Map<string, ReelSource | null>();
  const borrowedFolders = new Map<string, string>();
  /** A reel from elsewhere gets a folder of its own, so that its files keep their names. */
  const takeReel = (word: Word, reel: ReelSource): string => {
    if (reel.files.every((file) => isInside(folder, file))) {
      for (const file of reel.files) files.set(relative(folder, file.path), file);
      return relative(folder, resolve(folder, word.text));
    }
    const home = dirname(reel.files[0].path);
    if (!borrowedFolders.has(home))
      borrowedFolders.set(home, freeNames.claim(basename(home) || 'art'));
    const into = borrowedFolders.get(home)!;
    for (const file of reel.files) files.set(join(into, basename(file.path)), file);
    const name = withoutTag(word.text);
    return join(into, basename(name)) + word.text.slice(name.length);
  };
  const takeImage = (word: Word): string => {
    const path = resolve(folder, word.text);
    if (!reels.has(path)) reels.set(path, readableReel(fileSource, path));
    const reel = reels.get(path);
    if (reel) return takeReel(word, reel);
    const image = findImage(word);
    if (image && namesByPath.has(image.path)) return namesByPath.get(image.path)!;
    // A config can name any file, and a private one must not be passed on.
    if (!image || !(isInside(folder, image) || looksLikeImage(image.read()))) return word.text;
    const name = isInside(folder, image)
      ? relative(folder, image.path)
      : freeNames.claim(basename(image.path).replace(/[\s#]/g, '_'));
    const double = fileSource.find(doubleSizePath(image.path));
    if (double) take(double, doubleSizePath(name));
    return take(image, name);
  };

  const config = findText(fileSource, folder, 'config')!;
  take(config, 'config');
  const bytes = config.read(LIMITS.textBytes);
  const renamed = renamePixmaps(
    decodeConfig(bytes, (word) => Boolean(findImage(word))),
    takeImage,
  );
  if (renamed !== decodeText(bytes))
    files.set('config', { ...config, read: () => Buffer.from(renamed) });

  const about = findText(fileSource, folder, 'about');
  if (about) {
    take(about, 'about');
    const { icon } = parseAbout(
      decodeText(about.read().subarray(0, LIMITS.textBytes)),
      '',
      new Report(),
    );
    const image = icon && fileSource.find(resolve(folder, icon.value));
    if (image && isInside(folder, image)) take(image, relative(folder, image.path));
  }
  for (const file of beside.filter(isCreditFile)) take(file, basename(file.path));
  return files;
}

/** Only what reads as a reel is passed on, as a config can name any file. */
function readableReel(fileSource: FileSource, path: string): ReelSource | null {
  try {
    const reel = findReel(fileSource, path);
    reel?.read(() => {});
    return reel;
  } catch (error) {
    // Loading the theme says why.
    if (error instanceof FileFault) return null;
    throw error;
  }
}

/** Adds the images beside `config` that it does not name: its maker may swap them in. */
export function withSpareImages(files: Gathered, fileSource: FileSource, folder: string): Gathered {
  const taken = new Set([...files.values()].map(({ path }) => path));
  const spare = fileSource
    .filesIn(folder)
    .filter(({ path }) => /\.(xpm|png|gif)$/i.test(path) && !taken.has(path));
  return new Map([...spare.map((file) => [basename(file.path), file] as const), ...files]);
}
