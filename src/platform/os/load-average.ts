import { readFileSync } from 'node:fs';

/** The one-minute load average, or `null` where /proc does not tell it. */
export function readLoadAverage(): number | null {
  try {
    const load = Number.parseFloat(readFileSync('/proc/loadavg', 'latin1'));
    return Number.isNaN(load) ? null : load;
  } catch {
    return null;
  }
}
