// KWin's engine has no `setTimeout`, only Qt's timers.

import type { QTimer as Timer } from './kwin-api.ts';

declare const QTimer: new () => Timer;

/** It fires once for each `start`. */
export function newTimer(onTimeout: () => void): Timer {
  const timer = new QTimer();
  timer.singleShot = true;
  timer.timeout.connect(onTimeout);
  return timer;
}
