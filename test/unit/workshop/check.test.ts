import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { paste } from '../../../src/assets/bitmaps.ts';
import { listThemes } from '../../../src/assets/find-themes.ts';
import { encodePng } from '../../../src/assets/png.ts';
import { checkTheme, findProblems } from '../../../src/workshop/check.ts';
import { gifOf, painted } from '../../support/drawings.ts';
import {
  BLUE,
  brief,
  debianThemes,
  flatPng,
  folderOf,
  MINIMAL,
  redXpm,
  themeOf,
} from '../assets/fixtures.ts';
import { capture } from './output.ts';

function check(files: Record<string, string>) {
  const root = folderOf({ 'My_Cows/a.xpm': redXpm(120, 60), ...files });
  const printed = capture(process.stdout);
  const status = checkTheme(join(root, 'My_Cows'));
  return { status, lines: printed().replaceAll(`${root}/My_Cows/`, '').trimEnd().split('\n') };
}

test('all problems come at once, placed and in order', () => {
  expect(
    check({
      'My_Cows/config':
        'define walker pixmap a.xpm\n  farmes 4\n  width 0\ndefine angel pixmap gone.xpm\n',
      'My_Cows/about': 'artsit Me\nicon gone.png\n',
    }),
  ).toEqual({
    status: 2,
    lines: [
      'config:1:1: error: the toon has no faller; add "define faller"',
      'config:2:3: warning: unknown key "farmes"; did you mean "frames"?',
      'config:3:9: error: width must be from 1 to 1024, not "0"',
      'config:4:21: warning: "gone.xpm" does not exist; angel is left out',
      'about:1:1: warning: unknown key "artsit"; did you mean "artist"?',
      'about:2:6: warning: the icon "gone.png" does not exist',
      'My Cows: 2 errors, 4 warnings',
    ],
  });
});

test('a sound theme says so', () => {
  expect(check({ 'My_Cows/config': MINIMAL })).toEqual({
    status: 0,
    lines: ['My Cows: no problems'],
  });
});

test('frames that do not divide the sheet are a warning, with sizes that do', () => {
  expect(check({ 'My_Cows/config': `${MINIMAL}width 28 frames 4 directions 2` })).toEqual({
    status: 0,
    lines: [
      'config:2:22: warning: "a.xpm" is 120x60, which does not divide into 28x30 frames; it would fit "width 30 frames 4"',
      'My Cows: 0 errors, 1 warning',
    ],
  });
});

test('a sheet for higher scales is checked too', () => {
  const [problem] = brief(findProblems(themeOf(MINIMAL, { 'a@2x.png': flatPng(9, 9, BLUE) })));
  expect(problem).toContain('"a@2x.png" is 9x9, not 240x120');
});

test(
  "the bundled themes, Debian's and those of earlier releases have no problems",
  { tags: 'packages' },
  () => {
    const themes = [...listThemes(['themes']), ...listThemes([debianThemes()])];
    themes.push(...listThemes(['test/samples']).filter(({ name }) => /^theme-[12]/.test(name)));
    expect(themes.length).toBeGreaterThan(5);
    expect(themes.flatMap(({ folder }) => findProblems(folder))).toEqual([]);
  },
);

describe('slips that loading lets pass', () => {
  const FEET = [0, 1, 2, 3, 4, 5].map((frame) => painted(44, 44, [8 + frame, 4, 24, 40, BLUE]));
  const inColumns = (columns) => {
    const sheet = painted(44 * columns, 264 / columns);
    FEET.forEach((picture, at) =>
      paste(picture, sheet, { x: 44 * (at % columns), y: 44 * Math.floor(at / columns) }),
    );
    return sheet;
  };
  const said = (keys: string, sheet = inColumns(6), files = {}) =>
    findProblems(themeOf(`${MINIMAL}define ${keys}`, { 'b.png': encodePng(sheet), ...files }))
      .map(({ severity, message }) => `${severity} ${message}`)
      .join('\n');
  const RUNNER = 'runner pixmap b.png';
  const SIZES = 'width 44 height 44';

  /** The warning names keys that mend it. */
  function expectMend(keys: string, sheet, mend: string) {
    expect(said(keys, sheet)).toMatch(
      new RegExp(`^warning [^\\n]*"${mend.replaceAll('+', '\\+')}"[^\\n]*$`),
    );
    expect(said(`${keys} ${mend}`, sheet)).toBe('');
  }

  test('a strip with no frames', () => {
    expectMend(`${RUNNER} ${SIZES}`, inColumns(6), 'frames 6');
    expectMend(`${RUNNER} width 264 height 44`, inColumns(6), `${SIZES} frames 6`);
    expectMend(RUNNER, inColumns(6), `${SIZES} frames 6`);
  });

  test('but not one picture that is asked for, or borrowed from a sheet that another plays', () => {
    expect(said(`${RUNNER} ${SIZES} frames 1`)).toBe('');
    expect(said(`${RUNNER} ${SIZES} frames 6 define tumbler pixmap b.png ${SIZES}`)).toBe('');
  });

  test.each([1, 2])('frames in %i columns are told to say so, and not to shrink', (columns) => {
    for (const keys of [`${SIZES} frames 6`, SIZES, 'frames 6']) {
      expectMend(`${RUNNER} ${keys}`, inColumns(columns), `${SIZES} frames 6 columns ${columns}`);
    }
  });

  test('an action that slides for want of a speed', () => {
    expectMend(`action0 pixmap b.png ${SIZES} frames 6`, inColumns(6), 'speed 0');
    expect(said(`action0 pixmap b.png ${SIZES} frames 6 speed 4`)).toBe('');
    expect(said(`action0 pixmap b.png ${SIZES} frames 6 move 2`)).toBe('');
  });

  test('an opaque background, in a sheet or a GIF', () => {
    const boxed = painted(44, 44, [0, 0, 44, 44, [255, 255, 255, 255]], [8, 4, 24, 40, BLUE]);
    expect(said(`${RUNNER} ${SIZES}`, boxed)).toMatch(
      /^warning "b.png" has an opaque background.*transparency$/,
    );
    expect(said('runner pixmap c.gif', boxed, { 'c.gif': gifOf([boxed]) })).toContain(
      'opaque background',
    );
  });

  test('clear rows under the feet, which do not matter in the air', () => {
    const hovering = painted(44, 44, [8, 4, 24, 34, BLUE]);
    expectMend(`${RUNNER} ${SIZES}`, hovering, 'body 44x38+0+0');
    expect(said(`tumbler pixmap b.png ${SIZES}`, hovering)).toBe('');
  });

  test('a delay inside an activity', () => {
    expect(said(`${RUNNER} ${SIZES} frames 6 delay 200`)).toMatch(
      /^warning delay sets the pace of the whole theme; use "duration"/,
    );
    expect(said('default delay 200')).toBe('');
  });
});
