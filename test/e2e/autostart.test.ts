// What "Start at login" does to an entry that is there already.

import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { setStartsAtLogin, startsAtLogin } from '../../src/entries/autostart.ts';

const folder = mkdtempSync(join(tmpdir(), 'xpenguins-test-'));
const path = join(folder, 'xpenguins.desktop');
afterAll(() => rmSync(folder, { recursive: true }));

const RELEASED = '[Desktop Entry]\nExec="/old/node" "/old/dist/xpenguins.cjs"\n';

test("release 4.0.0's entry counts as on, and as ours", () => {
  writeFileSync(path, RELEASED);
  expect(startsAtLogin(path)).toBe(true);
  setStartsAtLogin(path, false);
  expect(existsSync(path)).toBe(false);
});

test.each([
  `${RELEASED}Hidden=true\n`,
  `${RELEASED}X-GNOME-Autostart-enabled=false`,
  '[Desktop Entry]\nHidden=true\n',
  '',
])('one that a desktop has switched off is written anew: %j', (text) => {
  writeFileSync(path, text);
  expect(startsAtLogin(path)).toBe(false);
  setStartsAtLogin(path, true);
  expect(startsAtLogin(path)).toBe(true);
  expect(readFileSync(path, 'utf8')).toMatch(/^Exec=.* --tray --at-login$/m);
});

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
