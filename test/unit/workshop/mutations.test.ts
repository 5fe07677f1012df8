// However an archive or a file in it is damaged, it installs whole or is refused without a trace.

import { mkdtempSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadTheme } from '../../../src/assets/load-theme.ts';
import { UserError } from '../../../src/common/user-error.ts';
import { installThemes } from '../../../src/workshop/install-themes.ts';
import { membersOf, rar4Of, rar5Of, sevenZipOf, tarOf, zipOf } from '../../support/archives.ts';
import {
  asepriteOf,
  atlasOf,
  gifOf,
  numbered,
  painted,
  petJson,
  webpOf,
} from '../../support/drawings.ts';
import {
  colourOf,
  EYE,
  FULL_IMAGES,
  FULL_XML,
  inJapanese,
  pngOf,
} from '../../support/shimeji-pack.ts';
import { folderOf } from '../assets/fixtures.ts';
import { COW, filesIn } from './installing.ts';

const RUNS = { seed: 15, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) };

async function holdsFor(archives: fc.Arbitrary<Buffer>) {
  const root = folderOf();
  const outcomes = new Set();
  const property = fc.asyncProperty(archives, async (bytes) => {
    const [source, home] = [join(root, 'pack'), mkdtempSync(join(root, 'home-'))];
    writeFileSync(source, bytes);
    const result = await installThemes(source, {}, { HOME: home }).catch((error) => error);
    outcomes.add(result instanceof Error ? 'refused' : 'installed');
    if (result instanceof UserError) return void expect(readdirSync(home)).toEqual([]);
    if (result instanceof Error) throw result;
    const folders = result.themes.map(({ folder }) => folder);
    for (const folder of folders) expect(loadTheme(folder).theme).not.toBeNull();
    for (const file of filesIn(home)) {
      expect(folders.some((folder) => file.startsWith(`${relative(home, folder)}/`))).toBe(true);
      expect(statSync(join(home, file)).mode & 0o7111).toBe(0);
    }
  });
  await fc.assert(property, RUNS);
  expect(readdirSync(root).filter((name) => !name.startsWith('home-'))).toEqual(['pack']);
  expect([...outcomes].toSorted()).toEqual(['installed', 'refused']);
}

const place = fc.noBias(fc.nat(1e6));

const damaged = (whole: Buffer) =>
  fc
    .tuple(fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 3 }), fc.option(place, { freq: 2 }))
    .map(([changes, end]) => {
      const bytes = Buffer.from(whole);
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      return end === null ? bytes : bytes.subarray(0, end % bytes.length);
    });

const THEME = membersOf({ ...COW, about: 'icon a.xpm', README: 'Moo' }, 'Cows/');

test.each([
  ['zip', zipOf(THEME)],
  ['tar', tarOf(THEME)],
  ['gzipped tar', gzipSync(tarOf(THEME))],
])('a damaged %s', (_, whole) => holdsFor(damaged(whole)));

test.each([
  ['RAR 4', rar4Of],
  ['RAR 5', rar5Of],
  ['7z', sevenZipOf],
])('a damaged %s', { tags: 'packages' }, (_, archiveOf) => holdsFor(damaged(archiveOf(THEME))));

const ODD_VALUES = [
  '0',
  '-1',
  '0.5',
  '1e9',
  '99999',
  'null',
  '[]',
  '{}',
  '""',
  '"../.."',
  '"constructor"',
  '"a\\nb#"',
];

/** JSON that is still well formed, with some of its values replaced. */
function withOddValues(json: string) {
  const tokens = json.split(/(?<=:)(\d+|"[^"]*")/);
  return fc
    .array(fc.tuple(place, fc.constantFrom(...ODD_VALUES)), { maxLength: 4 })
    .map((edits) => {
      const copy = [...tokens];
      for (const [at, value] of edits) copy[(at % (tokens.length - 1)) | 1] = value;
      return Buffer.from(copy.join(''));
    });
}

const SPECKS = [1, 2, 3].map((number) => painted(9, 8, [number, 2, 4, 6, colourOf(number)]));
const ATLAS = atlasOf(11, { zoom: 1 / 8 });
const PET = {
  'pet.json': petJson({ animations: { idle: { row: 0, frames: 2, fps: 5 } } }),
  'spritesheet.png': ATLAS,
};
const EXPORT = asepriteOf('a', SPECKS, [['walk', 0, 2, 'pingpong']]);

function holdsForChanges(files, name: string) {
  const whole = Buffer.from(files[name]);
  const changed = name.endsWith('.json')
    ? fc.oneof(withOddValues(files[name]), damaged(whole))
    : damaged(whole);
  return holdsFor(changed.map((data) => zipOf(membersOf({ ...files, [name]: data }))));
}

test.each([
  ['walk.gif', { 'walk.gif': gifOf(SPECKS) }],
  ['walk2.png', numbered((number) => `walk${number}.png`, SPECKS)],
  ['a.json', EXPORT],
  ['pet.json', PET],
])('a mutated %s', (name, files) => holdsForChanges(files, name));

test.each(['-lossless', '-exact'])('a damaged WebP, made with %s', { tags: 'packages' }, (option) =>
  holdsForChanges({ ...PET, 'spritesheet.png': webpOf(ATLAS, option) }, 'spritesheet.png'),
);

test('any names and links', () => {
  const part = fc.constantFrom(
    '..',
    '.',
    '',
    'Cows',
    'config',
    'a.xpm',
    'README',
    'C:',
    '\0',
    '\n',
    '\xff',
    '"',
    '#',
    ' ',
    '-',
  );
  const path = fc
    .tuple(fc.array(part, { maxLength: 4 }), fc.constantFrom('/', '\\', ''))
    .map(([parts, joint]) => parts.join(joint));
  const member = fc.record({
    name: path.map((name) => Buffer.from(name, 'latin1')),
    data: fc.oneof(
      fc.constantFrom(...Object.values(COW)),
      path.map((name) => `${COW.config} define exit pixmap "${name}"`),
    ),
    link: fc.option(path, { nil: undefined, freq: 2 }),
  });
  const archive = fc.tuple(
    fc.constantFrom(zipOf, tarOf),
    fc.subarray(THEME),
    fc.array(member, { maxLength: 6 }),
  );
  return holdsFor(archive.map(([archiveOf, plain, odd]) => archiveOf([...plain, ...odd])));
});

test.each([
  ['English', FULL_XML],
  ['Japanese', inJapanese(FULL_XML)],
])('mutated %s XML', (_, xml) => {
  const art = FULL_IMAGES.map((number) => ({
    name: `img/Blob/shime${number}.png`,
    data: pngOf(16, [number % 5, 2, 8, 9, EYE]),
  }));
  const values = [
    '',
    '0',
    '-1',
    '1e9',
    '999999999',
    '0.0001',
    '5,-999999999',
    '300,-300',
    '-999,0',
    'NaN',
    '${a}',
    '../..',
    'constructor',
    'Wall',
    '&#0;',
    '<',
  ];
  const tokens = xml.split(/(?<==")([^"]*)(?=")/);
  const edited = fc
    .array(fc.tuple(place, fc.constantFrom(...values)), { maxLength: 10 })
    .map((edits) => {
      const copy = [...tokens];
      for (const [at, value] of edits) copy[(at % (tokens.length - 1)) | 1] = value;
      return Buffer.from(copy.join(''));
    });
  const texts = fc.oneof(edited, damaged(Buffer.from(xml)));
  return holdsFor(texts.map((data) => zipOf([...art, { name: 'conf/actions.xml', data }])));
});
