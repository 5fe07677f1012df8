// The ways to steer the toons from outside: the control socket, and the menu that uses it.

import { say } from '../common/terminal.ts';
import type { Controller } from '../control/controller.ts';
import { serve } from '../control/server.ts';
import { MenuLauncher } from '../menu/launcher.ts';
import { describeError } from '../settings/system-error.ts';

/** Returns the clean-up. The toons run on without either. */
export async function openRemote(display: string, controller: Controller): Promise<() => void> {
  try {
    const listener = await serve(display, process.env, controller, () => openMenu(false, false));
    const menu = new MenuLauncher(display, listener.path);
    const openMenu = (quitsOnClose: boolean, iconified: boolean): Promise<void> =>
      menu.open({ quitsOnClose, iconified, verbose: controller.settings.verbose });

    if (controller.settings.menu) {
      openMenu(true, controller.settings.hidemenu).catch((error: Error) => {
        if (!controller.isStopping) say(error.message);
      });
    }
    return () => {
      menu.close();
      listener.close();
    };
  } catch (error) {
    say(`running without the menu and "xpenguins ctl": ${describeError(error)}`);
    return () => {};
  }
}
