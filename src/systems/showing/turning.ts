// A toon on the floor that faces a new way shows its turner first, whichever system turned it. One
// that faced the viewer shows only the second half.

import type { Store } from '../../components/component.ts';
import { Anchor, setBodyIfRoom } from '../../engine/body-change.ts';
import { isAlive } from '../../engine/deaths.ts';
import { isPlayingOutro, isTurning, showFrame } from '../../engine/playback.ts';
import { storeOf } from '../../engine/queries.ts';
import { speciesOf, type World } from '../../engine/world.ts';

/** By toon, the way that its last picture faced: -1 is left, 1 is right, and 0 is the viewer. */
const Facing: Store<Int8Array> = (size) => new Int8Array(size);

export function showTurns(world: World): void {
  const { toons, states, Activity, Playback } = world;
  const { clips } = world.tables;
  const facings = storeOf(world, Facing);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    if (states[toon] === null) continue;
    const before = facings[toon];
    facings[toon] = clips[Playback.clip[toon]].sheet.directions > 1 ? Activity.heading[toon] : 0;
    if (facings[toon] !== before && facings[toon] !== 0) showTurn(world, toon, before === 0);
  }
}

function showTurn(world: World, toon: number, isHalfDone: boolean): void {
  const { turner } = speciesOf(world, toon).clips;
  if (turner === undefined || world.states[toon]!.support !== 'floor') return;
  // A toon that is turned back in every step would never get to the end of its turn.
  if (isTurning(world, toon) || isPlayingOutro(world, toon) || !isAlive(world, toon)) return;
  if (!setBodyIfRoom(world, toon, turner, Anchor.Feet)) return;
  showFrame(world, toon, turner, isHalfDone ? turner.cycle >> 1 : 0);
}
