// What the layer shell's source, presenter and pointer share: the connection, and where the outputs
// lie. Toons live in the real pixels of the sharpest output: logical pixels times `zoom`.

import type { Rect } from '../../common/geometry.ts';
import type { EventPump } from '../contracts/platform.ts';
import type { Address } from '../os/load-library.ts';
import { WaylandConnection } from '../wayland/connection.ts';
import { LayerShell } from '../wayland/layer-shell.ts';
import { Outputs, type Output } from '../wayland/outputs.ts';
import type { Proxy } from '../wayland/proxy.ts';

export class LayerDisplay implements EventPump {
  readonly connection: WaylandConnection;
  readonly shell: LayerShell;
  readonly shm: Proxy<'wl_shm'>;
  /** Without it, a buffer can only have a whole scale. */
  readonly viewporter: Proxy<'wp_viewporter'> | null;
  /** A new list after each change. */
  outputs: readonly Output[] = [];
  zoom = 1;
  /** What each of our surfaces covers. */
  readonly areas = new Map<Address, Rect>();
  private readonly tracked: Outputs;
  private areOutputsStale = false;
  private isPolled = false;
  private isAwaited = false;
  private stopWatching: (() => void) | null = null;

  constructor(
    env: NodeJS.ProcessEnv,
    private readonly onChange: () => void,
  ) {
    const connection = (this.connection = new WaylandConnection(env));
    try {
      this.shell = new LayerShell(connection);
      this.shm = connection.require('wl_shm');
      this.viewporter = connection.bind('wp_viewporter');
      this.tracked = new Outputs(connection, this.shell, () => (this.areOutputsStale = true));
      connection.roundTrip();
    } catch (error) {
      connection.close();
      throw error;
    }
    this.refreshOutputs();
    this.watchSocketIfNeeded();
  }

  dispatch(): void {
    this.connection.dispatch();
    this.connection.assertOpen();
    this.refreshOutputs();
  }

  setPolled(isPolled: boolean): void {
    this.isPolled = isPolled;
    this.watchSocketIfNeeded();
  }

  /** While a picture waits for the compositor, its answer must not wait for the next step. */
  setAwaited(isAwaited: boolean): void {
    this.isAwaited = isAwaited;
    this.watchSocketIfNeeded();
  }

  close(): void {
    this.stopWatching?.();
    this.connection.close();
  }

  private watchSocketIfNeeded(): void {
    if (this.connection.isLost || (this.isPolled && !this.isAwaited)) {
      this.stopWatching?.();
      this.stopWatching = null;
    } else {
      this.stopWatching ??= this.connection.watch(() => this.readSocket());
    }
  }

  private readSocket(): void {
    this.connection.dispatch();
    this.watchSocketIfNeeded();
    if (this.connection.isLost || this.areOutputsStale) this.onChange();
  }

  private refreshOutputs(): void {
    if (!this.areOutputsStale) return;
    this.areOutputsStale = false;
    this.outputs = this.tracked
      .list()
      .map((output) => (this.viewporter ? output : { ...output, scale: Math.ceil(output.scale) }));
    this.zoom = Math.max(1, ...this.outputs.map(({ scale }) => scale));
  }
}
