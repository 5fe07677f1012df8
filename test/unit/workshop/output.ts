import { onTestFinished, vi } from 'vitest';

/** Holds back what one test writes to a stream, and gives it on demand. */
export function capture(stream: NodeJS.WriteStream) {
  const write = vi.spyOn(stream, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  return () => write.mock.calls.map(([text]) => text).join('');
}
