// The menu leaves all heavy work to commands, so that its window neither freezes nor grows.

import { execFile } from 'node:child_process';
import { createInterface } from 'node:readline';
import { packaged } from '../../common/package-root.ts';

const LONGEST_OUTPUT = 16 * 1024 * 1024;

export interface CommandResult {
  /** `null` if it could not start, or was killed. */
  readonly status: number | null;
  readonly output: string;
  /** Its first warning or error. There is one whenever the status is not 0. */
  readonly complaint: string | null;
}

/** The command "xpenguins" is this program, whatever the PATH holds. */
export function runCommand(
  [name, ...words]: readonly string[],
  onLine: (line: string) => void = () => {},
): Promise<CommandResult> {
  const isOurs = name === 'xpenguins';
  const [file, ...args] = isOurs
    ? [process.execPath, packaged('xpenguins.cjs'), ...words]
    : [name, ...words];
  return new Promise((resolve) => {
    const child = execFile(file, args, { maxBuffer: LONGEST_OUTPUT }, (error, output, stderr) => {
      const said = (isOurs ? /^xpenguins: (.*)$/m : /^(.+)$/m).exec(stderr)?.[1];
      const failure = error?.code === 'ENOENT' ? `${name} is not installed` : `${name} failed`;
      const status = error === null ? 0 : typeof error.code === 'number' ? error.code : null;
      resolve({ status, output, complaint: said ?? (error && failure) });
    });
    createInterface(child.stderr!).on('line', onLine);
  });
}
