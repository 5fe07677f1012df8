// Answers requests on the control socket. Nothing that a client sends can stop the toons by
// accident.

import type { Socket } from 'node:net';
import { say } from '../../common/terminal.ts';
import { BAD_COMMAND_LINE, UserError } from '../../common/user-error.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../settings/settings.ts';
import type { Controller } from '../controller.ts';
import type { Displays } from './displays.ts';
import { listen, type ListeningSocket } from './listen.ts';
import { LONGEST_REQUEST, type Message, type Reply, type Request } from './protocol.ts';
import { readRequest } from './read-request.ts';

const NEWLINE = 0x0a;
const MOST_CLIENTS = 128;
/** A watcher this far behind has stopped reading. */
const LONGEST_BACKLOG = 1024 * 1024;

/** Each rejects with a UserError if the menu cannot open. */
interface Menu {
  open(): Promise<void>;
  /** Opens, closes, iconifies or raises it, if these new settings call for that. */
  follow(changes: Partial<Settings>): Promise<void>;
}

export async function serve(
  displays: Displays,
  env: NodeJS.ProcessEnv,
  controller: Controller,
  menu: Menu,
): Promise<ListeningSocket> {
  /** The one that has been silent for longest comes first. */
  const sockets = new Set<Socket>();
  const watchers = new Set<Socket>();

  const stopWatching = controller.watch((state) => {
    for (const socket of watchers) {
      if (socket.writableLength > LONGEST_BACKLOG) socket.destroy();
      else void send(socket, { state });
    }
  });

  async function perform(request: Request, socket: Socket): Promise<unknown> {
    switch (request.command) {
      case 'status':
        return controller.status();
      case 'set':
        return menu.follow(await controller.set(request.key, request.values));
      case 'pause':
      case 'resume':
        return controller.setPaused(request.command === 'pause');
      case 'hide':
      case 'show':
        return controller.setHidden(request.command === 'hide');
      case 'toggle':
        return controller.setHidden(!controller.state().hidden);
      case 'play':
        return controller.play(request);
      case 'feed':
        return controller.feed();
      case 'defaults':
        await controller.restoreDefaults();
        // The settings are restored even where there can be no menu.
        return menu.follow(DEFAULT_SETTINGS).catch((error: Error) => say(error.message));
      case 'menu':
        controller.refuseIfStopping();
        return menu.open();
      case 'stop':
        return controller.stop();
      case 'watch':
        watchers.add(socket);
        return send(socket, { state: controller.state() });
    }
  }

  async function answer(line: string | null, socket: Socket): Promise<Reply> {
    try {
      if (line === null) {
        throw new UserError(`a request is at most ${LONGEST_REQUEST} bytes`, BAD_COMMAND_LINE);
      }
      return { ok: true, result: await perform(readRequest(line), socket) };
    } catch (error) {
      const { message, status = BAD_COMMAND_LINE } = error as UserError;
      return { ok: false, error: message, status };
    }
  }

  async function converse(socket: Socket): Promise<void> {
    // Waiting for each reply to leave keeps a client that never reads from filling our memory.
    for await (const line of linesOf(socket)) {
      if (sockets.delete(socket)) sockets.add(socket);
      await send(socket, await answer(line, socket));
    }
    socket.end();
  }

  function drop(socket: Socket): void {
    sockets.delete(socket);
    watchers.delete(socket);
    socket.destroy();
  }

  /** Idle clients must not shut out one with a request. The menu is as a rule the oldest watcher. */
  function makeRoom(): void {
    drop([...sockets].find((socket) => !watchers.has(socket)) ?? [...watchers].at(-1)!);
  }

  const listener = await listen(displays, env, (socket) => {
    if (sockets.size >= MOST_CLIENTS) makeRoom();
    sockets.add(socket);
    socket.on('error', () => socket.destroy());
    socket.on('close', () => drop(socket));
    converse(socket).catch(() => socket.destroy());
  });
  return {
    path: listener.path,
    close() {
      stopWatching();
      listener.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

function send(socket: Socket, message: Message): Promise<void> {
  return new Promise((resolve) => {
    // By way of the event loop, so that a flood of requests leaves time for frames.
    socket.write(`${JSON.stringify(message)}\n`, () => setImmediate(resolve));
  });
}

/** Gives `null` for a line that is too long, as soon as it is, and skips the rest of it. */
async function* linesOf(socket: Socket): AsyncGenerator<string | null> {
  let line: Buffer | null = Buffer.alloc(0);
  for await (const chunk of socket.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    for (let start = 0; start < chunk.length;) {
      const newline = chunk.indexOf(NEWLINE, start);
      const end = newline < 0 ? chunk.length : newline;
      line &&= Buffer.concat([line, chunk.subarray(start, end)]);
      if (line && line.length > LONGEST_REQUEST) yield (line = null);
      if (newline >= 0) {
        if (line) yield line.toString();
        line = Buffer.alloc(0);
      }
      start = end + 1;
    }
  }
  if (line?.length) yield line.toString();
}
