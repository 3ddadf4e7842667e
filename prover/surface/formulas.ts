/** Joins printed formulas, and keeps their highlighted ranges in the right places. */
import type { Formula } from '../report.ts';

export type Part = Formula | string;

export function concatenated(parts: readonly Part[]): Formula {
  let text = '';
  const marks: (readonly [number, number])[] = [];
  for (const part of parts) {
    if (typeof part !== 'string')
      for (const [start, end] of part.marks) marks.push([start + text.length, end + text.length]);
    text += typeof part === 'string' ? part : part.text;
  }
  return { text, marks };
}

export function separated(parts: readonly Part[], separator: string): Formula {
  return concatenated(parts.flatMap((part, i) => (i === 0 ? [part] : [separator, part])));
}
