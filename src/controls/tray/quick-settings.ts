// Ties the toggle in GNOME's Quick Settings to the toons.

import { describeError } from '../../common/system-error.ts';
import { say } from '../../common/terminal.ts';
import { ShellToggle } from '../../platform/tray/shell-toggle.ts';
import type { Controller } from '../controller.ts';

/** Returns the clean-up. Without the extension, nothing shows. */
export function openQuickSettings(
  controller: Controller,
  openMenu: () => Promise<void>,
): () => void {
  const toggle = ShellToggle.open(process.env, (choice) => {
    if (controller.isStopping) return;
    if (choice === 'menu') openMenu().catch((error: unknown) => say(describeError(error)));
    else if (choice === 'hide' || choice === 'show') controller.setHidden(choice === 'hide');
  });
  if (toggle === null) return () => {};
  toggle.set(!controller.state().hidden);
  const stopWatching = controller.watch(({ hidden }) => toggle.set(!hidden));
  return () => {
    stopWatching();
    toggle.close();
  };
}
