// Tells each client that has asked where the pointer is, once. While none waits, nothing listens.

import Meta from 'gi://Meta';
import { sessionMode } from 'resource:///org/gnome/shell/ui/main.js';

type Tell = (client: string, x: number, y: number) => void;

export class PointerWatch {
  private readonly waiting = new Set<string>();
  /** What each client was last told. */
  private readonly believed = new Map<string, string>();
  private stopListening: (() => void) | null = null;

  constructor(private readonly tell: Tell) {}

  watch(client: string): void {
    this.waiting.add(client);
    this.tellOfMove();
  }

  forget(client: string): void {
    this.waiting.delete(client);
    this.believed.delete(client);
    this.listenIfAwaited();
  }

  private tellOfMove(): void {
    const [x, y] = global.get_pointer();
    const place = `${x},${y}`;
    for (const client of this.waiting) {
      // The lock screen may show a keyboard, and moves over that would spell the password.
      if (sessionMode.isLocked || this.believed.get(client) === place) continue;
      this.waiting.delete(client);
      this.believed.set(client, place);
      this.tell(client, x, y);
    }
    this.listenIfAwaited();
  }

  private listenIfAwaited(): void {
    if (this.waiting.size === 0) {
      this.stopListening?.();
      this.stopListening = null;
    } else if (this.stopListening === null) {
      const tracker = findCursorTracker();
      const handler = tracker.connect('position-invalidated', () => this.tellOfMove());
      this.stopListening = () => tracker.disconnect(handler);
    }
  }
}

/** Older Shells have only the first way, and newer ones only the second. */
function findCursorTracker(): Meta.CursorTracker {
  const older = Meta.CursorTracker as {
    get_for_display?(display: Meta.Display): Meta.CursorTracker;
  };
  return older.get_for_display?.(global.display) ?? global.backend.get_cursor_tracker();
}
