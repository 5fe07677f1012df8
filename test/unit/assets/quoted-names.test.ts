import { expect, test } from 'vitest';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { newTheme } from '../../../src/workshop/new-theme.ts';
import { brief, folderOf, MINIMAL, redXpm, themeOf } from './fixtures.ts';

test.each([
  ['"my cow #1.xpm"', 'my cow #1.xpm'],
  ['"art/my cow.xpm"# "a comment"', 'art/my cow.xpm'],
  [`'a "cow".xpm'`, 'a "cow".xpm'],
  ['“my cow.xpm”', 'my cow.xpm'],
  ['"#xp4 frames.xpm"', '#xp4 frames.xpm'],
  // As classic XPenguins reads them.
  ['"cow.xpm"', '"cow.xpm"'],
  [`'tis.xpm`, `'tis.xpm`],
  ['12"cow.xpm # 12"', '12"cow.xpm'],
])('pixmap %s names %s, in a copy too', (written, name) => {
  const model = themeOf(`${MINIMAL}define exit pixmap ${written}\nspeed 7`, {
    [name]: redXpm(31, 30),
  });
  for (const folder of [model, newTheme('Copy', model, { HOME: folderOf() })]) {
    const { theme, diagnostics } = loadTheme(folder);
    expect(diagnostics).toEqual([]);
    expect(theme!.toons[0].activities.exit).toMatchObject({
      speed: 7,
      sheet: { image: { width: 31 } },
    });
  }
});

test.each(['my cow.xpm', '"my cow.xpm', 'my#cow.xpm'])(
  'pixmap %s is told to use quotes',
  (written) => {
    const name = written.replace('"', '');
    const { diagnostics } = loadTheme(
      themeOf(`${MINIMAL}define exit pixmap ${written}`, { [name]: '' }),
    );
    expect(brief(diagnostics)[0]).toContain(`does not exist (put the name in quotes: "${name}")`);
  },
);
