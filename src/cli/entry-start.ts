// A start from the launcher or at login, which never brings a second flock.

import { findStayingToons, type ControlConnection } from '../controls/socket/client.ts';
import { chooseDisplays } from '../controls/socket/displays.ts';
import { enterGate } from '../controls/socket/start-gate.ts';

/** `start` calls back once its toons can be found. */
export async function startOnce(
  onlyDisplay: string | undefined,
  opensMenu: boolean,
  start: (onReachable: () => void) => Promise<void>,
): Promise<void> {
  const displays = chooseDisplays(onlyDisplay, process.env);
  const leaveGate = await enterGate(displays, process.env);
  let toons: ControlConnection | null = null;
  try {
    toons = await findStayingToons(displays, process.env);
    if (toons === null) return await start(leaveGate);
    leaveGate();
    if (opensMenu) await toons.request({ command: 'menu' });
  } finally {
    toons?.close();
    leaveGate();
  }
}
