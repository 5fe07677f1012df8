import { existsSync, readFileSync } from 'node:fs';

const VERSION_FILE = '/etc/debian_version';

/**
 * Debian 12 has GNOME 43, Plasma 5.27, sway 1.7, picom 9 and XPenguins 2.2. Debian 13 has GNOME 48,
 * Plasma 6.3, sway 1.10, picom 12 and XPenguins 3.2.3, and any other system is taken to be as new.
 */
export const IS_DEBIAN_12 =
  existsSync(VERSION_FILE) && /^(12|bookworm)/.test(readFileSync(VERSION_FILE, 'utf8'));
