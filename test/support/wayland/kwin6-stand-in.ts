// Runs our script against a stand-in for what KWin 6 gives to scripts. The names are those of
// KWin's window.h and scripting/workspace_wrapper.h; like KWin's objects, these have no others.

import { randomUUID } from 'node:crypto';
import { runInNewContext } from 'node:vm';

const AREAS = { MaximizeArea: 2, ScreenArea: 7 };

class Signal {
  private readonly handlers: ((...values) => void)[] = [];
  connect(handler) {
    this.handlers.push(handler);
  }
  emit(...values) {
    for (const handler of this.handlers) handler(...values);
  }
}

const signals = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [name, new Signal()]));
/** Qt's lists are no arrays. */
const list = (items) => ({ ...items, length: items.length });
export const rect = (x, y, width, height) => ({ x, y, width, height });

/** Each property that can change, and the signal that says so. */
const NOTIFIERS = {
  frameGeometry: 'frameGeometryChanged',
  stackingOrder: 'stackingOrderChanged',
  minimized: 'minimizedChanged',
  hidden: 'hiddenChanged',
  opacity: 'opacityChanged',
  fullScreen: 'fullScreenChanged',
  maximizeMode: 'maximizedChanged',
  tile: 'tileChanged',
  desktops: 'desktopsChanged',
  activities: 'activitiesChanged',
  output: 'outputChanged',
};

export class KWin6 {
  readonly desktops = [{ id: randomUUID() }, { id: randomUUID() }];
  readonly screens = [
    { name: 'eDP-1', geometry: rect(0, 0, 1536, 864), free: rect(0, 0, 1536, 820) },
    { name: 'DP-2', geometry: rect(1536, 0, 1920, 1080), free: rect(1536, 0, 1920, 1080) },
  ];
  readonly workspace;
  readonly calls: { member: string; argument: string; onReply?: (value?) => void }[] = [];
  private readonly timers: { due: number | null; timeout: Signal }[] = [];
  private windows: object[] = [];
  private now = 0;

  constructor() {
    this.workspace = {
      currentDesktop: this.desktops[0],
      currentActivity: 'work',
      cursorPos: Object.create({ x: 0, y: 0 }),
      screens: list(this.screens),
      windowList: () => list(this.windows),
      clientArea: (option, screen, desktop) => {
        if (!this.screens.includes(screen) || !this.desktops.includes(desktop)) {
          throw new TypeError('Could not convert argument');
        }
        return { [AREAS.ScreenArea]: screen.geometry, [AREAS.MaximizeArea]: screen.free }[option];
      },
      ...signals('windowAdded', 'windowRemoved', 'screensChanged', 'virtualScreenGeometryChanged'),
      ...signals('currentDesktopChanged', 'currentActivityChanged', 'cursorPosChanged'),
    };
  }

  run(code: string, job = 'Report'): void {
    const { timers } = this;
    const clock = () => this.now;
    class QTimer {
      due: number | null = null;
      timeout = new Signal();
      constructor() {
        timers.push(this);
      }
      get active() {
        return this.due !== null;
      }
      start(milliseconds) {
        this.due = clock() + milliseconds;
      }
    }
    const callDBus = (_destination, _path, _interface, member, argument, onReply) =>
      void this.calls.push({ member, argument, onReply });
    const XPENGUINS = { recipient: ':1.7', pluginName: 'xpenguins:1.7', job };
    runInNewContext(code, { workspace: this.workspace, KWin: AREAS, QTimer, callDBus, XPENGUINS });
  }

  /** Lets KWin's own clock run. */
  pass(milliseconds: number): void {
    for (const end = this.now + milliseconds; this.now < end; this.now++) {
      for (const timer of this.timers) {
        if (timer.due === null || timer.due > this.now) continue;
        timer.due = null;
        timer.timeout.emit();
      }
    }
  }

  open(resourceClass: string, frameGeometry, more = {}) {
    const window = {
      internalId: `{${randomUUID()}}`,
      resourceClass,
      resourceName: resourceClass,
      get caption() {
        throw new Error('a title was read');
      },
      frameGeometry,
      stackingOrder: this.windows.length,
      output: this.screens[0],
      desktops: list([this.workspace.currentDesktop]),
      activities: list([]),
      opacity: 1,
      maximizeMode: 0,
      tile: null,
      managed: true,
      fullScreen: false,
      ...signals(...Object.values(NOTIFIERS)),
      ...more,
    };
    this.windows.push(window);
    this.workspace.windowAdded.emit(window);
    return window;
  }

  change(window, property: keyof typeof NOTIFIERS, value): void {
    window[property] = Array.isArray(value) ? list(value) : value;
    window[NOTIFIERS[property]].emit();
  }

  close(window): void {
    window.deleted = true;
    this.windows = this.windows.filter((each) => each !== window);
    this.workspace.windowRemoved.emit(window);
  }

  /** A QPoint's fields are out of JSON's sight. */
  movePointer(x: number, y: number): void {
    this.workspace.cursorPos = Object.create({ x, y });
    this.workspace.cursorPosChanged.emit();
  }

  switchTo(property: 'currentDesktop' | 'currentActivity', value): void {
    this.workspace[property] = value;
    this.workspace[`${property}Changed`].emit();
  }
}
