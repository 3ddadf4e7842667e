import { isConstructorName } from '../syntax/tree.ts';

/** What to add to a message about a name that is not among the candidates. */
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
    const found = distance(word.toLowerCase(), candidate.toLowerCase());
    if (found <= limit) [best, limit] = [candidate, found - 1];
  }
  return best;
}

/** Edit distance, with a swap of neighbours as one edit. */
function distance(left: string, right: string): number {
  const rows = [Array.from({ length: right.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= left.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= right.length; j++) {
      const replaced = rows[i - 1][j - 1] + Number(left[i - 1] !== right[j - 1]);
      const swapped = i > 1 && j > 1 && left[i - 1] === right[j - 2] && left[i - 2] === right[j - 1];
      row[j] = Math.min(
        replaced,
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        swapped ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[left.length][right.length];
}
