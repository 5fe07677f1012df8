// How a toon leaves the screen.

import { addComponent, hasComponent, removeComponent } from 'bitecs';
import { Alive, Waiting } from '../components/life-cycle.ts';
import { Dying } from '../components/states.ts';
import { Anchor, setBody } from './body-change.ts';
import { setState, startActivity } from './state.ts';
import { speciesOf, type World } from './world.ts';

type Death = 'squashed' | 'zapped' | 'splatted' | 'exit';

export function isAlive(world: World, toon: number): boolean {
  return hasComponent(world, toon, Alive);
}

/** Takes the toon off the screen with no animation. It drops in again unless it is leaving. */
export function vanish(world: World, toon: number): void {
  removeComponent(world, toon, Alive);
  addComponent(world, toon, Waiting);
  setState(world, toon, null);
}

export function die(world: World, toon: number, death: Death): void {
  const { clips } = speciesOf(world, toon);
  const clip = (world.rules.blood ? clips[death] : undefined) ?? clips.explosion;
  if (clip === undefined) return vanish(world, toon);

  removeComponent(world, toon, Alive);
  setBody(world, toon, clip, clip.rule.isCentred ? Anchor.Centre : Anchor.Feet);
  startActivity(world, toon, Dying, clip, 0, 0);
}
