// The toons' toggle in GNOME's Quick Settings, which our extension draws.

import { SERVICE_NAME, SERVICE_PATH } from '../../common/gnome-protocol.ts';
import { Bus, BusError } from '../dbus/bus.ts';

const SERVICE = { path: SERVICE_PATH, interface: SERVICE_NAME };

export class ShellToggle {
  private owner: string | null = null;
  private isOn = true;

  /** `null` if there is no session bus. `onChoice` is told whatever the extension sends. */
  static open(env: NodeJS.ProcessEnv, onChoice: (choice: unknown) => void): ShellToggle | null {
    try {
      return new ShellToggle(
        Bus.openSession(env, () => {}),
        onChoice,
      );
    } catch (error) {
      if (error instanceof BusError) return null;
      throw error;
    }
  }

  private constructor(
    private readonly bus: Bus,
    onChoice: (choice: unknown) => void,
  ) {
    bus.onSignal({ ...SERVICE, member: 'Chosen' }, ([choice], sender) => {
      if (sender === this.owner) onChoice(choice);
    });
    bus.watchName(SERVICE_NAME, (owner) => {
      this.owner = owner;
      this.set(this.isOn);
    });
  }

  set(isOn: boolean): void {
    this.isOn = isOn;
    if (this.owner === null) return;
    const offer = { member: 'OfferToggle', signature: 'b', body: [isOn] };
    this.bus.send({ ...SERVICE, destination: this.owner, ...offer });
  }

  close(): void {
    this.bus.close();
  }
}
