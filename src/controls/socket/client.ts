// Talks to running toons.

import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { describeError } from '../../common/system-error.ts';
import { UserError } from '../../common/user-error.ts';
import { dial } from './dial.ts';
import { chooseDisplays, noToonsOn, type Displays } from './displays.ts';
import type { Message, Reply, Request, State, Status } from './protocol.ts';
import { findSockets } from './socket-paths.ts';

const PATIENCE_MS = 20_000;
const HUNG_UP: Reply = { ok: false, error: 'the toons hung up without an answer', status: 2 };

export class ControlConnection {
  /** Resolves when the other end goes, as it does when the toons have left. */
  readonly closed: Promise<void>;
  onState: (state: State) => void = () => {};
  private readonly waiting: ((reply: Reply) => void)[] = [];

  private constructor(
    private readonly socket: Socket,
    private readonly path: string,
  ) {
    this.closed = new Promise((resolve) => socket.on('close', () => resolve()));
    createInterface({ input: socket })
      .on('line', (line) => this.receive(line))
      .on('error', () => socket.destroy());
    socket.on('close', () => {
      for (const settle of this.waiting.splice(0)) settle(HUNG_UP);
    });
  }

  /** `null` if the socket is stale. */
  static async open(path: string): Promise<ControlConnection | null> {
    try {
      const socket = await dial(path);
      return socket && new ControlConnection(socket, path);
    } catch (error) {
      throw new UserError(`cannot reach the toons at ${path} (${describeError(error)})`);
    }
  }

  /** Gives the result, or throws the refusal as a UserError. */
  async request(request: Request): Promise<unknown> {
    const reply = await this.exchange(request);
    if (!reply.ok) throw new UserError(reply.error, reply.status);
    return reply.result;
  }

  /** Returns once the toons are gone, so that a script can start new ones straight after. */
  async stop(): Promise<void> {
    const reply = await this.exchange({ command: 'stop' });
    if (reply.ok) return patiently(this.closed);
    // Toons that were leaving anyway may be gone before they can answer.
    const survivor = await ControlConnection.open(this.path);
    survivor?.close();
    if (survivor) throw new UserError(`${reply.error}, and still run; try "pkill -x xpenguins"`);
  }

  close(): void {
    this.socket.destroy();
  }

  private async exchange(request: Request): Promise<Reply> {
    if (this.socket.destroyed) return HUNG_UP;
    const answered = new Promise<Reply>((resolve) => this.waiting.push(resolve));
    this.socket.write(`${JSON.stringify(request)}\n`);
    return patiently(answered);
  }

  private receive(line: string): void {
    let message: Message;
    try {
      message = JSON.parse(line) as Message;
    } catch {
      // The toons were killed in mid-line.
      return this.close();
    }
    if ('state' in message) this.onState(message.state);
    else this.waiting.shift()?.(message);
  }
}

function patiently<T>(promise: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const message = 'the toons do not answer; if xpenguins is suspended, resume or kill it';
    const timer = setTimeout(() => reject(new UserError(message)), PATIENCE_MS);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Lends a connection to the first instance on the displays. */
export async function withToons<T>(
  displays: Displays,
  env: NodeJS.ProcessEnv,
  use: (connection: ControlConnection) => Promise<T>,
): Promise<T> {
  for (const path of findSockets(displays, env)) {
    const connection = await ControlConnection.open(path);
    if (connection) return use(connection).finally(() => connection.close());
  }
  throw new UserError(`${noToonsOn(displays)}; start them with "xpenguins"`);
}

/** A connection to the first instance on the displays that is not on its way out, if there is one. */
export async function findStayingToons(
  displays: Displays,
  env: NodeJS.ProcessEnv,
): Promise<ControlConnection | null> {
  for (const path of findSockets(displays, env)) {
    const connection = await ControlConnection.open(path);
    const status = await connection?.request({ command: 'status' }).catch(() => null);
    if (status && !(status as Status).leaving) return connection;
    connection?.close();
  }
  return null;
}

/** Sends one request to the toons on the displays that `env` names. */
export async function sendRequest(request: Request, env = process.env): Promise<unknown> {
  return withToons(chooseDisplays(undefined, env), env, (toons) => toons.request(request));
}

export async function fetchStatus(env = process.env): Promise<Status> {
  return (await sendRequest({ command: 'status' }, env)) as Status;
}

/** Stops every instance on the displays, and gives their number. */
export async function stopAll(displays: Displays, env = process.env): Promise<number> {
  const outcomes = await Promise.allSettled(
    findSockets(displays, env).map(async (path) => {
      const connection = await ControlConnection.open(path);
      await connection?.stop().finally(() => connection.close());
      return connection !== null;
    }),
  );
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  return outcomes.filter((outcome) => outcome.status === 'fulfilled' && outcome.value).length;
}
