// The `xpenguins-stop` program.

import { say } from '../common/terminal.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import { requireDisplay, stopAll } from '../control/client.ts';
import { reportFailure, watchStandardOutput } from './failure.ts';
import { parseOptions } from './parse-options.ts';

const USAGE = 'xpenguins-stop [-d DISPLAY] [-q]';

async function main(): Promise<void> {
  process.title = 'xpenguins-stop';
  watchStandardOutput();
  const { values, words } = parseOptions(process.argv.slice(2));
  const { help, display: given, quiet, ...others } = values;
  if (help) {
    process.stdout.write(`Usage: ${USAGE}\n\nStops all your toons on the display.\n`);
    return;
  }
  if (words.length > 0 || Object.keys(others).length > 0) {
    throw new UserError(`use "${USAGE}"`, BAD_COMMAND_LINE);
  }
  const display = requireDisplay(given);
  if ((await stopAll(display)) === 0 && !quiet) say(`no toons are running on display ${display}`);
}

main().catch(reportFailure);
