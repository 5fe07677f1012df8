// Lets clicks through the toons' large window, whose empty input shape older Xwaylands ignore.

import type Meta from 'gi://Meta';
import Shell from 'gi://Shell';
import { CLICK_THROUGH_CLASS } from '../src/common/gnome-protocol.ts';
import { whenGone } from './when-gone.ts';

/**
 * It lasts as long as the toons, even past `disable`: they may open such a window before they hear
 * that we are off, and it would swallow every click.
 */
export class ClickThrough {
  private readonly clients = new Set<string>();
  private handler = 0;

  keepFor(client: string): void {
    if (this.clients.has(client)) return;
    if (this.clients.size === 0) {
      // A new window has its actor by then, and is yet to be shown.
      this.handler = global.display.connect('window-created', (_, window) => letClicksPass(window));
    }
    this.clients.add(client);
    whenGone(client, () => {
      this.clients.delete(client);
      if (this.clients.size === 0) global.display.disconnect(this.handler);
    });
  }
}

function letClicksPass(window: Meta.Window): void {
  if (window.is_override_redirect() && window.get_wm_class() === CLICK_THROUGH_CLASS) {
    Shell.util_set_hidden_from_pick(window.get_compositor_private<Meta.WindowActor>(), true);
  }
}
