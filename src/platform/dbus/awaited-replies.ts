// The calls that have yet to be answered.

import { BusError, ErrorName } from './bus-error.ts';
import { MessageType, type Call, type Received } from './message.ts';

interface Awaited {
  resolve(body: unknown[]): void;
  reject(error: BusError): void;
  readonly timer: NodeJS.Timeout;
}

export class AwaitedReplies {
  private readonly bySerial = new Map<number, Awaited>();

  expect(serial: number, { destination }: Call, timeoutMs: number): Promise<unknown[]> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void =>
        this.take(serial)?.reject(
          new BusError(ErrorName.NoReply, `${destination} does not answer`),
        );
      this.bySerial.set(serial, { resolve, reject, timer: setTimeout(giveUp, timeoutMs) });
    });
  }

  settle(reply: Received): void {
    const awaited = this.take(reply.replySerial);
    if (awaited === undefined) return;
    const body = reply.readBody();
    if (reply.type === MessageType.Return) return awaited.resolve(body);
    const text = typeof body[0] === 'string' ? body[0] : reply.errorName;
    awaited.reject(new BusError(reply.errorName, text));
  }

  rejectAll(error: BusError): void {
    for (const serial of this.bySerial.keys()) this.take(serial)?.reject(error);
  }

  private take(serial: number): Awaited | undefined {
    const awaited = this.bySerial.get(serial);
    clearTimeout(awaited?.timer);
    this.bySerial.delete(serial);
    return awaited;
  }
}
