import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { watchFiles } from '../../../src/assets/watch-files.ts';
import { planWatches } from '../../../src/assets/watch-plan.ts';
import { until } from '../../support/processes.ts';
import { folderOf, writeFiles } from './fixtures.ts';

/** Rereads a file on each change and watches anew, as hot reload does. */
function follow(path: string) {
  let seen = 'no change';
  const start = () =>
    watchFiles([path], () => {
      try {
        seen = readFileSync(path, 'utf8');
      } catch {
        seen = 'gone';
      }
      const old = stop;
      stop = start();
      old();
    });
  let stop = start();
  onTestFinished(() => stop());
  return (text: string) => until(`"${text}" to be seen`, () => seen === text, 10_000);
}

function relink(target: string, link: string) {
  symlinkSync(target, `${link}.new`);
  renameSync(`${link}.new`, link);
}

function inotifyWatches() {
  return readdirSync('/proc/self/fdinfo').flatMap((descriptor) => {
    try {
      return readFileSync(`/proc/self/fdinfo/${descriptor}`, 'utf8').match(/^inotify /gm) ?? [];
    } catch {
      return [];
    }
  }).length;
}

const SAVES: Record<string, (root: string, text: string) => void> = {
  'in place': (root, text) => writeFileSync(join(root, 'up/theme/config'), text),
  'by renaming over the file': (root, text) => {
    writeFileSync(join(root, 'draft'), text);
    renameSync(join(root, 'draft'), join(root, 'up/theme/config'));
  },
  'by swapping the folder': (root, text) => {
    writeFiles(root, { 'draft/config': text });
    renameSync(join(root, 'up/theme'), join(root, `old-${text}`));
    renameSync(join(root, 'draft'), join(root, 'up/theme'));
  },
  'by swapping a folder further up': (root, text) => {
    renameSync(join(root, 'up'), join(root, `old-${text}`));
    writeFiles(root, { 'up/theme/config': text });
  },
  'by swapping a folder that lies in a busy one': (root, text) => {
    renameSync(root, join(folderOf(), 'old'));
    writeFiles(root, { 'up/theme/config': text });
  },
};

test.each(Object.keys(SAVES))('saves %s are seen, again and again', async (way) => {
  const root = folderOf({ 'up/theme/config': '' });
  const sees = follow(join(root, 'up/theme/config'));
  for (const text of ['one', 'two', 'three']) {
    SAVES[way](root, text);
    await sees(text);
  }
});

test('a folder may go, and come back later', async () => {
  const root = folderOf({ 'up/theme/config': '' });
  const sees = follow(join(root, 'up/theme/config'));
  rmSync(root, { recursive: true });
  await sees('gone');
  writeFiles(root, { 'up/theme/config': 'back' });
  await sees('back');
});

test('links are followed and may be retargeted, at any level', async () => {
  const root = folderOf({ 'store/1': '', 'store/2': 'other file', 'b/config': 'other folder' });
  mkdirSync(join(root, 'a'));
  symlinkSync('../store/1', join(root, 'a/config'));
  symlinkSync('a', join(root, 'middle'));
  symlinkSync(join(root, 'middle'), join(root, 'theme'));
  const sees = follow(join(root, 'theme/config'));
  writeFileSync(join(root, 'store/1'), 'target');
  await sees('target');
  relink('../store/2', join(root, 'a/config'));
  await sees('other file');
  relink('b', join(root, 'middle'));
  await sees('other folder');
  relink('theme', join(root, 'middle'));
  await sees('gone');
  relink('a', join(root, 'middle'));
  await sees('other file');
});

test('a missing file may appear, in any letter case', async () => {
  const root = folderOf();
  const onChange = vi.fn();
  onTestFinished(watchFiles([join(root, 'walker.xpm')], onChange));
  writeFileSync(join(root, 'Walker.XPM'), '');
  await until('the change', () => onChange.mock.calls.length > 0);
});

test('a burst is one change; other files, and a stopped watch, are none', async () => {
  const root = folderOf({ a: '', b: '', c: '' });
  const [changed, bystander, stopped] = [vi.fn(), vi.fn(), vi.fn()];
  onTestFinished(watchFiles([join(root, 'c')], bystander));
  onTestFinished(watchFiles([join(root, 'a'), join(root, 'b')], changed));
  watchFiles([join(root, 'a')], stopped)();
  const sees = follow(join(root, 'marker'));
  writeFiles(root, { 'c.swp': '', a: '1', b: '2', marker: 'done' });
  await sees('done');
  expect([changed, bystander, stopped].map(({ mock }) => mock.calls.length)).toEqual([1, 0, 0]);
});

test('an idle watch has no timer, and a thousand leave nothing behind', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const paths = [join(folderOf({ 'theme/config': '' }), 'theme/config')];
  let stop = watchFiles(paths, () => {});
  const held = inotifyWatches();
  expect(held).toBeGreaterThan(0);
  for (let round = 0; round < 1000; round++) {
    const old = stop;
    stop = watchFiles(paths, () => {});
    old();
  }
  expect([inotifyWatches(), vi.getTimerCount()]).toEqual([held, 0]);
  stop();
  expect(inotifyWatches()).toBe(0);
});

test('the home folder is left unwatched, so that its traffic wakes nothing', () => {
  const home = folderOf({ 'themes/config': '' });
  vi.stubEnv('HOME', home);
  onTestFinished(() => void vi.unstubAllEnvs());
  const plan = planWatches([join(home, 'themes/config')]);
  expect(plan.has(home)).toBe(false);
  expect(plan.get(join(home, 'themes'))).toEqual(new Set(['config']));
});
