import type { Formula } from '../../main/api.ts';
import type { Range } from './elision.ts';

export interface Segment {
  readonly text: string;
  readonly marked: boolean;
  readonly elided: boolean;
}

/** Cuts a formula at its marks, which may overlap and come in any order, and at the parts that are left out. */
export function segmentsOf({ text, marks }: Formula, elisions: readonly Range[] = []): Segment[] {
  const cuts = [...new Set([0, ...marks.flat(), ...elisions.flat(), text.length])].sort((a, b) => a - b);
  return cuts.slice(0, -1).map((start, index) => {
    const covers = ([from, to]: Range): boolean => from <= start && start < to;
    return {
      text: text.slice(start, cuts[index + 1]),
      marked: marks.some(covers),
      elided: elisions.some(covers),
    };
  });
}
