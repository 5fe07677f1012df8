// How much of each output the bars leave, whichever program draws them. sway's tree does not tell.

import type { Size } from '../../../common/geometry.ts';
import { UserError } from '../../../common/user-error.ts';
import { WaylandConnection } from '../../wayland/connection.ts';
import { LayerShell } from '../../wayland/layer-shell.ts';
import { Outputs } from '../../wayland/outputs.ts';

export interface UsableSizes {
  byOutput(): Map<string, Size>;
  close(): void;
}

interface SizesListener {
  changed(): void;
  lost(): void;
}

/** `null` if sway's Wayland display cannot be reached. */
export function watchUsableSizes(
  env: NodeJS.ProcessEnv,
  listener: SizesListener,
): UsableSizes | null {
  if (!env.WAYLAND_DISPLAY) return null;
  let connection: WaylandConnection | undefined;
  try {
    connection = new WaylandConnection(env);
    return watch(connection, listener);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    connection?.close();
    return null;
  }
}

function watch(connection: WaylandConnection, { changed, lost }: SizesListener): UsableSizes {
  const outputs = new Outputs(connection, new LayerShell(connection), changed);
  connection.flush();
  const stopWatching = connection.watch(() => {
    connection.dispatch();
    if (!connection.isLost) return;
    stopWatching();
    lost();
  });
  return {
    byOutput: () => new Map(outputs.list().map(({ name, usable }) => [name, usable])),
    close: () => {
      stopWatching();
      connection.close();
    },
  };
}
