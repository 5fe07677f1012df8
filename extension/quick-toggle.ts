// The toggle in Quick Settings that hides and shows the toons. It is there only while some are running.

import { panel, sessionMode } from 'resource:///org/gnome/shell/ui/main.js';
import { QuickMenuToggle, SystemIndicator } from 'resource:///org/gnome/shell/ui/quickSettings.js';
import type { ToggleChoice } from '../src/common/gnome-protocol.ts';
import { whenGone } from './when-gone.ts';

const TITLE = 'XPenguins';
const ICON = 'face-smile-symbolic';

interface Client {
  readonly isOn: boolean;
  readonly stopWaiting: () => void;
}

interface Parts {
  readonly toggle: QuickMenuToggle;
  readonly indicator: SystemIndicator;
}

export class QuickToggle {
  private readonly clients = new Map<string, Client>();
  private readonly lockHandler = sessionMode.connect('updated', () => this.refresh());
  private parts: Parts | null = null;

  constructor(private readonly tell: (client: string, choice: ToggleChoice) => void) {}

  offer(name: string, isOn: boolean): void {
    const stopWaiting =
      this.clients.get(name)?.stopWaiting ?? whenGone(name, () => this.forget(name));
    this.clients.set(name, { isOn, stopWaiting });
    this.refresh();
  }

  close(): void {
    sessionMode.disconnect(this.lockHandler);
    for (const [name, { stopWaiting }] of this.clients) {
      stopWaiting();
      this.forget(name);
    }
  }

  private forget(name: string): void {
    this.clients.delete(name);
    this.refresh();
  }

  private refresh(): void {
    // The lock screen has Quick Settings too, and nobody may open a window from there.
    if (this.clients.size === 0 || sessionMode.isLocked) return this.remove();
    this.parts ??= this.add();
    this.parts.toggle.checked = [...this.clients.values()].some(({ isOn }) => isOn);
  }

  private add(): Parts {
    const { quickSettings } = panel.statusArea;
    const toggle = new QuickMenuToggle({ iconName: ICON });
    // Shell 43 calls the title a label.
    toggle['title' in toggle ? 'title' : 'label'] = TITLE;
    toggle.connect('clicked', () => {
      for (const name of this.clients.keys()) this.tell(name, toggle.checked ? 'hide' : 'show');
    });
    toggle.menu.setHeader(ICON, TITLE);
    toggle.menu.addAction('Settings', () => {
      quickSettings.menu.close();
      this.tell([...this.clients.keys()][0], 'menu');
    });
    const indicator = new SystemIndicator();
    indicator.quickSettingsItems.push(toggle);
    // The first way came with Shell 45.
    if (quickSettings.addExternalIndicator) quickSettings.addExternalIndicator(indicator);
    else quickSettings.menu.addItem(toggle);
    return { toggle, indicator };
  }

  private remove(): void {
    if (this.parts === null) return;
    const { toggle, indicator } = this.parts;
    this.parts = null;
    toggle.menu.close();
    toggle.menu.destroy();
    toggle.destroy();
    indicator.destroy();
  }
}
