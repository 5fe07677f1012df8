// The monitors and windows that Hyprland tells of through its two sockets.

import type { Socket } from 'node:net';
import { join } from 'node:path';
import type { Layout } from '../../contracts/layout.ts';
import type {
  OpenWindowSource,
  SourceListener,
  WindowSource,
} from '../../contracts/window-source.ts';
import { Unreachable } from '../../os/unix-socket.ts';
import { HYPRLAND_EVENT_SOCKET, hyprlandFolder } from '../../wayland/own-session.ts';
import { LayoutPoller } from '../layout-poller.ts';
import { watchEvents } from './events.ts';
import { HyprlandPointer } from './hyprland-pointer.ts';
import { invisibleWindows, readLayout } from './read-layout.ts';
import { request } from './request.ts';
import { QUESTION, readSnapshot, shownOn, type Snapshot } from './snapshot.ts';
import { UnlockWatch } from './unlock-watch.ts';

const REQUEST_SOCKET = '.socket.sock';

export const openSource: OpenWindowSource = (listener, env) =>
  new HyprlandSource(listener, hyprlandFolder(env.HYPRLAND_INSTANCE_SIGNATURE ?? '', env), env);

const cannotUse = ({ message }: Error): string => `cannot use Hyprland's socket (${message})`;

class HyprlandSource implements WindowSource {
  readonly pointer = new HyprlandPointer((question, signal) => this.request(question, signal));
  private readonly poller: LayoutPoller;
  private readonly unlocking: UnlockWatch;
  private readonly events: Socket;
  private question: AbortController | null = null;
  private workspaces = '';

  constructor(
    private readonly listener: SourceListener,
    private readonly folder: string,
    env: NodeJS.ProcessEnv,
  ) {
    this.unlocking = new UnlockWatch(env, () => this.poller.ask());
    this.poller = new LayoutPoller(listener, {
      name: 'Hyprland',
      hidesBars: false,
      ask: () => void this.ask(),
    });
    this.events = this.subscribe();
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
    this.unlocking.setLocked(false);
    this.pointer.setTracked(false);
    this.question?.abort();
    this.events.destroy();
  }

  private async ask(): Promise<void> {
    const { signal } = (this.question = new AbortController());
    try {
      const reply = await this.request(QUESTION, signal);
      if (!signal.aborted) this.receive(readSnapshot(reply));
    } catch (error) {
      if (signal.aborted) return;
      if (error instanceof Unreachable) this.lose(cannotUse(error));
      else this.poller.fail(cannotUse(error as Error));
    }
  }

  private request(question: string, signal: AbortSignal): Promise<string> {
    return request(join(this.folder, REQUEST_SOCKET), question, signal);
  }

  private receive(snapshot: Snapshot): void {
    // Not from the events, which may come after the answer that shows the switch.
    const workspaces = JSON.stringify(snapshot.monitors.map(shownOn));
    if (this.workspaces !== '' && workspaces !== this.workspaces) this.listener.workspaceSwitched();
    this.workspaces = workspaces;
    const layout = readLayout(snapshot);
    this.unlocking.setLocked(layout.isCovered === true);
    this.poller.answer(layout, invisibleWindows(snapshot));
  }

  private subscribe(): Socket {
    // It drops a listener that falls behind, as a stopped process does.
    return watchEvents(join(this.folder, HYPRLAND_EVENT_SOCKET), () => this.poller.ask())
      .on('error', (error) => this.lose(cannotUse(error)))
      .on('end', () => this.lose('Hyprland closed its socket'));
  }

  private lose(reason: string): void {
    this.poller.end(reason);
    this.close();
  }
}
