import { fstatSync, writeFileSync } from 'node:fs';
import { say } from '../common/terminal.ts';
import { UserError } from '../common/user-error.ts';
import { describeError, errorCode } from '../common/system-error.ts';

/** Ends with one line for a fault that the user can mend. A bug of ours keeps its stack. */
export function reportFailure(error: unknown): void {
  if (error instanceof UserError) {
    say(error.message);
    process.exitCode = error.status;
  } else if (error instanceof Error && 'syscall' in error) {
    const attempt = 'path' in error ? `use ${String(error.path)}` : String(error.syscall);
    say(`cannot ${attempt}: ${describeError(error)}`);
    process.exitCode = 2;
  } else {
    throw error;
  }
}

/** A reader that has seen enough, as `head` soon has, is no fault. */
export function watchStandardOutput(): void {
  if (fstatSync(process.stdout.fd).isFile()) process.stdout._write = writeWhole;
  process.stdout.on('error', (error) => {
    if (errorCode(error) === 'EPIPE') process.exit();
    say(`cannot write the output: ${describeError(error)}`);
    process.exit(2);
  });
}

/** Node's own stream for a file takes a short write, as on a disk that fills up, for a whole one. */
function writeWhole(chunk: Buffer, _: BufferEncoding, done: (error?: Error) => void): void {
  try {
    writeFileSync(process.stdout.fd, chunk);
  } catch (error) {
    return done(error as Error);
  }
  done();
}
