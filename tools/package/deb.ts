// Turns the prefix into a Debian package. It has no scripts: dpkg's triggers refresh the caches.

import { createHash } from 'node:crypto';
import { mkdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { packageVersion } from '../../src/cli/information.ts';
import { packageRoot } from '../../src/common/package-root.ts';
import { OWN_NODE } from '../../src/controls/launcher/places.ts';
import { DOCS } from './prefix.ts';
import { runTool } from './run-tool.ts';
import type { Runtime } from './runtime.ts';
import { filesIn, Tree } from './tree.ts';

/** Loaded through koffi, where dpkg-shlibdeps cannot see them. */
const LOADED_LIBRARIES = [
  'libdbus-1-3',
  'libgtk-3-0t64 | libgtk-3-0',
  'libpixman-1-0',
  'libwayland-client0',
  'libwayland-cursor0',
  'libxcb1',
];
/** `xpenguins install` enables the extension with gsettings, and libarchive unpacks RAR and 7z. */
const RECOMMENDED = 'libglib2.0-bin, libarchive13t64 | libarchive13';

const DESCRIPTION = `little toons that walk along the tops of your windows
 Penguins, cats and turtles drop onto an X11 or Wayland desktop and treat its
 windows as scenery. They take the options and themes of the classic XPenguins.
 .
 The package holds the Node.js runtime that they run on.`;

/** Takes the prefix away. Gives the package's path. */
export function writeDeb(prefix: string, work: string, output: string, runtime: Runtime): string {
  const tree = new Tree(join(work, 'deb'));
  mkdirSync(tree.top);
  renameSync(prefix, tree.at('usr'));
  followPolicy(new Tree(tree.at('usr')), runtime);

  const files = filesIn(tree.top);
  const architecture = runTool(work, 'dpkg', '--print-architecture');
  const kibibytes = files.map((file) => Math.ceil(statSync(tree.at(file)).size / 1024));
  const binaries = [`usr/${OWN_NODE}`, ...files.filter((file) => file.endsWith('.node'))];
  const control = {
    Package: 'xpenguins',
    Version: packageVersion(),
    Architecture: architecture,
    Maintainer: maintainer(),
    'Installed-Size': kibibytes.reduce((sum, size) => sum + size),
    Depends: [
      linkedLibraries(
        work,
        binaries.map((file) => tree.at(file)),
      ),
      ...LOADED_LIBRARIES,
    ].join(', '),
    Recommends: RECOMMENDED,
    Section: 'games',
    Priority: 'optional',
    Description: DESCRIPTION,
  };
  const md5 = (file: string): string => createHash('md5').update(tree.read(file)).digest('hex');
  tree.write('DEBIAN/md5sums', files.map((file) => `${md5(file)}  ${file}\n`).join(''));
  tree.write(
    'DEBIAN/control',
    Object.entries(control)
      .map(([key, value]) => `${key}: ${value}\n`)
      .join(''),
  );

  const deb = join(output, `xpenguins_${packageVersion()}_${architecture}.deb`);
  // Ubuntu's dpkg would choose zstd, which older Debians cannot unpack.
  runTool(work, 'dpkg-deb', '--root-owner-group', '-Zxz', '--build', tree.top, deb);
  return deb;
}

function followPolicy(usr: Tree, runtime: Runtime): void {
  const squeezed = (content: Uint8Array | string): Buffer => gzipSync(content, { level: 9 });
  const page = 'share/man/man1/xpenguins';
  usr.write(`${page}.1.gz`, squeezed(usr.read(`${page}.1`)));
  usr.link(`${page}-stop.1.gz`, `${page}.1.gz`);
  for (const plain of [`${page}.1`, `${page}-stop.1`]) usr.remove(plain);
  usr.move('share/zsh/site-functions', 'share/zsh/vendor-completions');
  usr.write(join(DOCS, 'changelog.gz'), squeezed(changelog(runtime)));
  usr.copy(
    join(packageRoot(), 'tools/package/lintian-overrides'),
    'share/lintian/overrides/xpenguins',
  );
}

function linkedLibraries(work: string, binaries: readonly string[]): string {
  // It insists on a source package.
  new Tree(work).write('debian/control', '');
  return runTool(work, 'dpkg-shlibdeps', '-O', ...binaries).replace('shlibs:Depends=', '');
}

/** The project has no address, so without Debian's usual variables this is one that reaches nobody. */
function maintainer(): string {
  const { DEBFULLNAME, DEBEMAIL } = process.env;
  return `${DEBFULLNAME || 'XPenguins contributors'} <${DEBEMAIL || 'packages@xpenguins.invalid'}>`;
}

function changelog({ version }: Runtime): string {
  return `xpenguins (${packageVersion()}) unstable; urgency=medium

  * Built with Node.js ${version}. "xpenguins --changelog" has the release notes.

 -- ${maintainer()}  ${new Date().toUTCString().replace('GMT', '+0000')}
`;
}
