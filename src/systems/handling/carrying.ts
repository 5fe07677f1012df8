// A held toon follows the pointer. One with a sheet for it slips down until it dangles.

import { Held } from '../../components/states.ts';
import { defineQuery, storeOf } from '../../engine/queries.ts';
import { clipOf, speciesOf, type World } from '../../engine/world.ts';
import { keepOnScreen } from './carried.ts';
import { Grip } from './grip.ts';

/** The share of the way to its dangling place that is left after one of the toon's steps. */
const SLIP_LEFT = 0.35;

const held = defineQuery(Held);

export function carry(world: World): void {
  const toons = held(world);
  for (let index = 0; index < toons.length; index++) carryOne(world, toons[index]);
}

function carryOne(world: World, toon: number): void {
  const { Body } = world;
  const { pointerX, pointerY, offsetX, offsetY } = storeOf(world, Grip);
  const x = pointerX[toon] - offsetX[toon] - (Body.width[toon] >> 1);
  keepOnScreen(world, toon, x, pointerY[toon] - offsetY[toon] - (Body.height[toon] >> 1));
}

/** It slips in steps, and is drawn on the way, so it takes as long on every monitor. */
export function slip(world: World): void {
  const toons = held(world);
  for (let index = 0; index < toons.length; index++) {
    if (clipOf(world, toons[index]).kind === 'held') slipOne(world, toons[index]);
  }
}

function slipOne(world: World, toon: number): void {
  const { Position, Body } = world;
  const { offsetX, offsetY } = storeOf(world, Grip);
  const left = SLIP_LEFT ** speciesOf(world, toon).pace;
  const scruff = (Body.height[toon] >> 3) - (Body.height[toon] >> 1);
  offsetX[toon] = Math.trunc(left * offsetX[toon]);
  offsetY[toon] = scruff + Math.trunc(left * (offsetY[toon] - scruff));
  const [fromX, fromY] = [Position.x[toon], Position.y[toon]];
  carryOne(world, toon);
  Position.fromX[toon] = fromX;
  Position.fromY[toon] = fromY;
  Position.glides[toon] = 1;
}
