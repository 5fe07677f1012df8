// The images that a config names, and the config with other names for them.

import { isUtf8 } from 'node:buffer';
import { fileNamesOf, spellFileName, splitWords, type Word } from '../assets/config-words.ts';
import { decodeText, isWideText } from '../assets/text.ts';
import { guessCodePages } from './archives/code-pages.ts';

const pixmapsIn = (config: string): Word[] =>
  splitWords(config, '').filter(
    (_, index, words) => words[index - 1]?.text.toLowerCase() === 'pixmap',
  );

/** As the loader reads it, unless another code page finds more of its images. */
export function decodeConfig(bytes: Buffer, isFound: (pixmap: Word) => boolean): string {
  const usual = decodeText(bytes);
  if (isUtf8(bytes) || isWideText(bytes)) return usual;
  const others = guessCodePages(bytes, false).map((decode) =>
    decodeText(Buffer.from(decode(bytes))),
  );
  const readings = [usual, ...others];
  const found = readings.map((text) => pixmapsIn(text).filter(isFound).length);
  return readings[found.indexOf(Math.max(...found))];
}

export function renamePixmaps(config: string, rename: (pixmap: Word) => string): string {
  const lineStarts = [0, ...[...config.matchAll(/\n/g)].map(({ index }) => index + 1)];
  let renamed = '';
  let done = 0;
  for (const pixmap of pixmapsIn(config)) {
    const name = rename(pixmap);
    if (fileNamesOf(pixmap).includes(name)) continue;
    const start = lineStarts[pixmap.line - 1] + pixmap.column - 1;
    renamed += config.slice(done, start) + spellFileName(name);
    done = start + (pixmap.inQuotes ?? pixmap.text).length;
  }
  return renamed + config.slice(done);
}
