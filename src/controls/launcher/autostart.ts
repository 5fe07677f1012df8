// Switches the autostart entry on and off. One whose command the user wrote is never thrown away.

import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { replaceFile } from '../../common/replace-file.ts';
import { autostartText, hasOurCommand } from './entry-text.ts';

/** How the settings of desktops switch an entry off. */
const OFF_LINES = /^(Hidden *= *true|X-(GNOME|MATE)-Autostart-enabled *= *false) *(\r?\n|$)/gm;
/** Only `Hidden` is standard. systemd, which starts the entries on Plasma and others, ignores the rest. */
const DESKTOPS_THAT_HEED: Readonly<Record<string, readonly string[]>> = {
  GNOME: ['GNOME', 'X-Cinnamon', 'Unity', 'Pantheon'],
  MATE: ['MATE'],
};
const HIDDEN_LINES = /^Hidden *=.*(\r?\n|$)/gm;
const HEADING = /^(\xef\xbb\xbf)?\[Desktop Entry\] *(?<end>\r?\n)/m;

/** Byte for byte, whatever its encoding. */
const read = (path: string): string => readFileSync(path, 'latin1');
const isAnEntry = (text: string): boolean => HEADING.test(text) && /^Exec *=/m.test(text);

export function startsAtLogin(path: string, env: NodeJS.ProcessEnv = process.env): boolean {
  const desktops = (env.XDG_CURRENT_DESKTOP ?? '').split(':');
  const isHeeded = ([, , vendor]: RegExpMatchArray): boolean =>
    !vendor || DESKTOPS_THAT_HEED[vendor].some((desktop) => desktops.includes(desktop));
  try {
    const text = read(path);
    return isAnEntry(text) && ![...text.matchAll(OFF_LINES)].some(isHeeded);
  } catch {
    return false;
  }
}

export function setStartsAtLogin(path: string, isWanted: boolean): void {
  const old = existsSync(path) ? read(path) : '';
  if (isAnEntry(old) && !hasOurCommand(old)) {
    const edited = isWanted
      ? old.replaceAll(OFF_LINES, '')
      : old.replaceAll(HIDDEN_LINES, '').replace(HEADING, '$&Hidden=true$<end>');
    replaceFile(path, Buffer.from(edited, 'latin1'));
  } else if (isWanted) {
    mkdirSync(dirname(path), { recursive: true });
    replaceFile(path, autostartText());
  } else {
    rmSync(path, { force: true });
  }
}
