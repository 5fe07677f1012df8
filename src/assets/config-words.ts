import type { Place } from './diagnostic.ts';

export interface Word extends Place {
  readonly text: string;
  /** It follows the marker on its line, so classic XPenguins takes it for a comment. */
  readonly isMarked: boolean;
}

export const MARKER = '#xp4';

/** A config is words between white space; a "#" hides the rest of its line, unless it is the marker. */
export function splitWords(text: string, file: string): Word[] {
  const words: Word[] = [];
  const pattern = new RegExp(String.raw`\n|${MARKER}(?=\s)|#.*|[^\s#]+`, 'gi');
  let line = 1;
  let lineStart = 0;
  let isMarked = false;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === '\n') {
      line++;
      lineStart = match.index + 1;
      isMarked = false;
    } else if (match[0][0] === '#') {
      isMarked = true;
    } else {
      words.push({ text: match[0], file, line, column: match.index - lineStart + 1, isMarked });
    }
  }
  return words;
}
