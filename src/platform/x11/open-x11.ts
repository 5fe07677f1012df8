// X11's part for each of the platform's jobs, on one connection.

import type { Platform, PlatformListener, Target } from '../contracts/platform.ts';
import { XDisplay } from './display/display.ts';
import { openServer } from './display/server.ts';
import { X11Pointer } from './pointer/x11-pointer.ts';
import { X11Presenter } from './presenter/x11-presenter.ts';
import { X11Source } from './source/x11-source.ts';

interface X11Parts extends Omit<Platform, 'presence'> {
  /** The toons are on a Wayland desktop, whose own windows X cannot see. */
  readonly missesWindows: boolean;
}

export function openX11(
  target: Target,
  env: NodeJS.ProcessEnv,
  listener: PlatformListener,
): X11Parts {
  const server = openServer(target.display ?? env.DISPLAY);
  let display: XDisplay | undefined;
  try {
    display = new XDisplay(server, target.windowId, listener);
    return {
      source: new X11Source(display, listener),
      presenter: new X11Presenter(display, listener),
      pointer: new X11Pointer(display),
      events: display.events,
      missesWindows: server.isRootless && display.host === null,
    };
  } catch (error) {
    (display?.events ?? server.x).close();
    throw error;
  }
}
