// The .deb and the tarball, on a PATH that has no Node.

import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { packageRoot } from '../../src/common/package-root.ts';
import { filesIn } from '../../tools/package/tree.ts';
import { answering, attempt } from '../support/command-line.ts';
import { IS_DEBIAN_12 } from '../support/debian.ts';
import { Desk } from '../support/desk.ts';
import { WALLPAPER } from '../support/desktops.ts';
import { run } from '../support/npm.ts';
import { until } from '../support/processes.ts';
import { PROGRAM, Session } from '../support/session.ts';

const work = realpathSync(mkdtempSync(join(tmpdir(), 'xpenguins-packages-')));
const PREFIXES = { deb: join(work, 'deb/usr'), tarball: join(work, "it's 100% $moved") };
const EXTENSION = 'share/gnome-shell/extensions/toons@xpenguins';
let deb: string;

beforeAll(() => {
  // Packing tightly would only take longer.
  run(
    work,
    'env',
    'DPKG_DEB_COMPRESSOR_LEVEL=0',
    'npm',
    '--prefix',
    packageRoot(),
    'run',
    'package',
    '--',
    'out',
  );
  const written = (ending) =>
    join(
      work,
      'out',
      readdirSync(join(work, 'out')).find((name) => name.endsWith(ending))!,
    );
  deb = written('.deb');
  run(work, 'dpkg-deb', '--extract', deb, 'deb');
  mkdirSync(PREFIXES.tarball);
  run(PREFIXES.tarball, 'tar', '-xf', written('.tar.gz'), '--strip-components=1');
}, 600_000);
afterAll(() => rmSync(work, { recursive: true, force: true }));

describe.each(Object.entries(PREFIXES))('the %s', (_, prefix) => {
  test('draws toons, opens the menu and runs commands, on its own Node', async () => {
    const desk = await Desk.open('openbox');
    const { session } = desk;
    const bin = join(session.home, 'bin');
    mkdirSync(bin);
    for (const name of ['xpenguins', 'xpenguins-stop'])
      symlinkSync(join(prefix, 'bin', name), join(bin, name));
    const env = { PATH: bin, NODE_OPTIONS: '--for-another-node' };
    const command = (name, ...args) => attempt(session, join(bin, name), args, env);

    const toons = session.start(join(bin, 'xpenguins'), ['--nomenu', '--tray'], env);
    await answering(session, toons);
    expect(readlinkSync(`/proc/${toons.pid}/exe`)).toBe(join(prefix, 'lib/xpenguins/node'));
    await desk.see('toons', (shot) => shot.width * shot.height - shot.count(WALLPAPER) > 2000);
    for (const line of [
      'ctl menu',
      'theme pack Cats -o a.zip',
      'theme install a.zip',
      '--changelog',
    ]) {
      expect(command('xpenguins', ...line.split(' '))).toMatchObject({ status: 0, stderr: '' });
    }
    await until('the menu', () => session.run('wmctrl', '-l').includes('XPenguins'));
    expect(command('xpenguins-stop').status).toBe(0);
    expect([await toons.exited, toons.stderr()]).toEqual([0, '']);
  });

  test('holds all that a desktop and a shell look for, and the licences', () => {
    const listing = filesIn(prefix).join('\n');
    for (const theme of readdirSync(join(packageRoot(), 'themes'))) {
      expect(listing).toContain(`share/xpenguins/themes/${theme}/config`);
    }
    for (const part of [
      'share/icons/hicolor/128x128/apps/xpenguins.png',
      'share/man/man1/xpenguins.1',
      'share/bash-completion/completions/xpenguins',
      'share/fish/vendor_completions.d/xpenguins.fish',
      '/_xpenguins',
      `${EXTENSION}/extension.js`,
      'share/doc/xpenguins/copyright',
      'bitecs/LICENSE',
    ]) {
      expect(listing).toContain(part);
    }
    expect(readFileSync(join(prefix, 'lib/xpenguins/LICENSE.node'), 'utf8')).toContain(
      'Copyright Node.js contributors',
    );
    expect(run(prefix, 'desktop-file-validate', 'share/applications/xpenguins.desktop')).toBe('');
    const appData = 'share/metainfo/org.xpenguins.XPenguins.metainfo.xml';
    const validate = ['validate', '--no-net', appData];
    const verdict = attempt({ env: process.env, home: prefix }, 'appstreamcli', validate).stdout;
    expect(verdict).toMatch(/Validation (was successful|failed)/);
    // Newer versions ask for a home page, and the project has none.
    expect(verdict.match(/^[EW]: (?!.*url-homepage-missing).*/gm)).toBeNull();
    expect(
      attempt({ env: process.env, home: prefix }, 'grep', ['-rlF', packageRoot(), 'bin', 'share'])
        .stdout,
    ).toBe('');
  });
});

test("the tarball's install gives a launcher that needs no PATH", async () => {
  const desk = await Desk.open();
  const { session } = desk;
  writeFileSync(join(session.home, '.xpenguinsrc'), 'menu off\n');
  session.run(join(PREFIXES.tarball, 'bin/xpenguins'), 'install');
  const gio = session.run('sh', '-c', 'command -v gio').trim();
  const launch = session.start(gio, ['launch', '.local/share/applications/xpenguins.desktop'], {
    PATH: '/nowhere',
  });
  expect(await launch.exited, launch.stderr()).toBe(0);
  const { pid } = await until('the toons', () => desk.status());
  expect(readlinkSync(`/proc/${pid}/exe`)).toContain(PREFIXES.tarball);
});

describe('the deb', () => {
  test('has no lintian error or warning that it does not explain', () => {
    // The newer lintian runs the AppStream validator, whose verdict the test above reads for itself.
    const known = IS_DEBIAN_12 ? [] : ['--suppress-tags', 'appstream-metadata-validation-failed'];
    const lintian = [...known, '--fail-on', 'error,warning', deb];
    expect(attempt({ env: process.env, home: work }, 'lintian', lintian)).toMatchObject({
      status: 0,
      stdout: '',
    });
  });

  test('depends on each library that the program loads or links', () => {
    const packagesIn = (field) => run(work, 'dpkg-deb', '--field', deb, field).split(/[\s,]+/);
    const loaded = run(
      work,
      'grep',
      '-rohE',
      String.raw`lib[a-z0-9-]+\.so\.[0-9]+`,
      join(packageRoot(), 'src'),
    );
    const sonames = new Set([...loaded.trim().split('\n'), 'libc.so.6', 'libstdc++.so.6']);
    expect(sonames.size).toBeGreaterThan(6);
    for (const soname of sonames) {
      const owners = run(work, 'dpkg-query', '--search', `*-linux-gnu*/${soname}`).match(
        /^[^:]+/gm,
      );
      // Only RAR and 7z need libarchive.
      const declared = packagesIn(soname.startsWith('libarchive') ? 'Recommends' : 'Depends');
      expect(
        owners.filter((owner) => declared.includes(owner)),
        soname,
      ).not.toEqual([]);
    }
  });

  test("upgrades Debian's XPenguins, and leaves only the user's theme when it is removed", () => {
    const root = join(work, 'root');
    for (const folder of ['info', 'updates'])
      mkdirSync(join(root, 'var/lib/dpkg', folder), { recursive: true });
    writeFileSync(join(root, 'var/lib/dpkg/status'), '');
    const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin:/sbin` };
    const asRoot = (...words) =>
      execFileSync('fakeroot', words, { cwd: work, env, encoding: 'utf8', stdio: 'pipe' });
    const dpkg = (...args) =>
      asRoot(
        'dpkg',
        `--root=${root}`,
        '--log=/dev/null',
        '--force-depends',
        '--force-script-chrootless',
        ...args,
      );
    asRoot('dpkg-repack', '--tag=none', 'xpenguins');
    dpkg(
      '--install',
      readdirSync(work).find((name) => name.endsWith('.deb')),
    );
    const themes = join(root, 'usr/share/xpenguins/themes');
    expect(readdirSync(themes)).toContain('Bill');
    mkdirSync(join(themes, 'Mine'));
    writeFileSync(join(themes, 'Mine/config'), '');

    expect(dpkg('--refuse-downgrade', '--install', deb)).toMatch(/Unpacking xpenguins .* over \(/);
    expect(filesIn(join(root, 'usr'))).toEqual(
      [...filesIn(PREFIXES.deb), 'share/xpenguins/themes/Mine/config'].toSorted(),
    );
    expect(run(work, join(root, 'usr/bin/xpenguins'), '-v')).toBe(run(work, PROGRAM, '-v'));
    dpkg('--remove', 'xpenguins');
    expect(run(root, 'find', 'usr', '!', '-type', 'd')).toBe(
      'usr/share/xpenguins/themes/Mine/config\n',
    );
  });

  test.each([
    [43, true],
    [48, false],
  ])('on GNOME %i, install leaves the user only what the package lacks', (shell, needsCopy) => {
    const session = new Session();
    onTestFinished(() => session.close());
    writeFileSync(join(session.home, 'gnome-shell'), `#!/bin/sh\necho GNOME Shell ${shell}.1\n`, {
      mode: 0o755,
    });
    Object.assign(session.env, {
      PATH: `${session.home}:${session.env.PATH}`,
      XDG_CURRENT_DESKTOP: 'GNOME',
      XDG_DATA_DIRS: `${PREFIXES.deb}/share/:/usr/share`,
      GSETTINGS_BACKEND: 'keyfile',
    });
    const enabled = () => session.run('gsettings', 'get', 'org.gnome.shell', 'enabled-extensions');
    const program = join(PREFIXES.deb, 'bin/xpenguins');
    // As someone does who had it from npm before.
    session.run(PROGRAM, 'install');
    session.run('gsettings', 'reset', 'org.gnome.shell', 'enabled-extensions');

    session.run(program, 'install');
    const copies = needsCopy ? [`${EXTENSION}/extension.js`, `${EXTENSION}/metadata.json`] : [];
    expect(filesIn(join(session.home, '.local'))).toEqual(copies);
    expect(enabled()).toContain('toons@xpenguins');
    session.run(program, 'uninstall');
    expect(enabled()).not.toContain('toons@xpenguins');
    expect(existsSync(join(PREFIXES.deb, EXTENSION))).toBe(true);
  });
});
