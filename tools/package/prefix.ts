// What both packages hold, laid out as /usr is. Nothing in it names its own place.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageVersion } from '../../src/cli/information.ts';
import { EXTENSION_FOLDER } from '../../src/common/gnome-protocol.ts';
import { packaged, packageRoot } from '../../src/common/package-root.ts';
import { OWN_NODE, OWN_ROOT } from '../../src/controls/launcher/places.ts';
import { PROGRAMS } from '../build/bundle.ts';
import type { Runtime } from './runtime.ts';
import { PROGRAM_MODE, Tree } from './tree.ts';

export const DOCS = 'share/doc/xpenguins';
/** Beside the binary, as some systems throw documentation away. */
const NODE_LICENCE = 'lib/xpenguins/LICENSE.node';
const MODULES = 'lib/xpenguins/node_modules';

/** What runs of each library that is not bundled. bitecs's source map holds the source that its licence asks for. */
const LIBRARIES: Record<string, RegExp> = {
  bitecs: /^(package\.json|LICENSE|dist\/core\/index\.min\.cjs(\.map)?)$/,
  koffi: /^(package\.json|LICENSE\.txt|(src\/koffi\/(src\/)?)?(index|static)\.cjs)$/,
  [`@koromix/koffi-linux-${process.arch}`]: /^(package\.json|index\.js|linux_\w+\/koffi\.node)$/,
};

const source = (path: string): string => join(packageRoot(), path);
const textOf = (path: string): string => readFileSync(source(path), 'utf8');

export function layOut(prefix: string, runtime: Runtime): void {
  const tree = new Tree(prefix);
  tree.write(OWN_NODE, readFileSync(runtime.binary), PROGRAM_MODE);
  tree.write(NODE_LICENCE, runtime.licence);
  for (const [name, runs] of Object.entries(LIBRARIES)) {
    tree.copy(source(`node_modules/${name}`), join(MODULES, name), (file) => runs.test(file));
  }
  tree.link(join(OWN_ROOT, 'node_modules'), MODULES);

  const manifest = { name: 'xpenguins', version: packageVersion() };
  tree.write(join(OWN_ROOT, 'package.json'), `${JSON.stringify(manifest)}\n`);
  for (const name of ['dist', 'themes', 'CHANGELOG.md'])
    tree.copy(source(name), join(OWN_ROOT, name));
  for (const name of PROGRAMS) {
    const bundle = join(OWN_ROOT, 'dist', name);
    tree.write(
      bundle,
      tree
        .read(bundle)
        .toString()
        .replace(/^#!.*\n/, ''),
    );
    tree.write(`bin/${name.replace('.cjs', '')}`, command(bundle), PROGRAM_MODE);
  }

  tree.copy(packaged('share'), 'share');
  // A folder holds one form. On Shell 43 and 44, `xpenguins install` gives the user the other.
  tree.copy(packaged('gnome-extension/module'), join('share', EXTENSION_FOLDER));
  for (const name of ['README.md', 'docs']) tree.copy(source(name), join(DOCS, name));
  tree.write(join(DOCS, 'copyright'), copyright(runtime));
}

function command(bundle: string): string {
  return `#!/bin/sh
# Runs on the Node that came with it. Options meant for another Node could stop this one.
unset NODE_OPTIONS
self=$(command -p readlink -f -- "$0")
prefix=\${self%/*/*}
exec "$prefix/${OWN_NODE}" "$prefix/${bundle}" "$@"
`;
}

function copyright(runtime: Runtime): string {
  const parts = [
    `XPenguins and its themes\n\n${textOf('LICENSE')}`,
    `bitecs\n\nMozilla Public License 2.0. Its text and the source are in ${MODULES}/bitecs.\n`,
    `koffi\n\n${textOf('node_modules/koffi/LICENSE.txt')}`,
    `Bundled libraries\n\nTheir copyrights and licences are in ${OWN_ROOT}/dist/THIRD-PARTY-NOTICES.txt.\n`,
    `Node.js ${runtime.version}\n\nMIT licence. Its text, and those of the libraries in it, are in ${NODE_LICENCE}.\n`,
  ];
  return parts.join(`\n${'-'.repeat(80)}\n\n`);
}
