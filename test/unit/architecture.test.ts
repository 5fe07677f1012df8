// The linter holds the borders between folders, and no two exported types share a name.

import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { packageRoot } from '../../src/common/package-root.ts';
import { folderOf } from './assets/fixtures.ts';

const ROOT = packageRoot();
const PACKAGES = ['koffi', 'bitecs', 'yargs', 'node:fs'];
const PLAIN_DATA = 'common assets/theme.ts assets/activities.ts';
const NEUTRAL = 'common node: platform/contracts platform/scene platform/drawing platform/os';
const BACK_END = `${NEUTRAL} platform/dbus platform/wayland koffi`;
const FILES = 'common assets node:';

/** What a file in each folder may import from outside it. */
const BORDERS = {
  common: 'node:',
  components: 'assets/activities.ts',
  engine: `${PLAIN_DATA} components bitecs`,
  'systems/new-feature': `${PLAIN_DATA} components engine bitecs`,
  assets: 'common node:',
  settings: FILES,
  'platform/scene': 'common assets/theme.ts platform/contracts',
  'platform/new-back-end': `${BACK_END} assets/theme.ts assets/scale.ts`,
  'platform/sources/new-source': BACK_END,
  app: `${NEUTRAL} assets settings systems/simulation.ts`,
  'controls/menu': `${FILES} settings platform/gtk controls/socket`,
  'controls/tray': `${FILES} settings platform/gtk platform/tray app/contract.ts controls`,
  'workshop/archives': FILES,
  'workshop/importers/new-format': `${FILES} workshop/archives workshop/importers/shared`,
  'workshop/preview': `${FILES} workshop systems/simulation.ts`,
  cli: `${FILES} settings app workshop controls/socket controls/controller.ts yargs`,
};
const OTHER_TARGETS =
  'platform/x11 platform/sources/sway systems/whims workshop/importers/shimeji new-folder';

/** Lints each file of `src`, and gives the lines that break a border, as "file: line". */
function refused(files: Record<string, string[]>): string[] {
  const texts = Object.entries(files).map(([name, lines]) => [`src/${name}`, lines.join('\n')]);
  const cwd = folderOf(Object.fromEntries(texts));
  cpSync(join(ROOT, '.oxlintrc.json'), join(cwd, '.oxlintrc.json'));
  const oxlint = join(ROOT, 'node_modules/.bin/oxlint');
  const options = { cwd, encoding: 'utf8', maxBuffer: 1e8 } as const;
  const { stdout } = spawnSync(oxlint, ['--format=json', 'src'], options);
  return JSON.parse(stdout)
    .diagnostics.filter(({ code }) => code.includes('no-restricted'))
    .map(({ filename, labels }) => [filename.slice('src/'.length), labels[0].span.line])
    .map(([name, line]) => `${name}: ${files[name][line - 1]}`)
    .toSorted();
}

function specifier(from: string, target: string): string {
  if (PACKAGES.includes(target)) return target;
  return relative(dirname(from), target).replace(/^(?!\.)/, './');
}

test('the linter refuses just the imports that cross a border', () => {
  const named = [...Object.entries(BORDERS).flat(), OTHER_TARGETS].join(' ').split(' ');
  const targets = [...new Set(named)]
    .filter((name) => !PACKAGES.some((each) => each.startsWith(name)))
    .map((name) => (name.endsWith('.ts') ? name : `${name}/geometry.ts`))
    .concat(PACKAGES);

  const files = {};
  const forbidden = [];
  for (const [folder, allowed] of Object.entries(BORDERS)) {
    const file = `${folder}/probe.ts`;
    files[file] = [];
    for (const target of targets.filter((each) => dirname(each) !== dirname(folder))) {
      if (target.startsWith(`${folder}/`)) continue;
      const path = specifier(file, target);
      const lines = [`export type * from '${path}';`, `void import('${path}');`];
      files[file].push(...lines);
      if (!allowed.split(' ').some((each) => target.startsWith(each))) {
        forbidden.push(...lines.map((line) => `${file}: ${line}`));
      }
    }
  }
  expect(refused(files)).toEqual(forbidden.toSorted());
});

test('it holds the borders inside folders, and keeps chance and time out of the simulation', () => {
  const parts = ['source', 'presenter', 'pointer'];
  const files = {
    'systems/probe.ts': ['Math.random();', 'Date.now();'],
    'engine/probe.ts': [
      'performance.now();',
      'setTimeout(f);',
      'process.exit();',
      "import '../common/terminal.ts';",
    ],
    'components/probe.ts': ['Math.random();'],
    ...Object.fromEntries(
      [...parts, 'display', 'protocol'].map((part) => [
        `platform/x11/${part}/probe.ts`,
        parts.filter((other) => other !== part).map((other) => `import '../${other}/a.ts';`),
      ]),
    ),
  };
  const all = Object.entries(files).flatMap(([name, lines]) =>
    lines.map((line) => `${name}: ${line}`),
  );
  expect(refused(files)).toEqual(all.toSorted());
});

test('no two exported types share a name', () => {
  const names = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(join(ROOT, 'src', file), 'utf8'))
    .flatMap((text) => text.match(/(?<=^export (interface|type|class|enum) )\w+/gm) ?? []);
  expect(names).toContain('World');
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
