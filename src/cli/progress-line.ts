// Tells how far a long command is: on one line of a terminal, or a line at a time for a program.

import { printable } from '../common/terminal.ts';

const CLEAR_LINE = '\r\x1b[K';

export class ProgressLine {
  private readonly isRedrawn: boolean;

  constructor(
    private readonly stream: NodeJS.WriteStream,
    private readonly isWanted: boolean = stream.isTTY,
  ) {
    this.isRedrawn = isWanted && stream.isTTY && process.env.TERM !== 'dumb';
  }

  show(doing: string): void {
    if (!this.isWanted) return;
    const line = `${printable(doing)}...`;
    if (!this.isRedrawn) return void this.stream.write(`${line}\n`);
    // A line that wraps could not be cleared, and a character may be two columns wide.
    const room = Math.floor(
      ((this.stream.columns || 80) - 1) / (/[^\0-\u024f]/.test(line) ? 2 : 1),
    );
    this.stream.write(CLEAR_LINE + [...line].slice(0, room).join(''));
  }

  clear(): void {
    if (this.isRedrawn) this.stream.write(CLEAR_LINE);
  }
}
