// Builds dist/. Each file is replaced in one step, so a running program never sees half of one,
// and only if it has changed, so builds of the same source can overlap.

import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packageRoot } from '../src/common/package-root.ts';
import { replaceFile } from '../src/common/replace-file.ts';
import { WEBP_DECODER } from '../src/workshop/importers/codex/webp.ts';
import { bundle, PROGRAMS } from './build/bundle.ts';
import { bashCompletion, fishCompletion, zshCompletion } from './build/completions.ts';
import { kwinScript } from './build/kwin-script.ts';
import { gnomeExtension } from './build/gnome-extension.ts';
import { icons } from './build/icons.ts';
import { licenceNotices } from './build/licences.ts';
import { manPage } from './build/man-page.ts';
import { sourceArchive } from './build/source-archive.ts';

const APP_DATA = 'org.xpenguins.XPenguins.metainfo.xml';

const root = packageRoot();
const dist = join(root, 'dist');
const read = (path: string): Buffer => readFileSync(join(root, path));
const { bundles, inputs } = await bundle(root);

const files: Record<string, Uint8Array | string> = {
  ...bundles,
  'kwin-script.js': await kwinScript(root),
  ...(await gnomeExtension(root)),
  ...icons(root),
  'webp.wasm': read(join('node_modules', WEBP_DECODER)),
  'THIRD-PARTY-NOTICES.txt': licenceNotices(root, inputs),
  'source.tar.gz': await sourceArchive(root),
  // Laid out as /usr/share is.
  'share/applications/xpenguins.desktop': read('share/xpenguins.desktop'),
  [`share/metainfo/${APP_DATA}`]: read(`share/${APP_DATA}`),
  'share/man/man1/xpenguins.1': manPage(),
  'share/man/man1/xpenguins-stop.1': '.so man1/xpenguins.1\n',
  'share/bash-completion/completions/xpenguins': bashCompletion(),
  'share/zsh/site-functions/_xpenguins': zshCompletion(),
  'share/fish/vendor_completions.d/xpenguins.fish': fishCompletion(),
};

for (const [name, content] of Object.entries(files)) {
  const path = join(dist, name);
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(content))) continue;
  mkdirSync(dirname(path), { recursive: true });
  replaceFile(path, content);
  if (PROGRAMS.includes(name)) chmodSync(path, 0o755);
}

// npm packs all of dist/, so nothing that another version built may stay.
for (const found of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
  const isBuilt = Object.keys(files).some((name) => `${name}/`.startsWith(`${found}/`));
  if (!isBuilt) rmSync(join(dist, found), { recursive: true, force: true });
}
