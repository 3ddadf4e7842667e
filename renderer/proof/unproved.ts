/** The property that an attempt is at, and where a lemma for it belongs in its file. */
import type { PropertySummary } from '../../main/api.ts';
import type { Guide } from './guidance.svelte.ts';

export interface Unproved {
  readonly path: string;
  readonly property: PropertySummary;
  /** The text has changed since the attempt, so nothing may be built on it. */
  readonly stale: boolean;
  readonly guide: Guide;
}

/** The first line of a property, with the type signature and the comments that stand right above it. */
export function firstLineOf({ name, place }: PropertySummary, source: string): number {
  const above = source.split('\n', place.line - 1);
  let first = above.length;
  const head = above.findLastIndex((line) => !/^\s+\S/.test(line));
  if (head >= 0 && above[head].split('::')[0].trim() === name) first = head;
  while (first > 0 && /^(--|;|\(\*.*\*\)\s*$)/.test(above[first - 1])) first--;
  return first + 1;
}
