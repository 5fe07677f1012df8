import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The folder that holds package.json and themes/, whether we run from src/ or from dist/. */
export function packageRoot(): string {
  let folder = import.meta.dirname;
  while (!existsSync(join(folder, 'package.json')) && folder !== '/') folder = dirname(folder);
  return folder;
}

/** A file that the build made. */
export const packaged = (...path: string[]): string => join(packageRoot(), 'dist', ...path);

/** Reaches our dependencies where the source runs unbundled, and so has no `require`. */
export const packageRequire = (): NodeJS.Require =>
  createRequire(join(packageRoot(), 'package.json'));
