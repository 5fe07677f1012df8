// The `xpenguins` program.

import { parseCommandLine, runsToons } from './command-line.ts';
import { reportFailure } from './failure.ts';
import { runToons } from './run-toons.ts';

async function main(): Promise<void> {
  const commandLine = parseCommandLine(process.argv.slice(2));
  const isToons = runsToons(commandLine);
  // Only the toons answer to `pidof xpenguins` and `pkill -x xpenguins`.
  process.title = isToons ? 'xpenguins' : 'xpenguins-cmd';
  if (isToons) return runToons(commandLine);
  // A bundle of its own, which the toons need not load.
  const { runTask } = await import('./tasks.ts');
  return runTask(commandLine);
}

main().catch(reportFailure);
