// `install` and `uninstall` with the real gsettings, and a gnome-shell that only tells a version.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { attempt } from '../support/command-line.ts';
import { IS_DEBIAN_12 } from '../support/debian.ts';
import { PROGRAM, Session } from '../support/session.ts';

function user(version = '43.9', desktop = 'ubuntu:GNOME') {
  const session = new Session();
  onTestFinished(() => session.close());
  const bin = join(session.home, 'bin');
  mkdirSync(bin);
  const addCommand = (name, script) =>
    writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  addCommand('gnome-shell', `echo GNOME Shell ${version}`);
  Object.assign(session.env, {
    PATH: `${bin}:${session.env.PATH}`,
    XDG_CURRENT_DESKTOP: desktop,
    GSETTINGS_BACKEND: 'keyfile',
  });
  const folder = join(session.home, '.local/share/gnome-shell/extensions/toons@xpenguins');
  return {
    folder,
    addCommand,
    hasSettings: () => existsSync(join(session.home, '.config/glib-2.0/settings/keyfile')),
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    run: (command, env = {}) => attempt(session, PROGRAM, [command], env),
    get: (key) => session.run('gsettings', 'get', 'org.gnome.shell', key).trim(),
    set: (key, value) => session.run('gsettings', 'set', 'org.gnome.shell', key, value),
  };
}

test("install enables it once beside the user's others, and uninstall leaves those", () => {
  const { run, get, set, folder } = user();
  const others = String.raw`'dock@example.org', "it's, [odd]\\@é"`;
  set('enabled-extensions', `[${others}]`);
  set('disabled-extensions', "['toons@xpenguins', 'off@example.org']");
  run('install');
  expect(run('install')).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('Log in again'),
  });
  expect(get('enabled-extensions')).toBe(`[${others}, 'toons@xpenguins']`);
  expect(get('disabled-extensions')).toBe("['off@example.org']");

  expect(run('uninstall')).toMatchObject({ status: 0, stderr: '' });
  expect(existsSync(folder)).toBe(false);
  expect(get('enabled-extensions')).toBe(`[${others}]`);
  expect(get('disabled-extensions')).toBe("['off@example.org']");
  expect(run('uninstall').stdout).toBe('Nothing was installed.\n');
});

test.each([
  ['44.10', '44', /^function init\(/m],
  ['45.beta', '45', /^export \{\s+\w+ as default/m],
  ['51.1', '51', /^export \{\s+\w+ as default/m],
])('Shell %s gets the form that it loads', (version, major, entry) => {
  const { run, read } = user(version);
  run('install');
  expect(JSON.parse(read('metadata.json'))['shell-version']).toContain(major);
  expect(read('extension.js')).toMatch(entry);
});

test.each([
  ['another desktop', '43.9', 'KDE', /fish|zsh/],
  ['no desktop', '43.9', '', /run this again from within GNOME/],
  ['too old a Shell', '42.9', 'GNOME', /no extension for GNOME Shell 42/],
])('with %s, no setting is touched', (_, version, desktop, lastLine) => {
  const { run, folder, hasSettings } = user(version, desktop);
  const { status, stdout, stderr } = run('install');
  expect(status).toBe(0);
  expect((stdout + stderr).trim().split('\n').at(-1)).toMatch(lastLine);
  expect(existsSync(folder)).toBe(false);
  run('uninstall');
  expect(hasSettings()).toBe(false);
});

test('extensions that are all switched off stay so, and the user is told', () => {
  const { run, get, set } = user();
  set('disable-user-extensions', 'true');
  expect(run('install').stderr).toMatch(/^xpenguins: .*allow them in the Extensions app.*\n$/);
  expect(get('disable-user-extensions')).toBe('true');
});

// GNOME 43 has no such setting.
if (!IS_DEBIAN_12)
  test('where a home folder may hold no extension, none is put there or claimed', () => {
    const { run, get, set, folder } = user('48.7');
    set('allow-extension-installation', 'false');
    const { status, stdout, stderr } = run('install');
    expect(stderr).toMatch(/^xpenguins: .*allow-extension-installation.*administrator.*\n$/);
    expect(stdout).not.toContain('Enabled');
    expect([status, existsSync(folder), get('enabled-extensions')]).toEqual([0, false, '@as []']);
  });

test('a setting that is not saved is not claimed', () => {
  const { stdout, stderr } = user().run('install', { GSETTINGS_BACKEND: 'memory' });
  expect(stderr).toMatch(/^xpenguins: gsettings could not enable .*gnome-extensions enable.*\n$/);
  expect(stdout).not.toContain('Enabled');
});

test('a list that cannot be read is not overwritten', () => {
  const { run, addCommand, folder } = user();
  addCommand('gsettings', `[ "$1" = get ] && echo "['cut@short', 'of" || touch '${folder}/set'`);
  expect(run('install').stderr).toContain('could not enable');
  expect(existsSync(join(folder, 'set'))).toBe(false);
});
