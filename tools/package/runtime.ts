// The Node to ship: the one that runs this, so that nothing is downloaded and the packager chooses.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '../../src/common/user-error.ts';

/** From the binary's folder: nodejs.org's archives, then the packages made from them. */
const LICENCE_PLACES = [
  '../LICENSE',
  '../share/doc/nodejs/LICENSE',
  '../share/doc/nodejs/copyright',
];
const MEND = 'put the bin folder of a Node from nodejs.org first on the PATH';

export interface Runtime {
  readonly binary: string;
  readonly version: string;
  /** With those of the libraries built into it. */
  readonly licence: string;
}

export function findRuntime(
  binary: string = process.execPath,
  buildFlags: object = process.config.variables,
): Runtime {
  const isShared = Object.entries(buildFlags).some(
    ([name, value]) => name.startsWith('node_shared') && String(value) === 'true',
  );
  if (isShared) {
    throw new UserError(`${binary} needs libraries that other machines lack; ${MEND}`);
  }
  const licence = LICENCE_PLACES.map((place) => join(dirname(binary), place))
    .filter((path) => existsSync(path))
    .map((path) => readFileSync(path, 'utf8'))
    .find((text) => text.includes('Node.js is licensed'));
  if (!licence) throw new UserError(`${binary} has no licence beside it to ship; ${MEND}`);
  return { binary, version: process.versions.node, licence };
}
