// The methods that others may call on us.

import type { Address } from '../os/load-library.ts';
import { BusError, ErrorName } from './bus-error.ts';
import type { Received } from './message.ts';
import type { Arguments } from './values.ts';

export interface Method {
  /** A call with other arguments is refused. */
  readonly signature: string;
  /** Gives the reply, if it holds anything. What it throws goes to the caller. */
  handle(body: unknown[], sender: string): Arguments | void;
}

export type Methods = Readonly<Record<string, Method>>;

export class ServedMethods {
  private readonly served: { path: string; name: string; methods: Methods }[] = [];

  add(path: string, name: string, methods: Methods): void {
    this.served.push({ path, name, methods });
  }

  /** Runs the method, and gives the message to send back. */
  answer(call: Received): Address {
    try {
      return call.newReturn(this.find(call).handle(call.readBody(), call.sender) ?? {});
    } catch (error) {
      const isOurs = error instanceof BusError;
      return call.newError(isOurs ? error : new BusError(ErrorName.Failed, String(error)));
    }
  }

  private find(call: Received): Method {
    const method = this.served.find(
      ({ path, name, methods }) =>
        path === call.path &&
        [name, ''].includes(call.interface) &&
        Object.hasOwn(methods, call.member),
    )?.methods[call.member];
    if (method === undefined) {
      throw new BusError(ErrorName.UnknownMethod, `${call.path} has no method ${call.member}`);
    }
    if (method.signature !== call.signature) {
      throw new BusError(ErrorName.InvalidArgs, `${call.member} takes "${method.signature}"`);
    }
    return method;
  }
}
