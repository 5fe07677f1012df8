// The toons on a desktop where everything keeps changing.

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rect } from '../../src/common/geometry.ts';
import { fetchStatus } from '../../src/control/client.ts';
import type { Status } from '../../src/control/protocol.ts';
import { Random } from '../../src/engine/random.ts';
import { startPicom, windowManagerReady } from '../../test/support/desktops.ts';
import { until, type Running } from '../../test/support/processes.ts';
import { PROGRAM, type Session } from '../../test/support/session.ts';
import type { XClient } from '../../test/support/x-client.ts';
import { PENGUINS } from '../crowd.ts';

export const TOONS = 512;
const MOST_WINDOWS = 12;
/** On SIGUSR2 the program tells how much of its memory is still in use. */
const REPORTER = `process.on('SIGUSR2', () => {
  gc();
  setTimeout(() => {
    gc();
    const { heapUsed, external } = process.memoryUsage();
    require('node:fs').writeSync(1, heapUsed + external + '\\n');
  }, 100);
});`;

export class Ordeal {
  readonly toons: Running;
  reloads = 0;
  private readonly random = new Random(1);
  private readonly windows: number[] = [];
  private readonly theme: string;
  private manager: Running | null = null;

  constructor(
    private readonly session: Session,
    private readonly client: XClient,
  ) {
    this.theme = join(session.home, 'Soak');
    cpSync(PENGUINS, this.theme, { recursive: true });
    const reporter = join(session.home, 'reporter.cjs');
    writeFileSync(reporter, REPORTER);
    const args = ['--nomenu', '--defaults', '--squish', '-t', this.theme, '-m', '1', '--seed', '1'];
    this.toons = session.start(process.execPath, ['--expose-gc', '-r', reporter, PROGRAM, ...args]);
  }

  status(): Promise<Status> {
    return fetchStatus(this.session.env);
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

  async restartWindowManager(): Promise<void> {
    await this.manager?.kill();
    this.manager = this.session.start('openbox');
    await windowManagerReady(this.client);
  }

  /** Runs `work` under picom, and returns once the toons have noticed that it is gone. */
  async underCompositor(work: () => Promise<void>): Promise<void> {
    const picom = await startPicom(this.session, this.client);
    await until('the overlay', async () => (await this.status()).presenter === 'overlay');
    await work();
    await picom.kill();
    await until('another presenter', async () => (await this.status()).presenter !== 'overlay');
  }

  /** Opens, closes, moves or reshapes one window. Now and then one covers the desktop. */
  disturb(): void {
    const { random, windows, client } = this;
    const action = windows.length === 0 ? 0 : random.below(10);
    const index = random.below(Math.max(1, windows.length));
    if (action < 2 && windows.length < MOST_WINDOWS) {
      const cover = { x: 0, y: 0, width: 1270, height: 690 };
      windows.push(
        client.open(
          random.oneIn(40) ? cover : this.anyRect(),
          random.oneIn(4) ? { overrideRedirect: 1 } : {},
        ),
      );
    } else if (action < 3) {
      client.destroy(windows.splice(index, 1)[0]);
    } else if (action < 4) {
      client.reshape(windows[index], [
        { x: 0, y: 0, width: 60, height: 400 },
        { ...this.anyRect(), x: 0, y: 40 },
      ]);
    } else {
      client.move(windows[index], this.anyRect());
    }
  }

  closeWindows(): void {
    for (const window of this.windows.splice(0)) this.client.destroy(window);
  }

  async liveMegabytes(): Promise<number> {
    const before = this.toons.stdout().length;
    this.toons.child.kill('SIGUSR2');
    return (
      Number(await until('its memory report', () => this.toons.stdout().slice(before))) / 2 ** 20
    );
  }

  private anyRect(): Rect {
    const { random } = this;
    const size = { width: random.between(80, 500), height: random.between(60, 300) };
    return { x: random.below(1100), y: random.between(80, 600), ...size };
  }
}
