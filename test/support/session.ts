import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packageRoot } from '../../src/common/package-root.ts';
import { launch, requireCommand, until, type Running } from './processes.ts';

export const PROGRAM = join(packageRoot(), 'dist/xpenguins.cjs');
/** The server would blank its screen after ten minutes with no input, and the toons would halt. */
const NO_BLANKING = ['-s', '0'];

/**
 * Flags for an Xvfb whose display number no test beside it will touch. A low number goes to the next
 * server as soon as it is free, and a KWin that looks for one removes the sockets' files.
 */
export const RESERVED_DISPLAY = [`:${1000 + (process.pid % 50_000)}`];

/** A private X server and home folder, and the processes started in them. */
export class Session {
  readonly home = mkdtempSync(join(tmpdir(), 'xpenguins-test-'));
  readonly env: NodeJS.ProcessEnv = {
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    HOME: this.home,
    XDG_RUNTIME_DIR: join(this.home, 'run'),
    NO_AT_BRIDGE: '1',
  };
  server!: Running;
  private readonly started: Running[] = [];

  constructor() {
    mkdirSync(this.env.XDG_RUNTIME_DIR!, { mode: 0o700 });
  }

  static async withXvfb(size = '800x600', extra: readonly string[] = []): Promise<Session> {
    const session = new Session();
    const screen = ['-screen', '0', size.split('x').length > 2 ? size : `${size}x24`];
    const args = [
      '-displayfd',
      '1',
      '-noreset',
      '-nolisten',
      'tcp',
      ...NO_BLANKING,
      ...screen,
      ...extra,
    ];
    session.server = session.start('Xvfb', args);
    const number = await until('Xvfb', () => /^(\d+)\n/.exec(session.server.stdout())?.[1]);
    session.env.DISPLAY = `:${number}`;
    return session;
  }

  get display(): string {
    return this.env.DISPLAY!;
  }

  start(command: string, args: readonly string[] = [], env: NodeJS.ProcessEnv = {}): Running {
    const running = launch(command, args, { env: { ...this.env, ...env }, cwd: this.home });
    this.started.push(running);
    return running;
  }

  /** Runs a command to its end and gives its output. */
  run(command: string, ...args: (string | number)[]): string {
    requireCommand(command);
    const options = { env: this.env, encoding: 'utf8', stdio: 'pipe', timeout: 30_000 } as const;
    return execFileSync(command, args.map(String), options);
  }

  xpenguins(...args: (string | number)[]): Running {
    return this.start(process.execPath, [PROGRAM, ...args.map(String)]);
  }

  /** Gives a function that ends whatever has been started since now. */
  mark(): () => Promise<unknown> {
    const { length } = this.started;
    return () => Promise.all(this.started.splice(length).map((running) => running.kill()));
  }

  async close(): Promise<void> {
    const [first, ...rest] = this.started;
    await Promise.all(rest.map((running) => running.kill()));
    await first?.kill();
    rmSync(this.home, { recursive: true, force: true, maxRetries: 3 });
  }
}
