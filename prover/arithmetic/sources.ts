import type { Bound, Refutation, Source } from '../trusted/kernel/index.ts';

/** The hypotheses, ranges and case splits that an arithmetic certificate uses. */
export function sourcesOf(refutation: Refutation): ReadonlySet<Source> {
  const parts = new Set<Refutation | Bound>([refutation]);
  const sources = new Set<Source>();
  for (const part of parts) {
    if ('source' in part) sources.add(part.source);
    if ('branches' in part) for (const branch of part.branches) parts.add(branch);
    if ('bound' in part) parts.add(part.bound);
    if ('left' in part) parts.add(part.left).add(part.right);
  }
  return sources;
}
