import { distance } from 'fastest-levenshtein';

const sortedLetters = (word: string): string => [...word].sort().join('');

/** The candidate that `word` most likely misspells, if any is close. Candidates are lower case. */
export function closest(word: string, candidates: readonly string[]): string | undefined {
  const lower = word.toLowerCase();
  let best: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - lower.length) > 3) continue;
    let edits = distance(lower, candidate);
    // Two swapped letters are one mistake.
    if (edits === 2 && sortedLetters(lower) === sortedLetters(candidate)) edits = 1;
    if (edits < least && edits <= Math.max(1, candidate.length / 3)) {
      [best, least] = [candidate, edits];
    }
  }
  return best;
}
