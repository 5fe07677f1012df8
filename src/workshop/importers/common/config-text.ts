// The config of a converted character, laid out for people to edit.

import { MARKER } from '../../../assets/config-words.ts';
import { isNewActivity, type ActivityName } from '../../../assets/theme.ts';
import { printable } from '../../../common/terminal.ts';
import { TICK_MS } from '../shimeji/actions.ts';

export interface Definition {
  readonly name: ActivityName;
  /** The actions that it was made from. */
  readonly origin: string;
  readonly properties: Readonly<Record<string, string | number>>;
}

const TOONS = 4;

export function configText(
  character: string,
  definitions: readonly Definition[],
  notes: readonly string[],
): string {
  const head = [
    `${character}, converted from a Shimeji pack by "xpenguins theme install".`,
    'The images are altered: trimmed, scaled, mirrored, and laid out one frame a step.',
    ...notes,
  ];
  const blocks = [
    head.map(comment),
    [`delay ${TICK_MS}`, `number ${TOONS}`],
    ['define default', '  directions 2', '  speed 0'],
    ...definitions.map(definitionLines),
  ];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

const comment = (text: string): string => `# ${printable(text)}`;

function definitionLines({ name, origin, properties }: Definition): string[] {
  const pairs = Object.entries(properties).map(([key, value]) => `  ${key} ${value}`);
  const lines = [`define ${name}`, ...pairs];
  return [
    comment(origin),
    ...(isNewActivity(name) ? lines.map((line) => `${MARKER} ${line}`) : lines),
  ];
}
