// What the tray icon's menu holds, for a state of the toons.

import { printable } from '../../common/terminal.ts';
import { counted } from '../../common/wording.ts';
import type { MenuItem } from '../../platform/tray/item-menu.ts';
import { MAX_TOONS } from '../../settings/settings.ts';
import type { OfferedTheme } from '../offered-themes.ts';
import type { State } from '../socket/protocol.ts';

/** Each click closes the menu, so each step must be one that shows. */
const FLOCKS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, MAX_TOONS];

export interface TrayActions {
  setPaused(paused: boolean): void;
  setHidden(hidden: boolean): void;
  feed(): void;
  set(key: string, values: readonly string[]): void;
  openSettings(): void;
  quit(): void;
}

export const summaryOf = ({ effective, paused, hidden }: State): string =>
  `${counted(effective.penguins, 'toon')}${paused ? ', paused' : ''}${hidden ? ', hidden' : ''}`;

export function trayMenu(
  state: State,
  themes: readonly OfferedTheme[],
  actions: TrayActions,
): MenuItem[] {
  const { paused, hidden, settings, effective } = state;
  const toFlock = (label: string, size: number | undefined): MenuItem => ({
    key: label,
    label,
    isDisabled: size === undefined,
    choose: () => actions.set('penguins', [String(size)]),
  });
  const isAtDesktopsLimit = (settings.penguins ?? 0) > effective.penguins;
  const more = isAtDesktopsLimit ? undefined : FLOCKS.find((size) => size > effective.penguins);
  const fewer = FLOCKS.findLast((size) => size < effective.penguins);
  return [
    { key: 'summary', label: summaryOf(state), isDisabled: true },
    { key: 'pause', label: 'Pause', isTicked: paused, choose: () => actions.setPaused(!paused) },
    { key: 'hide', label: 'Hide', isTicked: hidden, choose: () => actions.setHidden(!hidden) },
    { key: 'feed', label: 'Feed', isDisabled: settings.classic, choose: actions.feed },
    toFlock('More', more),
    toFlock('Fewer', fewer),
    { key: 'themes', label: 'Themes', children: themeItems(state, themes, actions) },
    { key: 'separator' },
    { key: 'settings', label: 'Settings', choose: actions.openSettings },
    { key: 'quit', label: 'Quit', choose: actions.quit },
  ];
}

function themeItems(
  { themeFolders }: State,
  themes: readonly OfferedTheme[],
  actions: TrayActions,
): MenuItem[] {
  // In the order in which they run, as --delay counts from the first one's.
  const running = themeFolders.flatMap((each) => themes.filter(({ folder }) => folder === each));
  return themes.map((theme) => {
    const isTicked = running.includes(theme);
    const after = isTicked ? running.filter((each) => each !== theme) : [...running, theme];
    const requests = after.map(({ request }) => request);
    return {
      key: theme.folder,
      label: printable(theme.title),
      isTicked,
      isDisabled: after.length === 0,
      choose: () => actions.set('theme', requests),
    };
  });
}
