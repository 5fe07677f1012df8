import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseSettings, updateSettings } from '../../../src/settings/settings-text.ts';
import { DEFAULT_SETTINGS } from '../../../src/settings/settings.ts';

const CLEAN = 'theme Café au lait\ntheme Bill\npenguins 20\nblood off\nnice 1 2.5\n';
const SETTINGS = { theme: ['Café au lait', 'Bill'], penguins: 20, blood: false, nice: [1, 2.5] };
const update = (text, changes) => updateSettings(Buffer.from(text), changes).toString();

test.each(
  Object.entries({
    clean: Buffer.from(CLEAN),
    'a BOM': Buffer.from(`\ufeff${CLEAN}`),
    'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    'big-endian UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16(),
    'Latin-1': Buffer.from(CLEAN, 'latin1'),
    CRLF: Buffer.from(CLEAN.replaceAll('\n', '\r\n')),
    CR: Buffer.from(CLEAN.replaceAll('\n', '\r')),
    'no last newline': Buffer.from(CLEAN.trimEnd()),
    'non-breaking spaces': Buffer.from(CLEAN.replaceAll(/(?<=^\w+) /gm, '\u00a0')),
    'capital keys': Buffer.from(CLEAN.replaceAll(/^\w+/gm, (key) => `  ${key.toUpperCase()}\t`)),
    'glued comments': Buffer.from(CLEAN.replaceAll('\n', '# why\n')),
    'equals signs': Buffer.from(CLEAN.replaceAll(/(?<=^\w+) /gm, '=')),
    'spaced equals signs': Buffer.from(CLEAN.replaceAll(/(?<=^\w+) /gm, ' = ')),
    colons: Buffer.from(CLEAN.replaceAll(/(?<=^\w+) /gm, ': ')),
    dashes: Buffer.from(CLEAN.replaceAll(/^\w/gm, '--$&')),
    'short flags': Buffer.from(CLEAN.replace('penguins', '-n').replace('blood off', '-b')),
    'a bare opposite': Buffer.from(CLEAN.replace('blood off', 'no-blood')),
  }),
)('a file with %s reads like a clean one, before and after a change', (_, bytes) => {
  expect(parseSettings(bytes)).toEqual({ settings: SETTINGS, faults: [] });
  const changed = updateSettings(bytes, { penguins: 3, lift: 9 });
  expect(parseSettings(changed).settings).toEqual({ ...SETTINGS, penguins: 3, lift: 9 });
});

test('a change keeps its place and its comment, and a default needs no line', () => {
  const before = '# mine\r\npenguins 2 # few\r\nblood off\r\nlift 4 # panel\r\npenguins 5\r\n';
  expect(update(before, { penguins: 7, blood: true, lift: 0, grab: true })).toBe(
    '# mine\r\npenguins 7 # few\r\n# panel\r\ngrab on\r\n',
  );
});

test('lines of another program stay byte for byte', () => {
  const foreign = Buffer.from(
    '[xpenguins]\nnpenguins=12\n\nAuthor J\xfcrgen \nseed 4\n\x01\xff',
    'latin1',
  );
  expect(parseSettings(foreign).settings).toEqual({});
  expect(parseSettings(foreign).faults.map(({ line }) => line)).toEqual([1, 2, 4, 5, 6]);
  expect(updateSettings(foreign, { delay: 30 })).toEqual(
    Buffer.concat([foreign, Buffer.from('\ndelay 30\n')]),
  );
});

test('a bad value is reported with its line, and kept, until a good one replaces it', () => {
  const text = 'lift 3\npenguins many\n';
  expect(parseSettings(Buffer.from(text))).toEqual({
    settings: { lift: 3 },
    faults: [{ line: 2, message: expect.stringContaining('penguins cannot be "many"') }],
  });
  const mended = update(text, { penguins: 4 });
  expect(mended).toBe(`${text}penguins 4\n`);
  expect(parseSettings(Buffer.from(mended)).faults).toEqual([]);
});

test.each([
  ['pengiuns 20', 'unknown setting "pengiuns"; did you mean penguins?'],
  ['--pengiuns=20', 'did you mean penguins?'],
  ['= 20', 'unknown setting "= 20"; write as in "penguins 20"'],
  ['seed 4', 'seed is never remembered; give --seed at the start'],
  ['--lift -5', '--lift cannot be "-5"'],
  ['--penguins 20 --delay 30', '--penguins cannot be "20 --delay 30"'],
])('%s gets a warning', (line, message) => {
  expect(parseSettings(Buffer.from(`# mine\n\n${line}\n`))).toEqual({
    settings: {},
    faults: [{ line: 3, message: expect.stringContaining(message) }],
  });
});

describe('the lines of XPenguins 3.2.3', () => {
  const UNTOUCHED =
    '--lift 0\n--no-angels 1\n--no-blood 1\n--penguins 8\n--delay 60\n--speed 100\n--theme Penguins\n';
  const CHOSEN =
    '--lift 7\n--no-angels 0\n--no-blood 0\n--penguins 17\n--delay 30\n--speed 250\n' +
    '--theme Big Penguins\n--theme Big Penguins\n--theme Cows #2\n';
  const settingsOf = (text: string) => parseSettings(Buffer.from(text)).settings;

  test('choose nothing while they hold its defaults', () => {
    expect(parseSettings(Buffer.from(UNTOUCHED))).toEqual({ settings: {}, faults: [] });
    expect(update(UNTOUCHED, DEFAULT_SETTINGS)).toBe(UNTOUCHED);
  });

  test('give what the user chose there', () => {
    expect(settingsOf(CHOSEN)).toEqual({
      lift: 7,
      angels: false,
      blood: false,
      penguins: 17,
      delay: 30,
      speed: 250,
      theme: ['Big Penguins', 'Cows #2'],
    });
    expect(settingsOf(`${UNTOUCHED}--theme Bill`)).toEqual({
      penguins: 8,
      theme: ['Penguins', 'Bill'],
    });
  });

  test('alone read backwards: our key, and the bare flag, mean what they say', () => {
    for (const line of ['no-blood 1', '--no-blood', '--no-blood on']) {
      expect(settingsOf(line), line).toEqual({ blood: false });
    }
  });

  test('give way to ours, before or after them', () => {
    const ours = 'theme Cats\npenguins auto\nblood on\n';
    for (const text of [ours + CHOSEN, CHOSEN + ours]) {
      expect(settingsOf(text)).toMatchObject({
        theme: ['Cats'],
        penguins: null,
        blood: true,
        lift: 7,
      });
    }
  });

  test('stay as they are when we save, even when the defaults are restored', () => {
    const restored = update(update(CHOSEN, { lift: 9, grab: true }), DEFAULT_SETTINGS);
    expect(restored.startsWith(CHOSEN)).toBe(true);
    expect({ ...DEFAULT_SETTINGS, ...settingsOf(restored) }).toEqual(DEFAULT_SETTINGS);
  });
});

test('--verbose is not kept', () => {
  expect(update('', { verbose: true })).toBe('');
});

test('any name survives the round trip', () => {
  const name = fc.oneof(
    fc.string({ minLength: 1, unit: 'binary' }),
    fc.string({ minLength: 1, unit: fc.constantFrom(...'a =:#"\\\n\u00a0\u200b') }),
  );
  fc.assert(
    fc.property(fc.array(name, { minLength: 1, maxLength: 3 }), name, (theme, monitor) => {
      const file = updateSettings(Buffer.from('theme x # old\n'), { theme, monitor });
      expect(parseSettings(file)).toEqual({ settings: { theme, monitor }, faults: [] });
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('any bytes can be read and added to', () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 200 }), (bytes) => {
      expect(parseSettings(updateSettings(bytes, { lift: 5 })).settings.lift).toBe(5);
    }),
    { seed: 1, numRuns: 500 },
  );
});
