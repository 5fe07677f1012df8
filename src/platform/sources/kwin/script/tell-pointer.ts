// Tells where the pointer is whenever it has moved.

import { Courier } from './courier.ts';
import type { PointerWorkspace } from './kwin-api.ts';
import type { Orders } from './report.ts';

declare const workspace: PointerWorkspace;
declare const XPENGUINS: Orders;

/** A mouse may tell of a thousand moves a second. */
const GATHER_MS = 60;

export function tellOfPointer(): void {
  const courier = new Courier(XPENGUINS, GATHER_MS, () => {
    const place = workspace.cursorPos;
    return JSON.stringify(place ? { x: place.x, y: place.y } : null);
  });
  workspace.cursorPosChanged?.connect(() => courier.noteChange());
  courier.noteChange();
}
