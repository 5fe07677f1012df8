// The monitors and windows that sway tells of through its socket.

import { connect, type Socket } from 'node:net';
import { resolve } from 'node:path';
import type { Layout } from '../contracts/layout.ts';
import type { OpenWindowSource, SourceListener, WindowSource } from '../contracts/window-source.ts';
import { encodeMessage, MessageType, readMessages } from './ipc.ts';
import { readTree, type SwayNode } from './read-tree.ts';
import { UsableSizes } from './usable-sizes.ts';

/** sway sends no event when a floating window is dragged, so it is asked: often, if one just was. */
const ASK_AT_REST_MS = 200;
const ASK_FOR_BARS_MS = 2000;
const STAY_ALERT_MS = 1000;

export const openSource: OpenWindowSource = (listener, env) => {
  const { SWAYSOCK = '', XDG_RUNTIME_DIR = '', WAYLAND_DISPLAY } = env;
  const waylandPath = WAYLAND_DISPLAY && resolve(XDG_RUNTIME_DIR, WAYLAND_DISPLAY);
  return new SwaySource(SWAYSOCK, listener, waylandPath);
};

class SwaySource implements WindowSource {
  private unread: Layout | null = null;
  private isConnected = true;
  private readonly socket: Socket;
  private readonly usable: UsableSizes | null;
  private description = '';
  private hasFloating = false;
  private awaitsTree = false;
  private askedAt = 0;
  private changedAt = 0;

  constructor(
    path: string,
    private readonly listener: SourceListener,
    waylandPath?: string,
  ) {
    this.usable = waylandPath ? new UsableSizes(waylandPath, () => this.askForTree()) : null;
    this.socket = connect(path);
    this.socket.on('error', (error) => this.lose(`cannot use sway's socket (${error.message})`));
    this.socket.on('end', () => this.lose('sway closed its socket'));
    readMessages(this.socket, (type, payload) => this.receive(type, payload));
    this.socket.write(encodeMessage(MessageType.Subscribe, '["window","workspace"]'));
    this.askForTree();
  }

  poll(): Layout | null {
    const now = performance.now();
    const atRest = this.hasFloating ? ASK_AT_REST_MS : ASK_FOR_BARS_MS;
    if (now - this.changedAt < STAY_ALERT_MS || now - this.askedAt >= atRest) this.askForTree();
    const layout = this.unread;
    this.unread = null;
    return layout;
  }

  close(): void {
    this.isConnected = false;
    this.socket.destroy();
    this.usable?.close();
  }

  /** Messages keep their order, so a tree that is still to come is newer than any event so far. */
  private askForTree(): void {
    if (this.awaitsTree || !this.isConnected) return;
    this.awaitsTree = true;
    this.askedAt = performance.now();
    this.socket.write(encodeMessage(MessageType.GetTree));
  }

  private receive(type: number, payload: Buffer): void {
    if (type === MessageType.WorkspaceEvent) this.listener.workspaceSwitched();
    if (type !== MessageType.GetTree) return this.askForTree();
    this.awaitsTree = false;
    const layout = readTree(JSON.parse(payload.toString()) as SwayNode, this.usable?.byOutput);
    const description = JSON.stringify(layout);
    if (description === this.description) return;
    this.description = description;
    this.unread = layout;
    this.hasFloating = layout.windows.some(
      (window) => window.role === 'normal' && !window.fillsItsPlace,
    );
    this.changedAt = performance.now();
    this.listener.changed();
  }

  private lose(reason: string): void {
    if (!this.isConnected) return;
    this.close();
    this.listener.lost(reason);
  }
}
