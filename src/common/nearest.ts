import { distance } from 'fastest-levenshtein';

/** Longer words are no slip of the finger, and comparing them would be slow. */
const LONGEST_WORD = 80;

/** The candidates that `word` could be a misspelling of, likeliest first. */
export function nearest(word: string, candidates: readonly string[]): string[] {
  if (word.length > LONGEST_WORD) return [];
  const typed = word.toLowerCase();
  const allowed = Math.max(2, Math.floor(typed.length / 3));
  return candidates
    .map((candidate) => ({ candidate, edits: distance(typed, candidate.toLowerCase()) }))
    .filter(
      ({ candidate, edits }) =>
        edits <= allowed || (typed.length > 2 && candidate.toLowerCase().includes(typed)),
    )
    .toSorted((a, b) => a.edits - b.edits)
    .map(({ candidate }) => candidate);
}
