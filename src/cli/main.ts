// The `xpenguins` program.

import { parseCommandLine } from './command-line.ts';
import { reportFailure } from './failure.ts';
import { runToons } from './run-toons.ts';

async function main(): Promise<void> {
  const commandLine = parseCommandLine(process.argv.slice(2));
  const { task } = commandLine;
  // Only the toons answer to `pidof xpenguins` and `pkill -x xpenguins`.
  process.title = task ? 'xpenguins-cmd' : 'xpenguins';
  if (!task) return runToons(commandLine);
  // A bundle of its own, which the toons need not load.
  const { runTask } = await import('./tasks.ts');
  return runTask(task, commandLine);
}

main().catch(reportFailure);
