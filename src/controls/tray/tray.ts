// Ties the tray icon to the toons: a click becomes a change, and each new state is shown.

import { userThemeFolders } from '../../assets/find-themes.ts';
import { watchFolders } from '../../assets/watch-files.ts';
import { describeError } from '../../common/system-error.ts';
import { printable, say } from '../../common/terminal.ts';
import { StatusItem } from '../../platform/tray/status-item.ts';
import type { Controller } from '../controller.ts';
import { ThemeOffers } from '../offered-themes.ts';
import { summaryOf, trayMenu, type TrayActions } from './tray-menu.ts';

/** Returns the clean-up. Where there is no tray, nothing shows and only --verbose tells of it. */
export function openTray(controller: Controller, openSettings: () => Promise<void>): () => void {
  const explain = (message: string): void => {
    if (controller.settings.verbose) say(message);
  };
  // The menu has closed by now, and there is seldom a terminal.
  const attempt = async (change: () => unknown): Promise<void> => {
    try {
      await change();
    } catch (error) {
      say(describeError(error));
      item?.notify(printable(describeError(error)));
    }
  };
  const actions: TrayActions = {
    setPaused: (paused) => void attempt(() => controller.setPaused(paused)),
    setHidden: (hidden) => void attempt(() => controller.setHidden(hidden)),
    feed: () => void attempt(() => controller.feed()),
    set: (key, values) => void attempt(() => controller.set(key, values)),
    openSettings: () => void attempt(openSettings),
    quit: () => controller.stop(),
  };
  const themes = new ThemeOffers();

  const item = StatusItem.open(process.env, {
    summary: () => summaryOf(controller.state()),
    menu() {
      const state = controller.state();
      return trayMenu(state, themes.list(state), actions);
    },
    clicked: actions.openSettings,
    middleClicked: () => actions.setPaused(!controller.state().paused),
    shown(isShown) {
      explain(isShown ? 'a panel shows the tray icon' : 'no panel shows the tray icon any more');
      controller.setInTray(isShown);
    },
    lost: (reason) => explain(`no tray icon: ${reason}`),
  });
  if (item === null) return () => {};

  const stopWatchingState = controller.watch(() => item.refresh());
  const stopWatchingThemes = watchFolders(userThemeFolders(process.env), () => item.refresh());
  return () => {
    stopWatchingState();
    stopWatchingThemes();
    item.close();
  };
}
