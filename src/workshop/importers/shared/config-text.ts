// The config of a converted character, laid out for people to edit.

import { printable } from '../../../common/terminal.ts';

export interface Definition {
  readonly id: string;
  /** What it was made from, for a comment. */
  readonly origin: string;
  /** Each holds one or more keys with their values. */
  readonly lines: readonly string[];
}

interface Heading {
  readonly comments: readonly string[];
  readonly delay: number;
  /** How many of the sheets' pixels make one of the screen's. */
  readonly density: number;
}

const TOONS = 4;

export function configText(
  { comments, delay, density }: Heading,
  definitions: readonly Definition[],
): string {
  const blocks = [
    comments.map(comment),
    [`delay ${delay}`, `number ${TOONS}`, ...(density === 1 ? [] : [`scale ${1 / density}`])],
    ['define default', '  speed 0'],
    ...definitions.map(({ id, origin, lines }) => [
      comment(origin),
      `define ${id}`,
      ...lines.map((line) => `  ${line}`),
    ]),
  ];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

const comment = (text: string): string => `# ${printable(text)}`;
