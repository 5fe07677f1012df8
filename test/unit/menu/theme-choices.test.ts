import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { themeSearchPath } from '../../../src/assets/find-themes.ts';
import { packageRoot } from '../../../src/common/package-root.ts';
import { themeChoices } from '../../../src/controls/offered-themes.ts';
import { folderOf } from '../assets/fixtures.ts';

test('a hidden theme says where it is from, and is asked for by its folder', () => {
  const env = {
    HOME: folderOf({ '.xpenguins/themes/Penguins/config': '', 'else/Penguins/config': '' }),
  };
  const bundled = join(packageRoot(), 'themes');
  symlinkSync(join(bundled, 'Cats'), join(env.HOME, '.xpenguins/themes/Cats'));
  const elsewhere = join(env.HOME, 'else/Penguins');
  const choices = themeChoices(themeSearchPath(null, env), [elsewhere], env)
    .filter(({ title }) => /^(Penguins|Cats)/.test(title))
    .map(({ title, request }) => [title, request]);
  expect(choices).toEqual([
    ['Cats', 'Cats'],
    ['Penguins', 'Penguins'],
    ['Penguins (bundled)', join(bundled, 'Penguins')],
    ['Penguins (classic)', '/usr/share/xpenguins/themes/Penguins'],
    [`Penguins (${env.HOME}/else)`, elsewhere],
  ]);
});
