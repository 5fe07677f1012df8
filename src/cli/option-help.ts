// What the help and the man page both say of options.

import type { Option } from '../settings/options.ts';
import { longNames } from '../settings/spellings.ts';

export const NOTES = [
  'A long option also works with one dash.',
  'A switch may be followed by on or off.',
  'Settings are remembered in ~/.xpenguinsrc; the command line wins.',
  '"xpenguins COMMAND --help" describes one command.',
];

export function explain(option: Option): string {
  const [, undoing] = longNames(option);
  return undoing ? `${option.help} Undo with --${undoing}.` : option.help;
}
