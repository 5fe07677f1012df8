import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { concernsCommands, parseCommandLine, runsToons } from '../../../src/cli/command-line.ts';
import { parseCommand } from '../../../src/cli/command-parser.ts';
import { COMMANDS, usageOf } from '../../../src/cli/commands.ts';
import { parseOptions } from '../../../src/cli/parse-options.ts';
import { PRESENTER_NAMES } from '../../../src/common/presenter-names.ts';
import { UserError } from '../../../src/common/user-error.ts';
import { OPTIONS } from '../../../src/settings/options.ts';
import { DEFAULT_SETTINGS } from '../../../src/settings/settings.ts';
import {
  asFlags,
  isSwitch,
  longNames,
  REMEMBERED_OPTIONS,
  SETTING_OPTIONS,
} from '../../../src/settings/spellings.ts';

function parseAll(args) {
  const commandLine = parseCommandLine(args);
  return { ...commandLine, ...(concernsCommands(commandLine) && parseCommand(commandLine)) };
}
const parse = (line) => parseAll(line.split(' '));
afterEach(() => vi.restoreAllMocks());

describe('options', () => {
  test.each([
    ['-a', '--no-angels', { angels: false }],
    ['-b', '--no-blood', { blood: false }],
    ['-c /x', '--config-dir /x', { configDir: '/x' }],
    ['-d :3', '--display :3', { display: ':3' }],
    ['-h', '--help', { help: true }],
    ['-i', '--theme-info', { themeInfo: true }],
    ['-l', '--list-themes', { listThemes: true }],
    ['-m 120', '--delay 120', { delay: 120 }],
    ['-n 8', '--penguins 8', { penguins: 8 }],
    ['-p', '--ignorepopups', { ignorepopups: true }],
    ['-q', '--quiet', { quiet: true }],
    ['-r', '--rectwin', { rectwin: true }],
    ['-s', '--squish', { squish: true }],
    ['-t 007', '--theme 007', { theme: ['007'] }],
    ['-v', '--version', { version: true }],
    ['--id 29360135', '--id 0x1c00007', { id: 0x1c00007 }],
    ['--nice=1 2.5', '--nice 1 2.5', { nice: [1, 2.5] }],
    ['--nice 0 .5', '--nice 0 0.5', { nice: [0, 0.5] }],
    ['--nice off', '--no-nice', { nice: null }],
    ['--no-menu', '--nomenu', { menu: false }],
    ['--doublebuffer=off', '--nodoublebuffer', { doublebuffer: false }],
    ['--lift=56', '--lift 56', { lift: 56 }],
    ['--all=yes', '--all', { all: true }],
    ['--presenter ROOT', '--presenter root', { presenter: 'root' }],
    ['-n AUTO', '--penguins auto', { penguins: null }],
    ['--scale .25', '--scale 0.25', { scale: 0.25 }],
  ])('%s and %s, with two dashes or one', (other, long, values) => {
    expect(parse(other).values).toEqual(values);
    expect(parse(long).values).toEqual(values);
    expect(parse(long.slice(1)).values).toEqual(values);
  });

  test('a line from a script', () => {
    const line =
      '--nomenu --hidemenu --no-blood --no-angels --nodoublebuffer --ignorepopups --rectwin --delay 120 --penguins 8 --lift 56';
    expect(runsToons(parse(line))).toBe(true);
    expect(parse(line).settings).toEqual({
      menu: false,
      hidemenu: true,
      blood: false,
      angels: false,
      doublebuffer: false,
      ignorepopups: true,
      rectwin: true,
      delay: 120,
      penguins: 8,
      lift: 56,
    });
  });

  test.each(OPTIONS.filter((option) => isSwitch(option) && option.field !== 'help'))(
    '--$name takes each word that ctl set takes',
    ({ name, opposite, field }) => {
      const words = {
        on: true,
        true: true,
        Yes: true,
        1: true,
        OFF: false,
        false: false,
        no: false,
        0: false,
      };
      for (const [word, value] of Object.entries(words)) {
        expect(parseOptions([`--${name}`, word])).toEqual({
          values: { [field]: value },
          words: [],
        });
        if (opposite)
          expect(parseOptions([`-${opposite}`, word]).values).toEqual({ [field]: !value });
      }
    },
  );

  test('a word after a switch is its value only if it means on or off', () => {
    expect(parse('-qs off -n 1').values).toEqual({ quiet: true, squish: false, penguins: 1 });
    expect(parse('--json ctl status')).toMatchObject({
      name: 'ctl status',
      values: { json: true },
    });
    expect(parse('-s -t off').values).toEqual({ squish: true, theme: ['off'] });
    expect(parse('theme new --help no').help).toMatch(/^Usage/);
    expect(() => parse('--squish=on off')).toThrow(/unknown command "off"/);
  });

  test('short flags run together', () => {
    expect(parse('-abn8').values).toEqual({ angels: false, blood: false, penguins: 8 });
    expect(parse('-qt Bill').values).toEqual({ quiet: true, theme: ['Bill'] });
  });

  test('themes add up, and of any other flag the last wins', () => {
    expect(parse('-t A -theme B --theme=C=D').values.theme).toEqual(['A', 'B', 'C=D']);
    expect(parse('-n 1 -n 2 -b --blood').values).toEqual({ penguins: 2, blood: true });
    expect(parse('-n 1 -n 1').values.penguins).toBe(1);
    expect(parse('--nice 1 2 --nice 3 3').values.nice).toEqual([3, 3]);
    expect(parse('--nice 1 2 --no-nice').values.nice).toBeNull();
    expect(parse('--no-nice --nice 1 2').values.nice).toEqual([1, 2]);
  });

  test('a choice overrides what would defeat it', () => {
    expect(parse('-t A').settings).toEqual({ theme: ['A'], all: false, randomTheme: false });
    expect(parse('--all').settings).toEqual({ all: true, randomTheme: false });
    expect(parse('--hidemenu').settings).toEqual({ hidemenu: true, menu: true });
    expect(parse('--no-all').settings).toEqual({ all: false });
  });

  test.each(['513', '99999999999999999999999'])('-n %s warns and gives 512', (count) => {
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    expect(parse(`-n ${count}`).settings.penguins).toBe(512);
    expect(write.mock.calls).toEqual([[`xpenguins: ${count} toons are too many; running 512\n`]]);
  });
});

describe('the table', () => {
  test('has every setting, and no name twice', () => {
    expect(SETTING_OPTIONS.map(({ field }) => field).sort()).toEqual(
      Object.keys(DEFAULT_SETTINGS).sort(),
    );
    const names = OPTIONS.flatMap((option) => [...longNames(option), ...(option.short ?? [])]);
    expect(new Set(names).size).toBe(names.length);
  });

  test.each(REMEMBERED_OPTIONS)('has a way back from a remembered $name', (option) => {
    const { name, field, type } = option;
    const back =
      typeof DEFAULT_SETTINGS[field] === 'boolean'
        ? [`--${longNames(option)[1]}`]
        : [`--${name}`, ...type.format(DEFAULT_SETTINGS[field])];
    expect(parseCommandLine(back).settings[field]).toEqual(DEFAULT_SETTINGS[field]);
  });

  test('gives back the flags that made the settings', () => {
    const line = '--theme A --theme B --penguins 3 --no-blood --nice 1 2 --presenter root --nomenu';
    expect(asFlags(parse(line).settings).join(' ')).toBe(line);
  });
});

describe('commands', () => {
  test.each([
    ['-d :1 ctl status --json', 'ctl status', []],
    ['ctl set nice 1 2', 'ctl set', ['nice', '1', '2']],
    ['ctl set lift -5', 'ctl set', ['lift', '-5']],
    ['theme preview 0x10 -o a.png', 'theme preview', ['0x10']],
    ['theme check -- -odd', 'theme check', ['-odd']],
    ['theme new help', 'theme new', ['help']],
    ['theme new new', 'theme new', ['new']],
    ['ctl set theme a b c help', 'ctl set', ['theme', 'a', 'b', 'c', 'help']],
    ['-- ctl stop', 'ctl stop', []],
    ['install --autostart off', 'install', []],
  ])('%s', (line, name, operands) => {
    expect(parse(line)).toMatchObject({ name, operands });
  });

  test.each(['-l', '-v', '-h', 'install', '--json'])('%s runs no toons', (arg) => {
    expect(runsToons(parseCommandLine([arg]))).toBe(false);
  });
});

describe('help', () => {
  const flagsIn = (help) => help.match(/(?<=^ {2}(-\w, | {4})?)--[\w-]+/gm).toSorted();
  const flagsOf = (options) => options.map((option) => `--${longNames(option)[0]}`).toSorted();

  test.each(COMMANDS)('of $name has that command alone', (command) => {
    const { help } = parse(`${command.name} --help`);
    expect(help.split('\n')[0]).toBe(`Usage: xpenguins ${usageOf(command)}`);
    expect(COMMANDS.filter((each) => help.includes(`xpenguins ${each.name}`))).toEqual([command]);
    const own = OPTIONS.filter(({ field }) => [...command.options, 'help'].includes(field));
    expect(flagsIn(help)).toEqual(flagsOf(own));
    expect(help).not.toContain('undefined');
  });

  test.each(COMMANDS)('leads to $name', ({ name }) => {
    const words = name.split(' ');
    expect(parse('-h').help).toContain(`xpenguins ${words[0]} `);
    expect(parseAll([...words.slice(0, -1), '-h']).help).toContain(`xpenguins ${name} `);
  });

  test('tells what an option means for that command', () => {
    expect(parse('theme preview -h').help).toMatch(/--scale FACTOR .*The default is 1\./);
  });

  test('lists every option of the toons, with its placeholders', () => {
    const { help } = parse('--help');
    const forCommands =
      'json output from starter activity repeat name force progress autostart'.split(' ');
    expect(flagsIn(help)).toEqual(
      flagsOf(OPTIONS.filter(({ field }) => !forCommands.includes(field))),
    );
    expect(help).toMatch(/-n, --penguins NUMBER .*--nice LOW HIGH /s);
  });

  test('takes no word of ours for granted, and explains each way to draw', () => {
    const texts = ['-h', ...COMMANDS.map(({ name }) => `${name} -h`)].map(
      (line) => parse(line).help,
    );
    const prose = texts.join('\n').replaceAll(/--[\w-]+/g, '');
    expect(prose).not.toMatch(/presenter|backdrop|Xft|dpi/i);
    for (const name of PRESENTER_NAMES) expect(prose).toContain(`(${name})`);
  });

  test.each([
    [20, 60],
    [72, 72],
    [300, 100],
  ])('in %d columns is at most %d wide', (columns, width) => {
    const { help } = parseCommand(parseOptions(['-h']), columns);
    const widest = Math.max(...help.split('\n').map((line) => line.length));
    expect(widest).toBeLessThanOrEqual(width);
    expect(widest).toBeGreaterThan(width - 10);
  });
});

describe('mistakes', () => {
  test.each([
    ['--pinguins 3', /"--pinguins"; did you mean --penguins\?/],
    ['-theem Bill', /"-theem"; did you mean --theme\?/],
    ['--no-angles', /did you mean --no-angels\?/],
    ['-z', /"-z".*--help/],
    ['--constructor', /unknown option/],
    ['-n', /--penguins needs NUMBER/],
    ['-t -q', /--theme needs THEME/],
    ['--theme=', /--theme needs/],
    ['-n 1.5', /--penguins cannot be "1.5"; use a whole number from 0 to 512, or auto/],
    ['-n -1', /cannot be "-1"/],
    ['-m 0', /--delay cannot be "0".* 1 to 60000/],
    ['--scale 9', /0.25 to 8/],
    ['--nice 1', /needs LOW and HIGH/],
    ['--nice 2 1', /the lower first/],
    ['--no-nice=1', /takes no value/],
    ['--id 0xZZ', /--id cannot be "0xZZ".*0x1c00007/],
    ['--presenter overly', /"overly"; use overlay/],
    ['--blood=maybe', /use on or off/],
    ['Turtles', /a theme goes after -t/],
    ['status', /did you mean "ctl status"/],
    ['ctl', /needs one of: status, set/],
    ['ctl puase', /did you mean "ctl pause"/],
    ['ctl set', /KEY is missing/],
    ['ctl stop now', /"now" is one word too many/],
    ['ctl stop -n 3', /--penguins does not go with "ctl stop"/],
    ['ctl stop a b', /^"a" is one word too many; use "xpenguins ctl stop"$/],
    ['install -q -s', /squish, quiet do not go with "install"/],
    ['theme check', /^THEME is missing; use "xpenguins theme check THEME"$/],
    ['theme preview Cats', /^-o is missing; give -o sheet.png or -o scene.gif$/],
    ['theme theme new', /unknown command "theme"/],
    ['%s%d', /^unknown command "%s%d"; a theme/],
    [
      '--from Cats --json',
      /^--json belongs to "xpenguins ctl status \[--json\]" or "xpenguins theme install .*"$/,
    ],
    ['--json', /belongs to "xpenguins ctl status/],
  ])('%s', (line, message) => {
    expect(() => parse(line)).toThrow(message);
    expect(() => parse(line)).toThrow(expect.objectContaining({ status: 1 }));
  });

  test('any arguments give a command line or a short UserError', () => {
    vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    const flag = fc.constantFrom(...OPTIONS.flatMap(longNames).map((name) => `--${name}`));
    const word = fc.oneof(
      flag,
      fc.tuple(flag, fc.string()).map((parts) => parts.join('=')),
      fc.string().map((text) => `-${text}`),
      fc.constantFrom(
        'ctl',
        'set',
        'theme',
        'new',
        '1',
        '-1x',
        '-.',
        'off',
        'true',
        '--',
        '',
        'x'.repeat(9000),
      ),
    );
    fc.assert(
      fc.property(fc.array(word, { maxLength: 4 }), (args) => {
        try {
          parseAll(args);
        } catch (error) {
          expect(error).toBeInstanceOf(UserError);
          expect(error.message.length).toBeLessThan(250);
        }
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  test.each(['-1x', '-.x', '-5=3'])('%s is not dropped in silence', (arg) => {
    expect(() => parse(arg)).toThrow(/unknown option/);
  });
});
