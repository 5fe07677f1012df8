// CommonJS bundles, because Node starts one sooner than an ES module.

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as bitecs from 'bitecs';
import { build, type Plugin } from 'esbuild';

const ENTRY_POINTS = {
  xpenguins: 'src/cli/main.ts',
  'xpenguins-stop': 'src/cli/stop-main.ts',
  tasks: 'src/cli/tasks.ts',
  menu: 'src/controls/menu/main.ts',
  png: 'node_modules/pngjs/lib/png.js',
  gif: 'node_modules/gifuct-js/lib/index.js',
};

export const PROGRAMS = ['xpenguins.cjs', 'xpenguins-stop.cjs'];

const YARGS_SHIM = /platform-shims\/esm\.mjs$/;

const keepTheRunPathLight: Plugin = {
  name: 'keep-the-run-path-light',
  setup(builder) {
    builder.onResolve({ filter: /^\.\/tasks\.ts$/ }, () => ({
      path: './tasks.cjs',
      external: true,
    }));
    builder.onResolve({ filter: /^pngjs$/ }, () => ({ path: './png.cjs', external: true }));
    builder.onResolve({ filter: /^gifuct-js$/ }, () => ({ path: './gif.cjs', external: true }));
    // yargs/helpers imports all of yargs's terminal and locale support, which its parser never uses.
    builder.onResolve({ filter: YARGS_SHIM }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path),
      sideEffects: false,
    }));
  },
};

/** yargs wants a URL, and looks for translations two folders above it: keep that inside dist. */
const giveYargsAPlace: Plugin = {
  name: 'give-yargs-a-place',
  setup(builder) {
    const url =
      "process.getBuiltinModule('node:url').pathToFileURL(`${import.meta.dirname}/yargs/lib/shims/esm`).href";
    builder.onLoad({ filter: YARGS_SHIM }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', () => url),
    }));
  },
};

/** bitecs exports getters, which would run at every use. This reads each of them once. */
const bindBitecsOnce: Plugin = {
  name: 'bind-bitecs-once',
  setup(builder) {
    const namespace = 'bound';
    builder.onResolve({ filter: /^bitecs$/ }, ({ path, namespace: from }) =>
      from === namespace ? { path, external: true } : { path, namespace, sideEffects: false },
    );
    builder.onLoad({ filter: /^bitecs$/, namespace }, () => ({
      contents: `export const { ${Object.keys(bitecs).join()} } = require('bitecs');`,
    }));
  },
};

interface Bundled {
  readonly bundles: Record<string, string>;
  /** The files whose code is in the bundles, relative to the root. */
  readonly inputs: readonly string[];
}

export async function bundle(root: string): Promise<Bundled> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: ENTRY_POINTS,
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    write: false,
    metafile: true,
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    format: 'cjs',
    // koffi is native code, and bitecs has a licence (MPL) that is simplest kept in its own files.
    external: ['koffi', 'bitecs'],
    // import() becomes a late require(), which spares Node its ES module loader.
    supported: { 'dynamic-import': false },
    define: { 'import.meta.dirname': '__dirname', 'import.meta.url': '__filename' },
    legalComments: 'none',
    banner: { js: '// Bundled libraries and their licences: THIRD-PARTY-NOTICES.txt' },
    plugins: [keepTheRunPathLight, giveYargsAPlace, bindBitecsOnce],
  });
  const bundles = outputFiles.map(({ path, text }) => {
    const name = basename(path);
    return [name, PROGRAMS.includes(name) ? `#!/usr/bin/env node\n${text}` : text];
  });
  return {
    bundles: Object.fromEntries(bundles),
    inputs: Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs)),
  };
}
