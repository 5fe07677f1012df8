// The extension in its two forms: Shell loads a script up to 44, and an ES module from 45 on.

import { basename } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { EXTENSION_UUID } from '../../src/common/gnome-protocol.ts';

const FIRST_MODULE_SHELL = 45;
const NEWEST_SHELL = 51;
const SHELL_IMPORTS = /^(gi|resource):\/\//;
const LEGACY_MODULES: Readonly<Record<string, string | undefined>> = {
  'main.js':
    'export const { layoutManager, messageTray, overview, panel, sessionMode } = imports.ui.main;',
  'quickSettings.js':
    'export const { QuickMenuToggle, SystemIndicator } = imports.ui.quickSettings;',
};

const throughLegacyImporter: Plugin = {
  name: 'through-legacy-importer',
  setup(builder) {
    builder.onResolve({ filter: SHELL_IMPORTS }, ({ path }) => ({ path, namespace: 'shell' }));
    builder.onLoad({ filter: /./, namespace: 'shell' }, ({ path }) => ({
      contents: LEGACY_MODULES[basename(path)] ?? `export default imports.gi.${basename(path)};`,
    }));
  },
};

const FORMS: Record<string, { first: number; last: number; options: BuildOptions }> = {
  legacy: {
    first: 43,
    last: FIRST_MODULE_SHELL - 1,
    options: {
      format: 'iife',
      globalName: 'toons',
      footer: { js: 'function init() {\n  return new toons.default();\n}' },
      plugins: [throughLegacyImporter],
    },
  },
  module: {
    first: FIRST_MODULE_SHELL,
    last: NEWEST_SHELL,
    options: { format: 'esm', external: ['gi://*', 'resource://*'] },
  },
};

/** By their paths in dist. */
export async function gnomeExtension(root: string): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  for (const [form, { first, last, options }] of Object.entries(FORMS)) {
    const { outputFiles } = await build({
      ...options,
      absWorkingDir: root,
      entryPoints: ['extension/extension.ts'],
      bundle: true,
      write: false,
      // The JavaScript engine of Shell 43.
      target: 'firefox102',
    });
    const metadata = {
      uuid: EXTENSION_UUID,
      name: 'XPenguins',
      description: 'Tells running XPenguins where the windows are, and never what is in them.',
      'shell-version': Array.from({ length: last - first + 1 }, (_, at) => String(first + at)),
      'session-modes': ['user', 'unlock-dialog'],
    };
    files[`gnome-extension/${form}/extension.js`] = outputFiles[0].text;
    files[`gnome-extension/${form}/metadata.json`] = `${JSON.stringify(metadata, null, 2)}\n`;
  }
  return files;
}
