// The MIT-SCREEN-SAVER extension: hearing when the server blanks the screen. It starts its saver
// whenever DPMS switches the monitors off, too.

import type { XConnection } from './connection.ts';
import type { Extension } from './queries.ts';

const Request = { QueryInfo: 1, SelectInput: 2 };
const NOTIFY_MASK = 1;
const ON = 1;

export class ScreenSaver {
  isOn: boolean;

  constructor(
    x: XConnection,
    private readonly extension: Extension,
  ) {
    x.send(extension.opcode, Request.SelectInput, [x.setup.root, NOTIFY_MASK]);
    x.send(extension.opcode, Request.QueryInfo, [x.setup.root]);
    this.isOn = x.expect((reply) => reply[1] === ON)() ?? false;
  }

  /** Tells whether the event was its own. */
  handle(code: number, event: Buffer): boolean {
    if (code !== this.extension.firstEvent) return false;
    this.isOn = event[1] === ON;
    return true;
  }
}
