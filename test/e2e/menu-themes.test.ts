// The menu's list of themes: numbers and sizes, the search, adding, dropping and removing.

import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { bundledThemes } from '../../src/assets/find-themes.ts';
import { membersOf, zipOf } from '../support/archives.ts';
import {
  addTheme,
  attempt,
  invoke,
  settingsText,
  statusOf,
  userThemes,
} from '../support/command-line.ts';
import { dragTo } from '../support/drag-source.ts';
import {
  focused,
  press,
  reaches,
  session,
  settled,
  start,
  useDesktop,
  widgetChangedBy,
  window,
  xdotool,
} from '../support/menu.ts';
import { until } from '../support/processes.ts';
import { images } from '../support/shimeji-pack.ts';

useDesktop();

async function add(path: string, key = 'Return') {
  xdotool('key', 'alt+a');
  await until('the chooser', () =>
    attempt(session, 'xdotool', ['getactivewindow', 'getwindowname']).stdout.startsWith('Add a'),
  );
  xdotool('key', 'ctrl+l', 'type', path);
  // The chooser takes a name only once it has looked it up.
  await until('the chooser to close', () => {
    if (!session.run('wmctrl', '-l').includes('Add a')) return true;
    xdotool('key', key);
    return sleep(1000, false);
  });
  await focused();
}

test('Add theme lists a pack at once, and replaces a theme only when told to', async () => {
  const toons = await start('--verbose');
  const pack = join(session.home, 'my pack.zip');
  const config = join(userThemes(session), 'Blob/config');
  writeFileSync(pack, zipOf(membersOf(images([1, 2], 'Blob/'))));
  await add(pack);
  await until('the theme', () => existsSync(config));
  await settled();
  press('space');
  await reaches({ effective: { themes: ['Blob', 'Penguins'] } });

  const edited = `${readFileSync(config, 'utf8')}delay 50\n`;
  writeFileSync(config, edited);
  await reaches({ effective: { delay: 50 } });
  // A clash stops only its own theme.
  writeFileSync(pack, zipOf(membersOf({ ...images([1, 2], 'Blob/'), ...images([3], 'Clot/') })));
  await add(pack);
  await until('the other theme', () => existsSync(join(userThemes(session), 'Clot')));
  await settled();
  expect(readFileSync(config, 'utf8')).toBe(edited);
  await until(
    'the replacement',
    () => (xdotool('key', 'alt+y'), readFileSync(config, 'utf8') !== edited),
  );
  await reaches({ effective: { delay: 40 } });
  expect(toons.stderr()).not.toMatch(/Gtk-CRITICAL|GLib|crashed/);
});

test('a folder can be added too', async () => {
  await start();
  await add(addTheme(join(session.home, 'unpacked'), 'Herd'), 'alt+f');
  await until('the theme', () => existsSync(join(userThemes(session), 'Herd/config')));
});

test('the list follows the commands, and offers a theme that a namesake hides', async () => {
  await start('-c', '/usr/share/xpenguins');
  await widgetChangedBy(() => invoke(session, 'theme', 'remove', 'A_<b>&'));
  await widgetChangedBy(() => invoke(session, 'theme', 'new', 'Turtles'));
  press('alt+t', 'End', 'space');
  await reaches({ settings: { theme: ['Penguins', '/usr/share/xpenguins/themes/Turtles'] } });
  press('Home', 'Down', 'Down', 'space');
  await reaches({ effective: { themes: ['Turtles', 'Penguins', 'Turtles'] } });
});

const search = (words: string) => {
  press('ctrl+f');
  xdotool('type', words);
  press('Return');
};

test('each theme has its own number and size, which are remembered', async () => {
  await start();
  press('Tab', 'ctrl+a', '2', 'Return');
  search('tabbies');
  press('space');
  await reaches({ effective: { themes: ['Cats', 'Penguins'] } });
  await settled();
  press('Tab', 'ctrl+a', '1', 'Tab', 'Up', 'Up');
  await reaches({ settings: { size: { Cats: 1.5 } }, effective: { counts: [1, 2], penguins: 3 } });
  expect(settingsText(session).trim().split('\n').sort()).toEqual([
    'count Cats=1',
    'count Penguins=2',
    'size Cats=1.5',
    'theme Cats',
    'theme Penguins',
  ]);
});

test('the wheel scrolls the list, and changes no number that passes under the pointer', async () => {
  await start();
  const number = await widgetChangedBy(() => invoke(session, 'ctl', 'set', 'count', 'Penguins=3'));
  xdotool('mousemove', '--window', window, number.x, number.y);
  await settled(await settled().then((before) => (xdotool('click', 5), before)));
  press('alt+g');
  await reaches({ settings: { grab: true, count: { Penguins: 3 } } });
});

test('among 200 themes, a search finds one, and scrolling reaches the last', async () => {
  const model = join(bundledThemes(), 'Turtles');
  for (let number = 100; number < 300; number++) {
    const folder = join(userThemes(session), `Pét_${number}`);
    mkdirSync(folder);
    for (const file of readdirSync(model)) symlinkSync(join(model, file), join(folder, file));
  }
  await start('-c', session.home, '-t', join(bundledThemes(), 'Penguins'));
  search('287 PET');
  press('space');
  await reaches({ effective: { themes: ['Pét 287', 'Penguins'] } });
  press('ctrl+f', 'Escape', 'Return');
  await until(
    'the last theme',
    async () => {
      press('End', 'End', 'End', 'End', 'space');
      return (await statusOf(session)).effective.themes.includes('Pét 299');
    },
    60_000,
  );
});

test('a theme is removed only when the user says yes, and the toons go on with another', async () => {
  const folder = addTheme(userThemes(session), 'Herd');
  const toons = await start('-t', 'Herd');
  await widgetChangedBy(() => press('Tab', 'Tab', 'Tab', 'space'));
  expect(existsSync(folder)).toBe(true);
  press('alt+y');
  await until('the folder to go', () => !existsSync(folder));
  await reaches({ effective: { themes: ['Penguins'] } });
  expect([readdirSync(userThemes(session)).sort(), toons.stderr()]).toEqual([
    ['A_<b>&', 'Broken'],
    '',
  ]);
});

test('archives that are dropped on it are installed, and a web address is not fetched', async () => {
  await start();
  const packs = ['Blob', 'Clot'].map((name, index) => {
    const pack = join(session.home, `${name} pack #1.zip`);
    writeFileSync(pack, zipOf(membersOf(images([index + 1], `${name}/`))));
    return pathToFileURL(pack).href;
  });
  const onSearch = ['--window', window, 200, 65];
  const bar = await widgetChangedBy(() =>
    dragTo(session, ['http://127.0.0.1:9/pack.zip'], onSearch),
  );
  expect([bar.y > 100, readdirSync(userThemes(session)).length]).toEqual([true, 2]);
  await dragTo(session, packs, onSearch);
  await until('both themes', () =>
    ['Blob', 'Clot'].every((name) => existsSync(join(userThemes(session), name, 'config'))),
  );
});
