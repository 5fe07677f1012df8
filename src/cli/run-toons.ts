// The main job. The first frame comes first; all else starts after it.

import { findMachine, startApp } from '../app/app.ts';
import type { App } from '../app/contract.ts';
import { say } from '../common/terminal.ts';
import { Controller } from '../controls/controller.ts';
import { asFlags } from '../settings/spellings.ts';
import { withLastingThemes } from '../settings/theme-choice.ts';
import { isFromEntry, type CommandLine } from './command-line.ts';
import { onStopSignals } from './signals.ts';
import { planStartup } from './startup.ts';

export async function runToons(commandLine: CommandLine): Promise<void> {
  // The terminal may close before we do, and a log may be on a full disk.
  process.stderr.on('error', () => {});
  if (!isFromEntry(commandLine)) return runFlock(commandLine, () => {});
  const { startOnce } = await import('./entry-start.ts');
  return startOnce(onlyDisplayOf(commandLine), !commandLine.values.atLogin, (onReachable) =>
    runFlock(commandLine, onReachable),
  );
}

/** A window to live in is an X window, so then the session's Wayland display does not count. */
const onlyDisplayOf = ({ values }: CommandLine): string | undefined =>
  values.display ?? (values.id === undefined ? undefined : process.env.DISPLAY);

async function runFlock(commandLine: CommandLine, onReachable: () => void): Promise<void> {
  const { display = null, id: windowId = null, atLogin } = commandLine.values;
  const { settings, themes, source, file, defaults, given, remembered } = planStartup(commandLine);
  const machine = await findMachine({ display, windowId });

  // Before anything is drawn, or an early signal would leave it on the screen. Handlers run from
  // the event loop, so `app` is there by then.
  const ignoreSignals = onStopSignals(() => {
    if (controller.isStopping) return app.stop();
    if (!controller.settings.quiet) say('the toons are leaving; interrupt again to quit at once');
    controller.stop();
  });
  let app: App;
  try {
    app = startApp(machine, source.seed, settings, themes);
  } catch (error) {
    ignoreSignals();
    throw error;
  }
  const controller = new Controller(app, settings, themes, source, file, defaults);

  const flags = asFlags(remembered);
  if (flags.length > 0 && !settings.quiet) {
    say(`remembered settings: ${flags.join(' ')} (--defaults runs without them)`);
  }
  // Only now, so that a theme that failed to run is not remembered.
  file.remember(withLastingThemes(given, source.searchPath));

  const remote = import('./remote.ts')
    .then(({ openRemote }) =>
      openRemote(onlyDisplayOf(commandLine), controller, {
        startsWithMenu: settings.menu && !atLogin,
        // The launcher leads back to the menu, so its toons can outlast the window.
        quitsWithMenu: !isFromEntry(commandLine),
        isGnome: machine.isGnome,
      }),
    )
    .finally(onReachable);
  try {
    await app.finished;
  } finally {
    (await remote)();
  }
}
