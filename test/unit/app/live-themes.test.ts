import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LiveThemes } from '../../../src/app/live-themes.ts';
import { copyPixels } from '../../../src/assets/lazy-bitmap.ts';
import { blockXpm, writeBlocksTheme } from '../../support/blocks-theme.ts';
import { until } from '../../support/processes.ts';
import { MINIMAL, themeOf } from '../assets/fixtures.ts';
import { header, pngOf, zeros } from '../assets/png-chunks.ts';

test('a half-written sheet keeps the last good theme, even as another activity is added', async () => {
  const home = mkdtempSync(join(tmpdir(), 'xpenguins-test-'));
  const folder = writeBlocksTheme(home);
  const listener = { reloaded: vi.fn(), diagnosed: vi.fn(), warned: vi.fn() };
  const live = new LiveThemes(listener);
  onTestFinished(() => {
    live.close();
    rmSync(home, { recursive: true });
  });
  live.choose({ folders: [folder], fallback: null }, () => 1);
  await nextTurn();
  const [good] = live.themes;

  writeFileSync(join(folder, 'angel.xpm'), blockXpm(0).slice(0, 100));
  appendFileSync(join(folder, 'config'), '\ndefine climber pixmap walker.xpm');
  await until('the warning', () => listener.warned.mock.lastCall?.[0].includes('last good'));
  expect(live.themes[0]).toBe(good);

  writeFileSync(join(folder, 'angel.xpm'), blockXpm(0));
  await until('the reload', () => listener.reloaded.mock.calls.length);
  expect(Object.keys(live.themes[0].toons[0].activities)).toEqual(
    expect.arrayContaining(['angel', 'climber']),
  );
});

test('a save between the load and the start of its watch is not lost', async () => {
  const folder = themeOf(MINIMAL);
  const live = new LiveThemes({ reloaded: vi.fn(), diagnosed: vi.fn(), warned: vi.fn() });
  onTestFinished(() => live.close());
  live.choose({ folders: [folder], fallback: null }, () => 1);
  appendFileSync(join(folder, 'config'), '\ndelay 77');
  await expect.poll(() => live.themes[0].delay, { timeout: 10_000 }).toBe(77);
});

test('damage that shows only when a sheet is drawn is reported then', () => {
  const folder = themeOf(MINIMAL, { 'a@2x.png': pngOf(header(240, 120), zeros(5)) });
  const listener = { reloaded: vi.fn(), diagnosed: vi.fn(), warned: vi.fn() };
  const live = new LiveThemes(listener);
  live.choose({ folders: [folder], fallback: null }, () => 2);
  live.close();
  copyPixels(live.themes[0].toons[0].activities.walker.sheet.image);
  expect(listener.diagnosed.mock.calls).toMatchObject([
    [{ severity: 'warning', message: expect.stringContaining('"a@2x.png" is a damaged PNG') }],
  ]);
});

test('adding a theme loads only that one, and takes turns with other work', async () => {
  const folders = Array.from({ length: 4 }, () => themeOf(`${MINIMAL}oops`));
  const listener = { reloaded: vi.fn(), diagnosed: vi.fn(), warned: vi.fn() };
  const live = new LiveThemes(listener);
  onTestFinished(() => live.close());
  live.choose({ folders: folders.slice(0, 1), fallback: null }, () => 1);
  const [first] = live.themes;

  let isLoaded = false;
  let turns = 0;
  void live.preload({ folders, fallback: null }, () => 1).then(() => (isLoaded = true));
  for (; !isLoaded; turns++) await nextTurn();
  expect([turns >= 3, live.themes]).toEqual([true, [first]]);
  // What `choose` takes now can only have been read before.
  for (const folder of folders) rmSync(join(folder, 'config'));
  live.choose({ folders, fallback: null }, () => 1);
  expect([
    live.themes[0] === first,
    live.themes.length,
    listener.diagnosed.mock.calls.length,
  ]).toEqual([true, 4, 4]);
});
