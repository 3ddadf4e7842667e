import { editDistance } from '../../edit-distance.ts';
import { isConstructorName } from '../syntax/tree.ts';

/** The "did you mean" advice for a name that is not among the candidates. It may be empty. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  const guess = nearest(word, candidates);
  return guess ? `. Did you mean ${guess}?` : '';
}

/** The candidate that `word` is most likely a misspelling of, if any is near enough. */
function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.min(3, Math.floor(word.length / 3));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const alike = isConstructorName(candidate) === isConstructorName(word);
    if (!alike && candidate.toLowerCase() !== word.toLowerCase()) continue;
    const found = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (found <= limit) [best, limit] = [candidate, found - 1];
  }
  return best;
}
