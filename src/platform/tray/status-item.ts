// A tray icon: a StatusNotifierItem on a bus connection of its own, which takes the icon with it.

import { readFileSync } from 'node:fs';
import { packaged } from '../../common/package-root.ts';
import { Bus, BusError } from '../dbus/bus.ts';
import { exportObject, type Emit } from '../dbus/export-object.ts';
import { Variant } from '../dbus/values.ts';
import { ICON_FILE, pixmapsIn } from './icon-file.ts';
import { ItemMenu, MENU_PATH, type MenuItem } from './item-menu.ts';
import { PanelWatch } from './panel-watch.ts';

const TITLE = 'XPenguins';
const ID = 'xpenguins';
const SERVERS_DEFAULT_TIMEOUT = -1;

interface ItemOwner {
  /** For the tooltip, where panels read markup. */
  summary(): string;
  menu(): readonly MenuItem[];
  clicked(): void;
  middleClicked(): void;
  shown(isShown: boolean): void;
  /** There will be no icon from now on. */
  lost(reason: string): void;
}

export class StatusItem {
  private readonly menu: ItemMenu;
  private readonly panels: PanelWatch;
  private readonly emit: Emit<'NewToolTip'>;
  private summary: string;

  /** `null` if there is no bus; the owner is told why. */
  static open(env: NodeJS.ProcessEnv, owner: ItemOwner): StatusItem | null {
    try {
      const bus = Bus.openSession(env, (reason) => {
        item.close();
        owner.lost(reason);
      });
      const item: StatusItem = new StatusItem(bus, owner);
      return item;
    } catch (error) {
      if (!(error instanceof BusError)) throw error;
      owner.lost(error.message);
      return null;
    }
  }

  private constructor(
    private readonly bus: Bus,
    private readonly owner: ItemOwner,
  ) {
    const pixmaps = pixmapsIn(readFileSync(packaged(ICON_FILE)));
    const text = (value: string): Variant => new Variant('s', value);
    this.summary = owner.summary();
    this.menu = new ItemMenu(bus, () => owner.menu());
    this.emit = exportObject(bus, {
      path: '/StatusNotifierItem',
      interface: 'org.kde.StatusNotifierItem',
      methods: {
        Activate: { takes: 'ii', handle: () => owner.clicked() },
        // Only from a panel that cannot draw our menu.
        ContextMenu: { takes: 'ii', handle: () => owner.clicked() },
        SecondaryActivate: { takes: 'ii', handle: () => owner.middleClicked() },
        Scroll: { takes: 'is', handle: () => {} },
      },
      signals: { NewToolTip: '' },
      properties: () => ({
        Category: text('ApplicationStatus'),
        Id: text(ID),
        Title: text(TITLE),
        Status: text('Active'),
        // Panels prefer a name to pixels, and ours is in their icon theme only once installed.
        IconName: text(''),
        IconPixmap: new Variant('a(iiay)', pixmaps),
        ToolTip: new Variant('(sa(iiay)ss)', ['', [], TITLE, this.summary]),
        ItemIsMenu: new Variant('b', false),
        Menu: new Variant('o', MENU_PATH),
      }),
      onRead: (reader) => this.panels.noteReader(reader),
    });
    this.panels = new PanelWatch(bus, (isShown) => owner.shown(isShown));
  }

  /** Asks the owner again for the menu and the summary. */
  refresh(): void {
    this.menu.refresh();
    const before = this.summary;
    this.summary = this.owner.summary();
    if (this.summary !== before) this.emit('NewToolTip');
  }

  /** Shows plain text as a desktop notification, where something listens for them. */
  notify(message: string): void {
    const markup = message.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    this.bus.send({
      destination: 'org.freedesktop.Notifications',
      path: '/org/freedesktop/Notifications',
      interface: 'org.freedesktop.Notifications',
      member: 'Notify',
      signature: 'susssasa{sv}i',
      body: [TITLE, 0, ID, TITLE, markup, [], [], SERVERS_DEFAULT_TIMEOUT],
    });
  }

  close(): void {
    this.panels.close();
    this.bus.close();
  }
}
