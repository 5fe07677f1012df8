// The XFixes extension: hearing when a selection changes hands.

import type { XConnection } from './connection.ts';
import { internAtom, type Extension } from './queries.ts';

const OWNER_SET_DESTROYED_OR_CLOSED = 0x7;

export class XFixes {
  constructor(
    private readonly x: XConnection,
    private readonly extension: Extension,
  ) {
    x.send(extension.opcode, 0, [2, 0]);
    x.expect(() => true)();
  }

  /** Gives the selection's atom. */
  watchSelection(name: string): number {
    const { x } = this;
    const selection = internAtom(x, name)()!;
    x.send(this.extension.opcode, 2, [x.setup.root, selection, OWNER_SET_DESTROYED_OR_CLOSED]);
    return selection;
  }

  isNewOwner(selection: number, code: number, event: Buffer): boolean {
    return code === this.extension.firstEvent && event.readUInt32LE(12) === selection;
  }
}
