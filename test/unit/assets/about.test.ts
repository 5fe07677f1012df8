import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readAbout } from '../../../src/assets/about.ts';
import { listThemes } from '../../../src/assets/find-themes.ts';
import { Session } from '../../support/session.ts';
import { debianThemes, folderOf, SAVINGS } from './fixtures.ts';

const read = (about: string | Buffer) => readAbout(folderOf({ about }));

test("Debian's themes read as its xpenguins prints them", { tags: 'packages' }, async () => {
  // XPenguins 3.2.3 needs a display even for this, and tells of its default theme first.
  const session = await Session.withXvfb();
  onTestFinished(() => session.close());
  for (const { name, folder } of listThemes([debianThemes()])) {
    const printed = session.run('/usr/bin/xpenguins', '-i', '-t', name);
    const { date, artist, copyright, license, maintainer, icon, comment } = readAbout(folder);
    const values = printed
      .slice(printed.lastIndexOf('Theme: '))
      .trimEnd()
      .split('\n')
      .map((line) => line.replace(/^.*?: ?/, ''));
    expect([name, date, artist, copyright, license, maintainer, folder, icon, comment]).toEqual(
      values,
    );
  }
});

test('without the file, every entry is empty', () => {
  expect(Object.values(readAbout(folderOf()))).toEqual(Array(7).fill(''));
});

test('the first entry wins, and keys are read loosely', () => {
  expect(
    read('# artist no\n  ARTIST\u00a0A\u00a0B \nartist C\nLicence: MIT\ndate\n2001'),
  ).toMatchObject({
    artist: 'A B',
    license: 'MIT',
    date: '',
  });
});

test.each([
  ['GPL # or later', 'GPL'],
  ['GPL#or later', 'GPL'],
  ['#none', ''],
  ['see https://example.org/a#b # why', 'see https://example.org/a#b'],
  ['<www.example.org/#top> too', '<www.example.org/#top> too'],
  ['https://example.org/# why', 'https://example.org/'],
  ['a\x1b[2Jb', 'a\ufffd[2Jb'],
])('the value %j', (value, expected) => {
  expect(read(`comment ${value}\n`).comment).toBe(expected);
});

test('the icon is an absolute path, as the disk spells it', () => {
  const folder = folderOf({ about: 'icon Icon.png', 'icon.png': '' });
  expect(readAbout(folder).icon).toBe(join(folder, 'icon.png'));
  expect(read('icon /a/b.png').icon).toBe('/a/b.png');
});

test.each(SAVINGS)('an about saved as %s', (_name, save) => {
  expect(read(save('artist Zoë\ncopyright © 2001\n'))).toMatchObject({
    artist: 'Zoë',
    copyright: '© 2001',
  });
});
