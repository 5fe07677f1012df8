// Writes a .deb and a relocatable .tar.gz, each with the Node that runs this script.

import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { reportFailure } from '../src/cli/failure.ts';
import { packageVersion } from '../src/cli/information.ts';
import { printLines } from '../src/common/terminal.ts';
import { BAD_COMMAND_LINE, UserError } from '../src/common/user-error.ts';
import { writeDeb } from './package/deb.ts';
import { layOut } from './package/prefix.ts';
import { runTool } from './package/run-tool.ts';
import { findRuntime } from './package/runtime.ts';

function main(args: readonly string[]): void {
  if (args.length !== 1 || args[0].startsWith('-')) {
    throw new UserError('name the folder to write to: npm run package -- DIR', BAD_COMMAND_LINE);
  }
  const runtime = findRuntime();
  // npm runs scripts in the project's folder, wherever it was called from.
  const output = resolve(process.env.INIT_CWD ?? '', args[0]);
  mkdirSync(output, { recursive: true });
  // Everybody must be able to read what is installed.
  process.umask(0o022);
  const work = mkdtempSync(join(tmpdir(), 'xpenguins-package-'));
  try {
    const name = `xpenguins-${packageVersion()}-linux-${process.arch}`;
    layOut(join(work, name), runtime);
    const tarball = join(output, `${name}.tar.gz`);
    const neutral = ['--sort=name', '--owner=0', '--group=0', '--numeric-owner'];
    runTool(work, 'tar', '--create', '--gzip', '--force-local', ...neutral, '-f', tarball, name);
    printLines([`Wrote ${tarball}`]);
    printLines([`Wrote ${writeDeb(join(work, name), work, output, runtime)}`]);
    printLines([`Both hold Node ${runtime.version}.`]);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

try {
  main(process.argv.slice(2));
} catch (error) {
  reportFailure(error);
}
