// The SYNC extension: alarms on the server's count of milliseconds since the last input.

import type { XConnection } from './connection.ts';
import type { Extension } from './queries.ts';

const Request = {
  Initialize: 0,
  ListCounters: 1,
  QueryCounter: 5,
  CreateAlarm: 8,
  DestroyAlarm: 11,
};
const ALARM_NOTIFY = 1;
/** Counter, value type, value, test type, delta and events. */
const ALL_ALARM_FIELDS = 0x3f;
const ABSOLUTE = 0;
const Transition = { rises: 0, falls: 1 };
const COUNTER_HEAD_BYTES = 14;

export class IdleTime {
  /** `null` if the server keeps no such count. */
  static open(x: XConnection, extension: Extension): IdleTime | null {
    x.send(extension.opcode, Request.Initialize, [3 | (1 << 8)]);
    const version = x.expect(() => true);
    x.send(extension.opcode, Request.ListCounters, []);
    const listing = x.expect(findIdleCounter);
    version();
    const counter = listing();
    return counter === null ? null : new IdleTime(x, extension, counter);
  }

  private constructor(
    private readonly x: XConnection,
    private readonly extension: Extension,
    private readonly counter: number,
  ) {}

  /** It waits for the server. */
  read(): number {
    this.x.send(this.extension.opcode, Request.QueryCounter, [this.counter]);
    return this.x.expect((reply) => reply.readUInt32LE(12))() ?? 0;
  }

  /** The alarm rings each time that the count passes `milliseconds` in that direction. */
  setAlarm(way: keyof typeof Transition, milliseconds: number): number {
    const alarm = this.x.newId();
    const fields = [this.counter, ABSOLUTE, 0, milliseconds, Transition[way], 0, 0, 1];
    this.x.send(this.extension.opcode, Request.CreateAlarm, [alarm, ALL_ALARM_FIELDS, ...fields]);
    return alarm;
  }

  removeAlarm(alarm: number): void {
    this.x.free(this.extension.opcode, Request.DestroyAlarm, alarm);
  }

  /** The alarm that an event tells of, or `null` if it is of another kind. */
  alarmOf(code: number, event: Buffer): number | null {
    return code === this.extension.firstEvent + ALARM_NOTIFY ? event.readUInt32LE(4) : null;
  }
}

function findIdleCounter(reply: Buffer): number | null {
  for (let at = 32, left = reply.readUInt32LE(8); left > 0; left--) {
    const end = at + COUNTER_HEAD_BYTES + reply.readUInt16LE(at + 12);
    if (reply.toString('latin1', at + COUNTER_HEAD_BYTES, end) === 'IDLETIME') {
      return reply.readUInt32LE(at);
    }
    at = (end + 3) & ~3;
  }
  return null;
}
