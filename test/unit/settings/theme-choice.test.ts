import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { packageRoot } from '../../../src/common/package-root.ts';
import { DEFAULT_SETTINGS } from '../../../src/settings/settings.ts';
import { chooseThemes, withAbsoluteThemes } from '../../../src/settings/theme-choice.ts';

const PENGUINS = join(packageRoot(), 'themes/Penguins');
const parent = mkdtempSync(join(tmpdir(), 'xpenguins-themes-'));
const folders = ['Big_Cats', 'Dogs', 'Newts'].map((name) => join(parent, name));
for (const folder of folders) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'config'), '');
}
afterAll(() => rmSync(parent, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

const choose = (settings, { seed = 1, remembered = false } = {}) =>
  chooseThemes({ ...DEFAULT_SETTINGS, ...settings }, { searchPath: [parent], seed }, remembered);

test('named themes must all work, and each runs once', () => {
  expect(choose({ theme: ['big cats', 'Dogs', 'Big_Cats'] })).toEqual({
    folders: folders.slice(0, 2),
    fallback: null,
  });
  expect(() => choose({ theme: ['Dogs', 'Nevts'] })).toThrow(/did you mean "Newts"/);
});

test('--all may skip what is broken', () => {
  expect(choose({ all: true })).toEqual({ folders, fallback: PENGUINS });
});

test('the seed fixes the random theme, and every theme gets its turn', () => {
  const picks = () =>
    Array.from({ length: 20 }, (_, seed) => choose({ randomTheme: true }, { seed }).folders);
  expect(picks()).toEqual(picks());
  expect(new Set(picks().map(String))).toEqual(new Set(folders));
});

test('a remembered theme that is gone warns, and the rest or the default run', () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  expect(choose({ theme: ['Gone', 'Dogs'] }, { remembered: true }).folders).toEqual([folders[1]]);
  expect(write.mock.calls).toEqual([[expect.stringMatching(/remembered theme.*"Gone"/)]]);
  expect(choose({ theme: ['Gone'] }, { remembered: true }).folders).toEqual([PENGUINS]);
});

test('a folder is remembered by its full path, and a name as it is', () => {
  const theme = [relative('.', folders[0]), basename(folders[1]), 'Unknown'];
  expect(withAbsoluteThemes({ theme }, [parent]).theme).toEqual([folders[0], 'Dogs', 'Unknown']);
});
