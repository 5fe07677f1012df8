// The end of a fall or a throw.

import { ENTERED } from '../components/position.ts';
import { walkAhead, windDown } from './actions.ts';
import { die } from './deaths.ts';
import { clipOf, speciesOf, type World } from './world.ts';

const SPLAT_ONE_IN = 3;

export function land(world: World, toon: number): void {
  const { kind, terminalVelocity } = clipOf(world, toon);
  const splats =
    kind === 'tumbler' &&
    world.Activity.isSpared[toon] === 0 &&
    terminalVelocity > 0 &&
    world.Velocity.y[toon] >= terminalVelocity &&
    world.rules.blood &&
    speciesOf(world, toon).clips.splatted !== undefined &&
    world.random.oneIn(SPLAT_ONE_IN);
  world.Activity.isSpared[toon] = 0;
  if (splats) die(world, toon, 'splatted');
  else if (world.Position.entryEdge[toon] === ENTERED) windDown(world, toon, walkAhead);
  // One that is still partly above the screen has no room for a way out.
  else walkAhead(world, toon);
}
