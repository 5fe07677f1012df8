import type { Place } from './diagnostic.ts';

export interface Word extends Place {
  readonly text: string;
}

/** A config is words between white space; a "#" hides the rest of its line. */
export function splitWords(text: string, file: string): Word[] {
  const words: Word[] = [];
  const pattern = /\n|#.*|[^\s#]+/g;
  let line = 1;
  let lineStart = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === '\n') {
      line++;
      lineStart = match.index + 1;
    } else if (match[0][0] !== '#') {
      words.push({ text: match[0], file, line, column: match.index - lineStart + 1 });
    }
  }
  return words;
}
