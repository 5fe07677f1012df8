import { describe, expect, test } from 'vitest';
import { formatDiagnostic } from '../../../src/assets/diagnostic.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { asRow } from '../../support/describe-theme.ts';
import { brief, MINIMAL, SAVINGS, themeOf } from './fixtures.ts';

const load = (config: string | Uint8Array) => loadTheme(themeOf(config));

test('built-in defaults', () => {
  const { theme, diagnostics } = load(MINIMAL);
  expect(diagnostics).toEqual([]);
  expect(theme).toMatchObject({ delay: 60, toons: [{ number: 1 }] });
  expect(asRow(theme!.toons[0].activities.walker)).toMatchObject({
    width: 30,
    height: 30,
    frames: 1,
    directions: 1,
    speed: 4,
    acceleration: 0,
    terminalVelocity: 0,
    loop: 0,
  });
});

test('every property, in free layout and any case', () => {
  const { theme, diagnostics } =
    load(`${MINIMAL} DELAY\n25 Number 3 Define ACTION6 PIXMAP a.xpm#sheet
    width\u00a020 height\t10 frames 6# six
    directions 2 speed +1 acceleration 2 Terminal_Velocity 9 loop -3`);
  expect(diagnostics).toEqual([]);
  expect(theme).toMatchObject({ delay: 25, toons: [{ number: 3 }] });
  expect(asRow(theme!.toons[0].activities.action6, 25)).toMatchObject({
    width: 20,
    height: 10,
    frames: 6,
    directions: 2,
    speed: 1,
    acceleration: 2,
    terminalVelocity: 9,
    loop: -3,
  });
});

test('defaults reach later activities and toons, add up, and never leave the theme', () => {
  const { theme } = load(`width 20 toon cow define walker pixmap a.xpm
    define default speed 7 define faller pixmap a.xpm
    toon sheep number 0 define default frames 2 ${MINIMAL}`);
  expect(theme!.toons).toMatchObject([
    {
      name: 'cow',
      number: 1,
      activities: { walker: { sheet: { width: 20 }, speed: 4 }, faller: { speed: 7 } },
    },
    {
      name: 'sheep',
      number: 0,
      activities: { walker: { sheet: { width: 20, pictures: 2 }, speed: 7 } },
    },
  ]);
  expect(load(MINIMAL).theme!.toons[0].activities.walker.speed).toBe(4);
});

test('a second define starts afresh but keeps the pixmap', () => {
  const { theme, diagnostics } = load(`${MINIMAL}speed 9\ndefine faller`);
  expect(theme!.toons[0].activities.faller.speed).toBe(4);
  expect(brief(diagnostics)).toEqual(['4:8 warning faller is already defined on line 2']);
});

test('the properties of an unknown activity go nowhere', () => {
  const { theme } = load(`${MINIMAL}define swimmer pixmap b.xpm speed 9`);
  expect(theme!.toons[0].activities.faller.speed).toBe(4);
});

test.each(SAVINGS)('a config saved as %s', (_name, save) => {
  const { theme, diagnostics } = load(save(`toon Zoë # é\n${MINIMAL}oops\nspeed 5\n`));
  expect(theme!.toons).toMatchObject([{ name: 'Zoë', activities: { faller: { speed: 5 } } }]);
  expect(diagnostics).toMatchObject([{ line: 4, column: 1 }]);
});

describe('after a good start', () => {
  test.each([
    ['widht 20', '3:1 warning unknown key "widht"; did you mean "width"?'],
    [
      'width=20',
      '3:1 warning unknown key "width=20"; put only a space between "width" and its value',
    ],
    ['tumbler', '3:1 warning unknown key "tumbler"; did you mean "define tumbler"?'],
    ['define tumbeler', '3:8 warning unknown activity "tumbeler"; did you mean "tumbler"?'],
    [
      'define action',
      '3:8 warning unknown activity "action"; number them action0, action1 and so on',
    ],
    [
      'define default pixmap a.xpm',
      '3:23 warning a default pixmap is ignored; give each activity its own',
    ],
    ['define angel', '3:8 warning no pixmap is given; angel is left out'],
    ['speed 2,5', '3:7 warning speed needs a number such as 3 or 0.5, not "2,5"; using 2'],
    ['frames 2.5', '3:8 warning frames needs a whole number, not "2.5"; using 2'],
    ['speed -3', '3:7 warning speed must be from 0 to 256, not "-3"; using 3'],
    ['directions 3', '3:12 warning directions must be from 1 to 2, not "3"; using 2'],
    ['number 600', '3:8 warning number must be from 0 to 512, not "600"; using 512'],
    ['delay 0', '3:7 warning delay must be from 1 to 10000, not "0"; using 60'],
    ['speed fast', '3:7 error speed needs a number such as 3 or 0.5, not "fast"'],
    ['speed', '3:1 error speed needs a value'],
    ['speed\nframes 2', '3:1 error speed needs a value'],
    ['speed 99999', '3:7 error speed must be from 0 to 256, not "99999"'],
    ['speed -99999', '3:7 error speed must be from 0 to 256, not "-99999"'],
    ['width 0', '3:7 error width must be from 1 to 1024, not "0"'],
    ['frames 1001', '3:8 error frames must be from 1 to 1000, not "1001"'],
    [
      'toon cow define walker pixmap a.xpm',
      '3:6 error toon "cow" has no faller; add "define faller"',
    ],
  ])('%j', (line, expected) => {
    const { theme, diagnostics } = load(MINIMAL + line);
    expect(brief(diagnostics)).toEqual([expected]);
    expect(theme === null).toBe(expected.includes(' error '));
  });
});

test('256 toons load, and one more is refused', () => {
  const toon = `toon t ${MINIMAL}`;
  expect(load(toon.repeat(256)).theme!.toons).toHaveLength(256);
  expect(brief(load(toon.repeat(257)).diagnostics)).toEqual([
    '513:1 error too many toons: the limit is 256',
  ]);
});

test('a flood of warnings is cut short, and hides no error', () => {
  const { theme, diagnostics } = load(`${MINIMAL}${'noise\n'.repeat(50_000)}width 0`);
  expect(theme).toBeNull();
  expect(diagnostics).toHaveLength(102);
  expect(diagnostics[100].message).toBe('more than 100 warnings; the rest are not shown');
  expect(diagnostics[101].severity).toBe('error');
});

test('control characters reach neither messages nor names', () => {
  const { theme, diagnostics } = load(`toon a\x1b[2J ${MINIMAL}\x1b]0;x\x07`);
  expect(theme!.toons[0].name).toBe('a\ufffd[2J');
  expect(formatDiagnostic(diagnostics[0])).toMatch(
    /\/config:3:1: warning: unknown key "\ufffd]0;x\ufffd"$/,
  );
});
