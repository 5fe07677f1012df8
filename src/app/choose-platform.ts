// Picks a window source, a presenter and a pointer for this desktop. No other file of the
// application names a back end.

import type { OpenPlatform, Target } from '../platform/contracts/platform.ts';
import type {
  OpenWindowSource,
  SourceListener,
  WindowSource,
} from '../platform/contracts/window-source.ts';
import { openX11 } from '../platform/x11/open-x11.ts';
import { CombinedSource } from './combined-source.ts';

interface Compositor {
  isRunning(env: NodeJS.ProcessEnv): boolean;
  /** So that no other desktop pays for loading it. */
  load(): Promise<{ readonly openSource: OpenWindowSource }>;
}

/** The Wayland compositors that tell where their windows are. */
const COMPOSITORS: readonly Compositor[] = [
  { isRunning: (env) => !!env.SWAYSOCK, load: () => import('../platform/sway/sway-source.ts') },
];

export async function choosePlatform(
  target: Target,
  env: NodeJS.ProcessEnv,
): Promise<OpenPlatform> {
  const compositor = await COMPOSITORS.find(({ isRunning }) => isRunning(env))?.load();
  return (listener) => {
    const { missesWindows, ...x11 } = openX11(target, env, listener);
    if (!missesWindows) return x11;
    const warn = (reason: string): void => listener.warned(`${reason}; toons see only X11 windows`);
    if (compositor === undefined) {
      warn('this Wayland compositor does not tell where its windows are');
      return x11;
    }
    const openNative = (own: SourceListener): WindowSource => compositor.openSource(own, env);
    return {
      ...x11,
      source: new CombinedSource(x11.source, openNative, { ...listener, lost: warn }),
    };
  };
}
