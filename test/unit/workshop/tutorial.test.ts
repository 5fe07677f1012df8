import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { checkTheme, findProblems } from '../../../src/workshop/check.ts';
import { newStarter } from '../../../src/workshop/new-theme.ts';
import { folderOf, writeFiles } from '../assets/fixtures.ts';
import { capture } from './output.ts';

test('the tutorial works as written', () => {
  const tutorial = readFileSync('docs/theme-tutorial.md', 'utf8');
  const blocks = [...tutorial.matchAll(/^```(\w*)\n(.*?)^```/gms)];
  const inLanguage = (language: string) =>
    blocks.filter((block) => block[1] === language).map((block) => block[2]);
  const folder = newStarter('Garden', { HOME: folderOf() });
  const drawing = readFileSync(join(folder, 'walk.gif'));
  const starter = readFileSync(join(folder, 'config'), 'utf8').replace(/^ *body .*\n/m, '');
  const config = [starter, ...inLanguage('')].join('\n');

  writeFiles(folder, { 'wave.gif': drawing, 'dance.gif': drawing, config });
  expect(findProblems(folder)).toEqual([]);
  const [{ activities, temper }] = loadTheme(folder).theme!.toons;
  const cues = [...tutorial.matchAll(/ctl play (\w+)/g)].map(([, name]) => name);
  expect(Object.values(activities).map(({ name }) => name)).toEqual(
    expect.arrayContaining([...cues, 'dance']),
  );
  expect(temper).toBe('playful');

  writeFiles(folder, { config: config.replace('loop 3', 'lop 3') });
  const printed = capture(process.stdout);
  checkTheme(folder);
  expect(printed().replaceAll(`${folder}/`, '')).toBe(inLanguage('text')[0]);
});
