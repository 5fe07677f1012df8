// Stands between the toons and a real compositor, to do what one does only on rare days: close layer
// surfaces, and hang up.

import { join } from 'node:path';
import type { Desk } from '../desk.ts';
import { until, type Running } from '../processes.ts';

const ORDERS = {
  'close all surfaces': 'c',
  'drop the newest client': 'd',
  'refuse new surfaces': 'r',
  'accept new surfaces': 'a',
};

export class WaylandRelay {
  private constructor(private readonly program: Running) {}

  /** Programs that start on the desk from now on come through it. */
  static async open(desk: Desk): Promise<WaylandRelay> {
    const path = join(desk.session.home, 'relay');
    const script = join(import.meta.dirname, 'relay.py');
    const program = desk.session.start('python3', [script, path, desk.env.WAYLAND_DISPLAY!]);
    await until('the relay', () => program.stdout().includes('listening'));
    desk.env.WAYLAND_DISPLAY = path;
    return new WaylandRelay(program);
  }

  get surfacesOpened(): number {
    return this.program.stdout().match(/^opened$/gm)?.length ?? 0;
  }

  order(order: keyof typeof ORDERS): void {
    this.program.child.stdin!.write(ORDERS[order]);
  }
}
