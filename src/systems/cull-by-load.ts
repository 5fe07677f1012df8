// Thins the population out as the system load rises between the two --nice values.

import type { Rules, World } from '../engine/world.ts';

export function cullByLoad(world: World): void {
  if (world.censusDue) world.loadShare = shareAtLoad(world.rules.nice, world.load);
}

export function shareAtLoad(nice: Rules['nice'], load: number): number {
  if (nice === null) return 1;
  const [calm, busy] = nice;
  if (load <= calm) return 1;
  return load >= busy ? 0 : (busy - load) / (busy - calm);
}
