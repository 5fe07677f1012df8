// The X11 windows of a Wayland desktop whose toons are drawn without X11.

import { Socket } from 'node:net';
import { UserError } from '../../common/user-error.ts';
import type { Layout } from '../contracts/layout.ts';
import type { OpenWindowSource, SourceListener, WindowSource } from '../contracts/window-source.ts';
import { connectNow, listenerOf, Unreachable } from '../os/unix-socket.ts';
import { findCompositor, isStranger } from '../wayland/own-session.ts';
import { XDisplay } from './display/display.ts';
import { openServer } from './display/server.ts';
import { X11Source } from './source/x11-source.ts';

/** Little-endian, version 11, no credentials. Even a refusal shows that a server is there. */
const GREETING = Uint8Array.of(0x6c, 0, 11, 0, 0, 0, 0, 0, 0, 0, 0, 0);

export const openSource: OpenWindowSource = (listener, env) => new XwaylandSource(listener, env);

class XwaylandSource implements WindowSource {
  private knock: Socket | null = null;
  private display: XDisplay | null = null;
  private source: X11Source | null = null;

  constructor(
    private readonly listener: SourceListener,
    env: NodeJS.ProcessEnv,
  ) {
    this.unlessLost(() => this.awaitServer(env));
  }

  poll(): Layout | null {
    const layout = this.unlessLost(() => {
      this.display?.events.dispatch();
      return this.source?.poll() ?? null;
    });
    // The compositor puts a fullscreen window over the toons itself, and knows whether it shows.
    return layout && { ...layout, windows: layout.windows.filter(({ fullscreen }) => !fullscreen) };
  }

  close(): void {
    this.knock?.destroy();
    this.display?.events.close();
    this.knock = this.display = this.source = null;
  }

  /**
   * A compositor holds the display's socket while Xwayland starts, and even after it has given up on
   * starting it. libxcb would wait there, and the toons with it.
   */
  private awaitServer(env: NodeJS.ProcessEnv): void {
    const number = /^(?:unix)?:(\d+)/.exec(env.DISPLAY ?? '')?.[1];
    if (number === undefined) return this.lose('DISPLAY names no local display', false);
    const descriptor = connectNow(`/tmp/.X11-unix/X${number}`);
    this.knock = new Socket({ fd: descriptor, readable: true, writable: true });
    if (isStranger(listenerOf(descriptor), findCompositor(env))) {
      return this.lose("DISPLAY names another session's display", false);
    }
    const hungUp = (): void => this.lose('Xwayland hung up', true);
    this.knock.on('error', hungUp).on('end', hungUp).write(GREETING);
    this.knock.once('data', () => {
      this.knock?.destroy();
      this.unlessLost(() => this.open(env));
    });
  }

  private open(env: NodeJS.ProcessEnv): void {
    const { changed } = this.listener;
    const server = openServer(env.DISPLAY);
    try {
      if (!server.isRootless) return this.lose('DISPLAY names a screen of its own', false);
      this.display = new XDisplay(server, null, { changed, ready: changed, alarmed: () => {} });
    } finally {
      if (this.display === null) server.x.close();
    }
    this.source = new X11Source(this.display, this.listener);
    changed();
  }

  private unlessLost<T>(use: () => T): T | null {
    try {
      return use();
    } catch (error) {
      if (!(error instanceof UserError || error instanceof Unreachable)) throw error;
      this.lose(error.message, true);
      return null;
    }
  }

  private lose(reason: string, mayReturn: boolean): void {
    this.close();
    this.listener.lost(reason, mayReturn);
  }
}
