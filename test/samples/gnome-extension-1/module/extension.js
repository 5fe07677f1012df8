// extension/click-through.ts
import Shell from "gi://Shell";

// src/common/gnome-protocol.ts
var EXTENSION_UUID = "toons@xpenguins";
var EXTENSION_FOLDER = `gnome-shell/extensions/${EXTENSION_UUID}`;
var PROTOCOL = 1;
var SERVICE_NAME = "org.xpenguins.GnomeShell";
var SERVICE_PATH = "/org/xpenguins/GnomeShell";
var CLICK_THROUGH_CLASS = "XpenguinsClickThrough";

// extension/when-gone.ts
import Gio from "gi://Gio";
function whenGone(client, onGone) {
  const stop = () => Gio.bus_unwatch_name(watch);
  const gone = () => {
    stop();
    onGone();
  };
  const { session } = Gio.DBus;
  const watch = Gio.bus_watch_name_on_connection(
    session,
    client,
    Gio.BusNameWatcherFlags.NONE,
    null,
    gone
  );
  return stop;
}

// extension/click-through.ts
var ClickThrough = class {
  clients = /* @__PURE__ */ new Set();
  handler = 0;
  keepFor(client) {
    if (this.clients.has(client)) return;
    if (this.clients.size === 0) {
      this.handler = global.display.connect("window-created", (_, window) => letClicksPass(window));
    }
    this.clients.add(client);
    whenGone(client, () => {
      this.clients.delete(client);
      if (this.clients.size === 0) global.display.disconnect(this.handler);
    });
  }
};
function letClicksPass(window) {
  if (window.is_override_redirect() && window.get_wm_class() === CLICK_THROUGH_CLASS) {
    Shell.util_set_hidden_from_pick(window.get_compositor_private(), true);
  }
}

// extension/service.ts
import Gio2 from "gi://Gio";
import GLib2 from "gi://GLib";

// extension/desktop-watch.ts
import GLib from "gi://GLib";
import { layoutManager, overview, sessionMode } from "resource:///org/gnome/shell/ui/main.js";
var WINDOW_SIGNALS = [
  "position-changed",
  "size-changed",
  "shown",
  "workspace-changed",
  "notify::minimized",
  "notify::maximized-horizontally",
  "notify::maximized-vertically",
  "notify::fullscreen",
  "notify::window-type"
];
var DesktopWatch = class {
  constructor(onChange) {
    this.onChange = onChange;
    const { display, workspace_manager: workspaces } = global;
    this.listen(display, ["restacked", "workareas-changed"]);
    this.keep(
      display,
      display.connect("window-created", (_, window) => this.follow(window))
    );
    this.listen(workspaces, ["active-workspace-changed", "showing-desktop-changed"]);
    this.keep(
      workspaces,
      workspaces.connect("active-workspace-changed", () => void this.workspaceSwitches++)
    );
    this.listen(layoutManager, ["monitors-changed"]);
    this.listen(overview, ["showing", "hidden"]);
    this.listen(sessionMode, ["updated"]);
    for (const window of display.list_all_windows()) this.follow(window);
  }
  onChange;
  workspaceSwitches = 0;
  handlers = /* @__PURE__ */ new Map();
  idle = 0;
  close() {
    for (const emitter of this.handlers.keys()) this.release(emitter);
    if (this.idle !== 0) GLib.source_remove(this.idle);
  }
  follow(window) {
    if (window.is_override_redirect()) return;
    this.listen(window, [...WINDOW_SIGNALS, "unmanaged"]);
    this.keep(
      window,
      window.connect("unmanaged", () => this.release(window))
    );
  }
  listen(emitter, signals) {
    for (const signal2 of signals)
      this.keep(
        emitter,
        emitter.connect(signal2, () => this.tellSoon())
      );
  }
  keep(emitter, handler) {
    this.handlers.set(emitter, [...this.handlers.get(emitter) ?? [], handler]);
  }
  release(emitter) {
    for (const handler of this.handlers.get(emitter) ?? []) emitter.disconnect(handler);
    this.handlers.delete(emitter);
  }
  tellSoon() {
    this.idle ||= GLib.idle_add(GLib.PRIORITY_DEFAULT, () => {
      this.idle = 0;
      this.onChange();
      return GLib.SOURCE_REMOVE;
    });
  }
};

// extension/describe-desktop.ts
import Meta from "gi://Meta";
import { overview as overview2, sessionMode as sessionMode2 } from "resource:///org/gnome/shell/ui/main.js";
var ROLES = {
  [Meta.WindowType.DESKTOP]: "desktop",
  [Meta.WindowType.DOCK]: "panel",
  [Meta.WindowType.DROPDOWN_MENU]: "popup",
  [Meta.WindowType.POPUP_MENU]: "popup",
  [Meta.WindowType.TOOLTIP]: "popup"
};
function describeDesktop(workspaceSwitches) {
  const { display } = global;
  const workspace = global.workspace_manager.get_active_workspace();
  const windows = display.sort_windows_by_stacking(workspace.list_windows().filter(isToBeTold));
  return {
    protocol: PROTOCOL,
    monitors: Array.from({ length: display.get_n_monitors() }, (_, index) => ({
      rect: plain(display.get_monitor_geometry(index)),
      workArea: plain(workspace.get_work_area_for_monitor(index)),
      scale: display.get_monitor_scale(index)
    })),
    windows: windows.map(describeWindow),
    workspaceSwitches,
    isCovered: overview2.visible || sessionMode2.isLocked
  };
}
function isToBeTold(window) {
  return !window.is_override_redirect() && !window.is_hidden() && window.showing_on_its_workspace();
}
function describeWindow(window) {
  const { maximized_horizontally: isWide, maximized_vertically: isTall } = window;
  return {
    id: window.get_stable_sequence(),
    role: ROLES[window.get_window_type()] ?? "normal",
    frame: plain(window.get_frame_rect()),
    isMaximised: isTall && isWide,
    isTiled: isTall && !isWide,
    isFullscreen: window.is_fullscreen()
  };
}
function plain({ x, y, width, height }) {
  return { x, y, width, height };
}

// extension/pointer-watch.ts
import Meta2 from "gi://Meta";
import { sessionMode as sessionMode3 } from "resource:///org/gnome/shell/ui/main.js";
var PointerWatch = class {
  constructor(tell) {
    this.tell = tell;
  }
  tell;
  waiting = /* @__PURE__ */ new Set();
  /** What each client was last told. */
  believed = /* @__PURE__ */ new Map();
  stopListening = null;
  watch(client) {
    this.waiting.add(client);
    this.tellOfMove();
  }
  forget(client) {
    this.waiting.delete(client);
    this.believed.delete(client);
    this.listenIfAwaited();
  }
  tellOfMove() {
    const [x, y] = global.get_pointer();
    const place = `${x},${y}`;
    for (const client of this.waiting) {
      if (sessionMode3.isLocked || this.believed.get(client) === place) continue;
      this.waiting.delete(client);
      this.believed.set(client, place);
      this.tell(client, x, y);
    }
    this.listenIfAwaited();
  }
  listenIfAwaited() {
    if (this.waiting.size === 0) {
      this.stopListening?.();
      this.stopListening = null;
    } else if (this.stopListening === null) {
      const tracker = findCursorTracker();
      const handler = tracker.connect("position-invalidated", () => this.tellOfMove());
      this.stopListening = () => tracker.disconnect(handler);
    }
  }
};
function findCursorTracker() {
  const older = Meta2.CursorTracker;
  return older.get_for_display?.(global.display) ?? global.backend.get_cursor_tracker();
}

// extension/service.ts
var INTERFACE = `<node><interface name="${SERVICE_NAME}">
  <method name="Read"><arg name="report" type="s" direction="out"/></method>
  <signal name="Changed"><arg name="report" type="s"/></signal>
  <method name="WatchPointer"/>
  <method name="UnwatchPointer"/>
  <signal name="PointerMoved"><arg name="x" type="i"/><arg name="y" type="i"/></signal>
</interface></node>`;
var Service = class {
  constructor(onClient) {
    this.onClient = onClient;
    const { session } = Gio2.DBus;
    this.exported.export(session, SERVICE_PATH);
    this.ownership = Gio2.bus_own_name_on_connection(
      session,
      SERVICE_NAME,
      Gio2.BusNameOwnerFlags.NONE,
      null,
      null
    );
  }
  onClient;
  exported = Gio2.DBusExportedObject.wrapJSObject(INTERFACE, this);
  ownership;
  /** Each with the way to stop waiting for its end. */
  clients = /* @__PURE__ */ new Map();
  /** What each client last read, until it is told of a change. */
  believed = /* @__PURE__ */ new Map();
  pointer = new PointerWatch(
    (client, x, y) => signal(client, "PointerMoved", new GLib2.Variant("(ii)", [x, y]))
  );
  watch = null;
  /** GJS gives a method its invocation, and so the caller's name, if it ends in `Async`. */
  ReadAsync(_, invocation) {
    const client = this.admit(invocation);
    const report = this.report();
    this.believed.set(client, report);
    invocation.return_value(new GLib2.Variant("(s)", [report]));
  }
  WatchPointerAsync(_, invocation) {
    this.pointer.watch(this.admit(invocation));
    invocation.return_value(null);
  }
  UnwatchPointerAsync(_, invocation) {
    this.pointer.forget(invocation.get_sender());
    invocation.return_value(null);
  }
  close() {
    Gio2.bus_unown_name(this.ownership);
    this.exported.unexport();
    for (const [client, stopWaiting] of this.clients) {
      stopWaiting();
      this.forget(client);
    }
  }
  /** Gives the caller's name. */
  admit(invocation) {
    const client = invocation.get_sender();
    if (!this.clients.has(client)) {
      this.onClient(client);
      this.clients.set(
        client,
        whenGone(client, () => this.forget(client))
      );
    }
    return client;
  }
  report() {
    this.watch ??= new DesktopWatch(() => this.tellOfChange());
    return JSON.stringify(describeDesktop(this.watch.workspaceSwitches));
  }
  tellOfChange() {
    if (this.believed.size === 0) return;
    const report = this.report();
    for (const [client, belief] of this.believed) {
      if (belief === report) continue;
      this.believed.delete(client);
      signal(client, "Changed", new GLib2.Variant("(s)", [report]));
    }
  }
  forget(client) {
    this.clients.delete(client);
    this.believed.delete(client);
    this.pointer.forget(client);
    if (this.clients.size > 0) return;
    this.watch?.close();
    this.watch = null;
  }
};
function signal(client, name, body) {
  Gio2.DBus.session.emit_signal(client, SERVICE_PATH, SERVICE_NAME, name, body);
}

// extension/extension.ts
var ToonsExtension = class {
  clickThrough = new ClickThrough();
  service = null;
  enable() {
    this.service = new Service((client) => this.clickThrough.keepFor(client));
  }
  disable() {
    this.service?.close();
    this.service = null;
  }
};
export {
  ToonsExtension as default
};
