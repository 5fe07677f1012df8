// A toon on the floor that faces a new way shows its turner first, whichever system turned it. One
// that faced the viewer shows only the second half.

import type { Store } from '../../components/component.ts';
import { Anchor, setBodyIfRoom } from '../../engine/body-change.ts';
import { isAlive } from '../../engine/deaths.ts';
import { isPlayingOutro, isTurning, showFrame } from '../../engine/playback.ts';
import { storeOf } from '../../engine/queries.ts';
import { shownClipOf, speciesOf, type World } from '../../engine/world.ts';

/** By toon, the clip that it showed and the heading that it had at the end of the last step. */
const LastShown: Store<{ readonly clip: Int32Array; readonly heading: Int8Array }> = (size) => ({
  clip: new Int32Array(size),
  heading: new Int8Array(size),
});

export function showTurns(world: World): void {
  const { toons, Activity, Playback } = world;
  const last = storeOf(world, LastShown);
  for (let index = 0; index < toons.length; index++) {
    const toon = toons[index];
    const hasTurned = Activity.heading[toon] !== last.heading[toon];
    if (!hasTurned && Playback.clip[toon] === last.clip[toon]) continue;
    // After a reload, the last clip may be gone.
    const facedViewer = world.tables.clips.at(last.clip[toon])?.sheet.directions === 1;
    if (hasTurned || facedViewer) showTurn(world, toon, facedViewer);
    last.clip[toon] = Playback.clip[toon];
    last.heading[toon] = Activity.heading[toon];
  }
}

function showTurn(world: World, toon: number, isHalfDone: boolean): void {
  if (world.states[toon]?.support !== 'floor') return;
  const { turner } = speciesOf(world, toon).clips;
  if (turner === undefined || shownClipOf(world, toon).sheet.directions === 1) return;
  // A toon that is turned back in every step would never get to the end of its turn.
  if (isTurning(world, toon) || isPlayingOutro(world, toon) || !isAlive(world, toon)) return;
  if (!setBodyIfRoom(world, toon, turner, Anchor.Feet)) return;
  showFrame(world, toon, turner, isHalfDone ? turner.cycle >> 1 : 0);
  world.Playback.isTurning[toon] = 1;
}
