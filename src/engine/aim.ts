import type { Store } from '../components/component.ts';

/** Where a toon in the air means to put its feet. It may be stale: look before steering for it. */
export const Aim: Store<{ readonly x: Int32Array; readonly y: Int32Array }> = (size) => ({
  x: new Int32Array(size),
  y: new Int32Array(size),
});
