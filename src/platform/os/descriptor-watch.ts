// koffi reports a readable descriptor from outside Node's callback scope, so promise continuations
// and ticks then wait for some other event. Node runs them after each immediate.

import * as koffi from 'koffi';

/** Calls back whenever `descriptor` is readable, until the returned function is called. */
export function watchDescriptor(descriptor: number, onReadable: () => void): () => void {
  let due: NodeJS.Immediate | undefined;
  const run = (): void => {
    due = undefined;
    onReadable();
  };
  // It runs in this same turn of the loop, so it costs no wake-up.
  const stop = watchOutsideScope(descriptor, () => (due ??= setImmediate(run)));
  return () => {
    clearImmediate(due);
    stop();
  };
}

/** Cheaper, for the path of every frame. Its caller must see to `runContinuations`. */
export function watchOutsideScope(descriptor: number, onReadable: () => void): () => void {
  let handle: koffi.node.PollHandle | null = koffi.node.poll(
    descriptor,
    { readable: true },
    onReadable,
  );
  return () => {
    handle?.close();
    handle = null;
  };
}

/** Has Node run the waiting promise continuations and ticks before it next sleeps. */
export function runContinuations(): void {
  setImmediate(() => {});
}
