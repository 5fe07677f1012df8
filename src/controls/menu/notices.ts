// Says a notice in plain words: what the user sees, and what the button beside it will do.

import { EXTENSION_UUID } from '../../common/gnome-protocol.ts';
import { Advice, Outcome } from '../../common/notice-phrases.ts';

export interface Mend {
  readonly words: string;
  /** An underscore marks the Alt key. */
  readonly label: string;
  readonly command: readonly string[];
}

const MENDS: Readonly<Record<(typeof Advice)[keyof typeof Advice], Mend>> = {
  [Advice.Install]: {
    words: 'With our GNOME extension they walk on them, from your next login.',
    label: 'Install the _extension',
    command: ['xpenguins', 'install'],
  },
  [Advice.Enable]: {
    words: 'Our GNOME extension is off. With it on, they walk on them at once.',
    label: 'Turn the _extension on',
    command: ['gnome-extensions', 'enable', EXTENSION_UUID],
  },
  [Advice.Allow]: {
    words: 'GNOME has all extensions switched off. Allowing them starts ours, and your others too.',
    label: 'Allow _extensions',
    command: ['gsettings', 'set', 'org.gnome.shell', 'disable-user-extensions', 'false'],
  },
  [Advice.LogIn]: {
    words:
      'Our GNOME extension is installed. They will walk on them once you have logged in again.',
    label: 'Log out and r_eturn...',
    // GNOME asks before it logs out.
    command: ['gnome-session-quit', '--logout'],
  },
};

const SIGHTS: Readonly<Record<(typeof Outcome)[keyof typeof Outcome], string>> = {
  [Outcome.OnlyX11]: 'The toons cannot see most of your windows, and pass in front of them.',
  [Outcome.OnlyFloor]: 'The toons cannot see your windows, and stay at the bottom of the screen.',
};

const foundIn = <T>(notice: string, table: Readonly<Record<string, T>>): T | undefined =>
  Object.entries(table).find(([phrase]) => notice.includes(phrase))?.[1];

export function inPlainWords(notice: string): { text: string; mend: Mend | undefined } {
  const [sight, mend] = [foundIn(notice, SIGHTS), foundIn(notice, MENDS)];
  if (sight === undefined) return { text: `${notice}.`, mend };
  const cause = notice.slice(0, notice.lastIndexOf(';'));
  return { text: `${sight} ${mend?.words ?? `The cause: ${cause}.`}`, mend };
}
