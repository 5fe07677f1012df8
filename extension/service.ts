// The extension's face on the session bus. The desktop is watched only while there are clients.

import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import { SERVICE_NAME, SERVICE_PATH } from '../src/common/gnome-protocol.ts';
import { DesktopWatch } from './desktop-watch.ts';
import { describeDesktop } from './describe-desktop.ts';
import { findBanners, findPanels } from './find-panels.ts';
import { PointerWatch } from './pointer-watch.ts';
import { QuickToggle } from './quick-toggle.ts';
import { whenGone } from './when-gone.ts';

const INTERFACE = `<node><interface name="${SERVICE_NAME}">
  <method name="Read"><arg name="report" type="s" direction="out"/></method>
  <signal name="Changed"><arg name="report" type="s"/></signal>
  <method name="WatchPointer"/>
  <method name="UnwatchPointer"/>
  <signal name="PointerMoved"><arg name="x" type="i"/><arg name="y" type="i"/></signal>
  <method name="OfferToggle"><arg name="isOn" type="b" direction="in"/></method>
  <signal name="Chosen"><arg name="choice" type="s"/></signal>
</interface></node>`;

export class Service {
  private readonly exported = Gio.DBusExportedObject.wrapJSObject(INTERFACE, this);
  private readonly ownership: number;
  /** Each with the way to stop waiting for its end. */
  private readonly clients = new Map<string, () => void>();
  /** What each client last read, until it is told of a change. */
  private readonly believed = new Map<string, string>();
  private readonly pointer = new PointerWatch((client, x, y) =>
    signal(client, 'PointerMoved', new GLib.Variant('(ii)', [x, y])),
  );
  private readonly toggle = new QuickToggle((client, choice) =>
    signal(client, 'Chosen', new GLib.Variant('(s)', [choice])),
  );
  private watch: DesktopWatch | null = null;

  constructor(private readonly onClient: (client: string) => void) {
    const { session } = Gio.DBus;
    this.exported.export(session, SERVICE_PATH);
    this.ownership = Gio.bus_own_name_on_connection(
      session,
      SERVICE_NAME,
      Gio.BusNameOwnerFlags.NONE,
      null,
      null,
    );
  }

  /** GJS gives a method its invocation, and so the caller's name, if it ends in `Async`. */
  ReadAsync(_: unknown, invocation: Gio.DBusMethodInvocation): void {
    const client = this.admit(invocation);
    const report = this.report();
    this.believed.set(client, report);
    invocation.return_value(new GLib.Variant('(s)', [report]));
  }

  WatchPointerAsync(_: unknown, invocation: Gio.DBusMethodInvocation): void {
    this.pointer.watch(this.admit(invocation));
    invocation.return_value(null);
  }

  UnwatchPointerAsync(_: unknown, invocation: Gio.DBusMethodInvocation): void {
    this.pointer.forget(invocation.get_sender()!);
    invocation.return_value(null);
  }

  OfferToggleAsync([isOn]: [boolean], invocation: Gio.DBusMethodInvocation): void {
    this.toggle.offer(invocation.get_sender()!, isOn);
    invocation.return_value(null);
  }

  close(): void {
    this.toggle.close();
    Gio.bus_unown_name(this.ownership);
    this.exported.unexport();
    for (const [client, stopWaiting] of this.clients) {
      stopWaiting();
      this.forget(client);
    }
  }

  /** Gives the caller's name. */
  private admit(invocation: Gio.DBusMethodInvocation): string {
    const client = invocation.get_sender()!;
    if (!this.clients.has(client)) {
      this.onClient(client);
      this.clients.set(
        client,
        whenGone(client, () => this.forget(client)),
      );
    }
    return client;
  }

  private report(): string {
    this.watch ??= new DesktopWatch(() => this.tellOfChange());
    const [panels, banners] = [findPanels(), findBanners()];
    this.watch.followPanels([...panels, ...banners]);
    return JSON.stringify(describeDesktop(panels, banners, this.watch.workspaceSwitches));
  }

  private tellOfChange(): void {
    if (this.believed.size === 0) return;
    const report = this.report();
    for (const [client, belief] of this.believed) {
      if (belief === report) continue;
      this.believed.delete(client);
      signal(client, 'Changed', new GLib.Variant('(s)', [report]));
    }
  }

  private forget(client: string): void {
    this.clients.delete(client);
    this.believed.delete(client);
    this.pointer.forget(client);
    if (this.clients.size > 0) return;
    this.watch?.close();
    this.watch = null;
  }
}

function signal(client: string, name: string, body: GLib.Variant): void {
  Gio.DBus.session.emit_signal(client, SERVICE_PATH, SERVICE_NAME, name, body);
}
