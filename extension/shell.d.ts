// The little that we use of GNOME Shell itself. Mutter's, Clutter's and GLib's types are generated.

/// <reference types="@girs/clutter-18/ambient" />
/// <reference types="@girs/gio-2.0/ambient" />
/// <reference types="@girs/glib-2.0/ambient" />
/// <reference types="@girs/gobject-2.0/ambient" />
/// <reference types="@girs/meta-18/ambient" />

declare const global: {
  readonly backend: import('@girs/meta-18').default.Backend;
  readonly display: import('@girs/meta-18').default.Display;
  readonly workspace_manager: import('@girs/meta-18').default.WorkspaceManager;
  get_pointer(): [x: number, y: number, modifiers: number];
};

declare module 'gi://Shell' {
  import type Meta from 'gi://Meta';

  const Shell: { util_set_hidden_from_pick(actor: Meta.WindowActor, hidden: boolean): void };
  export default Shell;
}

declare module 'resource:///org/gnome/shell/ui/quickSettings.js' {
  export class QuickMenuToggle {
    constructor(properties: { iconName: string });
    title?: string;
    label?: string;
    checked: boolean;
    readonly menu: {
      setHeader(iconName: string, title: string): void;
      addAction(title: string, act: () => void): void;
      close(): void;
      destroy(): void;
    };
    connect(signal: 'clicked', handler: () => void): number;
    destroy(): void;
  }
  export class SystemIndicator {
    readonly quickSettingsItems: QuickMenuToggle[];
    destroy(): void;
  }
}

declare module 'resource:///org/gnome/shell/ui/main.js' {
  import type Clutter from 'gi://Clutter';
  import type {
    QuickMenuToggle,
    SystemIndicator,
  } from 'resource:///org/gnome/shell/ui/quickSettings.js';

  interface Emitter {
    connect(signal: string, handler: () => void): number;
    disconnect(id: number): void;
  }
  export const layoutManager: Emitter & { readonly uiGroup: Clutter.Actor };
  export const messageTray: Clutter.Actor;
  export const overview: Emitter & { readonly visible: boolean };
  export const panel: {
    readonly statusArea: {
      readonly quickSettings: {
        readonly menu: { addItem(item: QuickMenuToggle): void; close(): void };
        addExternalIndicator?(indicator: SystemIndicator): void;
      };
    };
  };
  export const sessionMode: Emitter & { readonly isLocked: boolean };
}
