// The monitors and windows that sway tells of through its socket.

import { connect, type Socket } from 'node:net';
import type { Layout } from '../contracts/layout.ts';
import type { OpenWindowSource, SourceListener, WindowSource } from '../contracts/window-source.ts';
import { encodeMessage, MessageType, readMessages } from './ipc.ts';
import { readTree, type SwayNode } from './read-tree.ts';
import { watchUsableSizes, type UsableSizes } from './usable-sizes.ts';

/** sway sends no event when a floating window is dragged, so it is asked: often, if one just was. */
const ASK_AT_REST_MS = 200;
/** Nor when tiles are resized, which matters only with --solid-backdrops. */
const ASK_FOR_TILES_MS = 2000;
const STAY_ALERT_MS = 1000;
const PATIENCE_MS = 5000;

export const openSource: OpenWindowSource = (listener, env) => new SwaySource(listener, env);

class SwaySource implements WindowSource {
  private unread: Layout | null = null;
  private isConnected = true;
  private readonly socket: Socket;
  private readonly usable: UsableSizes | null;
  private description = '';
  private hasFloating = false;
  private hasTiles = false;
  private treeDeadline: NodeJS.Timeout | undefined;
  private askedAt = 0;
  private changedAt = 0;

  constructor(
    private readonly listener: SourceListener,
    env: NodeJS.ProcessEnv,
  ) {
    this.usable = watchUsableSizes(env, () => this.askForTree());
    this.socket = connect(env.SWAYSOCK ?? '');
    this.socket.on('error', (error) => this.lose(`cannot use sway's socket (${error.message})`));
    this.socket.on('end', () => this.lose('sway closed its socket'));
    readMessages(this.socket, (type, payload) => this.receive(type, payload));
    this.socket.write(encodeMessage(MessageType.Subscribe, '["window","workspace"]'));
    this.askForTree();
  }

  poll(): Layout | null {
    const now = performance.now();
    if (now - this.askedAt >= this.askingInterval(now)) this.askForTree();
    const layout = this.unread;
    this.unread = null;
    return layout;
  }

  close(): void {
    if (!this.isConnected) return;
    this.isConnected = false;
    clearTimeout(this.treeDeadline);
    this.socket.destroy();
    this.usable?.close();
  }

  private askingInterval(now: number): number {
    if (this.hasFloating) return now - this.changedAt < STAY_ALERT_MS ? 0 : ASK_AT_REST_MS;
    // Without the Wayland display, no event tells of a new bar either.
    return this.hasTiles || this.usable === null ? ASK_FOR_TILES_MS : Infinity;
  }

  /** Messages keep their order, so a tree that is still to come is newer than any event so far. */
  private askForTree(): void {
    if (this.treeDeadline !== undefined || !this.isConnected) return;
    this.treeDeadline = setTimeout(() => this.complain(), PATIENCE_MS);
    this.askedAt = performance.now();
    this.socket.write(encodeMessage(MessageType.GetTree));
  }

  private receive(type: number, payload: Buffer): void {
    if (type === MessageType.WorkspaceEvent) this.listener.workspaceSwitched();
    if (type !== MessageType.GetTree) return this.askForTree();
    clearTimeout(this.treeDeadline);
    this.treeDeadline = undefined;
    const layout = readTree(JSON.parse(payload.toString()) as SwayNode, this.usable?.byOutput());
    const description = JSON.stringify(layout);
    if (description === this.description) return;
    this.description = description;
    this.unread = layout;
    const windows = layout.windows.filter(({ role }) => role === 'normal');
    this.hasFloating = windows.some(({ fillsItsPlace }) => !fillsItsPlace);
    this.hasTiles = windows.some(({ fillsItsPlace }) => fillsItsPlace);
    this.changedAt = performance.now();
    this.listener.changed();
  }

  /** The question stays open, and its answer mends this. */
  private complain(): void {
    this.description = '';
    this.listener.lost('sway does not answer on its socket');
  }

  private lose(reason: string): void {
    if (!this.isConnected) return;
    this.close();
    this.listener.lost(reason);
  }
}
