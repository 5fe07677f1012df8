// Thins the population out as the system load rises between the two --nice values.

import type { World } from '../engine/world.ts';

export function cullByLoad(world: World): void {
  if (!world.censusDue) return;
  const { nice } = world.rules;
  world.loadShare = nice === null ? 1 : shareAt(world.load, nice[0], nice[1]);
}

function shareAt(load: number, calm: number, busy: number): number {
  if (load <= calm) return 1;
  if (load >= busy) return 0;
  return (busy - load) / (busy - calm);
}
