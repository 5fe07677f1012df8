// What "Start at login" does to an entry that is there already.

import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { setStartsAtLogin, startsAtLogin } from '../../src/controls/launcher/autostart.ts';
import { autostartText } from '../../src/controls/launcher/entry-text.ts';

const folder = mkdtempSync(join(tmpdir(), 'xpenguins-test-'));
const path = join(folder, 'autostart/xpenguins.desktop');
mkdirSync(dirname(path));
afterAll(() => rmSync(folder, { recursive: true }));

const RELEASED = '[Desktop Entry]\nExec="/old/node" "/old/dist/xpenguins.cjs"\n';

test("release 4.0.0's entry counts as on, and as ours", () => {
  writeFileSync(path, RELEASED);
  expect(startsAtLogin(path)).toBe(true);
  setStartsAtLogin(path, false);
  expect(existsSync(path)).toBe(false);
});

test.each([`${RELEASED}Hidden=true\n`, '[Desktop Entry]\nHidden=true\n', ''])(
  'one that a desktop has switched off is written anew: %j',
  (text) => {
    writeFileSync(path, text);
    expect(startsAtLogin(path)).toBe(false);
    setStartsAtLogin(path, true);
    expect(startsAtLogin(path)).toBe(true);
    expect(readFileSync(path, 'utf8')).toMatch(/^Exec=.* --tray --at-login$/m);
  },
);

test.each([
  '[Desktop Entry]\nExec=xpenguins -n 20\nName=caf\xe9',
  '\xef\xbb\xbf[Desktop Entry]\r\nExec="/a/node" "/a/dist/xpenguins.cjs" -t Cats\r\n[Other]\r\n',
])("the user's own command is kept, byte for byte: %j", (text) => {
  writeFileSync(path, text, 'latin1');
  expect(startsAtLogin(path)).toBe(true);
  setStartsAtLogin(path, false);
  expect(startsAtLogin(path)).toBe(false);
  expect(readFileSync(path, 'latin1')).toMatch(/Entry\]\r?\nHidden=true\r?\nExec/);
  setStartsAtLogin(path, true);
  expect(readFileSync(path, 'latin1')).toBe(text);
});

test.each([
  ['GNOME', 'ubuntu:GNOME', false],
  ['GNOME', 'X-Cinnamon', false],
  ['GNOME', 'KDE', true],
  ['GNOME', 'sway', true],
  ['MATE', 'MATE', false],
  ['MATE', 'GNOME', true],
])("with %s's own switch off, whether %s starts it is %s", (vendor, desktop, starts) => {
  const env = { XDG_CURRENT_DESKTOP: desktop };
  writeFileSync(path, `${RELEASED}X-${vendor}-Autostart-enabled=false`);
  expect(startsAtLogin(path, env)).toBe(starts);
  setStartsAtLogin(path, !starts);
  expect(startsAtLogin(path, env)).toBe(!starts);
});

/** Asks the program that turns the entries into services at each login on Plasma. */
function systemdStartsIt(): boolean {
  const units = mkdtempSync(join(folder, 'units-'));
  execFileSync(
    '/usr/lib/systemd/user-generators/systemd-xdg-autostart-generator',
    [units, units, units],
    {
      env: {
        HOME: folder,
        XDG_CONFIG_HOME: folder,
        XDG_CONFIG_DIRS: units,
        SYSTEMD_LOG_TARGET: 'console',
      },
      stdio: 'pipe',
    },
  );
  return readdirSync(units).includes('app-xpenguins@autostart.service');
}

test.each(['', 'X-GNOME-Autostart-enabled=false\n', 'Hidden=true\n'])(
  'the switch agrees with systemd on an entry with %j, however it is turned',
  (line) => {
    const env = { XDG_CURRENT_DESKTOP: 'KDE' };
    for (const entry of [autostartText(), '[Desktop Entry]\nType=Application\nExec=/bin/true\n']) {
      writeFileSync(path, entry.replace('[Desktop Entry]\n', `$&${line}`));
      expect(startsAtLogin(path, env)).toBe(systemdStartsIt());
      for (const isWanted of [false, true]) {
        setStartsAtLogin(path, isWanted);
        expect([startsAtLogin(path, env), systemdStartsIt()]).toEqual([isWanted, isWanted]);
      }
    }
  },
);
