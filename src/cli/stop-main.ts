// The `xpenguins-stop` program.

import { say } from '../common/terminal.ts';
import { BAD_COMMAND_LINE, UserError } from '../common/user-error.ts';
import { stopAll } from '../controls/socket/client.ts';
import { chooseDisplays, noToonsOn } from '../controls/socket/displays.ts';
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
  const displays = chooseDisplays(given, process.env);
  if ((await stopAll(displays)) === 0 && !quiet) say(noToonsOn(displays));
}

main().catch(reportFailure);
