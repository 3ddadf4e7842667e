import type { Formula } from '../../main/api.ts';

export interface Segment {
  readonly text: string;
  readonly marked: boolean;
}

/** Cuts a formula at its marks, which may overlap and come in any order. */
export function segmentsOf({ text, marks }: Formula): Segment[] {
  const segments: Segment[] = [];
  let done = 0;
  for (const [start, end] of marks.toSorted(([a], [b]) => a - b)) {
    if (end <= done) continue;
    segments.push({ text: text.slice(done, start), marked: false });
    segments.push({ text: text.slice(Math.max(done, start), end), marked: true });
    done = end;
  }
  segments.push({ text: text.slice(done), marked: false });
  return segments.filter((segment) => segment.text !== '');
}
