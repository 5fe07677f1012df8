// The yardstick for memory and start-up.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Running } from '../../test/support/processes.ts';
import { printTable, times, verdict } from '../report.ts';
import { STOCK_THEME, type Rig } from './rig.ts';

export const THEMES = { 'stock Penguins': STOCK_THEME, 'bundled Penguins': [] };

export function bareNode({ session }: Rig, script: string): Running {
  const file = join(session.home, 'bare.cjs');
  writeFileSync(file, script);
  return session.start(process.execPath, [file]);
}

export function printAgainstNode(
  title: string,
  bare: number,
  ours: readonly number[],
  limit: number,
): void {
  printTable([
    [title, '', '', 'target'],
    ['bare Node', bare.toFixed(1)],
    ...Object.keys(THEMES).map((name, index) => {
      const ratio = ours[index] / bare;
      return [name, ours[index].toFixed(1), times(ratio), verdict(ratio, limit)];
    }),
  ]);
}
