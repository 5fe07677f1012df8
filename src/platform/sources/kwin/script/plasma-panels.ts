// Plasma's own panels, which float and sink inside windows that stay as they are.

import type { KWinWindow } from './kwin-api.ts';
import type { Box } from './report.ts';
import { newTimer } from './timer.ts';

/** A panel changes the room that it reserves 200 ms after its size, and KWin has no signal for that. */
const SECOND_LOOK_MS = 300;

export function isPlasmaPanel(window: KWinWindow): boolean {
  return window.dock && String(window.resourceClass).endsWith('plasmashell');
}

/** The frame, without the margins in which a click goes to what is behind. */
export function clickablePart(frame: Box, takesClickAt: (x: number, y: number) => boolean): Box {
  const [x, y, width, height] = frame;
  const [middleX, middleY] = [x + width / 2, y + height / 2];
  if (!takesClickAt(middleX, middleY)) return frame;
  const margin = (size: number, takesClick: (depth: number) => boolean): number => {
    let depth = 0;
    while (depth < size / 2 && !takesClick(depth + 0.5)) depth++;
    return depth;
  };
  const left = margin(width, (depth) => takesClickAt(x + depth, middleY));
  const right = margin(width, (depth) => takesClickAt(x + width - depth, middleY));
  const top = margin(height, (depth) => takesClickAt(middleX, y + depth));
  const bottom = margin(height, (depth) => takesClickAt(middleX, y + height - depth));
  return [x + left, y + top, width - left - right, height - top - bottom];
}

/** Gives a function that follows a panel, and calls `changed` whenever its edge may have moved. */
export function panelFollower(changed: () => void): (panel: KWinWindow) => void {
  let hasDrawn = false;
  const secondLook = newTimer(() => {
    changed();
    if (hasDrawn) secondLook.start(SECOND_LOOK_MS);
    hasDrawn = false;
  });
  // A widget may draw at every frame, so drawing alone brings only a look now and then.
  const noteDrawing = (): void => {
    hasDrawn = true;
    if (!secondLook.active) secondLook.start(SECOND_LOOK_MS);
  };
  return (panel) => {
    panel.shadowChanged?.connect(changed);
    panel.damaged?.connect(noteDrawing);
    // A hidden panel draws nothing.
    panel.frameGeometryChanged?.connect(noteDrawing);
  };
}
