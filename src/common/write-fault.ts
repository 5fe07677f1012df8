import { describeError, errorCode } from './system-error.ts';
import { UserError } from './user-error.ts';

const NO_FOLDER = 'its folder does not exist';
const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full; free some space and try again',
  EDQUOT: 'your disk quota is used up; free some space and try again',
};

/** The disk's fault, and not that of what was to be written. */
export class WriteFault extends UserError {}

/** Node names no file when a write fails half-way, and a draft's name would mean nothing to the user. */
export function writing(path: string, write: () => void, status?: number): void {
  try {
    write();
  } catch (error) {
    const cause = CAUSES[errorCode(error) ?? ''] ?? describeError(error);
    throw new WriteFault(`cannot write ${path}: ${cause}`, status);
  }
}
