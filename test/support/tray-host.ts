// A stand-in for a tray's watcher and its panel, which can come, go and mislead apart.

import type { Bus } from '../../src/platform/dbus/bus.ts';
import { exportObject, PROPERTIES } from '../../src/platform/dbus/export-object.ts';
import { Variant } from '../../src/platform/dbus/values.ts';
import { until } from './processes.ts';

export const WATCHER = 'org.kde.StatusNotifierWatcher';
const MENU = { path: '/MenuBar', interface: 'com.canonical.dbusmenu' };

/** On a bus that owns the watcher's name. */
export function serveWatcher(bus: Bus, claimsHost = true) {
  const items: string[] = [];
  const emit = exportObject(bus, {
    path: '/StatusNotifierWatcher',
    interface: WATCHER,
    methods: {
      RegisterStatusNotifierItem: { takes: 's', handle: ([item]) => void items.push(String(item)) },
    },
    signals: { StatusNotifierHostRegistered: '', StatusNotifierHostUnregistered: '' },
    properties: () => ({ IsStatusNotifierHostRegistered: new Variant('b', claimsHost) }),
  });
  return {
    item: () => until('the icon to register', () => items.at(-1)),
    claimHost(claims: boolean) {
      claimsHost = claims;
      emit(claims ? 'StatusNotifierHostRegistered' : 'StatusNotifierHostUnregistered');
    },
  };
}

const plain = (properties) =>
  Object.fromEntries([...properties].map(([name, { value }]) => [name, value]));

/** Like a real panel, it learns of changes only from signals. */
export async function showIcon(bus: Bus, destination: string) {
  const call = (member, signature, ...body) =>
    bus.call({ destination, ...MENU, member, signature, body });
  let rows = new Map();
  const flatten = ([id, properties, children]) => [
    [id, plain(properties)],
    ...children.flatMap(({ value }) => flatten(value)),
  ];
  const fetchRows = async () => {
    rows = new Map(flatten((await call('GetLayout', 'iias', 0, -1, []))[1]));
  };
  bus.onSignal({ ...MENU, member: 'LayoutUpdated' }, () => void fetchRows().catch(() => {}));
  bus.onSignal({ ...MENU, member: 'ItemsPropertiesUpdated' }, ([updates]) => {
    for (const [id, properties] of updates) rows.set(id, plain(properties));
  });
  const [properties] = await bus.call({
    destination,
    path: '/StatusNotifierItem',
    interface: PROPERTIES,
    member: 'GetAll',
    signature: 's',
    body: ['org.kde.StatusNotifierItem'],
  });
  await fetchRows();

  const idOf = (label) => [...rows].find(([, row]) => row.label === label)![0];
  const send = (id, event = 'clicked') => call('Event', 'isvu', id, event, new Variant('i', 0), 0);
  return {
    properties: plain(properties),
    call,
    idOf,
    send,
    labels: () => [...rows.values()].map(({ label }) => label).filter(Boolean),
    ticked: () =>
      [...rows.values()].filter((row) => row['toggle-state'] === 1).map(({ label }) => label),
    click(label: string) {
      const row = rows.get(idOf(label));
      if ('toggle-state' in row) row['toggle-state'] ^= 1;
      return send(idOf(label));
    },
  };
}
