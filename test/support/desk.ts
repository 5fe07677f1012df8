// A running desktop with the toons on it, as the end-to-end tests drive it.

import { onTestFinished } from 'vitest';
import { fetchStatus, sendRequest } from '../../src/controls/socket/client.ts';
import { COLOURS, writeBlocksTheme } from './blocks-theme.ts';
import { startDesktop, type DesktopName } from './desktops.ts';
import { until, type Running } from './processes.ts';
import type { Screenshot } from './screenshot.ts';
import { PROGRAM, Session } from './session.ts';
import { XClient } from './x-client.ts';

/** A toon of the Blocks theme shows its walker's picture for each of these. */
const ON_THEIR_FEET = new Set([
  'walker',
  'idler',
  'jumper',
  'sitter',
  'greeter',
  'watcher',
  'startled',
  'huddler',
  'yawner',
  'sleeper',
]);

export class Desk {
  toons!: Running;
  /** What a program on this desktop gets, beyond the session's own. */
  env: NodeJS.ProcessEnv = {};

  private constructor(
    readonly session: Session,
    readonly client: XClient,
  ) {}

  /** Closes by itself when the test ends. */
  static async open(...plan: Parameters<typeof Desk.openShared>): Promise<Desk> {
    const desk = await Desk.openShared(...plan);
    onTestFinished(() => desk.close());
    return desk;
  }

  /** For several tests: the caller closes it. */
  static async openShared(
    name: DesktopName = 'no window manager',
    size = '1024x768',
    extra: readonly string[] = [],
    serverFlags: readonly string[] = [],
  ): Promise<Desk> {
    const session = await Session.withXvfb(size, serverFlags);
    const desk = new Desk(session, new XClient(session.display));
    writeBlocksTheme(session.home);
    try {
      desk.env = await startDesktop(name, session, desk.client, extra);
    } catch (error) {
      await desk.close();
      throw error;
    }
    return desk;
  }

  close(): Promise<void> {
    this.client.close();
    return this.session.close();
  }

  /** With walkers that stay where they land. */
  standStill(walkerFrames = 1): this {
    writeBlocksTheme(this.session.home, 0, walkerFrames);
    return this;
  }

  async startToons(...args: (string | number)[]): Promise<Running> {
    const plain = ['--nomenu', '--defaults', '--seed', 1, '-t', 'Blocks'];
    const all = [PROGRAM, ...plain, ...args];
    this.toons = this.session.start(process.execPath, all.map(String), this.env);
    await until('the toons to start', () => this.status());
    return this.toons;
  }

  status() {
    return fetchStatus({ ...this.session.env, ...this.env });
  }

  tell(command: 'pause' | 'resume' | 'hide' | 'show' | 'toggle') {
    return sendRequest({ command }, { ...this.session.env, ...this.env });
  }

  set(key: string, value: string | number) {
    const request = { command: 'set', key, values: [String(value)] } as const;
    return sendRequest(request, { ...this.session.env, ...this.env });
  }

  async activities(): Promise<string[]> {
    return [...new Set((await this.status()).toons.map(({ activity }) => activity))].sort();
  }

  /** Waits until every toon has landed, and gives them. */
  landed() {
    return until('the toons to land', async () => {
      const { toons, effective } = await this.status();
      const all = toons.length === effective.penguins;
      return all && toons.every(({ activity }) => ON_THEIR_FEET.has(activity)) && toons;
    });
  }

  /** Waits for a screenshot of which `holds` is true, and gives it. */
  async see(what: string, holds: (shot: Screenshot) => unknown) {
    try {
      return await until(what, () => {
        const shot = this.client.screenshot();
        return Boolean(holds(shot)) && shot;
      });
    } catch (error) {
      const path = `${this.session.home}-${Date.now()}.png`;
      this.session.run('import', '-silent', '-window', 'root', path);
      // What the program believes tells a fault in drawing from one in the simulation.
      const { toons, obstacles } = await this.status().catch(() => ({ toons: [], obstacles: [] }));
      const beliefs = JSON.stringify({ toons: toons.slice(0, 8), obstacles });
      const clues = `see ${path}\n${this.toons?.stderr()}\n${beliefs}`;
      throw new Error(`${(error as Error).message}; ${clues}`, { cause: error });
    }
  }

  /**
   * Waits until all have landed, with their lowest pixels in just these rows. The screen lags behind the
   * status, so it may still show the last toon in the air when the others' feet are in place.
   */
  async seeFeetOn(rows: readonly number[]) {
    await this.landed();
    return this.see(
      `feet on ${rows}`,
      (shot) =>
        shot.bottomEdges(COLOURS.walker).join() === rows.join() &&
        shot.count(COLOURS.faller) + shot.count(COLOURS.tumbler) === 0,
    );
  }

  /** Waits for the desktop's own animations to end. */
  settled() {
    let last = this.client.screenshot();
    let since = Date.now();
    return this.see('the screen to settle', (shot) => {
      if (shot.differences(last) > 0) since = Date.now();
      last = shot;
      return Date.now() - since > 600;
    });
  }

  presenterBecomes(name: string) {
    return until(`the ${name} presenter`, async () => (await this.status()).presenter === name);
  }

  click(x: number, y: number, button = 1): void {
    this.session.run('xdotool', 'mousemove', x, y, 'sleep', 0.1, 'click', button);
  }
}
