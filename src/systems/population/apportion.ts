export interface Wish {
  readonly number: number;
  /** The user chose it, so it comes before the numbers that themes give. */
  readonly isFirm: boolean;
}

/**
 * Shares `total` toons among types. Firm wishes are met exactly while other types can take the rest.
 * Otherwise all share in proportion, but for those of which the user wants none.
 */
export function grant(total: number, wishes: readonly Wish[]): number[] {
  const firm = wishes.reduce((sum, { number, isFirm }) => sum + (isFirm ? number : 0), 0);
  const loose = wishes.filter(({ isFirm }) => !isFirm);
  const wanted = wishes.filter(({ number, isFirm }) => !isFirm || number > 0);
  const meetsFirm = loose.length > 0 && total >= firm;
  const sharers = meetsFirm ? loose : wanted.length > 0 ? wanted : wishes;
  const shares = apportion(
    meetsFirm ? total - firm : total,
    sharers.map(({ number }) => number),
  );
  return wishes.map((wish) => shares[sharers.indexOf(wish)] ?? wish.number);
}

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
