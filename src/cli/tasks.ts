// Everything that the command line can ask for, other than running the toons.

import { INFORMATION_FIELDS } from '../settings/options.ts';
import { concernsCommands, type CommandLine } from './command-line.ts';
import type { CommandName } from './commands.ts';
import * as ctl from './ctl.ts';
import { reportFailure, watchStandardOutput } from './failure.ts';
import * as information from './information.ts';
import { install, uninstall } from './install.ts';
import * as theme from './theme-commands.ts';

type Task = (commandLine: CommandLine, operands: readonly string[]) => unknown;
type InformationField = Exclude<(typeof INFORMATION_FIELDS)[number], 'help'>;

const INFORMATION: Record<InformationField, Task> = {
  version: information.printVersion,
  changelog: information.printChangelog,
  selfrep: information.writeSource,
  listThemes: information.printThemeNames,
  themeInfo: information.printThemeInfo,
};

const COMMAND_TASKS: Record<CommandName, Task> = {
  'ctl status': ctl.printStatus,
  'ctl set': ctl.set,
  'ctl pause': (commandLine) => ctl.send(commandLine, { command: 'pause' }),
  'ctl resume': (commandLine) => ctl.send(commandLine, { command: 'resume' }),
  'ctl hide': (commandLine) => ctl.send(commandLine, { command: 'hide' }),
  'ctl show': (commandLine) => ctl.send(commandLine, { command: 'show' }),
  'ctl toggle': (commandLine) => ctl.send(commandLine, { command: 'toggle' }),
  'ctl play': ctl.play,
  'ctl feed': (commandLine) => ctl.send(commandLine, { command: 'feed' }),
  'ctl menu': (commandLine) => ctl.send(commandLine, { command: 'menu' }),
  'ctl stop': ctl.stop,
  'theme install': theme.install,
  'theme remove': theme.remove,
  'theme pack': theme.pack,
  'theme check': theme.check,
  'theme preview': theme.preview,
  'theme new': theme.create,
  install: ({ values }) => install(values.autostart ?? false),
  uninstall,
};

export async function runTask(commandLine: CommandLine): Promise<void> {
  watchStandardOutput();
  try {
    await (concernsCommands(commandLine) ? runCommand(commandLine) : inform(commandLine));
  } catch (error) {
    // Here and not in main.ts: each bundle has a UserError class of its own.
    reportFailure(error);
  }
}

function inform(commandLine: CommandLine): unknown {
  const asked = INFORMATION_FIELDS.find((field) => commandLine.values[field]);
  return INFORMATION[asked as InformationField](commandLine, []);
}

async function runCommand(commandLine: CommandLine): Promise<unknown> {
  // Not before, as shells wait for -l whenever they complete a theme's name.
  const { parseCommand } = await import('./command-parser.ts');
  const choice = parseCommand(commandLine, process.stdout.columns);
  if ('help' in choice) return process.stdout.write(`${choice.help}\n`);
  return COMMAND_TASKS[choice.name](commandLine, choice.operands);
}
