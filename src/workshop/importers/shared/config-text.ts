// The config of a converted character, laid out for people to edit.

import { printable } from '../../../common/terminal.ts';

export interface Definition {
  readonly id: string;
  /** What it was made from, for a comment. */
  readonly origin?: string;
  /** Each holds one or more keys with their values. */
  readonly lines: readonly string[];
}

interface Heading {
  readonly comments: readonly string[];
  readonly delay: number;
  readonly scale: number;
}

const TOONS = 4;

export function configText(
  { comments, delay, scale }: Heading,
  definitions: readonly Definition[],
): string {
  const blocks = [
    comments.map(comment),
    [`delay ${delay}`, `number ${TOONS}`, ...(scale === 1 ? [] : [`scale ${scale}`])],
    ['define default', '  speed 0'],
    ...definitions.map(({ id, origin, lines }) => [
      ...(origin ? [comment(origin)] : []),
      `define ${id}`,
      ...lines.map((line) => `  ${line}`),
    ]),
  ];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

const comment = (text: string): string => `# ${printable(text)}`;
