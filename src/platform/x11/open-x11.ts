// X11's part for each of the platform's jobs, on one connection.

import type { Platform, PlatformListener, Target } from '../contracts/platform.ts';
import { noPresence, type Presence } from '../contracts/presence.ts';
import { XDisplay } from './display/display.ts';
import { openServer } from './display/server.ts';
import { X11Pointer } from './pointer/x11-pointer.ts';
import { X11Presence } from './presence/x11-presence.ts';
import { X11Presenter } from './presenter/x11-presenter.ts';
import { X11Source } from './source/x11-source.ts';

interface X11Parts extends Platform {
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
      presence: presenceOn(display),
      events: display.events,
      missesWindows: server.isRootless && display.host === null,
    };
  } catch (error) {
    (display?.events ?? server.x).close();
    throw error;
  }
}

function presenceOn(display: XDisplay): Presence {
  // The window may be a screen saver's, where the toons are meant to play while the user is away.
  if (display.host !== null) return noPresence('--id names a window');
  if (display.server.isRootless) return noPresence('Xwayland sees the input of X11 windows only');
  return new X11Presence(display);
}
