// The ways to steer the toons from outside: the control socket, the menu that uses it, the tray icon,
// and GNOME's Quick Settings.

import { describeError } from '../common/system-error.ts';
import { say } from '../common/terminal.ts';
import type { Controller } from '../controls/controller.ts';
import { MenuLauncher } from '../controls/menu/launcher.ts';
import { chooseDisplays } from '../controls/socket/displays.ts';
import { serve } from '../controls/socket/server.ts';
import type { Settings } from '../settings/settings.ts';

interface RemoteOptions {
  readonly startsWithMenu: boolean;
  /** Whether closing that first menu stops the toons, where no tray icon shows. */
  readonly quitsWithMenu: boolean;
  readonly isGnome?: boolean;
}

/** Returns the clean-up. The toons run on without any of them. */
export async function openRemote(
  onlyDisplay: string | undefined,
  controller: Controller,
  { startsWithMenu, quitsWithMenu, isGnome }: RemoteOptions,
): Promise<() => void> {
  try {
    const displays = chooseDisplays(onlyDisplay, process.env);
    const listener = await serve(displays, process.env, controller, {
      open: () => openMenu(false, false),
      follow: (changes) => followSettings(changes),
    });
    const menu = new MenuLauncher(displays, listener.path);
    const openMenu = (quitsOnClose: boolean, iconified: boolean): Promise<void> =>
      menu.open({ quitsOnClose, iconified, verbose: controller.settings.verbose });

    // By what was asked, not by what differs: the window also opens and closes with no new setting.
    const followSettings = async (changes: Partial<Settings>): Promise<void> => {
      if (changes.menu === false) menu.close();
      else if (changes.menu || ('hidemenu' in changes && menu.isOpen)) {
        await openMenu(false, controller.settings.hidemenu);
      }
    };

    if (startsWithMenu) {
      openMenu(quitsWithMenu, controller.settings.hidemenu).catch((error: Error) => {
        if (!controller.isStopping) say(error.message);
      });
    }
    const closeTray = followTraySetting(controller, () => openMenu(false, false));
    // Other desktops do not load its code or libraries.
    const toggle = isGnome ? await import('../controls/tray/quick-settings.ts') : null;
    const closeToggle = toggle?.openQuickSettings(controller, () => openMenu(false, false));
    return () => {
      closeToggle?.();
      closeTray();
      menu.close();
      listener.close();
    };
  } catch (error) {
    say(`running without the menu and "xpenguins ctl": ${describeError(error)}`);
    return () => {};
  }
}

/** Returns the clean-up. Until the icon is wanted, none of its code or libraries is loaded. */
function followTraySetting(controller: Controller, openMenu: () => Promise<void>): () => void {
  let tray: Promise<() => void> | null = null;
  const show = (isWanted: boolean): void => {
    if (isWanted) {
      tray ??= import('../controls/tray/tray.ts').then(({ openTray }) =>
        openTray(controller, openMenu),
      );
    } else {
      void tray?.then((close) => close());
      tray = null;
    }
  };
  show(controller.settings.tray === true);
  const stopWatching = controller.watch(({ settings }) => show(settings.tray === true));
  return () => {
    stopWatching();
    show(false);
  };
}
