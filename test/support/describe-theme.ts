import { basename } from 'node:path';
import { readAbout } from '../../src/assets/about.ts';
import { loadTheme } from '../../src/assets/load-theme.ts';

/** All that a theme's files mean, as plain JSON, with pixels in hex. */
export function describeTheme(folder: string) {
  const { theme, diagnostics } = loadTheme(folder);
  const about = readAbout(folder);
  const all = {
    diagnostics,
    about: { ...about, icon: basename(about.icon) },
    delay: theme?.delay,
    toons: theme?.toons,
  };
  const inHex = (key, value) => (key === 'pixels' ? Buffer.from(value).toString('hex') : value);
  return JSON.parse(JSON.stringify(all, inHex));
}
