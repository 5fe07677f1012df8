// XSETTINGS: what a desktop's settings daemon tells toolkits, in a property of its window.

import { watchWindow } from '../display/inspect.ts';
import type { Server } from '../display/server.ts';
import { EventCode } from '../protocol/core.ts';
import { getProperty, getSelectionOwner } from '../protocol/queries.ts';
import { padded } from '../protocol/setup.ts';

enum SettingType {
  Integer,
  String,
  Colour,
}

/** The whole-number settings, as far as the data makes sense. */
export function parseXSettings(bytes: Buffer): Map<string, number> {
  const order = bytes[0] === 0 ? 'LE' : 'BE';
  const numbers = new Map<string, number>();
  for (let at = 12; at + 4 <= bytes.length;) {
    const nameLength = bytes[`readUInt16${order}`](at + 2);
    const value = at + 4 + padded(nameLength) + 4;
    if (value + 4 > bytes.length) break;
    const word = bytes[`readInt32${order}`](value);
    const type = bytes[at];
    if (type === SettingType.Integer) {
      numbers.set(bytes.toString('latin1', at + 4, at + 4 + nameLength), word);
      at = value + 4;
    } else if (type === SettingType.Colour) at = value + 8;
    else if (type === SettingType.String && word >= 0 && word < bytes.length) {
      at = value + 4 + padded(word);
    } else break;
  }
  return numbers;
}

export class XSettings {
  private readonly selection: number;

  constructor(private readonly server: Server) {
    this.selection = server.xfixes?.watchSelection(`_XSETTINGS_S${server.x.screenNumber}`) ?? 0;
  }

  isChange(code: number, event: Buffer): boolean {
    const { atoms, xfixes } = this.server;
    if (code !== EventCode.PropertyNotify) return !!xfixes?.isNewOwner(this.selection, code, event);
    return event.readUInt32LE(8) === atoms._XSETTINGS_SETTINGS;
  }

  read(): Map<string, number> {
    const { x, atoms } = this.server;
    const owner = this.selection === 0 ? 0 : getSelectionOwner(x, this.selection)();
    if (!owner) return new Map();
    watchWindow(this.server, owner);
    return parseXSettings(getProperty(x, owner, atoms._XSETTINGS_SETTINGS)() ?? Buffer.alloc(0));
  }
}
