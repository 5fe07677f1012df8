// Whatever becomes of a file, loading gives a sound theme or says why not.

import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAbout } from '../../../src/assets/about.ts';
import { formatDiagnostic } from '../../../src/assets/diagnostic.ts';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { cellCount, cornerOf } from '../../../src/assets/theme.ts';
import { contains, isEmpty } from '../../../src/common/geometry.ts';
import { printable } from '../../../src/common/terminal.ts';
import { findProblems } from '../../../src/workshop/check.ts';
import { asepriteOf, gifOf, painted } from '../../support/drawings.ts';
import { BLUE, drawnXpm, flatPng, folderOf, RED, writeFiles, xpmOf } from './fixtures.ts';

const SPECKS = [painted(3, 2, [0, 1, 2, 1, RED]), painted(3, 2, [1, 0, 1, 2, BLUE])];

const FILES = {
  config: `delay 50 define default width 2 height 1 directions 2\ntoon a number 2 # note
    define walker pixmap a.xpm frames 2 speed 3\ndefine faller pixmap b.png acceleration 1
    terminal_velocity 8\ndefine action0 pixmap c.xpm loop -2 directions 1 speed 0
    define action9 pixmap a.xpm name nod weight 2 faces right body 1x1+1+0 speed 0.5
    show 2-1,2 duration 90 move 1.5 show_intro 1 shift 0,-1 scale 0.5
    define busy pixmap d.gif define cheer pixmap e.json:hop define droop pixmap f*.png\n`,
  about: 'artist A\nicon b.png\ncomment http://example.org/#a # note\n',
  'a.xpm': drawnXpm('rb.r', '.rbb'),
  'c.xpm': xpmOf('2 1 2 2 0 0', 'aa s x c #ffff00000000', 'b  m light blue', 'aab '),
  'b.png': flatPng(4, 2, RED),
  'd.gif': gifOf(SPECKS),
  ...asepriteOf('e', SPECKS, [['hop', 0, 1, 'pingpong']]),
  'f1.png': flatPng(2, 2, RED),
};

const SPLINTERS = [
  '',
  '"',
  '/*',
  '#',
  '\n',
  '\r',
  '\0',
  '\x1b',
  '\xff\xfe',
  '\x9b',
  '-',
  '0',
  '9',
  '99999999999999999999',
  ' toon ',
  ' define ',
  ' pixmap ',
  '../',
  '__proto__',
];

const edits = fc.array(
  fc.record({
    at: fc.nat(1000),
    cut: fc.constantFrom(0, 1, 1, 4, 1000),
    put: fc.oneof(
      fc.constantFrom(...SPLINTERS).map((text) => Buffer.from(text, 'latin1')),
      fc.uint8Array({ minLength: 1, maxLength: 2 }),
    ),
  }),
  { minLength: 1, maxLength: 3 },
);

/** Mends a PNG's checksums, so that the damage reaches the decoder. */
function resealed(png: Buffer) {
  for (let at = 8, end; at + 12 <= png.length; at = end) {
    end = at + 12 + png.readUInt32BE(at);
    if (end <= png.length) png.writeUInt32BE(crc32(png.subarray(at + 4, end - 4)), end - 4);
  }
  return png;
}

test.each(Object.entries(FILES))('a mutated %s', (name, content) => {
  const folder = folderOf(FILES);
  expect(findProblems(folder)).toEqual([]);
  let complaints = 0;
  const property = fc.property(edits, fc.constantFrom(1, 1.5), (changes, scale) => {
    let bytes = Buffer.from(content);
    for (const { at, cut, put } of changes) {
      const start = at % (bytes.length + 1);
      bytes = Buffer.concat([bytes.subarray(0, start), put, bytes.subarray(start + cut)]);
    }
    writeFiles(folder, { [name]: name.endsWith('.png') ? resealed(bytes) : bytes });

    const { theme, diagnostics } = loadTheme(folder, scale);
    expect(theme === null).toBe(diagnostics.some(({ severity }) => severity === 'error'));
    for (const { activities } of theme?.toons ?? []) {
      expect(Object.keys(activities)).toEqual(expect.arrayContaining(['walker', 'faller']));
      for (const { sheet, body, timeline, speed } of Object.values(activities)) {
        const { image, ...sizes } = sheet;
        expect(Object.values(sizes).every((size) => Number.isInteger(size) && size > 0)).toBe(true);
        expect(contains({ ...sheet, x: 0, y: 0 }, body) && !isEmpty(body) && speed >= 0).toBe(true);
        expect(timeline.cycle.length).toBeGreaterThan(0);
        for (const { picture, duration } of Object.values(timeline).flat()) {
          expect(picture < sheet.pictures && Number.isInteger(duration) && duration > 0).toBe(true);
        }
        const last = cornerOf(sheet, cellCount(sheet) - 1);
        expect(
          contains({ x: 0, y: 0, width: image.width, height: image.height }, { ...sheet, ...last }),
        ).toBe(true);
        expect(image.pixels).toHaveLength(image.width * image.height * 4);
      }
    }
    const problems = findProblems(folder).map(formatDiagnostic);
    for (const line of problems) expect(line).toMatch(/:[1-9]\d*:[1-9]\d*: (error|warning): \S/);
    const shown = [...problems, ...Object.values(readAbout(folder))].join('');
    expect(shown).toBe(printable(shown));
    if (problems.length > 0) complaints++;
  });
  fc.assert(property, { seed: 6, numRuns: 400 });
  expect(complaints).toBeGreaterThan(40);
});
