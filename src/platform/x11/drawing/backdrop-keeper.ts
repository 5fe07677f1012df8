import { Redirection } from '../protocol/composite.ts';
import type { Server } from '../server.ts';

/**
 * Has the server keep the pixels of the windows that a shaped pane moves over. It then repairs them
 * itself, at once; otherwise their programs would be woken to repaint, and flicker, every frame.
 */
export class BackdropKeeper {
  private kept: readonly number[] = [];

  constructor(private readonly server: Server) {}

  keep(topLevels: readonly number[]): void {
    const { composite } = this.server;
    for (const window of this.kept) {
      if (!topLevels.includes(window)) composite?.unredirect(window, Redirection.Automatic);
    }
    for (const window of topLevels) {
      if (!this.kept.includes(window)) composite?.redirect(window, Redirection.Automatic);
    }
    this.kept = topLevels;
  }
}
