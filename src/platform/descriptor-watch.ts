import * as koffi from 'koffi';

/** Calls back whenever `descriptor` is readable, until the returned function is called. */
export function watchDescriptor(descriptor: number, onReadable: () => void): () => void {
  let due: NodeJS.Immediate | undefined;
  const run = (): void => {
    due = undefined;
    onReadable();
  };
  // koffi calls from outside Node's callback scope, where a settled promise waits for some other
  // event. An immediate has that scope, and runs in this same turn of the loop.
  let handle: koffi.node.PollHandle | null = koffi.node.poll(descriptor, { readable: true }, () => {
    due ??= setImmediate(run);
  });
  return () => {
    clearImmediate(due);
    handle?.close();
    handle = null;
  };
}
