// Messages: making a call, and reading and answering what arrives.

import type { Address } from '../os/load-library.ts';
import type { BusError } from './bus-error.ts';
import type { Libdbus } from './libdbus.ts';
import { readBody } from './read-body.ts';
import type { Arguments } from './values.ts';
import { check, writeBody } from './write-body.ts';

export const MessageType = { Call: 1, Return: 2, Signal: 4 } as const;

export interface Member {
  readonly path: string;
  readonly interface: string;
  readonly member: string;
}

export interface Call extends Member, Arguments {
  readonly destination: string;
}

export function newCall(dbus: Libdbus, call: Call, wantsReply: boolean): Address {
  const { destination, path, member } = call;
  check(dbus.validate_bus_name(destination, null), `the name "${destination}"`);
  checkMember(dbus, call);
  const message: Address = dbus.message_new_method_call(destination, path, call.interface, member);
  dbus.message_set_auto_start(message, 0);
  dbus.message_set_no_reply(message, Number(!wantsReply));
  return filled(dbus, message, call);
}

export function newSignal(dbus: Libdbus, signal: Member & Arguments): Address {
  checkMember(dbus, signal);
  return filled(
    dbus,
    dbus.message_new_signal(signal.path, signal.interface, signal.member),
    signal,
  );
}

function checkMember(dbus: Libdbus, { path, interface: name, member }: Member): void {
  check(dbus.validate_path(path, null), `the path "${path}"`);
  check(dbus.validate_interface(name, null), `the interface "${name}"`);
  check(dbus.validate_member(member, null), `the member "${member}"`);
}

/** Valid only while it is being handled. Its body is read on demand, so a stray one costs little. */
export class Received implements Member {
  readonly type: number;
  readonly sender: string;
  readonly path: string;
  /** A call may leave it empty. */
  readonly interface: string;
  readonly member: string;
  readonly signature: string;
  readonly errorName: string;
  readonly replySerial: number;
  readonly wantsReply: boolean;

  constructor(
    private readonly dbus: Libdbus,
    private readonly message: Address,
  ) {
    this.type = dbus.message_get_type(message);
    this.sender = dbus.message_get_sender(message) ?? '';
    this.path = dbus.message_get_path(message) ?? '';
    this.interface = dbus.message_get_interface(message) ?? '';
    this.member = dbus.message_get_member(message) ?? '';
    this.signature = dbus.message_get_signature(message);
    this.errorName = dbus.message_get_error_name(message) ?? '';
    this.replySerial = dbus.message_get_reply_serial(message);
    this.wantsReply = !dbus.message_get_no_reply(message);
  }

  readBody(): unknown[] {
    return readBody(this.dbus, this.message);
  }

  newReturn(args: Arguments): Address {
    return filled(this.dbus, this.dbus.message_new_method_return(this.message), args);
  }

  newError({ errorName, message }: BusError): Address {
    return this.dbus.message_new_error(this.message, errorName, message);
  }
}

function filled(dbus: Libdbus, message: Address, args: Arguments): Address {
  try {
    writeBody(dbus, message, args);
    return message;
  } catch (error) {
    dbus.message_unref(message);
    throw error;
  }
}
