// Tells running toons where the windows are. It stays on while the screen is locked, to say so.

import { ClickThrough } from './click-through.ts';
import { Service } from './service.ts';

export default class ToonsExtension {
  private readonly clickThrough = new ClickThrough();
  private service: Service | null = null;

  enable(): void {
    this.service = new Service((client) => this.clickThrough.keepFor(client));
  }

  disable(): void {
    this.service?.close();
    this.service = null;
  }
}
