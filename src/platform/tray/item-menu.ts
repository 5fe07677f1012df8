// The icon's menu, which the panel draws from what we tell it (com.canonical.dbusmenu).

import { BusError, ErrorName } from '../dbus/bus-error.ts';
import type { Bus } from '../dbus/bus.ts';
import { exportObject, type Emit, type ExportedMethod } from '../dbus/export-object.ts';
import { Variant } from '../dbus/values.ts';

export const MENU_PATH = '/MenuBar';
const PROTOCOL_VERSION = 3;
const SIGNALS = { LayoutUpdated: 'ui', ItemsPropertiesUpdated: 'a(ia{sv})a(ias)' };
const ROW = '(ia{sv}av)';

export interface MenuItem {
  /** The same item always has the same key, so a click finds it in a menu that has changed since. */
  readonly key: string;
  /** Shown as it is. An item without one is a separator. */
  readonly label?: string;
  readonly isDisabled?: boolean;
  readonly isTicked?: boolean;
  readonly children?: readonly MenuItem[];
  readonly choose?: () => void;
}

export class ItemMenu {
  private readonly ids = new Map<string, number>();
  private items = new Map<number, MenuItem>();
  private shape = '';
  private revision = 0;
  private readonly emit: Emit<keyof typeof SIGNALS>;

  constructor(
    bus: Bus,
    private readonly build: () => readonly MenuItem[],
  ) {
    this.emit = exportObject(bus, {
      path: MENU_PATH,
      interface: 'com.canonical.dbusmenu',
      methods: this.methods(),
      signals: SIGNALS,
      properties: () => ({
        Version: new Variant('u', PROTOCOL_VERSION),
        Status: new Variant('s', 'normal'),
        TextDirection: new Variant('s', 'ltr'),
        IconThemePath: new Variant('as', []),
      }),
    });
    this.refresh();
  }

  /** Builds the menu anew, and tells the panel what differs. Tells whether items came or went. */
  refresh(): boolean {
    const [old, oldShape] = [this.items, this.shape];
    const all = flatten({ key: '', label: '', children: this.build() });
    this.items = new Map(all.map((item) => [this.idOf(item), item]));
    this.shape = [...this.items.keys()].join();
    const changed = [...this.items].filter(([id, item]) => {
      const before = old.get(id);
      return before && lookOf(before) !== lookOf(item);
    });
    this.tellProperties(changed.map(([id]) => id));
    if (this.shape === oldShape) return false;
    this.emit('LayoutUpdated', ++this.revision, 0);
    return true;
  }

  private methods(): Record<string, ExportedMethod> {
    const known = (ids: unknown): number[] => (ids as number[]).filter((id) => this.items.has(id));
    const unknown = (ids: number[]): number[] => ids.filter((id) => !this.items.has(id));
    return {
      GetLayout: {
        takes: 'iias',
        gives: `u${ROW}`,
        handle: ([id, depth]) => [this.revision, this.rowOf(this.find(id), Number(depth))],
      },
      GetGroupProperties: {
        takes: 'aias',
        gives: 'a(ia{sv})',
        handle: ([ids]) => [
          this.describe(known((ids as number[]).length > 0 ? ids : [...this.items.keys()])),
        ],
      },
      GetProperty: {
        takes: 'is',
        gives: 'v',
        handle: ([id, name]) => [propertiesOf(this.find(id)).get(String(name))],
      },
      Event: { takes: 'isvu', handle: ([id, event]) => this.hear(Number(id), event) },
      EventGroup: {
        takes: 'a(isvu)',
        gives: 'ai',
        handle: ([list]) => {
          const events = list as [number, string][];
          for (const [id, event] of events) this.hear(id, event);
          return [unknown(events.map(([id]) => id))];
        },
      },
      AboutToShow: { takes: 'i', gives: 'b', handle: () => [this.refresh()] },
      AboutToShowGroup: {
        takes: 'ai',
        gives: 'aiai',
        handle: ([ids]) => [this.refresh() ? known(ids) : [], unknown(ids as number[])],
      },
    };
  }

  private hear(id: number, event: unknown): void {
    if (event !== 'clicked') return;
    const item = this.items.get(id);
    if (!item?.isDisabled) item?.choose?.();
    // A panel flips a tick by itself, even if we then refuse the change.
    if (this.items.get(id)?.isTicked !== undefined) this.tellProperties([id]);
  }

  private tellProperties(ids: readonly number[]): void {
    if (ids.length > 0) this.emit('ItemsPropertiesUpdated', this.describe(ids), []);
  }

  private describe(ids: readonly number[]): unknown[] {
    return ids.map((id) => [id, propertiesOf(this.find(id))]);
  }

  /** A negative depth has no limit. */
  private rowOf(item: MenuItem, depth: number): unknown[] {
    const children = depth === 0 ? [] : (item.children ?? []);
    const rows = children.map((child) => new Variant(ROW, this.rowOf(child, depth - 1)));
    return [this.idOf(item), propertiesOf(item), rows];
  }

  private find(id: unknown): MenuItem {
    const item = this.items.get(Number(id));
    if (!item) throw new BusError(ErrorName.InvalidArgs, `the menu has no item ${id}`);
    return item;
  }

  /** The root is the first to ask, and so gets the 0 that panels expect. */
  private idOf({ key }: MenuItem): number {
    if (!this.ids.has(key)) this.ids.set(key, this.ids.size);
    return this.ids.get(key)!;
  }
}

const flatten = (item: MenuItem): MenuItem[] => [item, ...(item.children ?? []).flatMap(flatten)];

const lookOf = (item: MenuItem): string => JSON.stringify([...propertiesOf(item)]);

function propertiesOf({ label, isDisabled, isTicked, children }: MenuItem): Map<string, Variant> {
  if (label === undefined) return new Map([['type', new Variant('s', 'separator')]]);
  const properties = new Map([
    // A single underscore would mark an access key.
    ['label', new Variant('s', label.replaceAll('_', '__'))],
    ['enabled', new Variant('b', !isDisabled)],
  ]);
  if (children) properties.set('children-display', new Variant('s', 'submenu'));
  if (isTicked !== undefined) {
    properties.set('toggle-type', new Variant('s', 'checkmark'));
    properties.set('toggle-state', new Variant('i', Number(isTicked)));
  }
  return properties;
}
