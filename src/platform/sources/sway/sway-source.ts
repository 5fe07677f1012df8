// The monitors and windows that sway tells of through its socket.

import { connect, type Socket } from 'node:net';
import { parseJson } from '../../../common/json-shape.ts';
import type { Layout } from '../../contracts/layout.ts';
import type {
  OpenWindowSource,
  SourceListener,
  WindowSource,
} from '../../contracts/window-source.ts';
import { LayoutPoller } from '../layout-poller.ts';
import { encodeMessage, MessageType, readMessages } from './ipc.ts';
import { isSwayNode, readTree } from './read-tree.ts';
import { watchUsableSizes, type UsableSizes } from './usable-sizes.ts';

export const openSource: OpenWindowSource = (listener, env) => new SwaySource(listener, env);

class SwaySource implements WindowSource {
  private readonly socket: Socket;
  private usable: UsableSizes | null = null;
  private readonly poller: LayoutPoller;

  constructor(
    private readonly listener: SourceListener,
    env: NodeJS.ProcessEnv,
  ) {
    this.socket = connect(env.SWAYSOCK ?? '');
    this.poller = new LayoutPoller(listener, {
      name: 'sway',
      hidesBars: !env.WAYLAND_DISPLAY,
      ask: () => this.socket.write(encodeMessage(MessageType.GetTree)),
    });
    this.socket.on('connect', () => this.watchBars(env));
    this.socket.on('error', (error) => this.lose(`cannot use sway's socket (${error.message})`));
    this.socket.on('end', () => this.lose('sway closed its socket'));
    readMessages(this.socket, (type, payload) => this.receive(type, payload));
    this.socket.write(encodeMessage(MessageType.Subscribe, '["window","workspace"]'));
    this.poller.ask();
  }

  get pollWithin(): number {
    return this.poller.interval;
  }

  poll(isUserAway?: boolean): Layout | null {
    return this.poller.poll(isUserAway);
  }

  close(): void {
    this.poller.close();
    this.socket.destroy();
    this.usable?.close();
    this.usable = null;
  }

  private watchBars(env: NodeJS.ProcessEnv): void {
    this.usable = watchUsableSizes(env, {
      changed: () => this.poller.ask(),
      lost: () => this.lose('sway closed our connection to its Wayland display'),
    });
  }

  private receive(type: number, payload: Buffer): void {
    if (type === MessageType.WorkspaceEvent) this.listener.workspaceSwitched();
    if (type !== MessageType.GetTree) return this.poller.ask();
    const tree = parseJson(payload.toString());
    if (!isSwayNode(tree)) throw new Error('its tree is malformed');
    this.poller.answer(readTree(tree, this.usable?.byOutput()));
  }

  private lose(reason: string): void {
    this.poller.end(reason);
    this.close();
  }
}
