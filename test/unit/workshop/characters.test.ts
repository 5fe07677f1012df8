// Codex pets, folders of GIFs or frames, and Aseprite exports.

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readAbout } from '../../../src/assets/about.ts';
import { cropped, sideBySide } from '../../../src/assets/bitmaps.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { encodePng } from '../../../src/assets/png.ts';
import { cellOf, cornerOf } from '../../../src/assets/theme.ts';
import { findProblems } from '../../../src/workshop/check.ts';
import { mirrored } from '../../../src/workshop/importers/shared/pictures.ts';
import { membersOf, zipOf } from '../../support/archives.ts';
import {
  asepriteOf,
  atlasOf,
  gait,
  gifOf,
  numbered,
  painted,
  petJson,
  poses,
  webpOf,
} from '../../support/drawings.ts';
import { colourOf, EYE } from '../../support/shimeji-pack.ts';
import { flatPng, folderOf, pixelAt, RED, SAVINGS } from '../assets/fixtures.ts';
import { activitiesIn, COW, filesIn, install, refusal } from './installing.ts';

const zipped = (files, prefix = 'Blob/') => zipOf(membersOf(files, prefix));

async function converted(source) {
  const installed = await install(source);
  expect(findProblems(installed.folder)).toEqual([]);
  return {
    ...installed,
    delay: loadTheme(installed.folder).theme!.delay,
    ...activitiesIn(installed.folder),
  };
}

function dot(activity, picture, x, y, direction = 0) {
  const corner = cornerOf(activity, cellOf(activity, picture, direction));
  return pixelAt(activity.sheet, corner.x + x, corner.y + y);
}

/** The number of each frame's figure. */
const shown = (activity, direction = 0, part = 'cycle') =>
  activity.timeline[part].map(
    ({ picture }) =>
      dot(activity, picture, activity.width >> 1, activity.height >> 1, direction)[0],
  );
const durations = ({ timeline }) => timeline.cycle.map(({ duration }) => duration);
const from = (first, count) => Array.from({ length: count }, (_, index) => first + index);

describe('a Codex pet', () => {
  const ATLAS = atlasOf();
  const pet = (more = {}, atlas = ATLAS) => ({
    'pet.json': petJson(more),
    'spritesheet.png': atlas,
  });

  test('is trimmed, halved and stood on its feet, and its rows are ours', async () => {
    const theme = await converted(zipped(pet()));
    const { walker, busy, cheer, greeter, droop, jumper, faller, huddler } = theme;
    expect([theme.names, readAbout(theme.folder).comment]).toEqual([['Mr Blob'], 'A blob.']);
    expect([walker.width, walker.height, walker.body.height]).toEqual([40, 60, 60]);
    expect([shown(walker, 0), shown(walker, 1)]).toEqual([from(20, 8), from(10, 8)]);
    expect([dot(walker, 0, 0, 0, 0), dot(walker, 0, 39, 0, 1)]).toEqual([EYE, EYE]);
    expect([busy, cheer, greeter, droop, huddler].map((each) => shown(each))).toEqual([
      from(70, 6),
      from(30, 4),
      from(30, 4),
      from(50, 8),
      from(0, 6),
    ]);
    expect([durations(huddler), durations(cheer)]).toEqual([
      [280, 110, 110, 140, 140, 320],
      [140, 140, 140, 280],
    ]);
    // The height that is drawn into its jump is gone, and what faces the viewer is not mirrored.
    expect([jumper.height, shown(jumper), shown(faller), busy.directions]).toEqual([
      60,
      from(40, 5),
      [40],
      1,
    ]);
    expect(faller.terminalVelocity).toBeGreaterThan(faller.speed);
    expect(Object.values(activitiesIn(theme.folder)).map(({ name }) => name)).toEqual(
      expect.arrayContaining(['waiting', 'review', 'idle', 'working']),
    );
  });

  test('of version 2 looks up and around, unless those rows are empty', async () => {
    const full = await converted(zipped(pet({}, atlasOf(11))));
    expect([shown(full.watcher, 0), shown(full.watcher, 1)]).toEqual([[106], [92]]);
    expect(
      Object.values(activitiesIn(full.folder)).find(({ name }) => name === 'look-around').pictures,
    ).toBe(16);
    const frames = [6, 8, 8, 4, 5, 8, 6, 6, 6, 0, 0];
    expect(shown((await converted(zipped(pet({}, atlasOf(11, { frames }))))).watcher)).toEqual(
      from(0, 6),
    );
  });

  test('has every cell that is filled, unless its own animations say otherwise', async () => {
    const atlas = atlasOf(9, { frames: Array(9).fill(8) });
    const animations = { waving: { row: 3, frames: 3, fps: 8 }, failed: 'odd' };
    const { cheer, busy } = await converted(zipped(pet({ animations }, atlas)));
    expect([durations(cheer), shown(busy), durations(busy).at(-1)]).toEqual([
      [125, 125, 125],
      from(70, 8),
      220,
    ]);
  });

  test.each([
    ['lossless', 0, '-lossless'],
    ['lossy', 6, '-q', '95'],
  ])('in %s WebP is the same', { tags: 'packages' }, async (_, slack, ...options) => {
    const files = {
      'pet.json': petJson({ spritesheetPath: 'art/s.webp' }),
      'art/s.webp': webpOf(ATLAS, ...options),
    };
    const { walker, droop } = await converted(zipped(files));
    expect([walker.width, walker.height]).toEqual([40, 60]);
    expect(
      Math.max(...shown(droop).map((number, index) => Math.abs(number - 50 - index))),
    ).toBeLessThanOrEqual(slack);
  });

  test.each(SAVINGS)('reads in %s', async (_, save) => {
    const files = {
      'pet.json': save(petJson({ displayName: 'Pingüino' })),
      'spritesheet.png': atlasOf(9, { zoom: 1 / 8 }),
    };
    expect((await install(zipped(files))).names).toEqual(['Pingüino']);
  });

  test.each(['', 'pet.json', 'spritesheet.png'])(
    'installs from its folder by %j, without its previews',
    async (name) => {
      const folder = folderOf({
        ...pet({}, atlasOf(9, { zoom: 1 / 8 })),
        'walk.gif': gifOf(gait(1)),
      });
      expect((await install(join(folder, name))).names).toEqual(['Mr Blob']);
    },
  );

  test.each([
    [{ 'pet.json': petJson() }, 'pet.json needs "spritesheet.png"'],
    [{ ...pet(), 'pet.json': '{"id":' }, 'pet.json is not JSON'],
    [pet({}, flatPng(64, 64, RED)), "is 64x64, and a pet's atlas is 1536x1872 or 1536x2288"],
    [pet({}, atlasOf(9, { zoom: 1 / 8, frames: [] })), 'all its pictures are blank'],
    [
      pet({}, Buffer.from('RIFF\0\0\0\0WEBPVP8L\0\0\0\0/\0\0\0\0')),
      'is a damaged or animated WebP',
    ],
    [
      pet({}, Buffer.from('RIFF\0\0\0\0WEBPVP8L\0\0\0\0/\xff\xff\xff\x0f', 'latin1')),
      'is 16384x16384 pixels',
    ],
  ])('fault %# names its cause', async (files, message) => {
    expect(await refusal(zipped(files))).toContain(message);
  });
});

describe('a folder of GIFs', () => {
  const pet = (prefix) => ({
    [`${prefix}_walk_8fps.gif`]: gifOf(gait(10), 120),
    [`${prefix}_walk_fast_8fps.gif`]: gifOf(gait(20, 4), 60),
    [`${prefix}_idle_8fps.gif`]: gifOf(poses(30, 31), 260),
    [`${prefix}_swipe_8fps.gif`]: gifOf(poses(40, 41, 40)),
  });

  test('is trimmed and stood on its feet, faces the way it goes, and believes its own delays', async () => {
    const { walker, runner, action0, action1, names } = await converted(zipped(pet('red')));
    expect([names, walker.height, walker.body.y + walker.body.height]).toEqual([['Blob'], 30, 30]);
    expect([shown(walker), durations(walker), shown(runner)]).toEqual([
      from(10, 4),
      Array(4).fill(120),
      from(20, 4),
    ]);
    expect([action0.name, durations(action0), action1.name, action1.pictures]).toEqual([
      'idle',
      [260, 260],
      'swipe',
      2,
    ]);
    const eyeAt = (direction) =>
      from(0, walker.width).findIndex((x) => dot(walker, 0, x, 0, direction)[1] === 255);
    expect(eyeAt(1) - eyeAt(0)).toBeGreaterThan(8);
  });

  test('goes as fast as its planted foot slides back', async () => {
    const { walker, runner, delay } = await converted(zipped(pet('red')));
    expect([(walker.speed * 120) / delay, (runner.speed * 60) / delay]).toEqual([3, 4]);
  });

  test.each(['Penguins', 'Cats', 'Turtles'])(
    'the speed that %s are drawn for is found again',
    async (name) => {
      const { sheet, speed, timeline } = loadTheme(join('themes', name)).theme!.toons[0].activities
        .walker;
      const pictures = timeline.cycle.map(({ picture }) =>
        cropped(sheet.image, { ...sheet, ...cornerOf(sheet, cellOf(sheet, picture, 1)) }),
      );
      expect((await converted(zipped({ 'walk.gif': gifOf(pictures, 60) }))).walker.speed).toBe(
        speed,
      );
    },
  );

  test('has a character for each colour', async () => {
    const files = { ...pet('red'), ...pet('light_brown'), 'icon.png': flatPng(9, 9, RED) };
    expect((await install(zipped(files, 'pets-main/media/crab/'))).names.toSorted()).toEqual([
      'crab light brown',
      'crab red',
    ]);
  });

  test('in a folder whose name says nothing, is named after its files', async () => {
    const folder = folderOf({ 'Downloads/cat_walk.gif': gifOf(gait(10)) });
    expect((await install(join(folder, 'Downloads/cat_walk.gif'))).names).toEqual(['cat']);
  });

  test('one walk is enough, and it falls in a pose of that', async () => {
    const { faller, exit } = await converted(zipped({ 'walk.gif': gifOf(gait(10)) }));
    expect([shown(faller), exit.pictures]).toEqual([[10], 6]);
  });

  test('names tell the activities, and a landing ends a hop and a fall', async () => {
    const names = [
      'Walking',
      'jump',
      'land',
      'fall',
      'wallclimb',
      'lie',
      'sleep',
      'cheer',
      'hanger',
      'jump2',
      'die',
    ];
    const files = Object.fromEntries(
      names.map((name, at) => [`${name}.gif`, gifOf(poses(at + 1))]),
    );
    const theme = await converted(zipped(files));
    const ids = [
      'walker',
      'jumper',
      'faller',
      'climber',
      'sleeper',
      'cheer',
      'hanger',
      'explosion',
    ];
    expect(ids.flatMap((id) => shown(theme[id]))).toEqual([1, 2, 4, 5, 7, 8, 9, 11]);
    expect([shown(theme.jumper, 0, 'outro'), shown(theme.faller, 0, 'outro')]).toEqual([[3], [3]]);
    expect(theme.said).toContain('no use for them: jump_2.');
  });

  test('a walk for each way is one walker, and a view from above is passed over', async () => {
    const left = gifOf(gait(10).map(mirrored));
    const files = {
      'walk_up.gif': gifOf(gait(30)),
      'walk_left.gif': left,
      'WalkRight.gif': gifOf(gait(20)),
    };
    const { walker, walker1 } = await converted(zipped(files));
    expect([shown(walker, 0), shown(walker, 1), walker1]).toEqual([
      from(10, 4),
      from(20, 4),
      undefined,
    ]);
    const alone = await converted(zipped({ 'walk_left.gif': left }));
    expect((alone.walker.speed * 100) / alone.delay).toBe(3);
  });

  test.each([
    [12, 24],
    [40, 40],
    [100, 50],
    [400, 96],
  ])('%i pixels tall becomes %i', async (side, height) => {
    const picture = painted(side + 9, side + 9, [4, 4, side, side, colourOf(1)]);
    expect((await converted(zipped({ 'walk.gif': gifOf([picture]) }))).walker.height).toBe(height);
  });

  test('an opaque background is told of', async () => {
    const { said } = await install(
      zipped({ 'walk.gif': gifOf([painted(30, 30, [0, 0, 30, 30, RED])]) }),
    );
    expect(said).toContain('no transparent background');
  });

  test("the pack's previews are left out, and the character's name is not taken for a gait", async () => {
    const previews = {
      'runa_demo.gif': gifOf([painted(40, 40, [0, 0, 40, 40, RED])]),
      'runa_banner.gif': gifOf([painted(200, 50, [9, 9, 180, 30, RED])]),
    };
    const { names, walker, action1, action2, said } = await converted(
      zipped({ ...pet('runa'), ...previews }),
    );
    expect([names, shown(walker), action1.name, action2]).toEqual([
      ['Blob'],
      from(10, 4),
      'swipe',
      undefined,
    ]);
    expect(said).toContain('no use for them: demo, banner.');
  });

  test('a damaged one costs only its activity', async () => {
    const { said, walker } = await converted(zipped({ ...pet('red'), 'red_run.gif': 'GIF89a' }));
    expect([shown(walker), said]).toEqual([
      from(10, 4),
      expect.stringContaining('Left out: red_run.gif is a damaged GIF'),
    ]);
    expect(await refusal(zipped({ 'walk.gif': 'GIF89a' }))).toContain('walk.gif is a damaged GIF');
  });

  test("a main file brings its own kind along, and nothing else of its folder's", async () => {
    const strangers = {
      'meme.gif': gifOf(poses(99)),
      'diary.txt': 'private',
      LICENSE: 'terms',
      'sub/walk.gif': gifOf(gait(1)),
    };
    const folder = folderOf({
      ...pet('red'),
      ...pet('blue'),
      ...strangers,
      'walk.gif': gifOf(gait(50)),
      'idle.gif': gifOf(poses(60)),
    });
    const red = await converted(join(folder, 'red_idle_8fps.gif'));
    expect([red.names.length, shown(red.walker), red.action1.name]).toEqual([
      1,
      from(10, 4),
      'swipe',
    ]);
    expect(filesIn(red.folder).filter((name) => !name.endsWith('.png'))).toEqual([
      'LICENSE',
      'about',
      'config',
    ]);
    const plain = await converted(join(folder, 'walk.gif'));
    expect([shown(plain.walker), shown(plain.action0), plain.action1]).toEqual([
      from(50, 4),
      [60],
      undefined,
    ]);
    const meme = await converted(join(folder, 'meme.gif'));
    expect([meme.names, shown(meme.walker)]).toEqual([['meme'], [99]]);
  });

  test("a theme's own sources make no second theme", async () => {
    expect(
      (await install(zipOf([...membersOf(COW, 'Cows/'), ...membersOf(pet('red'), 'work/')]))).names,
    ).toEqual(['Cows']);
  });
});

test.each([
  ['side by side', (state) => (number) => `cat_${state}_${number}.png`],
  ['in brackets', (state) => (number) => `${state} (${number}).png`],
  ['a folder each', (state) => (number) => `${state}/${number}.png`],
  ['a folder each, named twice', (state) => (number) => `png/${state}/${state}_00${number}.png`],
])('numbered frames, %s, are one character', async (_, naming) => {
  const files = {
    ...numbered(naming('Walk'), gait(10)),
    ...numbered(naming('dance'), poses(20, 21)),
  };
  const { names, walker, action0 } = await converted(
    zipped({ ...files, 'preview.png': flatPng(99, 99, RED) }),
  );
  expect([names, shown(walker), action0.name, shown(action0)]).toEqual([
    ['Blob'],
    from(10, 4),
    'dance',
    [20, 21],
  ]);
});

test('a strip is cut at its gaps', async () => {
  const { walker } = await converted(
    zipped({ 'Walk (48x48).png': encodePng(sideBySide(gait(10))) }),
  );
  expect(shown(walker)).toEqual(from(10, 4));
});

describe('an Aseprite export', () => {
  const files = asepriteOf(
    'knight',
    [...poses(1, 2), ...gait(10)],
    [
      ['idle', 0, 1],
      ['walk', 2, 5],
    ],
  );

  test.each(['', 'knight.json', 'knight.png'])('installs from its folder by %j', async (name) => {
    const { names, walker, action0 } = await converted(join(folderOf(files), name));
    expect([names, shown(walker), durations(walker), shown(action0)]).toEqual([
      ['knight'],
      from(10, 4),
      [120, 130, 140, 150],
      [1, 2],
    ]);
  });

  test('with tags of its own, or none, walks with what it has', async () => {
    const tagged = await converted(
      zipped(
        asepriteOf('a', gait(10), [
          ['boing', 0, 1],
          ['spinning', 2, 3],
        ]),
      ),
    );
    expect([shown(tagged.walker), tagged.action1.name]).toEqual([[10, 11], 'spinning']);
    expect(shown((await converted(zipped(asepriteOf('a', gait(10), [])))).walker)).toEqual(
      from(10, 4),
    );
  });

  test('an export for each animation is one character', async () => {
    const both = { ...asepriteOf('run', gait(10), []), ...asepriteOf('sleep', poses(5), []) };
    const { names, walker, sleeper } = await converted(zipped(both));
    expect([names, shown(walker), shown(sleeper)]).toEqual([['Blob'], from(10, 4), [5]]);
  });

  test('without its image, it says so', async () => {
    expect(await refusal(zipped({ 'knight.json': files['knight.json'] }))).toContain(
      'knight.json needs "knight.png" beside it',
    );
  });
});
