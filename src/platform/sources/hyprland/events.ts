// Hyprland's .socket2.sock: a line "NAME>>DATA" for each event.

import { connect, type Socket } from 'node:net';

/** These move nothing, and some come many times a second. Any other may, even one that is new. */
const IDLE_EVENT =
  /^(windowtitle(v2)?|activewindow|activelayout|submap|urgent|bell|screencast(v2)?)>>/;
/** It is repeated with each new title of the active window. */
const FOCUS_EVENT = 'activewindowv2>>';
/** Enough for a name and an address. No more of a line is kept, however long it is. */
const KEPT_CHARACTERS = 64;

/** Calls `onChange` after events that may have changed the layout. */
export function watchEvents(path: string, onChange: () => void): Socket {
  let unfinished = '';
  let lastFocus = '';
  const matters = (line: string): boolean => {
    if (!line.startsWith(FOCUS_EVENT)) return !IDLE_EVENT.test(line);
    const isNew = line !== lastFocus;
    lastFocus = line;
    return isNew;
  };
  return connect(path).on('data', (chunk: Buffer) => {
    const lines = (unfinished + chunk.toString('latin1')).split('\n');
    unfinished = lines.pop()!.slice(0, KEPT_CHARACTERS);
    if (lines.filter(matters).length > 0) onChange();
  });
}
