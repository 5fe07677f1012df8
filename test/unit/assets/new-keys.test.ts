// The parts of a config that classic XPenguins lacks.

import { expect, test } from 'vitest';
import { isClassicActivity } from '../../../src/assets/activities.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { findProblems } from '../../../src/workshop/check.ts';
import { asRow } from '../../support/describe-theme.ts';
import { ACTIVITY_IDS } from '../../support/stage.ts';
import {
  BLUE,
  brief,
  CLEAR,
  drawnXpm,
  MINIMAL,
  pixelAt,
  RED,
  SAVINGS,
  themeOf,
} from './fixtures.ts';
import { header, pngOf, zeros } from './png-chunks.ts';

const NEW_ACTIVITY_NAMES = ACTIVITY_IDS.filter((id) => !isClassicActivity(id));

const MARKED = `${MINIMAL}define action0 pixmap a.xpm frames 2
#xp4 intro 1 outro 1 # a comment
#XP4	temper Shy
${NEW_ACTIVITY_NAMES.map((name) => `#xp4 define ${name} pixmap a.xpm`).join('\n')}
#xp4define angel pixmap a.xpm
# xp4 define angel pixmap a.xpm
`;

test.each([
  ['no marker', () => MARKED.replaceAll(/^#xp4\s/gim, '')],
  ...SAVINGS.map(([name, save]) => [`the marker, as ${name}`, () => save(MARKED)]),
])('they are read with %s', (_, config) => {
  const { theme, diagnostics } = loadTheme(themeOf(config()));
  const [{ temper, activities }] = theme!.toons;
  expect([temper, diagnostics]).toEqual(['shy', []]);
  expect(Object.keys(activities)).toEqual(['walker', 'faller', 'action0', ...NEW_ACTIVITY_NAMES]);
  expect(asRow(activities.action0)).toMatchObject({ frames: 4, intro: 1, outro: 1 });
});

test.each([
  ['temper playfull', /unknown temper "playfull"; did you mean "playful"/],
  ['temper 7', /choose from calm, playful, shy, jumpy, aloof/],
  ['temper', /temper needs a value/],
  ['define default intro 2', /intro is ignored here; put it after an activity's "define"/],
  ['weight 2', /weight is ignored here; only these take it: walker, runner, action/],
  ['move 2', /move is ignored here; only these take it: walker, runner, climber/],
  ['scale 20', /scale needs a number from 0.25 to 8/],
  ['faces lefft', /did you mean "left"/],
  ['body 20x20', /body needs WIDTHxHEIGHT\+LEFT\+TOP/],
  ['body 20x20+11+0', /20x20\+11\+0 reaches outside the 30x30 frame/],
  ['duration 0', /duration needs whole milliseconds from 1/],
  ['shift 3', /shift needs RIGHT,DOWN/],
  ['show 0', /show needs picture numbers from 1/],
  ['show 1-5', /"a.xpm" holds only 4 pictures, so "1-5" is left out/],
  [`show ${Array(251).fill('1-4')}`, /passes the limit of 1000 frames/],
  ['name a/b', /name needs one word/],
  ['name Walker', /the name "Walker" is taken by walker/],
  ['define climber pixmap a.xpm move 0', /every frame of climber has "move 0"/],
  ['define action7 pixmap a.xpm width 200', /action7 is left out/],
  ['define body', /unknown activity "body"/],
  ['define sitter pixmap a.xpm intro -1', /intro needs a number of frames from 0 to 1000/],
  ['define sitter pixmap a.xpm frames 3 intro 2', /need 2; they are left out/],
  ['define sitter pixmap a.xpm width 200', /smaller than one 200x30 frame.*sitter is left out/],
  ['define siter pixmap a.xpm', /did you mean "sitter"/],
  ['#xp4 define sitter pixmap a.xpm\nframes 2', /put #xp4 before this frames too/],
])('%j is a warning, and the theme runs', (line, message) => {
  const folder = themeOf(MINIMAL + line);
  expect(loadTheme(folder).theme).not.toBeNull();
  expect(brief(findProblems(folder))).toEqual([expect.stringMatching(message)]);
  expect(findProblems(folder)[0].severity).toBe('warning');
});

test('a toon or a sheet may be named like a new key', () => {
  const folder = themeOf(`toon\nintro ${MINIMAL}`);
  expect(loadTheme(folder)).toMatchObject({
    theme: { toons: [{ name: 'intro' }] },
    diagnostics: [],
  });
});

const activitiesOf = (config, scale = 1, files = {}) => {
  const { theme, diagnostics } = loadTheme(themeOf(config, files), scale);
  expect(diagnostics).toEqual([]);
  return theme!.toons[0].activities;
};
const spelt = (frames) =>
  frames.map(({ picture, duration, move }) => `${picture + 1}:${duration}:${move}`).join(' ');

test('a timeline repeats pictures that are stored once, each frame with its own timing', () => {
  const { walker1 } = activitiesOf(
    `delay 50 ${MINIMAL} define walker1 pixmap a.xpm move 1
    show 1,2 duration 200 move 0.5  show 3-1  show_intro 2 shift 1,\u22122  show_outro 3 duration 10`,
    2,
  );
  const { cycle, intro, outro } = walker1.timeline;
  expect([cycle, intro, outro].map(spelt)).toEqual([
    '1:200:1 2:200:1 3:50:2 2:50:2 1:50:2',
    '2:50:2',
    '3:10:2',
  ]);
  expect([intro[0].shift, walker1.sheet.pictures]).toEqual([{ x: 2, y: -4 }, 3]);
});

test('a duration before any show is that of every frame, and may be a default', () => {
  const { walker, faller } = activitiesOf(`duration 100 ${MINIMAL} frames 2 intro 1 duration 70`);
  expect([walker.timeline.cycle, faller.timeline.cycle, faller.timeline.intro].map(spelt)).toEqual([
    '1:100:null',
    '1:70:null 2:70:null',
    '3:70:null',
  ]);
});

test.each([
  ['left', [RED, BLUE, CLEAR], 0, 1],
  ['right', [CLEAR, BLUE, RED], 1, -1],
])('a sheet that faces %s is mirrored, with its body and shifts', (side, leftRow, x, shift) => {
  const config = `width 3 height 1 directions 2 faces ${side} body 2x1+0+0 ${MINIMAL} shift 1,0`;
  const { sheet, body, timeline } = activitiesOf(config, 1, { 'a.xpm': drawnXpm('rb.') }).faller;
  const row = (y) => [0, 1, 2].map((column) => pixelAt(sheet.image, column, y));
  expect([row(0), row(1)]).toEqual([leftRow, leftRow.toReversed()]);
  expect([body.x, timeline.cycle[0].shift.x]).toEqual([x, shift]);
});

test("a theme's own scale multiplies the user's, and speeds keep their fractions", () => {
  const { walker } = activitiesOf(`scale 0.5 body 18x20+6+10 speed .5 ${MINIMAL}`, 2.5);
  expect(walker).toMatchObject({
    speed: 0.625,
    sheet: { width: 38, height: 38 },
    body: { x: 8, y: 13, width: 22, height: 25 },
  });
});

test('a toon may have any number of actions, with names and weights', () => {
  const many = Array.from(
    { length: 40 },
    (_, n) => `define action${n} pixmap a.xpm name é${n} weight ${n}`,
  );
  expect(activitiesOf(MINIMAL + many.join('\n')).action39).toMatchObject({
    name: 'é39',
    weight: 39,
  });
});

test('a theme with a flood of frames is refused', () => {
  const flood = Array.from(
    { length: 1100 },
    (_, n) => `define action${n} pixmap a.xpm width 1 show ${Array(9).fill('1-110')}`,
  );
  const { theme, diagnostics } = loadTheme(themeOf(MINIMAL + flood.join('\n')));
  expect([theme, brief(diagnostics)]).toEqual([null, [expect.stringContaining('too many frames')]]);
});

test('for running, a PNG is decoded when it is drawn, and damage found then is told', () => {
  const folder = themeOf(`${MINIMAL}define exit pixmap b.png`, {
    'b.png': pngOf(header(30, 30), zeros(5)),
  });
  const late = [];
  const { theme, diagnostics } = loadTheme(folder, 1, (warning) => late.push(warning));
  expect([diagnostics, late]).toEqual([[], []]);
  expect(pixelAt(theme!.toons[0].activities.exit.sheet.image, 0, 0)).toEqual(CLEAR);
  expect(brief(late)).toEqual([expect.stringMatching(/damaged PNG.*it is not drawn/)]);
});
