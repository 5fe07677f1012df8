import { hasComponent } from 'bitecs';
import { expect, test } from 'vitest';
import { Alive, Waiting } from '../../../src/components/life-cycle.ts';
import * as states from '../../../src/components/states.ts';
import { defineQuery, storeOf } from '../../../src/engine/queries.ts';
import { applyStateChanges, setState } from '../../../src/engine/state.ts';
import { clipOf } from '../../../src/engine/world.ts';
import { runSystem } from '../../../src/systems/schedule.ts';
import { ACTIVITY_IDS, rect, Stage, themeOf, toonType } from '../../support/stage.ts';

test('a new state needs no entry anywhere, and each world has its own toons and arrays', () => {
  const Dizzy = { ...states.Walking, name: 'Dizzy' };
  const Spins = (size) => ({ spins: new Uint8Array(size) });
  const dizzy = defineQuery(Dizzy);
  const [stage, other] = [new Stage(), new Stage()].map((each) => each.put('walker', 100, 570));
  const { world } = stage.simulation;
  const [toon] = world.toons;
  setState(world, toon, Dizzy);
  storeOf(world, Spins).spins[toon] = 3;
  expect(dizzy(world)).toEqual([]);
  expect([stage.step(5).toon.x, other.step(5).toon.x]).toEqual([100, 120]);
  expect([dizzy(world), dizzy(other.simulation.world)]).toEqual([[toon], []]);
  expect(storeOf(world, Spins).spins[toon]).toBe(3);
  expect(storeOf(other.simulation.world, Spins).spins[toon]).toBe(0);

  stage.simulation.stop();
  stage.step();
  expect(dizzy(world)).toEqual([]);
});

test('systems with the same terms share one query, which bitecs then keeps up once', () => {
  const { world } = new Stage().simulation;
  const [first, second] = [defineQuery(states.Falling), defineQuery(states.Falling)];
  expect(first(world)).toHaveLength(1);
  expect(second(world)).toBe(first(world));
});

test('a system meets each of its toons once, though it changes their state as it goes', () => {
  const { world } = new Stage({}, { rules: { population: 9 } }).simulation;
  const fallers = defineQuery(states.Falling);
  const met = [];
  runSystem(world, () => {
    for (const toon of fallers(world)) {
      met.push(toon);
      setState(world, toon, states.Walking);
      expect(fallers(world)).toHaveLength(9);
    }
  });
  runSystem(world, applyStateChanges);
  expect(met.toSorted()).toEqual(world.toons.toSorted());
  expect(fallers(world)).toEqual([]);
});

test('through drags, clicks, squashes and reloads, the tags tell what each toon does', () => {
  const expected = {
    Walking: /^(walker|runner)$/,
    Falling: /^(faller|tumbler)$/,
    Climbing: /^climber$/,
    Floating: /^floater$/,
    Acting: /^action/,
    Held: /^(faller|tumbler)$/,
    Thrown: /^(faller|tumbler)$/,
    Dying: /^(squashed|zapped|splatted|explosion|exit)$/,
    Ascending: /^angel$/,
  };
  const all = Object.fromEntries(ACTIVITY_IDS.map((name) => [name, {}]));
  const { simulation } = new Stage(all, { rules: { population: 40, grab: true, squish: true } });
  const { world } = simulation;
  const seen = new Set();
  for (let step = 0; step < 1500; step++) {
    const { x, y } = simulation.describeToons().at(step % 7) ?? { x: 0, y: 0 };
    if (step % 9 === 0) simulation.point({ type: 'pressed', x, y });
    if (step % 18 === 1) simulation.point({ type: 'moved', x: 400, y: 200 });
    if (step % 9 === 3) simulation.point({ type: 'released', x, y });
    if (step % 100 === 0) {
      const frame = rect(step % 700, 450, 100, 150);
      simulation.setScene({ ...world.scene, obstacles: [{ id: step, frame, rects: [frame] }] });
      simulation.setRules({ blood: step % 200 === 0, population: 30 + (step % 13) });
    }
    if (step % 331 === 330) simulation.setThemes([themeOf(toonType(step % 2 ? all : {}))]);
    else simulation.step();

    for (const toon of world.toons) {
      const has = (tag) => hasComponent(world, toon, tag);
      const [{ name }, ...more] = [...Object.values(states), Waiting].filter(has);
      seen.add(name);
      expect(more).toEqual([]);
      expect(has(Alive)).toBe(!['Dying', 'Ascending', 'Waiting'].includes(name));
      if (name !== 'Waiting') expect(clipOf(world, toon).id).toMatch(expected[name]);
    }
  }
  expect(seen).toEqual(new Set([...Object.keys(expected), 'Waiting']));
});
