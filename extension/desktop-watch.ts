// Listens for whatever may change the report, and tells once for each burst of signals.

import Clutter from 'gi://Clutter';
import GLib from 'gi://GLib';
import GObject from 'gi://GObject';
import type Meta from 'gi://Meta';
import { layoutManager, overview, sessionMode } from 'resource:///org/gnome/shell/ui/main.js';
import { partsOf, type Panel } from './find-panels.ts';

interface Emitter {
  connect(signal: string, handler: () => void): number;
  disconnect(id: number): void;
}

const WINDOW_SIGNALS = [
  'position-changed',
  'size-changed',
  'shown',
  'workspace-changed',
  'notify::minimized',
  'notify::maximized-horizontally',
  'notify::maximized-vertically',
  'notify::fullscreen',
  'notify::window-type',
  'notify::above',
];
const PANEL_SIGNALS = [
  'notify::allocation',
  'notify::mapped',
  'notify::translation-x',
  'notify::translation-y',
];

export class DesktopWatch {
  workspaceSwitches = 0;
  private readonly handlers = new Map<Emitter, number[]>();
  private idle = 0;

  constructor(private readonly onChange: () => void) {
    const { display, workspace_manager: workspaces } = global;
    this.listen(display, ['restacked', 'workareas-changed']);
    this.keep(
      display,
      display.connect('window-created', (_, window) => this.follow(window)),
    );
    this.listen(workspaces, ['active-workspace-changed', 'showing-desktop-changed']);
    this.keep(
      workspaces,
      workspaces.connect('active-workspace-changed', () => void this.workspaceSwitches++),
    );
    this.listen(layoutManager, ['monitors-changed']);
    // The signal was renamed in 46.
    const hasNewName = GObject.signal_lookup('child-added', Clutter.Actor.$gtype) !== 0;
    this.listen(layoutManager.uiGroup, [hasNewName ? 'child-added' : 'actor-added']);
    this.listen(overview, ['showing', 'hidden']);
    this.listen(sessionMode, ['updated']);
    for (const window of display.list_all_windows()) this.follow(window);
  }

  followPanels(panels: readonly Panel[]): void {
    for (const part of panels.flatMap(partsOf)) {
      if (!this.handlers.has(part)) this.listenUntil(part, 'destroy', PANEL_SIGNALS);
    }
  }

  close(): void {
    for (const emitter of this.handlers.keys()) this.release(emitter);
    if (this.idle !== 0) GLib.source_remove(this.idle);
  }

  private follow(window: Meta.Window): void {
    if (!window.is_override_redirect()) this.listenUntil(window, 'unmanaged', WINDOW_SIGNALS);
  }

  private listenUntil(emitter: Emitter, end: string, signals: readonly string[]): void {
    this.listen(emitter, [...signals, end]);
    this.keep(
      emitter,
      emitter.connect(end, () => this.release(emitter)),
    );
  }

  private listen(emitter: Emitter, signals: readonly string[]): void {
    for (const signal of signals)
      this.keep(
        emitter,
        emitter.connect(signal, () => this.tellSoon()),
      );
  }

  private keep(emitter: Emitter, handler: number): void {
    this.handlers.set(emitter, [...(this.handlers.get(emitter) ?? []), handler]);
  }

  private release(emitter: Emitter): void {
    for (const handler of this.handlers.get(emitter) ?? []) emitter.disconnect(handler);
    this.handlers.delete(emitter);
  }

  private tellSoon(): void {
    // At an idle priority, a Shell that is busy drawing a drag would never get to it.
    this.idle ||= GLib.idle_add(GLib.PRIORITY_DEFAULT, () => {
      this.idle = 0;
      this.onChange();
      return GLib.SOURCE_REMOVE;
    });
  }
}
