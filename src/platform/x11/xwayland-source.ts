// The X11 windows of a Wayland desktop whose toons are drawn without X11.

import { UserError } from '../../common/user-error.ts';
import type { Layout } from '../contracts/layout.ts';
import type { OpenWindowSource, SourceListener } from '../contracts/window-source.ts';
import { Display } from './display/display.ts';
import { openServer } from './display/server.ts';
import { X11Source } from './source/x11-source.ts';

export const openXwaylandSource: OpenWindowSource = (listener, env) => {
  let display: Display | null = null;
  let source: X11Source | null = null;
  const close = (): void => {
    display?.events.close();
    display = source = null;
  };
  const unlessLost = <T>(use: () => T): T | null => {
    try {
      return use();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      close();
      listener.lost(error.message);
      return null;
    }
  };
  const poll = (): Layout | null => {
    display?.events.dispatch();
    return source?.poll() ?? null;
  };
  display = unlessLost(() => openRootless(env, listener));
  source = display && unlessLost(() => new X11Source(display!, listener));
  return { poll: () => unlessLost(poll), close };
};

function openRootless(env: NodeJS.ProcessEnv, { changed }: SourceListener): Display {
  const server = openServer(env.DISPLAY);
  try {
    if (!server.isRootless) throw new UserError('DISPLAY names a screen of its own');
    return new Display(server, null, { changed, ready: changed, alarmed: () => {} });
  } catch (error) {
    server.x.close();
    throw error;
  }
}
