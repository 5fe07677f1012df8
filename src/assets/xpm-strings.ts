import { FileFault } from './file-fault.ts';

const COMMENT_OR_STRING = /\/[*/]|"/g;
const LINE_END = /[\r\n]/g;

/** Steps through the quoted strings of an XPM's C source, past its comments. */
export class XpmStrings {
  /** The current string's first character, and its closing quote. */
  start = 0;
  end = -1;
  /** One character a byte, so that offsets hold for both. */
  readonly text: string;
  private readonly file: string;

  constructor(bytes: Buffer, file: string) {
    this.text = bytes.toString('latin1');
    this.file = file;
  }

  /** `wanted` names the string, should the file end first. */
  next(wanted: string): void {
    this.start = this.afterOpeningQuote(this.end + 1);
    // XPM has no escapes: a backslash is a pixel like any other.
    this.end = this.start < 0 ? -1 : this.text.indexOf('"', this.start);
    if (this.end < 0) {
      throw this.fault(this.text.trimEnd().length, `ends early, short of ${wanted}`);
    }
  }

  fault(offset: number, reason: string): FileFault {
    let line = 1;
    let lineStart = 0;
    for (let at = 0; at < offset; at++) {
      const character = this.text[at];
      if (character !== '\n' && (character !== '\r' || this.text[at + 1] === '\n')) continue;
      line++;
      lineStart = at + 1;
    }
    return new FileFault('unreadable', this.file, reason, { line, column: offset - lineStart + 1 });
  }

  private afterOpeningQuote(from: number): number {
    const { text } = this;
    if (text.startsWith(',\n"', from)) return from + 3;
    for (;;) {
      COMMENT_OR_STRING.lastIndex = from;
      if (!COMMENT_OR_STRING.test(text)) return -1;
      from = COMMENT_OR_STRING.lastIndex;
      if (text[from - 1] === '"') return from;
      if (text[from - 1] === '*') {
        from = text.indexOf('*/', from) + 2;
        if (from === 1) return -1;
      } else {
        LINE_END.lastIndex = from;
        if (!LINE_END.test(text)) return -1;
        from = LINE_END.lastIndex;
      }
    }
  }
}
