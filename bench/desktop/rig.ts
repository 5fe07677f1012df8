// The desktop that both programs are measured on.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { startDesktop, startPicom, WALLPAPER } from '../../test/support/desktops.ts';
import type { Running } from '../../test/support/processes.ts';
import { Session } from '../../test/support/session.ts';
import { XClient } from '../../test/support/x-client.ts';

export const SCREEN = { x: 0, y: 0, width: 1920, height: 1080 };
export const STOCK_THEME = ['-c', '/usr/share/xpenguins', '-t', 'Penguins'];
const CLASSIC = ['/usr/bin/xpenguins', '/usr/games/xpenguins'].find((path) => existsSync(path));
const NO_CLASSIC = 'Debian\'s xpenguins is not installed; "npm test" installs it';
const WINDOWS = [
  { x: 120, y: 260, width: 640, height: 420 },
  { x: 900, y: 180, width: 520, height: 360 },
  { x: 640, y: 620, width: 600, height: 300 },
  { x: 1420, y: 560, width: 380, height: 340 },
];

/** The package is asked, as version 3 does not tell without a display. */
export function classicVersion(): string {
  const query = ['--show', '--showformat=${source:Upstream-Version}', 'xpenguins'];
  const { stdout } = spawnSync('dpkg-query', query, { encoding: 'utf8' });
  if (!stdout) throw new Error(NO_CLASSIC);
  return stdout;
}

export class Rig {
  private constructor(
    readonly session: Session,
    readonly client: XClient,
    readonly compositor: Running | null,
  ) {}

  static async use<T>(composited: boolean, work: (rig: Rig) => Promise<T>): Promise<T> {
    const session = await Session.withXvfb(`${SCREEN.width}x${SCREEN.height}`);
    try {
      const client = new XClient(session.display);
      await startDesktop('openbox', session, client);
      for (const window of WINDOWS) client.open(window);
      return await work(
        new Rig(session, client, composited ? await startPicom(session, client) : null),
      );
    } finally {
      await session.close();
    }
  }

  /** A killed program leaves its toons on the root, and ours would take care not to rub them out. */
  async stop(program: Running): Promise<void> {
    await program.kill();
    this.client.paintWallpaper(WALLPAPER);
  }

  ours(...args: (string | number)[]): Running {
    return this.session.xpenguins('--nomenu', '--defaults', ...args);
  }

  classic(...args: (string | number)[]): Running {
    if (CLASSIC === undefined) throw new Error(NO_CLASSIC);
    return this.session.start(CLASSIC, args.map(String));
  }
}
