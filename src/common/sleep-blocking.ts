/** Nothing ever wakes a wait on this, so each lasts its whole time. */
const NEVER_SET = new Int32Array(new SharedArrayBuffer(4));

/** Holds up the whole process. It is for waits that cannot go back to the event loop, as at the exit. */
export function sleepBlocking(ms: number): void {
  Atomics.wait(NEVER_SET, 0, 0, ms);
}
