import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findRuntime } from '../../../tools/package/runtime.ts';

const LICENCE = 'Node.js is licensed for use as follows';

function nodeBeside(licence: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'xpenguins-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'LICENSE'), licence);
  return join(folder, 'bin/node');
}

test("a Node from nodejs.org's archive comes with its licence", () => {
  expect(findRuntime(nodeBeside(LICENCE), { node_shared: false }).licence).toBe(LICENCE);
});

test.each(['node_shared', 'node_shared_openssl'])('a Node built with %s is refused', (flag) => {
  expect(() => findRuntime(nodeBeside(LICENCE), { [flag]: true })).toThrow(
    /libraries.*nodejs\.org/,
  );
});

test("another program's licence does not pass for Node's", () => {
  expect(() => findRuntime(nodeBeside('GPL'), {})).toThrow(/no licence.*nodejs\.org/);
});
