import { printTable } from '../report.ts';
import { rateComplaint, type Load } from './load.ts';
import { periodName, type Period } from './periods.ts';
import type { Sample } from './sample.ts';

const HEADINGS = [
  'seconds',
  'program',
  'X server',
  'compositor',
  'total',
  'MB',
  'frames/s',
  'drawn on',
  '',
];
const FIELDS = [
  'program',
  'server',
  'compositor',
  'total',
  'megabytes',
  'framesPerSecond',
] as const;

/** A row for each period. `remark` may set one against its target. */
export function cpuRows(
  name: string,
  load: Load,
  periods: readonly Period[],
  samples: readonly Sample[],
  remark: (sample: Sample, period: number) => string | null = () => null,
): string[][] {
  return samples.map((sample, period) => [
    period === 0 ? name : '',
    periodName(periods[period]),
    ...FIELDS.map((field) => sample[field].toFixed(1)),
    Number.isNaN(sample.damagedShare) ? '' : `${(100 * sample.damagedShare).toFixed(1)}%`,
    [rateComplaint(load, sample.framesPerSecond), remark(sample, period)]
      .filter((each) => each !== null)
      .join('; '),
  ]);
}

export function printCpuTable(title: string, rows: readonly string[][]): void {
  printTable([[`${title}: CPU in ms/s`, ...HEADINGS], ...rows]);
}
