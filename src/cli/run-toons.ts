// The main job. The first frame comes first; all else starts after it.

import type { Show } from '../app/show-contract.ts';
import { startShow } from '../app/show.ts';
import { say } from '../common/terminal.ts';
import { Controller } from '../control/controller.ts';
import { asFlags } from '../settings/spellings.ts';
import { withLastingThemes } from '../settings/theme-choice.ts';
import type { CommandLine } from './command-line.ts';
import { onStopSignals } from './signals.ts';
import { planStartup } from './startup.ts';

export async function runToons(commandLine: CommandLine): Promise<void> {
  const { display = null, id: windowId = null } = commandLine.values;
  const { settings, themes, source, file, given, remembered } = planStartup(commandLine);

  // Before anything is drawn, or an early signal would leave it on the screen. Handlers run from
  // the event loop, so `show` is there by then.
  const ignoreSignals = onStopSignals(() => {
    if (controller.isStopping) return show.stop();
    if (!controller.settings.quiet) say('the toons are leaving; interrupt again to quit at once');
    controller.stop();
  });
  let show: Show;
  try {
    show = startShow({ display, windowId, seed: source.seed }, settings, themes);
  } catch (error) {
    ignoreSignals();
    throw error;
  }
  const controller = new Controller(show, settings, themes, source, file);

  // The terminal may close before we do.
  process.stderr.on('error', () => {});
  const flags = asFlags(remembered);
  if (flags.length > 0 && !settings.quiet) {
    say(`remembered settings: ${flags.join(' ')} (--defaults runs without them)`);
  }
  // Only now, so that a theme that failed to run is not remembered.
  file.remember(withLastingThemes(given, source.searchPath));

  const remote = import('./remote.ts').then(({ openRemote }) =>
    openRemote(display ?? process.env.DISPLAY ?? '', controller),
  );
  try {
    await show.finished;
  } finally {
    (await remote)();
  }
}
