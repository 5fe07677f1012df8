import * as koffi from 'koffi';
import { UserError } from '../../common/user-error.ts';

/** A C pointer, as koffi gives it. */
export type Address = bigint;

/** `packages` names what to install, for the UserError. */
export function loadLibrary(soname: string, packages: string): koffi.LibraryHandle {
  try {
    return koffi.load(soname);
  } catch {
    throw new UserError(`cannot load ${soname}; install the package ${packages}`);
  }
}
