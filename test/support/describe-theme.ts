import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { readAbout } from '../../src/assets/about.ts';
import { loadTheme } from '../../src/assets/load-theme.ts';

const LONGEST_SPELT_OUT = 1024;

function inHex(pixels: Uint8Array): string {
  if (pixels.length <= LONGEST_SPELT_OUT) return Buffer.from(pixels).toString('hex');
  return `sha256 ${createHash('sha256').update(pixels).digest('hex')}`;
}

/** All that a theme's files mean, as plain JSON, with pixels in hex, or as a hash if they are many. */
export function describeTheme(folder: string) {
  const { theme, diagnostics } = loadTheme(folder);
  const about = readAbout(folder);
  const all = {
    diagnostics,
    about: { ...about, icon: about.icon && basename(about.icon) },
    delay: theme?.delay,
    toons: theme?.toons,
  };
  return JSON.parse(JSON.stringify(all, (key, value) => (key === 'pixels' ? inHex(value) : value)));
}
