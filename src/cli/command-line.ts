// What the arguments ask for, checked as a whole.

import { nearest } from '../common/nearest.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import { COMMAND_FIELDS, INFORMATION_FIELDS, OPTIONS, type Values } from '../settings/options.ts';
import type { Settings } from '../settings/settings.ts';
import { quoted, SETTING_OPTIONS, withImplied } from '../settings/spellings.ts';
import { COMMANDS, usageOf, wordsAfter, type Command, type CommandName } from './commands.ts';
import { parseOptions } from './parse-options.ts';

export type TaskName = CommandName | (typeof INFORMATION_FIELDS)[number];

export interface CommandLine {
  /** `null` runs the toons. */
  readonly task: TaskName | null;
  readonly operands: readonly string[];
  readonly values: Partial<Values>;
  /** The settings among the values, with what they imply. */
  readonly settings: Partial<Settings>;
}

export function parseCommandLine(args: readonly string[]): CommandLine {
  const { values, words } = parseOptions(args);
  const chosen = SETTING_OPTIONS.filter(({ field }) => field in values);
  const settings = withImplied(
    Object.fromEntries(chosen.map(({ field }) => [field, values[field]])),
  );
  if (values.help) return { task: 'help', operands: [], values, settings };

  if (words.length === 0) {
    const stray = OPTIONS.find(({ field }) =>
      COMMAND_FIELDS.some((own) => own === field && own in values),
    );
    if (stray) {
      const owner = COMMANDS.find(({ options }: Command) => options.includes(stray.field))!;
      refuse(`--${stray.name} belongs to "xpenguins ${usageOf(owner)}"`);
    }
    const task = INFORMATION_FIELDS.find((field) => values[field]) ?? null;
    return { task, operands: [], values, settings };
  }

  const command = findCommand(words);
  const operands = words.slice(command.name.split(' ').length);
  checkUsage(command, operands, values);
  return { task: command.name, operands, values, settings };
}

function refuse(message: string): never {
  throw new UserError(message, BAD_COMMAND_LINE);
}

function findCommand(words: readonly string[]): (typeof COMMANDS)[number] {
  for (let depth = 0; ; depth++) {
    const start = words.slice(0, depth);
    const command = COMMANDS.find(({ name }) => name === start.join(' '));
    if (command) return command;
    const choices = wordsAfter(start);
    const word = words.at(depth);
    if (word === undefined) refuse(`"${start.join(' ')}" needs one of: ${choices.join(', ')}`);
    if (choices.includes(word)) continue;
    const meant =
      nearest(word, choices).map((choice) => [...start, choice].join(' '))[0] ??
      COMMANDS.find(({ name }) => name.endsWith(` ${word}`))?.name;
    const otherwise =
      depth === 0
        ? 'a theme goes after -t, and --help lists the commands'
        : `use ${choices.join(', ')}`;
    const advice = meant ? `did you mean "${meant}"?` : otherwise;
    refuse(`unknown command ${quoted([...start, word].join(' '))}; ${advice}`);
  }
}

function checkUsage(command: Command, operands: readonly string[], values: Partial<Values>): void {
  const usage = `use "xpenguins ${usageOf(command)}"`;
  const required = command.operands.filter((operand) => !operand.startsWith('['));
  if (operands.length < required.length)
    refuse(`${required[operands.length]} is missing; ${usage}`);
  if (operands.length > required.length && required.length === command.operands.length) {
    refuse(`${quoted(operands[required.length])} is one word too many; ${usage}`);
  }
  const stray = OPTIONS.find(({ field }) => field in values && !command.options.includes(field));
  if (stray) refuse(`--${stray.name} does not go with "${command.name}"; ${usage}`);
}
