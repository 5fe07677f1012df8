// Starts the menu in a process of its own, where it can crash without the toons noticing.

import type { ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { packageRoot } from '../common/package-root.ts';
import { say } from '../common/terminal.ts';
import { UserError } from '../common/user-error.ts';
import { READY, type MenuOrder } from './order.ts';

export class MenuLauncher {
  private child: ChildProcess | null = null;
  private opened: Promise<void> | null = null;
  private isClosed = false;

  constructor(
    private readonly display: string,
    private readonly socket: string,
  ) {}

  /** Raises the menu if it is open. Rejects with a UserError if it cannot open. */
  open(manner: Omit<MenuOrder, 'socket'> & { readonly verbose: boolean }): Promise<void> {
    if (this.opened) this.child?.stdin?.write('\n');
    return (this.opened ??= this.start({ ...manner, socket: this.socket }, manner.verbose));
  }

  close(): void {
    this.isClosed = true;
    // Not even a menu that hangs outlives the toons.
    this.child?.kill('SIGKILL');
  }

  private async start(order: MenuOrder, verbose: boolean): Promise<void> {
    const { spawn } = await import('node:child_process');
    if (this.isClosed) return;
    const program = join(packageRoot(), 'dist/menu.cjs');
    const child = spawn(process.execPath, [program, JSON.stringify(order)], {
      // On X11 even under Wayland: there it can start iconified, and toons can walk on it.
      env: { ...process.env, DISPLAY: this.display, GDK_BACKEND: 'x11' },
      stdio: ['pipe', 'pipe', verbose ? 'inherit' : 'ignore'],
    });
    this.child = child;

    return new Promise((resolve, reject) => {
      let said = '';
      child.stdin?.on('error', () => {});
      child.stdout?.on('data', (chunk: Buffer) => {
        said += chunk.toString();
        if (said.includes(READY)) resolve();
      });
      child.on('error', (error) => (said = `cannot start the menu: ${error.message}`));
      child.on('close', (status, signal) => {
        this.child = this.opened = null;
        const ending = signal ?? `status ${status}`;
        if (!said.includes(READY)) {
          reject(
            new UserError(said.trim() || `the menu did not open (${ending}); --verbose shows why`),
          );
        } else if (status !== 0 && !this.isClosed && !ASKED_TO_END.includes(ending)) {
          say(`the menu crashed (${ending}); "xpenguins ctl menu" opens it again`);
        }
      });
    });
  }
}

const ASKED_TO_END = ['SIGINT', 'SIGTERM', 'SIGHUP'];
