import { spawn, spawnSync, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Running {
  readonly child: ChildProcess;
  readonly pid: number;
  /** The exit status, or the name of the signal that ended it. */
  readonly exited: Promise<number | string>;
  stdout(): string;
  stderr(): string;
  /** Ends the process and whatever it started. */
  kill(): Promise<void>;
}

export const hasCommand = (command: string): boolean =>
  spawnSync('sh', ['-c', 'command -v "$0"', command]).status === 0;

export function requireCommand(command: string): void {
  if (!hasCommand(command)) {
    throw new Error(`${command} is not installed; "npm test" installs what the tests need`);
  }
}

export function launch(command: string, args: readonly string[], options: SpawnOptions): Running {
  requireCommand(command);
  const child = spawn(command, args, { stdio: 'pipe', detached: true, ...options });
  const pid = child.pid!;
  let stdout = '';
  let stderr = '';
  child.stdout?.on('data', (chunk) => (stdout += chunk));
  child.stderr?.on('data', (chunk) => (stderr += chunk));
  const exited = new Promise<number | string>((resolve) => {
    child.on('exit', (status, signal) => {
      // Output can trail the exit, but a grandchild may hold the pipes open for good.
      const done = () => resolve(status ?? signal!);
      child.on('close', done);
      setTimeout(done, 200);
    });
  });
  const signalGroup = (signal: NodeJS.Signals) => {
    try {
      process.kill(-pid, signal);
    } catch {
      // Already gone.
    }
  };
  const kill = async () => {
    signalGroup('SIGTERM');
    await Promise.race([exited, sleep(500)]);
    signalGroup('SIGKILL');
    await exited;
  };
  return { child, pid, exited, kill, stdout: () => stdout, stderr: () => stderr };
}

const LONGEST_PAUSE_MS = 100;

/** Polls until `probe` gives something truthy. A probe that throws counts as "not yet". */
export async function until<T>(
  what: string,
  probe: () => T | Promise<T>,
  timeout = 30_000,
): Promise<Exclude<T, false | null | undefined>> {
  const deadline = Date.now() + timeout;
  let cause: unknown;
  while (Date.now() < deadline) {
    const began = Date.now();
    try {
      const value = await probe();
      if (value) return value as Exclude<T, false | null | undefined>;
    } catch (error) {
      cause = error;
    }
    // A costly probe, such as a screenshot, must leave the processor to what it waits for.
    await sleep(Math.min(LONGEST_PAUSE_MS, 20 + Date.now() - began));
  }
  const lastError = cause === undefined ? '' : `; the last error was: ${String(cause)}`;
  throw new Error(`Gave up waiting for ${what}${lastError}`, { cause });
}
