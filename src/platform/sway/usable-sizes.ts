// How much of each output the bars leave, whichever program draws them. A layer surface anchored
// to all four edges is told just that. Ours never get a picture, so they show and catch nothing.

import type { Size } from './usable-area.ts';
import { DISPLAY, readString, WaylandWire } from './wayland-wire.ts';

const Request = {
  getRegistry: 1,
  bind: 0,
  createSurface: 0,
  commit: 6,
  getLayerSurface: 0,
  setAnchor: 1,
  ackConfigure: 6,
} as const;
const Event = { global: 0, outputName: 4, configure: 0 } as const;
const FIRST_OUTPUT_VERSION_WITH_NAMES = 4;
const BACKGROUND_LAYER = 0;
const ALL_EDGES = 0xf;

export class UsableSizes {
  /** By the output's name; empty if the compositor does not tell. */
  readonly byOutput = new Map<string, Size>();
  private readonly wire: WaylandWire;
  private readonly registry: number;
  private compositor = 0;
  private layerShell = 0;

  constructor(
    path: string,
    private readonly onChange: () => void,
  ) {
    this.wire = new WaylandWire(path, () => this.byOutput.clear());
    this.registry = this.wire.newId((event, body) => event === Event.global && this.bind(body));
    this.wire.send(DISPLAY, Request.getRegistry, this.registry);
  }

  close(): void {
    this.wire.close();
  }

  private bind(global: Buffer): void {
    const kind = readString(global, 4);
    const bind = (version: number, id: number): number => {
      this.wire.send(this.registry, Request.bind, global.readUInt32LE(0), kind, version, id);
      return id;
    };
    const offered = global.readUInt32LE(global.length - 4);
    if (kind === 'wl_compositor') this.compositor = bind(1, this.wire.newId());
    else if (kind === 'zwlr_layer_shell_v1') this.layerShell = bind(1, this.wire.newId());
    else if (kind === 'wl_output' && offered >= FIRST_OUTPUT_VERSION_WITH_NAMES) {
      // Its name comes after all the globals that were there at the start.
      const output = this.wire.newId((event, body) => {
        if (event === Event.outputName) this.measure(output, readString(body, 0));
      });
      bind(FIRST_OUTPUT_VERSION_WITH_NAMES, output);
    }
  }

  private measure(output: number, name: string): void {
    const { wire, compositor, layerShell } = this;
    if (compositor === 0 || layerShell === 0) return;
    const surface = wire.newId();
    wire.send(compositor, Request.createSurface, surface);
    const layer = wire.newId((event, body) => {
      if (event !== Event.configure) return;
      wire.send(layer, Request.ackConfigure, body.readUInt32LE(0));
      this.byOutput.set(name, { width: body.readUInt32LE(4), height: body.readUInt32LE(8) });
      this.onChange();
    });
    const place = [surface, output, BACKGROUND_LAYER];
    wire.send(layerShell, Request.getLayerSurface, layer, ...place, 'xpenguins');
    wire.send(layer, Request.setAnchor, ALL_EDGES);
    wire.send(surface, Request.commit);
  }
}
