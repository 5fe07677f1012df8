// Sends toons off as the system load rises between the two --nice values. As it falls,
// `keepPopulation` brings them back.

import { storeOf } from '../../engine/queries.ts';
import type { Rules, World } from '../../engine/world.ts';
import { dismissSurplus, Headcount } from './quotas.ts';

export function cullByLoad(world: World): void {
  const share = shareAtLoad(world.rules.nice, world.load);
  const headcount = storeOf(world, Headcount);
  if (share === headcount.loadShare) return;
  headcount.loadShare = share;
  dismissSurplus(world);
}

export function shareAtLoad(nice: Rules['nice'], load: number): number {
  if (nice === null) return 1;
  const [calm, busy] = nice;
  if (load <= calm) return 1;
  return load >= busy ? 0 : (busy - load) / (busy - calm);
}
