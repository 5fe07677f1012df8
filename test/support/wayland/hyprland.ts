// A stand-in for Hyprland's two sockets, written from its docs and source. It draws nothing.

import { mkdirSync } from 'node:fs';
import { createServer, type Server, type Socket } from 'node:net';
import { join } from 'node:path';

export const workspace = (id: number, name = String(id)) => ({ id, name });

export const hyprMonitor = (own = {}) => ({
  id: 0,
  name: 'DP-1',
  width: 1024,
  height: 768,
  x: 0,
  y: 0,
  activeWorkspace: workspace(1),
  specialWorkspace: workspace(0, ''),
  reserved: [0, 0, 0, 0],
  scale: 1,
  transform: 0,
  disabled: false,
  mirrorOf: 'none',
  ...own,
});

let lastAddress = 0x55d0_1000_0000;

export const hyprClient = (name: string, own = {}) => ({
  address: `0x${(lastAddress += 0x900).toString(16)}`,
  mapped: true,
  hidden: false,
  at: [200, 400],
  size: [600, 200],
  workspace: workspace(1),
  floating: true,
  monitor: 0,
  class: name,
  title: 'a "title ]} with \\',
  xwayland: false,
  pinned: false,
  fullscreen: 0,
  fullscreenClient: 0,
  grouped: [],
  focusHistoryID: 1,
  ...own,
});

export class HyprlandStandIn {
  monitors: object[] = [hyprMonitor()];
  clients: object[] = [];
  cursor: object = { x: 0, y: 0 };
  isLocked = false;
  /** With nothing between a batch's replies, and no `locked`. */
  isOld = false;
  /** Replace it to make the stand-in misbehave. */
  respond = (socket: Socket, reply: string): unknown => socket.end(reply);
  readonly requests: string[] = [];
  readonly subscribers = new Set<Socket>();
  private readonly sockets = new Set<Socket>();
  private readonly servers: Server[];

  constructor(folder: string) {
    mkdirSync(folder, { recursive: true });
    const serve = (name: string, welcome: (socket: Socket) => void): Server =>
      createServer((socket) => {
        this.sockets.add(socket.on('error', () => {}));
        socket.on('close', () => [this.sockets, this.subscribers].map((set) => set.delete(socket)));
        welcome(socket);
      }).listen(join(folder, name));
    this.servers = [
      serve('.socket.sock', (socket) =>
        socket.on('data', (request) => {
          this.requests.push(String(request));
          this.respond(socket, this.replyTo(String(request)));
        }),
      ),
      serve('.socket2.sock', (socket) => this.subscribers.add(socket.resume())),
    ];
  }

  get connections(): number {
    return this.sockets.size;
  }

  emit(...events: string[]): void {
    for (const socket of this.subscribers) socket.write(`${events.join('\n')}\n`);
  }

  close(): void {
    for (const server of this.servers) server.close();
    for (const socket of this.sockets) socket.destroy();
  }

  private replyTo(request: string): string {
    if (request.startsWith('[[BATCH]]')) {
      const parts = request.slice('[[BATCH]]'.length).split(';');
      return parts.map((part) => this.replyTo(part)).join(this.isOld ? '' : '\n\n\n');
    }
    const reply = {
      'j/monitors': this.monitors,
      'j/clients': this.clients,
      'j/cursorpos': this.cursor,
      'j/getoption general:border_size': { option: 'general:border_size', int: 2, set: true },
      'j/locked': this.isOld ? undefined : { locked: this.isLocked },
    }[request];
    return reply ? JSON.stringify(reply, null, 4) : 'unknown request';
  }
}
