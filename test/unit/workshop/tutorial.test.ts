import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { checkTheme, findProblems } from '../../../src/workshop/check.ts';
import { newStarter } from '../../../src/workshop/new-theme.ts';
import { folderOf, writeFiles } from '../assets/fixtures.ts';
import { capture } from './output.ts';

test('the tutorial works as written', () => {
  const blocks = [
    ...readFileSync('docs/theme-tutorial.md', 'utf8').matchAll(/^```(\w*)\n(.*?)^```/gms),
  ];
  const inLanguage = (language: string) =>
    blocks.filter((block) => block[1] === language).map((block) => block[2]);
  const [config, more] = inLanguage('');
  const folder = newStarter('Garden', { HOME: folderOf() });

  writeFiles(folder, {
    'ladybird.xpm': inLanguage('c')[0],
    config: config.replace('height', 'hieght'),
  });
  const printed = capture(process.stdout);
  checkTheme(folder);
  expect(printed().replaceAll(`${folder}/`, '')).toBe(inLanguage('text')[0]);

  writeFiles(folder, { config: config + more });
  expect(findProblems(folder)).toEqual([]);
  const [{ activities, temper }] = loadTheme(folder).theme!.toons;
  expect(Object.keys(activities)).toEqual(['walker', 'faller', 'runner', 'action0']);
  expect(temper).toBe('playful');
});
