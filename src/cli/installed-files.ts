// Writes and removes installed files, and tells the user of each.

import { mkdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { replaceFile } from '../common/replace-file.ts';
import { printLines } from '../common/terminal.ts';
import { writing } from '../common/write-fault.ts';

export function writeInstalled(path: string, content: Uint8Array | string): void {
  writing(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    replaceFile(path, content);
  });
  printLines([`Wrote ${path}`]);
}

export function removeInstalled(path: string): void {
  rmSync(path, { recursive: true });
  printLines([`Removed ${path}`]);
}
