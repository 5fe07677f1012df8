// The toons, with a theme that keeps being saved.

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fetchStatus } from '../../src/controls/socket/client.ts';
import type { Status } from '../../src/controls/socket/protocol.ts';
import { until, type Running } from '../../test/support/processes.ts';
import { PROGRAM, type Session } from '../../test/support/session.ts';
import { PENGUINS } from '../crowd.ts';

export const TOONS = 512;
/**
 * On SIGUSR2 the program tells how much of its memory is still in use. Compiled code is left out, as V8
 * compiles rare paths, such as a scene's, only late in a run.
 */
const REPORTER = `process.on('SIGUSR2', () => {
  gc();
  setTimeout(() => {
    gc();
    const { heapUsed, external } = process.memoryUsage();
    const code = require('node:v8').getHeapCodeStatistics();
    const compiled = code.code_and_metadata_size + code.bytecode_and_metadata_size;
    require('node:fs').writeSync(1, heapUsed + external - compiled + '\\n');
  }, 100);
});`;

export class Ordeal {
  readonly toons: Running;
  reloads = 0;
  private readonly theme: string;

  constructor(
    private readonly session: Session,
    private readonly env: NodeJS.ProcessEnv,
  ) {
    this.theme = join(session.home, 'Soak');
    cpSync(PENGUINS, this.theme, { recursive: true });
    const reporter = join(session.home, 'reporter.cjs');
    writeFileSync(reporter, REPORTER);
    // Nobody touches a key during a soak, and sleeping toons would take days over its frames.
    const args = [
      '--nomenu',
      '--defaults',
      '--no-sleep',
      '--squish',
      '-t',
      this.theme,
      '-m',
      '1',
      '--seed',
      '1',
    ];
    this.toons = session.start(
      process.execPath,
      ['--expose-gc', '-r', reporter, PROGRAM, ...args],
      env,
    );
  }

  status(): Promise<Status> {
    return fetchStatus({ ...this.session.env, ...this.env });
  }

  /** Saves the config with a new population, which shows when the reload is through. */
  async reload(population: number): Promise<void> {
    const shares = [Math.ceil(0.75 * population), Math.floor(0.25 * population)];
    const config = readFileSync(join(PENGUINS, 'config'), 'utf8');
    const changed = config.replaceAll(/^\s*number \d+/gm, () => `number ${shares.shift()}`);
    writeFileSync(join(this.theme, 'config'), changed);
    await until('a reload', async () => (await this.status()).effective.penguins === population);
    this.reloads++;
  }

  async liveMegabytes(): Promise<number> {
    const before = this.toons.stdout().length;
    this.toons.child.kill('SIGUSR2');
    return (
      Number(await until('its memory report', () => this.toons.stdout().slice(before))) / 2 ** 20
    );
  }
}
