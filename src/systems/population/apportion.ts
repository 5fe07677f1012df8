/**
 * Shares `total` toons among types. The themes' own total gives each type its own number; any other
 * gives each type one first, and the rest in proportion.
 */
export function apportion(total: number, numbers: readonly number[]): number[] {
  const sum = numbers.reduce((a, b) => a + b, 0);
  if (total === sum) return [...numbers];
  if (total <= numbers.length) return numbers.map((_, index) => (index < total ? 1 : 0));

  const rest = total - numbers.length;
  const exact = numbers.map((number) => (sum > 0 ? (rest * number) / sum : rest / numbers.length));
  const shares = exact.map((share) => 1 + Math.floor(share));
  const unshared = total - shares.reduce((a, b) => a + b, 0);
  const byRemainder = [...exact.keys()].toSorted((a, b) => (exact[b] % 1) - (exact[a] % 1));
  for (const index of byRemainder.slice(0, unshared)) shares[index]++;
  return shares;
}
