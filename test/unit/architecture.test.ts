// The architecture page is true: the linter holds its borders, and its examples work.

import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { packageRoot } from '../../src/common/package-root.ts';

const ROOT = packageRoot();
const PAGE = readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8');
const PACKAGES = ['koffi', 'bitecs', 'yargs', 'node:fs'];

function project(files: Record<string, string>, copied = ['.oxlintrc.json']) {
  const folder = mkdtempSync(join(tmpdir(), 'xpenguins-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of copied) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return (tool, ...args) =>
    spawnSync(join(ROOT, 'node_modules/.bin', tool), args, {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 1e8,
    });
}

/** Lints each file of `src`, and gives the lines that break a border, as "file: line". */
function refused(files: Record<string, string[]>): string[] {
  const texts = Object.entries(files).map(([name, lines]) => [`src/${name}`, lines.join('\n')]);
  const { stdout } = project(Object.fromEntries(texts))('oxlint', '--format=json', 'src');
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

test('the linter refuses just the imports that the table leaves out', () => {
  const table = PAGE.slice(PAGE.indexOf('## Borders'), PAGE.indexOf('## Build'));
  const rows = [...table.matchAll(/^\| `(.+?)` +\|.*\|(.*)\|$/gm)].map(([, folder, allowed]) => ({
    folder: folder.replace('*', 'new-back-end'),
    allowed: allowed.match(/(?<=`)[^`, ]+(?=`)/g) ?? [],
  }));
  expect(rows.length).toBeGreaterThan(10);
  const named = rows.flatMap(({ folder, allowed }) => [folder, ...allowed]);
  const targets = [...new Set([...named, 'platform/x11', 'platform/sway', 'new-folder'])]
    .filter((name) => !PACKAGES.some((each) => each.startsWith(name)))
    .map((name) => (name.endsWith('.ts') ? name : `${name}/geometry.ts`))
    .concat(PACKAGES);

  const files = {};
  const forbidden = [];
  for (const { folder, allowed } of rows) {
    const isBackEnd = folder.endsWith('back-end');
    for (const file of [`${folder}/probe.ts`, ...(isBackEnd ? [`${folder}/inner/probe.ts`] : [])]) {
      files[file] = [];
      for (const target of targets.filter((each) => !each.startsWith(`${folder}/`))) {
        const path = specifier(file, target);
        const lines = [`export type * from '${path}';`, `void import('${path}');`];
        files[file].push(...lines);
        if (!allowed.some((each) => target.startsWith(each))) {
          forbidden.push(...lines.map((line) => `${file}: ${line}`));
        }
      }
    }
  }
  expect(refused(files)).toEqual(forbidden.toSorted());
});

test('it holds the borders inside folders, and keeps chance and time out of the simulation', () => {
  const parts = ['source', 'presenter', 'pointer'];
  const files = {
    'systems/probe.ts': ["import './walking.ts';", 'Math.random();', 'Date.now();'],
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

test("the page's compositor and behaviour fit in with no other change, and run", () => {
  const examples = [...PAGE.matchAll(/```ts\n(\/\/ (src\/\S+\.ts)[^]*?)```/g)];
  expect(examples).toHaveLength(3);
  const [, compositorLine] = /```text\n(\{ isRunning.*)/.exec(PAGE)!;
  const edited = (name, old, replacement) => ({
    [name]: readFileSync(join(ROOT, name), 'utf8').replace(old, replacement),
  });
  const run = project(
    {
      ...Object.fromEntries(examples.map(([, text, name]) => [name, text])),
      'src/platform/acme/ipc.ts':
        'export declare function subscribe(...all: unknown[]): () => void;',
      ...edited('src/app/choose-platform.ts', /(?<=COMPOSITORS.* = \[)/, compositorLine),
      ...edited(
        'src/app/schedule.ts',
        /^([^]*)( {2}walk,)/,
        "import { spin } from '../systems/dizziness.ts';\n$1spin,$2",
      ),
      'run.ts': `import { Stage } from './test/support/stage.ts';
        const stage = new Stage().put('walker', 100, 570);
        console.log(Array.from({ length: 2000 }, () => stage.step().heading > 0 ? 'R' : 'L').join(''));`,
    },
    ['.oxlintrc.json', 'package.json', 'tsconfig.json', 'src', 'test/support/stage.ts'],
  );
  expect(run('tsc')).toMatchObject({ status: 0, stdout: '' });
  expect(run('oxlint', 'src').status).toBe(0);
  expect(run('tsx', 'run.ts').stdout).toMatch(/RRLRLRLRLRR|LLRLRLRLRLL/);
});
