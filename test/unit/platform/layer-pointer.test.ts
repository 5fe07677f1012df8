// Against a stand-in seat, since no nested compositor has a touch screen.

import { expect, test, vi } from 'vitest';
import { LayerPointer } from '../../../src/platform/layer-shell/layer-pointer.ts';
import { rect } from '../../support/stage.ts';

vi.mock('../../../src/platform/layer-shell/cursor.ts', () => ({ loadCursor: () => null }));

const SURFACE = 7n;
const [LEFT, RIGHT] = [0x110, 0x111];

function seated() {
  const events = {};
  const proxy = (name) => ({
    version: 3,
    on: (handlers) => ((events[name] = handlers), proxy(name)),
    create: (_request, made) => proxy(made),
    end: () => delete events[name],
  });
  const display = {
    zoom: 2,
    areas: new Map([[SURFACE, rect(1000, 0, 800, 600)]]),
    connection: { follow: (name, use) => use(proxy(name)) },
  };
  const pointer = new LayerPointer(display, {}, () => {});
  events.wl_seat.capabilities(5);
  const taken = () => pointer.take().map(({ type, x, y }) => `${type} ${x},${y}`);
  return { mouse: events.wl_pointer, touch: events.wl_touch, seat: events.wl_seat, taken, pointer };
}

test("a drag is told in the layout's pixels, and a second button does not end it", () => {
  const { mouse, taken } = seated();
  mouse.enter(0, SURFACE, 1, 1);
  mouse.motion(0, 10.5, 20);
  mouse.button(0, 0, LEFT, 1);
  mouse.motion(0, 0, 20);
  mouse.button(0, 0, RIGHT, 1);
  mouse.button(0, 0, RIGHT, 0);
  mouse.motion(0, -30, 20);
  mouse.button(0, 0, LEFT, 0);
  expect(taken()).toEqual(['pressed 1021,40', 'moved 940,40', 'released 940,40']);
});

test('a drag outlasts a pass between our surfaces, but not the loss of the pointer', () => {
  const { mouse, taken } = seated();
  mouse.enter(0, SURFACE, 1, 1);
  mouse.button(0, 0, LEFT, 1);
  mouse.leave();
  mouse.enter(0, SURFACE, 5, 5);
  expect(taken()).toEqual(['pressed 1002,2', 'moved 1010,10']);
  mouse.leave();
  expect(taken()).toEqual(['released 1010,10']);
});

test('the first finger holds a toon, until the touch screen goes', () => {
  const { touch, seat, taken } = seated();
  touch.down(0, 0, SURFACE, 1, 5, 5);
  touch.down(0, 0, SURFACE, 2, 90, 90);
  touch.motion(0, 2, 80, 80);
  touch.up(0, 0, 2);
  touch.motion(0, 1, 6, 6);
  seat.capabilities(1);
  expect(taken()).toEqual(['pressed 1010,10', 'moved 1012,12', 'released 1012,12']);
});

test('the mouse has a place only while it is over our surfaces', () => {
  const { mouse, seat, pointer } = seated();
  const places = [
    () => mouse.enter(0, SURFACE, 1, 1),
    () => mouse.leave(),
    () => mouse.enter(0, SURFACE, 5, 5),
    () => seat.capabilities(0),
  ].map((act) => (act(), pointer.locate()));
  expect(places).toEqual([{ x: 1002, y: 2 }, null, { x: 1010, y: 10 }, null]);
});
