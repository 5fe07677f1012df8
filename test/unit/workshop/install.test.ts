import { execFileSync } from 'node:child_process';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { crc32, gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { loadLibarchive } from '../../../src/platform/os/libarchive.ts';
import { ARCHIVE_LIMITS } from '../../../src/workshop/archives/limits.ts';
import { findProblems } from '../../../src/workshop/check.ts';
import { Drafts } from '../../../src/workshop/drafts.ts';
import { membersOf, rar4Of, rar5Of, sevenZipOf, tarOf, zipOf } from '../../support/archives.ts';
import { encodeAs } from '../../support/shimeji-pack.ts';
import { folderOf, MINIMAL, redXpm } from '../assets/fixtures.ts';
import { COW, filesIn, install, refusal, saved } from './installing.ts';

const tgzOf = (members) => gzipSync(tarOf(members));
const FORMATS = [
  ['zip', zipOf],
  ['tar', tarOf],
  ['tar.gz', tgzOf],
] as const;
const walkerWidth = (folder) =>
  loadTheme(folder).theme!.toons[0].activities.walker.sheet.image.width;

describe.each(FORMATS)('a %s', (ending, archiveOf) => {
  test.each([
    ['', 'My cows'],
    ['./', 'My cows'],
    ['Cows/', 'Cows'],
    ['pack-1.0/share/xpenguins/themes/Big Cows/', 'Big Cows'],
    ['Cows-main/', 'Cows'],
    ['themes\\Cows\\', 'Cows'],
    ['.xpenguins/themes/-Cows/', 'Cows'],
  ])('with its theme in %j gives %s', async (prefix, name) => {
    const { names, folder } = await install(
      saved(archiveOf(membersOf(COW, prefix)), `My cows (1).${ending}`),
    );
    expect([names, filesIn(folder), findProblems(folder)]).toEqual([
      [name],
      ['a.xpm', 'config'],
      [],
    ]);
  });

  test('gives each of its themes, without litter, and with the licence above them', async () => {
    const litter = [
      '__MACOSX/A/config',
      'A/._a.xpm',
      'A/.DS_Store',
      'A/Thumbs.db',
      'A/desktop.ini',
      '.git/config',
    ];
    const { home, names, said } = await install(
      archiveOf([
        ...['A/', 'old/a/'].flatMap((prefix) => membersOf(COW, prefix)),
        ...membersOf({ CONFIG: MINIMAL, 'A.XPM': COW['a.xpm'], ABOUT: 'artist Me' }, 'B/'),
        ...membersOf({ 'config.txt': MINIMAL.replaceAll('a.xpm', '..\\A\\a.xpm') }, 'C/'),
        ...litter.map((name) => ({ name, data: MINIMAL })),
        ...membersOf({ COPYING: 'terms', 'tool/config': 'colour=red', 'A/setup.sh': '' }),
      ]),
    );
    expect(names).toEqual(['A', 'B', 'C', 'a 2']);
    const themes = join(home, '.xpenguins/themes');
    expect(filesIn(join(themes, 'A'))).toEqual(['COPYING', 'a.xpm', 'config']);
    expect(filesIn(join(themes, 'B'))).toEqual(['A.XPM', 'COPYING', 'about', 'config']);
    expect(readdirSync(themes).flatMap((name) => findProblems(join(themes, name)))).toEqual([]);
    expect(said).toBe('Left out, as the theme does not use them: A/setup.sh.');
  });

  test('writes only plain files, inside the theme, whatever its names and links say', async () => {
    const outside = folderOf({ 'secret.png': redXpm(30, 30) });
    const escapes = [
      `${outside}/new.png`,
      `${'../'.repeat(8)}${outside}/new.png`,
      'Cows/../../x.png',
      'C:\\x.png',
    ];
    const { home, folder, said } = await install(
      archiveOf([
        { name: 'Cows/config', data: MINIMAL },
        { name: 'art/real.xpm', data: redXpm(31, 30) },
        { name: 'Cows/a.xpm', link: '../art/real.xpm' },
        { name: 'Cows/README', link: `${outside}/secret.png` },
        { name: 'Cows/loop.png', link: 'loop.png' },
        { name: 'Cows/out', link: outside },
        { name: 'Cows/out/new.png', data: 'x' },
        ...escapes.map((name) => ({ name, data: 'x' })),
      ]),
    );
    expect(filesIn(home)).toEqual(
      ['a.xpm', 'config'].map((name) => `.xpenguins/themes/Cows/${name}`),
    );
    expect(filesIn(outside)).toEqual(['secret.png']);
    expect(filesIn(folder).map((name) => statSync(join(folder, name)).mode & 0o7111)).toEqual([
      0, 0,
    ]);
    expect(walkerWidth(folder)).toBe(31);
    expect(said).toContain(
      'links that lead to no file in it: Cows/README, Cows/loop.png, Cows/out.',
    );
  });

  test('is refused past a limit', async () => {
    const many = Array.from({ length: ARCHIVE_LIMITS.entries + 1 }, (_, index) => ({
      name: `${index}`,
    }));
    expect(await refusal(archiveOf(many))).toContain('more than 20000 files');
    // A zip unpacks no file that is too large to be an image, and a tar must unpack them all.
    const size = ending === 'zip' ? 2 ** 25 : 2 ** 32;
    const huge = Array.from({ length: 65 }, (_, index) => ({ name: `${index}.png`, size }));
    expect(await refusal(archiveOf(huge))).toContain('more than 2048 MiB');
    const herd = Array.from({ length: 201 }, (_, index) => membersOf(COW, `${index}/`));
    expect(await refusal(archiveOf(herd.flat()))).toContain('more than 200 themes');
  });

  test('that is cut short is refused', async () => {
    const whole = archiveOf(membersOf(COW));
    expect(await refusal(whole.subarray(0, whole.length >> 1).subarray(0, 1700))).toMatch(
      /cut short.*download it again/,
    );
  });
});

describe('names that are not UTF-8', () => {
  test.each([
    ['shift_jis', 'しめじ'],
    ['shift_jis', 'ソ表ネコ'],
    ['shift_jis', '猫'],
    ['gbk', '小企鹅桌宠'],
    ['big5', '小企鵝'],
    ['euc-kr', '고양이'],
    ['ibm866', 'Пингвины'],
    ['windows-1251', 'Пингвины'],
    ['latin1', 'Pingüino'],
  ])('%s: %s', async (label, name) => {
    const raw = encodeAs(label, name);
    const members = membersOf(COW).map((member) => ({
      ...member,
      name: Buffer.concat([raw, Buffer.from(`/${member.name}`)]),
    }));
    for (const archiveOf of [zipOf, tarOf])
      expect((await install(archiveOf(members))).names).toEqual([name]);
  });

  test('a DOS name is found by a config in Latin-1, and a decomposed one by a composed', async () => {
    const config = MINIMAL.replaceAll('a.xpm', 'café.xpm');
    for (const [name, text] of [
      [Buffer.from('caf\x82.xpm', 'latin1'), Buffer.from(config, 'latin1')],
      ['café.xpm'.normalize('NFD'), config],
    ]) {
      const { folder } = await install(
        zipOf([
          { name, data: COW['a.xpm'] },
          { name: 'config', data: text },
        ]),
      );
      expect([filesIn(folder), findProblems(folder)]).toEqual([['café.xpm', 'config'], []]);
    }
  });

  test('a config finds its images in its own code page, in a folder too', async () => {
    const raw = encodeAs('shift_jis', 'あるく.xpm');
    const source = folderOf({
      config: encodeAs('shift_jis', MINIMAL.replaceAll('a.xpm', 'あるく.xpm')),
    });
    writeFileSync(Buffer.concat([Buffer.from(`${source}/`), raw]), COW['a.xpm']);
    const { folder } = await install(source);
    expect([filesIn(folder), findProblems(folder)]).toEqual([['config', 'あるく.xpm'], []]);
  });

  test("a zip's Unicode field counts, and the user's language settles a doubt", async () => {
    const withField = membersOf(COW, '__/').map((member) => {
      const real = Buffer.from(`${member.name}`.replace('__', 'แมว'));
      const head = Buffer.of(0x75, 0x70, 5 + real.length, 0, 1, 0, 0, 0, 0);
      head.writeUInt32LE(crc32(member.name), 5);
      return { ...member, extra: Buffer.concat([head, real]) };
    });
    expect((await install(zipOf(withField))).names).toEqual(['แมว']);

    const doubtful = zipOf(
      membersOf(COW).map((each) => ({
        ...each,
        name: Buffer.from(`\xb0\xa1/${each.name}`, 'latin1'),
      })),
    );
    onTestFinished(() => void vi.unstubAllEnvs());
    for (const [language, name] of [
      ['zh_CN.UTF-8', '啊'],
      ['ko_KR.UTF-8', '가'],
    ]) {
      vi.stubEnv('LC_ALL', language);
      expect((await install(doubtful)).names).toEqual([name]);
    }
  });
});

test.each(['gnu', 'pax', 'v7'])(
  "tar's own %s format is read, with its hard links",
  async (format) => {
    const name = format === 'v7' ? 'Kühe' : `${'deep/'.repeat(30)}Kühe`;
    const source = folderOf({ [`${name}/config`]: MINIMAL, '0.xpm': redXpm(33, 30) });
    execFileSync('ln', ['0.xpm', `${name}/a.xpm`], { cwd: source });
    const { names, folder } = await install(
      execFileSync('tar', ['cz', '--sort=name', `--format=${format}`, '.'], { cwd: source }),
    );
    expect([names, walkerWidth(folder)]).toEqual([['Kühe'], 33]);
  },
);

test("Debian's themes install whole", { tags: 'packages' }, async () => {
  const { home, names } = await install('/usr/share/xpenguins');
  expect(names).toContain('Classic Penguins');
  for (const name of readdirSync('/usr/share/xpenguins/themes')) {
    const [original, copy] = ['/usr/share/xpenguins', join(home, '.xpenguins')].map((top) =>
      loadTheme(join(top, 'themes', name)),
    );
    const shape = ({ theme }) =>
      JSON.stringify(theme.toons, (key, value) => (key === 'pixels' ? crc32(value) : value));
    expect(shape(copy)).toBe(shape(original));
  }
});

test('a folder gives the images that it borrows, but no other file from outside, and no FIFO blocks', async () => {
  const root = folderOf({
    'Base/a.xpm': redXpm(34, 30),
    'Base/key': 'private',
    'Cows/config': `${MINIMAL.replaceAll('a.xpm', '../Base/a.xpm')} define exit pixmap ../Base/key`,
  });
  symlinkSync('../Base/key', join(root, 'Cows/README'));
  symlinkSync('..', join(root, 'Cows/up'));
  execFileSync('mkfifo', [join(root, 'Cows/about')]);
  const { folder, said } = await install(join(root, 'Cows'));
  expect([filesIn(folder), walkerWidth(folder)]).toEqual([['a.xpm', 'config'], 34]);
  expect(said).toContain('warning: "../Base/key" does not exist');
});

test.each([
  ['Rar!\x1a\x07\x01\x00', /damaged or cut short/],
  ['7z\xbc\xaf\x27\x1c', /damaged or cut short/],
  ['\xfd7zXZ\0', /is an xz archive; unpack it first/],
  ['1234\xe0\xa5', /Aseprite's own file; use its Export Sprite Sheet/],
  [rar4Of([{ name: 'config', flags: 4 }]), /needs a password/],
  [rar4Of([{ name: 'a.png', size: 2 ** 31 + 1 }]), /more than 2048 MiB/],
  ['BZh9', /is a bzip2 archive; unpack it first/],
  ['\x21\x00-lh5-', /is an LZH archive/],
  ['', /is empty/],
  ['<!DOCTYPE html>', /is a web page/],
  [MINIMAL, /install the folder that holds it/],
  [gzipSync('x'.repeat(999)), /holds no tar archive/],
  [zipOf([]), /found no theme.*config file/],
  [zipOf([{ name: 'inner.rar' }]), /another archive, so take out inner.rar/],
  [zipOf([{ name: 'config', flags: 1 }]), /needs a password/],
  [zipOf([{ name: 'config', method: 14 }]), /compression method 14.*unpack it first/],
  [zipOf([{ name: 'config', data: Buffer.alloc(1e6), size: 10 }]), /damaged/],
  [zipOf([{ name: 'x/'.repeat(600) }]), /more than 1024 bytes/],
  [
    zipOf(membersOf({ config: MINIMAL })),
    /config:1:8: error: .*walker.*\("a.xpm" does not exist\)/,
  ],
  [
    zipOf(membersOf({ config: MINIMAL + ' '.repeat(2 ** 20) })),
    /config is too large: the limit is 1 MiB/,
  ],
])('refusal %# names its cause', async (content, message) => {
  expect(await refusal(Buffer.from(content, 'latin1'))).toMatch(message);
});

test('what links multiply is counted too', async () => {
  const links = (count, name, link) =>
    Array.from({ length: count }, (_, index) => ({ name: `${index}${name}`, link }));
  const big = { name: 'big', data: Buffer.alloc(2 ** 21, ' ') };
  expect(await refusal(zipOf([big, ...links(17, '.xml', 'big')]))).toContain(
    'more than 32 MiB of XML',
  );
  const herd = Array.from({ length: 101 }, (_, index) => membersOf(COW, `${index}/`)).flat();
  expect(
    await refusal(zipOf([...herd, { name: 'empty' }, ...links(200, '.txt', 'empty')])),
  ).toContain('101 themes whose images and credit files would take 20402 files');
});

test('credit files that would fill the disk are named as the cause, before any theme is made', async () => {
  const herd = Array.from({ length: 200 }, (_, index) => membersOf(COW, `${index}/`)).flat();
  const heard = [];
  const pack = zipOf([...herd, { name: 'README', data: Buffer.alloc(3 * 2 ** 20, ' ') }]);
  expect(await refusal(pack, { onProgress: (doing) => heard.push(doing) })).toMatch(
    /200 themes whose images and credit files would take 601 MiB, and the limit is 512 MiB/,
  );
  expect(heard).toEqual(['Reading pack.zip']);
});

test('it tells what it is doing', async () => {
  const heard = [];
  const pack = zipOf(['A/', 'B/'].flatMap((prefix) => membersOf(COW, prefix)));
  await install(pack, { onProgress: (doing) => heard.push(doing) });
  expect(heard).toEqual(['Reading pack.zip', 'Installing 1 of 2: A', 'Installing 2 of 2: B']);
});

test('what a theme does not use is not unpacked from a zip, nor counted in a folder', async () => {
  // Unpacking either would find that it is not as long as it claims.
  const neighbours = [
    { name: 'work.psd', data: Buffer.alloc(99), size: 9 },
    { name: 'film.mp4', size: 2 ** 31 + 9 },
  ];
  expect((await install(zipOf([...membersOf(COW, 'A/'), ...neighbours]))).names).toEqual(['A']);
  const folder = folderOf({ 'A/config': COW.config, 'A/a.xpm': COW['a.xpm'], 'film.mp4': '' });
  truncateSync(join(folder, 'film.mp4'), 2 ** 32);
  expect((await install(folder)).names).toEqual(['A']);
});

test('a large tar is put by on the disk, and leaves nothing there', async () => {
  const filler = { name: 'notes/a.log', data: Buffer.alloc(17 * 2 ** 20, ' ') };
  const [pack, home, spare] = [
    saved(tarOf([filler, ...membersOf(COW, 'A/')])),
    folderOf(),
    folderOf(),
  ];
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('TMPDIR', join(spare, 'gone'));
  await expect(install(pack, {}, home)).rejects.toThrow(/cannot write .*gone/);
  vi.stubEnv('TMPDIR', spare);
  expect([walkerWidth((await install(pack, {}, home)).folder), readdirSync(spare)]).toEqual([
    30,
    [],
  ]);
});

describe.each([
  ['RAR 4', rar4Of],
  ['RAR 5', rar5Of],
  ['7z', sevenZipOf],
])('a %s archive', { tags: 'packages' }, (_, archiveOf) => {
  test('gives its themes, under their own names and inside their own folders', async () => {
    const members = [
      ...membersOf(COW, 'しめじ/'),
      ...membersOf(COW, 'B/../../../A/'),
      { name: 'COPYING', data: 'terms' },
    ];
    const { names, folder } = await install(archiveOf(members));
    expect([names, filesIn(folder), walkerWidth(folder)]).toEqual([
      ['A', 'しめじ'],
      ['COPYING', 'a.xpm', 'config'],
      30,
    ]);
  });

  test('that is cut short is refused', async () => {
    const start = archiveOf(membersOf(COW)).subarray(0, 200);
    expect(await refusal(start)).toMatch(/damaged or cut short.*download it again/);
  });
});

test('a 7z with its theme at the top is named after the file', { tags: 'packages' }, async () => {
  expect((await install(saved(sevenZipOf(membersOf(COW)), 'My cows.7z'))).names).toEqual([
    'My cows',
  ]);
});

test('without libarchive, the package is named', () => {
  expect(() => loadLibarchive('libarchive.so.none')).toThrow(/install the package libarchive13/);
});

test('what is no file is refused', async () => {
  expect(await refusal('/dev/null')).toContain('a pipe or a device');
  expect(await refusal('https://example.org/a.zip')).toContain('download it first');
});

test('a broken theme among good ones is named, and leaves nothing', async () => {
  const { home, names, said } = await install(
    zipOf([...membersOf(COW, 'Good/'), { name: 'Bad/config', data: MINIMAL }]),
  );
  expect([names, readdirSync(join(home, '.xpenguins/themes'))]).toEqual([['Good'], ['Good']]);
  expect(said).toMatch(/^Not installed: Bad: config:1:8: error/);
});

describe('names', () => {
  const two = zipOf(['A/', 'B/'].flatMap((prefix) => membersOf(COW, prefix)));

  test('--name names one theme, or picks one of several', async () => {
    expect((await install(zipOf(membersOf(COW, 'A/')), { name: 'My herd' })).folder).toMatch(
      /\/My_herd$/,
    );
    expect((await install(two, { name: 'B' })).names).toEqual(['B']);
    expect(await refusal(two, { name: 'C' })).toContain('several themes (A, B)');
    expect(await refusal(two, { name: '../C' })).toContain('cannot name a theme');
  });

  test.each(['.xpenguins/themes/B', '.xpenguins/themes/b', '.local/share/xpenguins/themes/B'])(
    '%s is replaced only by force, and only by a theme that works',
    async (place) => {
      const home = folderOf({ [`${place}/config`]: 'mine', [`${place}/old`]: '' });
      const before = filesIn(home);
      await expect(install(two, { name: 'B' }, home)).rejects.toThrow(
        /already exists; replace it with --force/,
      );
      await expect(
        install(zipOf([{ name: 'B/config', data: MINIMAL }]), { force: true }, home),
      ).rejects.toThrow('walker');
      expect(filesIn(home)).toEqual(before);

      await install(two, { force: true, name: 'B' }, home);
      expect(filesIn(home)).toEqual(
        ['a.xpm', 'config'].map((name) => `${place.slice(0, -1)}B/${name}`),
      );
    },
  );

  test('a clash stops only that theme', async () => {
    const home = folderOf({ '.xpenguins/themes/A/config': 'mine' });
    const { names, clash } = await install(two, {}, home);
    expect([names, readFileSync(join(home, '.xpenguins/themes/A/config'), 'utf8')]).toEqual([
      ['B'],
      'mine',
    ]);
    expect(clash).toMatch(/themes\/A already exists; replace it with --force/);
  });

  test('force replaces a link, not what it leads to, and never the source', async () => {
    const [home, work] = [folderOf(), folderOf({ config: 'mine' })];
    mkdirSync(join(home, '.xpenguins/themes'), { recursive: true });
    symlinkSync(work, join(home, '.xpenguins/themes/A'));
    const { folder } = await install(two, { force: true }, home);
    expect(readFileSync(join(work, 'config'), 'utf8')).toBe('mine');
    await expect(install(folder, { force: true }, home)).rejects.toThrow('replaced by itself');
  });

  test('if one of several cannot take its place, all is as before', () => {
    const parent = folderOf({ 'A/config': 'old' });
    const drafts = new Drafts();
    const files = [{ name: 'config', bytes: Buffer.from('new'), savedAt: new Date() }];
    const all = [
      drafts.write(join(parent, 'A'), files, join(parent, 'A')),
      drafts.write(join(parent, 'B'), files),
    ];
    writeFileSync(join(parent, 'B'), 'came meanwhile');
    expect(() => drafts.publish(all)).toThrow('cannot write');
    drafts.cleanUp();
    expect([readdirSync(parent), readFileSync(join(parent, 'A/config'), 'utf8')]).toEqual([
      ['A', 'B'],
      'old',
    ]);
  });
});
