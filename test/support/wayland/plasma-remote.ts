// Works Plasma through its session bus, as its own settings and shortcuts do.

import { Bus } from '../../../src/platform/dbus/bus.ts';
import type { Call } from '../../../src/platform/dbus/message.ts';
import type { Desk } from '../desk.ts';

type Service = Omit<Call, 'member'>;

export const service = (destination: string, path: string, name = destination): Service => ({
  destination,
  path,
  interface: name,
});

const KWIN = service('org.kde.KWin', '/KWin');

export class PlasmaRemote {
  private readonly bus: Bus;

  constructor(desk: Desk) {
    this.bus = Bus.openSession(desk.env, () => {});
  }

  async ask(at: Service, member: string, signature = '', ...body: unknown[]): Promise<unknown> {
    return (await this.bus.call({ ...at, member, signature, body }, 30_000))[0];
  }

  /** One of KWin's, by its name. */
  shortcut(name: string): Promise<unknown> {
    const component = service(
      'org.kde.kglobalaccel',
      '/component/kwin',
      'org.kde.kglobalaccel.Component',
    );
    return this.ask(component, 'invokeShortcut', 's', name);
  }

  /** In plasmashell's own scripting. */
  evaluate(script: string): Promise<unknown> {
    const shell = service('org.kde.plasmashell', '/PlasmaShell', 'org.kde.PlasmaShell');
    return this.ask(shell, 'evaluateScript', 's', script);
  }

  setPanel(properties: Record<string, string | number | boolean>): Promise<unknown> {
    return this.evaluate(`Object.assign(panels()[0], ${JSON.stringify(properties)})`);
  }

  showDesktop(isShown: boolean): void {
    this.bus.send({ ...KWIN, member: 'showDesktop', signature: 'b', body: [isShown] });
  }

  addDesktop(): Promise<unknown> {
    const manager = service(
      KWIN.destination,
      '/VirtualDesktopManager',
      'org.kde.KWin.VirtualDesktopManager',
    );
    return this.ask(manager, 'createDesktop', 'us', 1, 'Second');
  }

  goToDesktop(number: number): Promise<unknown> {
    return this.ask(KWIN, 'setCurrentDesktop', 'i', number);
  }

  close(): void {
    this.bus.close();
  }
}
