// The displays by which toons and their clients find each other.

import { UserError } from '../../common/user-error.ts';

export interface Displays {
  readonly x11?: string;
  /** A path, or a name in XDG_RUNTIME_DIR. */
  readonly wayland?: string;
}

/** An X display that the user names stands alone. Otherwise both of the session's count. */
export function chooseDisplays(given: string | undefined, env: NodeJS.ProcessEnv): Displays {
  const x11 = (given ?? env.DISPLAY) || undefined;
  const wayland = (given === undefined && env.WAYLAND_DISPLAY) || undefined;
  if (!x11 && !wayland) throw new UserError('no display is named; set DISPLAY or give --display');
  return { x11, wayland };
}

export const noToonsOn = ({ x11, wayland }: Displays): string =>
  `no toons are running on display ${x11 ?? wayland}`;
