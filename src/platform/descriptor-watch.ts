import * as koffi from 'koffi';

/** Calls back whenever `descriptor` is readable, until the returned function is called. */
export function watchDescriptor(descriptor: number, onReadable: () => void): () => void {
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
