export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const times = (ratio: number): string => `${ratio.toFixed(2)}x`;

export const percent = (share: number): string => `${(100 * share).toFixed(0).padStart(3)}%`;

export function verdict(value: number, limit: number, unit = 'x'): string {
  return `at most ${limit}${unit}: ${value <= limit ? 'met' : 'MISSED'}`;
}

/** The first row is the heading. */
export function printTable(rows: readonly (readonly string[])[]): void {
  const widths = rows[0].map((_, column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  );
  const lines = [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)];
  for (const row of lines) {
    console.log(
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    );
  }
  console.log();
}
