// Follows a piece of a service's state: asks for it whenever the service turns up, and listens for changes.

import type { Bus } from './bus.ts';
import { PROPERTIES } from './export-object.ts';
import type { Call } from './message.ts';
import { Variant } from './values.ts';

type Service = Pick<Call, 'destination' | 'path' | 'interface'>;
/** The value is `undefined` while the service is not on the bus. */
type Tell = (value: unknown) => void;

const unwrapped = (value: unknown): unknown => (value instanceof Variant ? value.value : value);

export function watchScreenSaver(
  bus: Bus,
  saver: Service,
  tell: (isActive: boolean) => void,
): void {
  const { destination: sender, ...object } = saver;
  const tellFlag: Tell = (value) => tell(value === true);
  bus.onSignal({ ...object, sender, member: 'ActiveChanged' }, ([value]) => tellFlag(value));
  askEachOwner(bus, { ...saver, member: 'GetActive' }, tellFlag);
}

export function watchProperty(bus: Bus, service: Service, name: string, tell: Tell): void {
  const { destination: sender, path } = service;
  const signal = { sender, path, interface: PROPERTIES, member: 'PropertiesChanged' };
  bus.onSignal(signal, ([, changes]) => {
    if (changes instanceof Map && changes.has(name)) tell(unwrapped(changes.get(name)));
  });
  const get = { interface: PROPERTIES, member: 'Get', signature: 'ss' };
  askEachOwner(bus, { ...service, ...get, body: [service.interface, name] }, tell);
}

function askEachOwner(bus: Bus, call: Call, tell: Tell): void {
  bus.watchName(call.destination, (destination) => {
    if (destination === null) return tell(undefined);
    bus.call({ ...call, destination }).then(([value]) => tell(unwrapped(value)), keepAsItIs);
  });
}

/** An old service may lack the member, and a stuck one is no reason to think that anything has changed. */
function keepAsItIs(): void {}
