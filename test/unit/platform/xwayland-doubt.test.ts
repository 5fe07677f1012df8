import { expect, test } from 'vitest';
import { XwaylandDoubt } from '../../../src/platform/x11/pointer/xwayland-doubt.ts';

const [NONE, EDITOR, TOON] = [0, 7, 8];

test('a place is believed from a move over a window until that window is no longer named', () => {
  const doubt = new XwaylandDoubt();
  expect(doubt.believes(512, 384, EDITOR), 'where the server starts').toBe(false);
  expect(doubt.believes(512, 384, EDITOR), 'still there').toBe(false);
  expect(doubt.believes(512, 390, EDITOR), 'moved').toBe(true);
  expect(doubt.believes(512, 390, EDITOR), 'at rest').toBe(true);
  expect(doubt.believes(512, 390, TOON), 'covered').toBe(false);
  expect(doubt.believes(600, 390, EDITOR), 'moved again').toBe(true);
  expect(doubt.believes(699, 390, NONE), 'left').toBe(false);
  expect(doubt.believes(699, 390, TOON), 'a toon passes the old place').toBe(false);
});
