import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readAbout } from '../../../src/assets/about.ts';
import { readImage } from '../../../src/assets/image.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { findProblems } from '../../../src/workshop/check.ts';
import { membersOf, zipOf } from '../../support/archives.ts';
import {
  action,
  actionsXml,
  CLIMB,
  colourOf,
  embedded,
  encodeAs,
  EYE,
  figure,
  FULL_IMAGES,
  FULL_XML,
  images,
  inJapanese,
  MOVE,
  pngOf,
  pose,
  STAY,
  walk,
} from '../../support/shimeji-pack.ts';
import { CLEAR, folderOf, pixelAt } from '../assets/fixtures.ts';
import { activitiesIn, filesIn, install, refusal } from './installing.ts';

const packOf = (xml, files = images([1, 2])) =>
  zipOf([{ name: 'conf/actions.xml', data: xml }, ...membersOf(files, 'img/Blob/')]);

async function converted(xml, files?) {
  const installed = await install(packOf(xml, files));
  expect(findProblems(installed.folder)).toEqual([]);
  return { ...installed, ...activitiesIn(installed.folder) };
}

/** The number of the image in each tick of the timeline. */
const shown = ({ sheet, width, height, timeline }) =>
  [...timeline.cycle, ...timeline.outro].flatMap(({ picture, duration }) =>
    Array(duration / 40).fill(pixelAt(sheet, picture * width + (width >> 1), height - 1)[0]),
  );
const distinct = (activity) => [...new Set(shown(activity))];

describe('actions', () => {
  test.each([
    ['English', FULL_XML],
    ['Japanese', inJapanese(FULL_XML)],
    [
      'Japanese in Shift JIS',
      encodeAs(
        'shift_jis',
        inJapanese(FULL_XML.replace('UTF-8', 'Shift_JIS').replace('Shift', 'shift')),
      ),
    ],
    ['Shift JIS that claims to be UTF-8', encodeAs('shift_jis', inJapanese(FULL_XML))],
    [
      'UTF-16 with CRLF',
      Buffer.from(`\ufeff${inJapanese(FULL_XML).replaceAll('\n', '\r\n')}`, 'utf16le'),
    ],
    [
      'English after a blank line, in other letter cases',
      `\ufeff\n${FULL_XML.replaceAll('/shime', '\\SHIME')}`,
    ],
  ])('in %s keep their durations and velocities, at half the size', async (_, xml) => {
    const theme = await converted(xml, images(FULL_IMAGES));
    expect(loadTheme(theme.folder).theme!.delay).toBe(40);
    const summary = Object.entries(activitiesIn(theme.folder)).map(([name, each]) => [
      name,
      [
        distinct(each)
          .map((image) => `${image}x${shown(each).filter((one) => one === image).length}`)
          .join(' '),
        each.speed,
        each.loop,
      ],
    ]);
    expect(Object.fromEntries(summary)).toMatchObject({
      walker: ['1x3 2x2', 2, 0],
      runner: ['3x2', 5, 0],
      faller: ['4x250', 2, 0],
      climber: ['12x4', 3, 0],
      floater: ['22x250', 6, 0],
      jumper: ['22x250 18x2', 0, 0],
      hanger: ['23x250', 0.5, 0],
      held: ['5x2 6x1', 0, 0],
      action0: ['11x300', 0, 1],
      sitter: ['11x300', 0, 1],
    });
    expect(theme.faller).toMatchObject({ acceleration: 2, terminalVelocity: 8 });
  });

  test('with no XML, the images have their standard meaning', async () => {
    const all = Array.from({ length: 46 }, (_, index) => index + 1);
    const { folder, names, said } = await install(zipOf(membersOf(images(all))));
    const { walker, faller, climber, jumper, sitter, held, action6 } = activitiesIn(folder);
    expect([walker, faller, climber, jumper, sitter, held].map(distinct)).toEqual([
      [1, 2, 3],
      [4],
      [14, 12, 13],
      [22, 18, 19],
      [31, 32, 33],
      [5, 6],
    ]);
    expect([names, shown(walker).length, walker.pictures, walker.speed, action6.name]).toEqual([
      ['pack'],
      24,
      3,
      1,
      'Creep',
    ]);
    // The climb takes 56 ticks for 36 pixels, and the legs hang over the ledge.
    const pauses = climber.timeline.cycle
      .filter(({ move }) => move === 0)
      .map(({ duration }) => duration);
    expect([shown(climber).length, 56 * climber.speed, pauses]).toEqual([
      56,
      expect.closeTo(18, 1),
      [640, 640],
    ]);
    expect(sitter.height - sitter.body.height).toBe(4);
    expect(said).toMatch(/standard meaning[^]*do not multiply[^]*no credits or licence/);
  });

  test('under other names they are known by their kind, and the newest images fill the actions', async () => {
    const idle = [5, 5, 6, 7, 8, 9, 10, 11].map((number, index) =>
      action(`Idle${index}`, STAY, pose(number)),
    );
    const dance = action('Dance', 'Type="Animate"', pose(12, { ticks: 1 }), pose(13, { ticks: 2 }));
    const xml = actionsXml(
      walk().replace('Walk', 'Trot'),
      action('Drop', embedded('Fall'), pose(4)),
      ...idle,
      dance,
    );
    const theme = await converted(xml, images([1, 2, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13]));
    expect(
      [theme.walker, theme.faller, theme.action0, theme.action1, theme.action2, theme.action7].map(
        distinct,
      ),
    ).toEqual([[1, 2], [4], [12, 13], [5], [6], [11]]);
    expect(theme.said).toContain('others stand for them: Idle1.');
  });

  const AHEAD = (speed) => ({ velocity: `${-speed},0`, ticks: 4 });

  test('the stems of their names tell a run, a seat and a bed', async () => {
    const xml = actionsXml(
      action('Sprinting', MOVE, pose(3, AHEAD(8))),
      action('Walking', MOVE, pose(1, AHEAD(2))),
      action('Zoom', MOVE, pose(4, AHEAD(12))),
      action('Sitting', 'Type="Animate" BorderType="Floor"', pose(5)),
      action('fast_asleep_sleeping', STAY, pose(6)),
    );
    const theme = await converted(xml, images([1, 3, 4, 5, 6]));
    const { walker, runner, runner1, sitter, sleeper } = theme;
    expect([walker, runner, runner1, sitter, sleeper].map(distinct)).toEqual([
      [1],
      [3],
      [4],
      [5],
      [6],
    ]);
  });

  test('a walk for each way is one walker, and what clings to a wall stays off the floor', async () => {
    const xml = actionsXml(
      action('WalkRight', MOVE, pose(2, AHEAD(-3))),
      action('WalkLeft', MOVE, pose(1, AHEAD(3))),
      action('WallClingLeft', 'Type="Stay"', pose(3)),
      action('Scale', 'Type="Move"', pose(4, { velocity: '0,-2', ticks: 4 })),
      action('Moonwalk', MOVE, pose(5, AHEAD(-1))),
    );
    const { walker, climber, action0, said } = await converted(xml, images([1, 2, 3, 4, 5]));
    expect([walker.speed, distinct(walker), pixelAt(walker.sheet, 10, 79)]).toEqual([
      1.5,
      [1],
      colourOf(2),
    ]);
    expect([distinct(climber), action0]).toEqual([[4], undefined]);
    expect(said).toMatch(/stop on a wall or a ceiling: WallClingLeft[^]*backwards: Moonwalk/);
  });

  test('a walk that only goes right is turned round', async () => {
    const { walker } = await converted(actionsXml(action('Walk', MOVE, pose(1, AHEAD(-4)))));
    expect([walker.speed, pixelAt(walker.sheet, 19, 0)]).toEqual([2, EYE]);
  });

  test("a scene many times the character's size is left out, and said to be", async () => {
    const xml = actionsXml(
      walk(),
      action('Scene', STAY, pose(3, { anchor: '300,600' })),
      action('Hat', STAY, pose(4)),
    );
    const big = {
      'shime3.png': pngOf(600, [0, 0, 600, 600, EYE]),
      'shime4.png': pngOf(128, [0, 0, 128, 128, EYE]),
    };
    const { action0, action1, said } = await converted(xml, { ...images([1, 2]), ...big });
    expect([action0.name, action1]).toEqual(['Hat', undefined]);
    expect(said).toContain("many times the character's size: Scene.");
  });

  test.each([
    ['English', (xml) => xml, 'behaviors.xml'],
    [
      'Japanese',
      (xml) =>
        inJapanese(
          xml
            .replace(/Behavior(?=\W|Ref|List)/g, '行動')
            .replaceAll('Frequency', '頻度')
            .replace(
              /(Action|行動)Reference/g,
              (_, kind) => `${kind === 'Action' ? '動作' : kind}参照`,
            )
            .replaceAll('行動List', '行動リスト'),
        ),
      'x.xml',
    ],
  ])(
    'behaviours in %s give the weights, through the sequences that they start',
    async (_, translate, name) => {
      const stills = ['Bow', 'Nod', 'Secret', 'After'].map((each, at) =>
        action(each, STAY, pose(3 + at)),
      );
      const both =
        '<Action Name="Both" Type="Sequence"><ActionReference Name="Bow"/><Action Type="Select"><ActionReference Name="Nod"/><ActionReference Name="Both"/></Action></Action>';
      const behaviours = `<Mascot><BehaviorList><Behavior Name="Both" Frequency="30"/><Behavior Name="Secret" Frequency="0"/>
      <Condition><Behavior Name="Polite" Action="Bow" Frequency="100"><BehaviorReference Name="After" Frequency="2"/></Behavior></Condition>
      </BehaviorList></Mascot>`;
      const { folder } = await install(
        zipOf(
          membersOf({
            ...images([1, 2, 3, 4, 5, 6], 'img/'),
            'conf/actions.xml': translate(actionsXml(walk(), ...stills, both)),
            [`conf/${name}`]: translate(behaviours),
          }),
        ),
      );
      const weights = Object.entries(activitiesIn(folder)).filter(([id]) =>
        id.startsWith('action'),
      );
      expect(weights.map(([, each]) => `${each.name} ${each.weight}`)).toEqual([
        'Bow 130',
        'Nod 30',
        'Secret 0',
        'After 2',
      ]);
    },
  );

  test('a slow climb keeps its pauses, and an endless pose is cut short', async () => {
    const climb = action(
      'ClimbWall',
      CLIMB,
      pose(1, { ticks: 30 }),
      pose(2, { velocity: '0,-2', ticks: 2 }),
      pose(3, { velocity: '0,-2', ticks: 1 }),
    );
    const nap = action('Nap', STAY, pose(2, { ticks: 9999999 }), pose(3, { ticks: 2 }));
    const { climber, action0 } = await converted(actionsXml(walk(), climb, nap), images([1, 2, 3]));
    expect(climber.timeline.cycle.map(({ duration, move }) => [duration, move])).toEqual([
      [1200, 0],
      [80, 2],
      [40, 1],
    ]);
    expect([shown(action0).length, action0.pictures]).toEqual([752, 2]);
  });

  test('XML that names none of the images is passed over, and said to be', async () => {
    expect((await converted('')).said).toContain('conf/actions.xml does not name its images');
  });

  test('scripts are not run, and count as unsaid', async () => {
    const mark = join(folderOf(), 'ran');
    const script = `\${process.getBuiltinModule('fs').writeFileSync('${mark}','')}`;
    const xml = actionsXml(`<Action Name="Walk" ${MOVE}>
      <Animation Condition="${script}">${pose(2)}</Animation>
      <Animation>${pose(1, { ticks: script, velocity: script, anchor: script })}${pose(2, { ticks: 1 })}</Animation>
    </Action>`);
    const { walker } = await converted(xml);
    expect([shown(walker), walker.speed, existsSync(mark)]).toEqual([
      [1, 1, 1, 1, 1, 1, 2],
      1,
      false,
    ]);
  });

  test.each([
    [
      FULL_XML.replace('</Animation>', ''),
      /conf\/actions.xml:4:\d+: is not well-formed XML.*mend it, or delete it/,
    ],
    [
      `<!DOCTYPE a [<!ENTITY b "bb"><!ENTITY c SYSTEM "secret">]>${actionsXml(walk().replace('Walk', '&b;&c;'))}`,
      /not well-formed/,
    ],
    [FULL_XML + ' '.repeat(2 ** 21), /too large: the limit is 2 MiB/],
    ['<a>'.repeat(1e5), /nests more than 100/],
    [
      actionsXml(action('Walk', MOVE, pose(1, { anchor: '99999,0' }), pose(2))),
      /far apart; check their anchors/,
    ],
  ])('bad XML %# is refused', async (xml, message) => {
    expect(await refusal(packOf(xml))).toMatch(message);
  });
});

describe('pictures', () => {
  test('are trimmed and mirrored, and HiDPI gets every pixel', async () => {
    const speckled = pngOf(
      128,
      [44, 40, 40, 80, colourOf(1)],
      [44, 40, 8, 8, EYE],
      [50, 51, 1, 1, EYE],
      [0, 127, 1, 1, [9, 9, 9, 3]],
    );
    const { walker, folder } = await converted(actionsXml(walk()), {
      ...images([2]),
      'shime1.png': speckled,
    });
    expect(walker).toMatchObject({ width: 20, height: 40, directions: 2 });
    const corners = [
      [0, 0],
      [19, 0],
      [0, 40],
      [19, 40],
    ].map(([x, y]) => pixelAt(walker.sheet, x, y));
    expect(corners).toEqual([EYE, colourOf(1), colourOf(1), EYE]);
    const { sheet } = activitiesIn(folder, 2).walker;
    expect([5, 6, 7].map((x) => pixelAt(sheet, x, 11))).toEqual([colourOf(1), EYE, colourOf(1)]);
    expect(readImage(readAbout(folder).icon)).toMatchObject({ width: 40, height: 80 });
  });

  test('line up by their anchors, within an activity and between them', async () => {
    const xml = actionsXml(
      action(
        'Walk',
        MOVE,
        pose(1, { ticks: 1 }),
        pose(2, { anchor: '30,98', ticks: 1 }),
        pose(3, { anchor: '64,132', ticks: 1 }),
      ),
      action('Sit', STAY, pose(1, { anchor: '54,100' })),
    );
    const { walker, sitter } = await converted(xml, {
      ...images([1, 3]),
      'shime2.png': figure(2, 10, 10),
    });
    // The second is drawn elsewhere on its image, and the third is two pixels in the air.
    expect([walker.width, walker.height, shown(walker)]).toEqual([20, 42, [1, 2, 0]]);
    expect([2, 2, 0].map((y, frame) => pixelAt(walker.sheet, 20 * frame, y))).toEqual([
      EYE,
      EYE,
      EYE,
    ]);
    // Five pixels behind the walker, and raised out of the ledge.
    expect([
      sitter.width,
      sitter.height,
      pixelAt(sitter.sheet, 9, 0),
      pixelAt(sitter.sheet, 10, 0),
    ]).toEqual([30, 40, CLEAR, EYE]);
  });

  test("a climber's hands are at the edge, even if its head hangs over the wall, whole", async () => {
    const xml = actionsXml(walk(), action('ClimbWall', CLIMB, pose(12, { velocity: '0,-2' })));
    const overhanging = pngOf(128, [34, 0, 80, 60, colourOf(12)], [64, 60, 20, 40, EYE]);
    const { climber } = await converted(xml, { ...images([1, 2]), 'shime12.png': overhanging });
    expect([climber.width, climber.body.x, pixelAt(climber.sheet, 15, 49)]).toEqual([40, 15, EYE]);
    // Nothing of this one is at the anchor, so all of it is the body.
    const whole = (await converted(xml, { ...images([1, 2]), 'shime12.png': figure(12, 52) }))
      .climber;
    expect([whole.body.width, pixelAt(whole.sheet, 0, 0)]).toEqual([20, EYE]);
  });

  test('a hanger holds on at its anchor, and a head that is drawn past that overhangs', async () => {
    const crawl = pose(23, { anchor: '64,48' });
    const xml = actionsXml(
      action('Walk', MOVE, pose(1)),
      action('ClimbCeiling', 'Type="Move" BorderType="Ceiling"', crawl),
    );
    const overhanging = pngOf(128, [30, 28, 60, 80, colourOf(23)]);
    const { hanger } = await converted(xml, { ...images([1]), 'shime23.png': overhanging });
    expect([hanger.height, hanger.body.y, hanger.body.height]).toEqual([40, 10, 30]);
  });

  test('a toon stands on its feet, and legs dangle below the ledge that it sits on', async () => {
    const tailed = pngOf(128, [40, 48, 80, 40, EYE], [44, 88, 40, 40, colourOf(1)]);
    const xml = actionsXml(
      action('Walk', MOVE, pose(1)),
      action('SitAndDangleLegs', STAY, pose(2, { anchor: '64,100' })),
    );
    const { walker, sitter, action0 } = await converted(xml, {
      ...images([2]),
      'shime1.png': tailed,
    });
    expect([walker.width, walker.body]).toEqual([56, { x: 18, y: 0, width: 20, height: 40 }]);
    expect([sitter.height, sitter.body.height, action0]).toEqual([40, 30, undefined]);
  });

  test('an image for the right is used as it is', async () => {
    const xml = actionsXml(action('Walk', MOVE, pose(1, { more: 'ImageRight="/shime2.png"' })));
    const { sheet } = (await converted(xml)).walker;
    expect([pixelAt(sheet, 0, 40), pixelAt(sheet, 19, 40)]).toEqual([EYE, colourOf(2)]);
  });

  test.each([
    [48, 48, 48],
    [128, 64, 128],
    [600, 96, 192],
  ])('%i pixels tall becomes %i', async (side, height, stored) => {
    const { folder } = await install(
      zipOf([{ name: 'shime1.png', data: pngOf(side, [0, 0, side, side, EYE]) }]),
    );
    expect([
      activitiesIn(folder).walker.height,
      readImage(join(folder, 'walker.png')).height,
    ]).toEqual([height, stored]);
  });

  test('that are missing, blank or damaged cost their poses, and are named', async () => {
    const files = {
      ...images([1, 11]),
      'shime3.png': pngOf(8),
      'shime4.png': figure(4).subarray(0, 99),
    };
    const { walker, faller, runner, said } = await converted(FULL_XML, files);
    expect([distinct(walker), distinct(faller), runner]).toEqual([[1], [1], undefined]);
    expect(said).toMatch(/missing: shime2.png[^]*damaged.*: shime4.png[^]*blank: shime3.png/);
    expect(await refusal(packOf(FULL_XML, images([11])))).toContain('no image to walk with');
  });
});

describe('packs', () => {
  test('each character takes the nearest actions, and keeps the credits', async () => {
    const cast = ['Shared', 'Own', 'Named', 'unused/Spare'].map((name) =>
      images([1, 2], `IMG/${name}/`),
    );
    const pack = zipOf(
      membersOf(
        {
          ...Object.assign({}, ...cast),
          'Conf/Actions.XML': actionsXml(walk(2)),
          'Conf/behaviors.xml': '<Mascot><BehaviorList/></Mascot>',
          'IMG/Own/conf/Õïòõ¢£.xml': inJapanese(actionsXml(walk(4))),
          'Conf/named/actions.xml': actionsXml(walk(6)),
          'IMG/Custom/conf/actions.xml': actionsXml(walk(8).replaceAll('shime', 'walk/')),
          'IMG/Custom/walk/1.png': figure(1),
          'IMG/icon.png': figure(1),
          'IMG/Own/conf/info.xml':
            '<Mascot><Information><Artist Name="Blob #1" URL="https://example.org"/></Information></Mascot>',
          'IMG/Own/licence.txt': 'Copyright (c) 2020 Blob Works\r\nCopyright notices must stay.',
          'licence.txt': 'The terms of the program.',
          'Shimeji.jar': '',
        },
        'pack/',
      ),
    );
    const { home, names, said } = await install(pack);
    const folder = (name) => join(home, '.xpenguins/themes', name);
    expect(names.map((name) => [name, activitiesIn(folder(name)).walker.speed])).toEqual([
      ['Custom', 4],
      ['Named', 3],
      ['Own', 2],
      ['Shared', 1],
    ]);
    expect(said).toContain('marks them unused: Spare. --name installs one.');
    expect(readAbout(folder('Own'))).toMatchObject({
      artist: 'Blob ＃1, https://example.org',
      copyright: '2020 Blob Works',
      license: 'See licence.txt, 2-licence.txt',
    });
    expect(readFileSync(join(folder('Own'), '2-licence.txt'), 'utf8')).toBe(
      'The terms of the program.',
    );
    expect(filesIn(folder('Shared')).filter((name) => !name.endsWith('.png'))).toEqual([
      'about',
      'config',
      'licence.txt',
    ]);
    expect((await install(pack, { name: 'Spare' })).names).toEqual(['Spare']);
  });

  const art = (number, folder) => ({ [`${folder}shime1.png`]: figure(number) });
  const walking = (image) =>
    actionsXml(action('Walk', MOVE, pose(1))).replace('/shime1.png', image);

  test.each([
    [['Cow'], art(1, 'Cow/img/Shimeji/')],
    [['cow'], art(1, 'cow-main/public/img/')],
    [['cow'], art(1, 'cow-master/app/src/main/res/drawable-nodpi/')],
    [['pack'], art(1, 'shimeji-ee/img/Shimeji/')],
    [['Piglet', 'Pig'], { ...art(1, 'Pig/img/Shimeji/'), ...art(2, 'Pig/img/Piglet/') }],
    [['Pig', 'Pig Shimeji'], { ...art(1, 'Pig/img/Shimeji/'), ...art(2, 'Pig/img/Pig/') }],
    [
      ['Daisy'],
      { ...art(1, 'img/Shimeji/'), 'img/Shimeji/conf/info.xml': '<a><Name> Daisy </Name></a>' },
    ],
    [
      ['Cat'],
      { ...art(1, 'site/img/Cat/'), ...art(1, 'site/public/img/'), ...art(1, 'site/old/Cat/') },
    ],
    [['Cat', 'Dog'], { ...art(1, 'img/Cat/'), ...art(1, 'img/Dog/') }],
    [
      ['Mouse'],
      {
        'path/img/Mouse/a.png': figure(1),
        'path/img/Mouse/conf/actions.xml': walking('/a.png'),
        'path/conf/actions.xml': walking('/img/Mouse/a.png'),
      },
    ],
  ])('%j are named after their folders or their pack, with no twin', async (names, files) => {
    expect((await install(zipOf(membersOf(files)))).names).toEqual(names);
  });

  test.each([
    [{ 'licence.txt': 'Copyright (c) Shimeji-ee Group' }, {}],
    [{ 'img/licence.txt': 'Copyright (c) 2009 Yuki Yamada' }, {}],
    [{ LICENSE: 'Copyright (c) 2020 A Porter' }, { license: 'See LICENSE' }],
    [{ 'conf/info.xml': '<a><Artist Name="Kilkakon"/></a>' }, {}],
    [
      { 'img/LICENSE': 'Copyright (c) 2020 Blob Works' },
      { copyright: '2020 Blob Works', license: 'See LICENSE' },
    ],
    [{ README: 'Hi!\r\n* Art by Blob Works\r\n' }, { artist: 'Blob Works', license: 'See README' }],
  ])('%j credits the artist, or nobody', async (files, credits) => {
    const { folder } = await install(zipOf(membersOf({ ...art(1, 'img/'), ...files })));
    expect(readAbout(folder)).toMatchObject({ artist: '', copyright: '', license: '', ...credits });
  });

  test('images straight in img are named after the pack, and names cannot add to the config', async () => {
    const xml = actionsXml(walk().replace('Walk', 'x&#10;delay 5'));
    const { names, folder } = await install(
      zipOf(membersOf({ ...images([1, 2], 'img/'), 'conf/actions.xml': xml }, '#xp4 delay 5/')),
    );
    expect([names, loadTheme(folder).theme!.delay, findProblems(folder)]).toEqual([
      ['#xp4 delay 5'],
      40,
      [],
    ]);
  });
});
