// Starts the menu in a process of its own, where it can crash without the toons noticing.

import type { ChildProcess } from 'node:child_process';
import { packaged } from '../../common/package-root.ts';
import { STOP_SIGNALS } from '../../common/stop-signals.ts';
import { say } from '../../common/terminal.ts';
import { UserError } from '../../common/user-error.ts';
import type { Displays } from '../socket/displays.ts';
import { ICONIFY, RAISE, READY, type MenuOrder } from './order.ts';

/** The menu runs so little code that it can do without Node's compilers, which saves 7 MB. */
const LIGHT_NODE = ['--jitless', '--max-semi-space-size=1'];
/** A display that goes may end the menu first. The toons end within this time, and tell the real cause. */
const CRASH_REPORT_MS = 500;

interface OpenMenu {
  readonly child: ChildProcess;
  readonly shown: Promise<void>;
}

export class MenuLauncher {
  private menu: OpenMenu | null = null;

  constructor(
    private readonly displays: Displays,
    private readonly socket: string,
  ) {}

  get isOpen(): boolean {
    return this.menu !== null;
  }

  /** Raises or iconifies the menu if it is open. Rejects with a UserError if it cannot open. */
  open(options: Omit<MenuOrder, 'socket'> & { readonly verbose: boolean }): Promise<void> {
    this.menu?.child.stdin?.write(`${options.iconified ? ICONIFY : RAISE}\n`);
    this.menu ??= this.start({ ...options, socket: this.socket }, options.verbose);
    return this.menu.shown;
  }

  close(): void {
    // Even a menu that hangs must go.
    this.menu?.child.kill('SIGKILL');
    this.menu = null;
  }

  private start(order: MenuOrder, verbose: boolean): OpenMenu {
    // Not imported, so that a run without the menu does not load it.
    const { spawn } = process.getBuiltinModule('node:child_process');
    const program = packaged('menu.cjs');
    const child = spawn(process.execPath, [...LIGHT_NODE, program, JSON.stringify(order)], {
      // GTK would load OpenGL, which the menu never uses, for half as much memory again.
      env: { ...process.env, ...displayVariables(this.displays), GDK_GL: 'disable' },
      stdio: ['pipe', 'pipe', verbose ? 'inherit' : 'ignore'],
    });

    const shown = new Promise<void>((resolve, reject) => {
      let said = '';
      child.stdin?.on('error', () => {});
      child.stdout?.on('data', (chunk: Buffer) => {
        said += chunk.toString();
        if (said.includes(READY)) resolve();
      });
      child.on('error', (error) => (said = `cannot start the menu: ${error.message}`));
      child.on('close', (status, signal) => {
        const wasClosedByUs = this.menu?.child !== child;
        if (wasClosedByUs) return resolve();
        this.menu = null;
        const ending = signal ?? `status ${status}`;
        if (!said.includes(READY)) {
          reject(
            new UserError(said.trim() || `the menu did not open (${ending}); --verbose shows why`),
          );
        } else if (status !== 0 && !(signal && STOP_SIGNALS.includes(signal))) {
          const report = `the menu crashed (${ending}); "xpenguins ctl menu" opens it again`;
          setTimeout(() => say(report), CRASH_REPORT_MS).unref();
        }
      });
    });
    return { child, shown };
  }
}

/** GTK tries X11 first, even under Wayland: only there can the menu be iconified and raised at will. */
function displayVariables({ x11, wayland }: Displays): NodeJS.ProcessEnv {
  const backEnds = [x11 && 'x11', wayland && 'wayland'].filter(Boolean);
  return { DISPLAY: x11, WAYLAND_DISPLAY: wayland, GDK_BACKEND: backEnds.join() };
}
