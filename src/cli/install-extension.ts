// The GNOME Shell extension's part of `install` and `uninstall`.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXTENSION_FOLDER, EXTENSION_UUID } from '../common/gnome-protocol.ts';
import { packaged } from '../common/package-root.ts';
import { say } from '../common/terminal.ts';
import { dataPath, systemShare } from '../controls/launcher/places.ts';
import {
  areHomeExtensionsForbidden,
  areUserExtensionsOff,
  isListed,
  setListed,
  shellVersion,
} from './gnome-settings.ts';
import { removeInstalled, writeInstalled } from './installed-files.ts';

const installedFolder = (): string => dataPath(EXTENSION_FOLDER);

function systemFolder(): string | null {
  const share = systemShare();
  return share && existsSync(join(share, EXTENSION_FOLDER)) ? join(share, EXTENSION_FOLDER) : null;
}

export function installExtension(): void {
  const desktops = process.env.XDG_CURRENT_DESKTOP;
  if (desktops && !desktops.split(':').includes('GNOME')) return;
  const version = shellVersion();
  if (version === null) return;
  if (!desktops) {
    process.stdout.write('For the GNOME Shell extension, run this again from within GNOME.\n');
    return;
  }
  const form = formFor(version);
  if (form === undefined) {
    return say(
      `this version has no extension for GNOME Shell ${version}, so toons will see only X11 windows there`,
    );
  }
  if (form !== systemFolder()) {
    if (areHomeExtensionsForbidden()) {
      return say(
        'GNOME Shell loads no extension from a home folder here, as allow-extension-installation is false, so toons will see only X11 windows; ask your administrator to allow that, or to install the .deb',
      );
    }
    for (const name of readdirSync(form)) {
      writeInstalled(join(installedFolder(), name), readFileSync(join(form, name)));
    }
  } else if (form !== installedFolder() && existsSync(installedFolder())) {
    // The user's own copy would hide the one that the package brings.
    removeInstalled(installedFolder());
  }
  enable();
}

/** Tells whether it was there. */
export function uninstallExtension(): boolean {
  const hasCopy = existsSync(installedFolder());
  if (!hasCopy && !(systemFolder() && isListed('enabled-extensions'))) return false;
  const lists = ['enabled-extensions', 'disabled-extensions'] as const;
  const isUnlisted = lists.every((list) => setListed(list, false));
  if (hasCopy) removeInstalled(installedFolder());
  else if (isUnlisted) process.stdout.write('Disabled the GNOME Shell extension.\n');
  if (!isUnlisted)
    say(
      `gsettings could not take ${EXTENSION_UUID} off GNOME Shell's lists; the entry does no harm`,
    );
  return true;
}

function formFor(version: number): string | undefined {
  const forms = readdirSync(packaged('gnome-extension')).map((name) =>
    packaged('gnome-extension', name),
  );
  return [systemFolder() ?? [], forms].flat().find((form) => {
    const metadata: { 'shell-version': string[] } = JSON.parse(
      readFileSync(join(form, 'metadata.json'), 'utf8'),
    );
    return metadata['shell-version'].includes(String(version));
  });
}

function enable(): void {
  if (!setListed('enabled-extensions', true) || !setListed('disabled-extensions', false)) {
    say(
      `gsettings could not enable the GNOME Shell extension; log in again, then run "gnome-extensions enable ${EXTENSION_UUID}"`,
    );
  } else if (areUserExtensionsOff()) {
    // To allow them would start the user's other extensions too.
    say(
      'GNOME Shell has all extensions switched off; allow them in the Extensions app, then log in again',
    );
  } else {
    process.stdout.write('Enabled the GNOME Shell extension. Log in again to start it.\n');
  }
}
