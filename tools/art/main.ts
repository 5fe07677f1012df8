// Writes the bundled themes: all of them, or those named on the command line.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../src/common/package-root.ts';
import { themeFiles } from './render/theme-files.ts';
import { THEMES } from './themes.ts';

const known = THEMES.map((theme) => theme.folder);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = wanted.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no theme "${unknown}". Choose from ${known.join(', ')}.`);
  process.exit(1);
}

for (const theme of THEMES.filter(({ folder }) => wanted.includes(folder))) {
  const files = themeFiles(theme);
  const folder = join(packageRoot(), 'themes', theme.folder);
  mkdirSync(folder, { recursive: true });
  for (const [name, bytes] of files) writeFileSync(join(folder, name), bytes);
  for (const name of readdirSync(folder)) if (!files.has(name)) rmSync(join(folder, name));
  const size = [...files.values()].reduce((sum, bytes) => sum + bytes.length, 0);
  console.log(`themes/${theme.folder}: ${files.size} files, ${Math.round(size / 1024)} KB`);
}
