import { chmodSync, chownSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { until, type Running } from '../processes.ts';
import type { Session } from '../session.ts';

export type Env = NodeJS.ProcessEnv;

const NOBODY = 65534;
const IS_ROOT = process.getuid?.() === 0;
export const SLOW_START_MS = 90_000;

/** A home, a runtime folder and buses for a compositor. */
export class Login {
  readonly home: string;
  readonly env: Env;
  private readonly isNobody: boolean;

  /** Most compositors refuse root. One that `acceptsRoot` is the toons' own user, as in real life. */
  constructor(
    private readonly session: Session,
    { acceptsRoot = false } = {},
  ) {
    this.isNobody = IS_ROOT && !acceptsRoot;
    this.home = join(session.home, 'login');
    chmodSync(session.home, 0o755);
    this.makeFolder(this.home);
    this.env = { HOME: this.home, XDG_RUNTIME_DIR: this.home, LIBGL_ALWAYS_SOFTWARE: '1' };
  }

  write(name: string, lines: readonly string[]): string {
    const path = join(this.home, name);
    this.makeFolder(dirname(path));
    writeFileSync(path, `${lines.join('\n')}\n`, { mode: 0o755 });
    if (this.isNobody) chownSync(path, NOBODY, NOBODY);
    return path;
  }

  start(words: readonly string[], env: Env = {}): Running {
    const asUser = ['setpriv', `--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'];
    const [command, ...args] = [...(this.isNobody ? asUser : []), ...words];
    return this.session.start(command, args, { ...this.env, ...env });
  }

  /** Both are private, and start no services: the machine's own buses are never touched. */
  async startBuses(): Promise<void> {
    for (const kind of ['SESSION', 'SYSTEM']) {
      const socket = join(this.home, `bus-${kind}`);
      const config = this.write(`bus-${kind}.conf`, [
        `<busconfig><listen>unix:path=${socket}</listen><policy context="default">`,
        '<allow user="*"/><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>',
        '</policy></busconfig>',
      ]);
      this.start(['dbus-daemon', '--nofork', `--config-file=${config}`]);
      await until('a bus', () => existsSync(socket));
      this.env[`DBUS_${kind}_BUS_ADDRESS`] = `unix:path=${socket}`;
    }
  }

  /** A script for the compositor to run: it lets the tests in, and notes where the displays are. */
  get greeter(): string {
    return this.write('greet', [
      '#!/bin/sh',
      this.isNobody ? 'xhost +si:localuser:root' : '',
      'env > "$HOME/new" && mv "$HOME/new" "$HOME/env"',
    ]);
  }

  async greeted(...names: string[]): Promise<Env> {
    const file = join(this.home, 'env');
    const text = await until('the compositor', () => readFileSync(file, 'utf8'), SLOW_START_MS);
    const read = (name: string): string => new RegExp(`^${name}=(.*)`, 'm').exec(text)![1];
    return {
      WAYLAND_DISPLAY: join(this.home, read('WAYLAND_DISPLAY')),
      ...Object.fromEntries(['DISPLAY', ...names].map((name) => [name, read(name)])),
    };
  }

  private makeFolder(path: string): void {
    if (existsSync(path)) return;
    this.makeFolder(dirname(path));
    mkdirSync(path, { mode: 0o700 });
    if (this.isNobody) chownSync(path, NOBODY, NOBODY);
  }
}
