import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseSettings, updateSettings } from '../../../src/settings/settings-text.ts';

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
  expect(parseSettings(foreign)).toEqual({ settings: {}, faults: [] });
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

test('--verbose is not kept', () => {
  expect(update('', { verbose: true })).toBe('');
});

test('any name survives the round trip', () => {
  const name = fc.oneof(
    fc.string({ minLength: 1, unit: 'binary' }),
    fc.string({ minLength: 1, unit: fc.constantFrom(...'a #"\\\n\u00a0\u200b') }),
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
