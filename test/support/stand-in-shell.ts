// As much of GNOME Shell 45 and later as the extension may use, written from its documents. It has
// only what every such version has: no `imports`, Meta.Rectangle or get_maximized, for instance.

import { transform } from 'esbuild';
import { runInNewContext } from 'node:vm';
import type { Rect } from '../../src/common/geometry.ts';

export const WindowType = {
  NORMAL: 0,
  DESKTOP: 1,
  DOCK: 2,
  DROPDOWN_MENU: 9,
  POPUP_MENU: 10,
  TOOLTIP: 11,
};

/** As in GObject, an unknown signal or handler is an error. */
class Emitter {
  readonly handlers = new Map<number, { signal: string; handler }>();
  private lastId = 0;

  constructor(private readonly signals: readonly string[]) {}

  connect(signal: string, handler): number {
    if (!this.signals.includes(signal)) throw new Error(`No signal ${signal}`);
    this.handlers.set(++this.lastId, { signal, handler });
    return this.lastId;
  }

  disconnect(id: number): void {
    if (!this.handlers.delete(id)) throw new Error(`No handler ${id}`);
  }

  emit(signal: string, ...args: unknown[]): void {
    for (const each of this.handlers.values())
      if (each.signal === signal) each.handler(this, ...args);
  }
}

/** An Mtk.Rectangle keeps its fields on its prototype, out of JSON's sight. */
const native = (rect: Rect): Rect => Object.create(rect);

export class StandInWindow extends Emitter {
  readonly actor = { isHiddenFromPick: false };
  maximized_horizontally = false;
  maximized_vertically = false;
  type = WindowType.NORMAL;
  wmClass = 'Editor';
  workspace = 0;
  isOverrideRedirect = false;
  isHidden = false;
  isMinimised = false;
  isFullscreen = false;

  constructor(
    readonly id: number,
    public frame: Rect,
  ) {
    const properties = [
      'minimized',
      'maximized-horizontally',
      'maximized-vertically',
      'fullscreen',
      'window-type',
    ];
    const events = ['position-changed', 'size-changed', 'shown', 'workspace-changed', 'unmanaged'];
    super([...events, ...properties.map((name) => `notify::${name}`)]);
  }

  get_stable_sequence = () => this.id;
  get_frame_rect = () => native(this.frame);
  get_window_type = () => this.type;
  get_wm_class = () => this.wmClass;
  get_compositor_private = () => this.actor;
  is_override_redirect = () => this.isOverrideRedirect;
  is_hidden = () => this.isHidden;
  is_fullscreen = () => this.isFullscreen;
  showing_on_its_workspace = () => !this.isMinimised;
}

export class StandInShell {
  /** Bottom to top. */
  windows: StandInWindow[] = [];
  workspace = 0;
  /** The clients that were sent `Changed`, in order. */
  readonly told: string[] = [];
  /** The report in the last of those. */
  lastTold = null;
  /** Each `PointerMoved`, as its client and place. */
  readonly toldOfPointer: [string, number, number][] = [];
  readonly cursorTracker = new Emitter(['position-invalidated']);
  readonly names = new Set<string>();
  readonly nameWatches = new Map<number, { name: string; vanished(): void }>();
  readonly idles = new Map<number, () => void>();
  readonly overview = Object.assign(new Emitter(['showing', 'hidden']), { visible: false });
  readonly sessionMode = Object.assign(new Emitter(['updated']), { isLocked: false });
  readonly layoutManager = new Emitter(['monitors-changed']);
  readonly display = Object.assign(
    new Emitter(['window-created', 'restacked', 'workareas-changed']),
    {
      list_all_windows: () => [...this.windows],
      sort_windows_by_stacking: (some) => this.windows.filter((each) => some.includes(each)),
      get_n_monitors: () => 2,
      get_monitor_geometry: (index) => native({ x: 800 * index, y: 0, width: 800, height: 600 }),
      get_monitor_scale: (index) => [1, 1.5][index],
    },
  );
  readonly workspaces = Object.assign(
    new Emitter(['active-workspace-changed', 'showing-desktop-changed']),
    {
      get_active_workspace: () => ({
        list_windows: () =>
          this.windows.filter(({ workspace }) => workspace === this.workspace).toReversed(),
        get_work_area_for_monitor: (index) =>
          native({ x: 800 * index, y: 32, width: 800, height: 568 }),
      }),
    },
  );
  private pointer = [0, 0];
  private served = null;
  private lastId = 0;

  /** `trackerFrom` is the one part that differs among these versions. */
  constructor(private readonly trackerFrom: 'display' | 'backend' = 'backend') {}

  get handlerCount(): number {
    const { display, workspaces, overview, sessionMode, layoutManager, windows } = this;
    const emitters = [
      display,
      workspaces,
      overview,
      sessionMode,
      layoutManager,
      this.cursorTracker,
      ...windows,
    ];
    return emitters.reduce((sum, { handlers }) => sum + handlers.size, 0);
  }

  /** Gives the extension's object, as Shell makes it from the module's default export. */
  async load(source: string) {
    const { code } = await transform(source, { format: 'cjs' });
    const modules = this.modules();
    const module = { exports: { default: null } };
    const global = {
      display: this.display,
      workspace_manager: this.workspaces,
      backend:
        this.trackerFrom === 'backend' ? { get_cursor_tracker: () => this.cursorTracker } : {},
      get_pointer: () => [...this.pointer, 0],
    };
    runInNewContext(code, { module, global, require: (name) => modules[name] });
    return new module.exports.default({ uuid: 'toons@xpenguins' });
  }

  open(id: number, frame: Rect, traits: Partial<StandInWindow> = {}): StandInWindow {
    const window = Object.assign(new StandInWindow(id, frame), traits);
    this.windows.push(window);
    this.display.emit('window-created', window);
    return window;
  }

  read(client: string) {
    let reply;
    this.served.ReadAsync([], {
      get_sender: () => client,
      return_value: ({ value }) => ([reply] = value),
    });
    return JSON.parse(reply);
  }

  call(client: string, method: 'WatchPointer' | 'UnwatchPointer'): void {
    this.served[`${method}Async`]([], { get_sender: () => client, return_value() {} });
  }

  movePointer(x: number, y: number): void {
    this.pointer = [x, y];
    this.cursorTracker.emit('position-invalidated');
  }

  leave(client: string): void {
    for (const { name, vanished } of this.nameWatches.values()) if (name === client) vanished();
  }

  /** Runs the main loop until it is idle, and gives who was told of a change meanwhile. */
  settle(): string[] {
    for (const [id, run] of this.idles) {
      this.idles.delete(id);
      run();
    }
    return this.told.splice(0);
  }

  private modules() {
    const add = (map, value) => (map.set(++this.lastId, value), this.lastId);
    const { overview, sessionMode, layoutManager } = this;
    return {
      'resource:///org/gnome/shell/ui/main.js': { overview, sessionMode, layoutManager },
      'gi://Meta': {
        WindowType,
        CursorTracker:
          this.trackerFrom === 'display' ? { get_for_display: () => this.cursorTracker } : {},
      },
      'gi://Shell': { util_set_hidden_from_pick: (actor, is) => (actor.isHiddenFromPick = is) },
      'gi://GLib': {
        idle_add: (_priority, run) => add(this.idles, run),
        source_remove: (id) => this.idles.delete(id),
        Variant: class {
          constructor(
            readonly signature: string,
            readonly value: unknown,
          ) {}
        },
      },
      'gi://Gio': {
        BusNameOwnerFlags: { NONE: 0 },
        BusNameWatcherFlags: { NONE: 0 },
        DBus: {
          session: {
            emit_signal: (client, _path, _interface, name, body) => {
              if (name === 'PointerMoved') return this.toldOfPointer.push([client, ...body.value]);
              this.told.push(client);
              this.lastTold = JSON.parse(body.value[0]);
            },
          },
        },
        DBusExportedObject: {
          wrapJSObject: (_xml, object) => ({
            export: () => (this.served = object),
            unexport: () => (this.served = null),
          }),
        },
        bus_own_name_on_connection: (_bus, name) => this.names.add(name).size,
        bus_unown_name: () => this.names.clear(),
        bus_watch_name_on_connection: (_bus, name, _flags, _appeared, vanished) =>
          add(this.nameWatches, { name, vanished }),
        bus_unwatch_name: (id) => this.nameWatches.delete(id),
      },
    };
  }
}
