import type { Backdrop } from '../../contracts/presenter.ts';
import type { Server } from '../display/server.ts';
import type { StackedWindow } from '../display/window-tree.ts';
import { Redirection } from '../protocol/composite.ts';

/**
 * Has the server keep the pixels of the windows that a shaped surface moves over. It then repairs them
 * itself, at once; otherwise their programs would be woken to repaint, and flicker, every frame.
 */
export class BackingStore {
  private kept: readonly number[] = [];

  constructor(private readonly server: Server) {}

  /** A fullscreen window is left alone: redirecting it would cost a game its direct scan-out. */
  keep(stack: readonly StackedWindow[], backdrops: readonly Backdrop[]): void {
    const ids = backdrops.filter(({ kind }) => kind !== 'fullscreen').map(({ id }) => id);
    const topLevels = stack
      .filter(({ window }) => ids.includes(window.id))
      .map((each) => each.topLevel);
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
