// Everything that the command line can ask for, other than running the toons.

import { helpText } from './help.ts';
import type { CommandLine, TaskName } from './command-line.ts';
import * as ctl from './ctl.ts';
import { reportFailure, watchStandardOutput } from './failure.ts';
import * as information from './information.ts';
import { install, uninstall } from './install.ts';
import * as theme from './theme-commands.ts';

const TASKS: Record<TaskName, (commandLine: CommandLine) => unknown> = {
  help: () => process.stdout.write(helpText(process.stdout.columns)),
  version: information.printVersion,
  changelog: information.printChangelog,
  selfrep: information.writeSource,
  listThemes: information.printThemeNames,
  themeInfo: information.printThemeInfo,
  'ctl status': ctl.printStatus,
  'ctl set': ctl.set,
  'ctl pause': (commandLine) => ctl.send(commandLine, { command: 'pause' }),
  'ctl resume': (commandLine) => ctl.send(commandLine, { command: 'resume' }),
  'ctl menu': (commandLine) => ctl.send(commandLine, { command: 'menu' }),
  'ctl stop': ctl.stop,
  'theme check': theme.check,
  'theme preview': theme.preview,
  'theme new': theme.create,
  install: ({ values }) => install(values.autostart ?? false),
  uninstall,
};

export async function runTask(task: TaskName, commandLine: CommandLine): Promise<void> {
  watchStandardOutput();
  try {
    await TASKS[task](commandLine);
  } catch (error) {
    // Here and not in main.ts: each bundle has a UserError class of its own.
    reportFailure(error);
  }
}
