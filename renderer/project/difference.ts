/** The lines in which two texts differ. */
import { diffArrays } from 'diff';

export interface DifferingLine {
  readonly side: 'left' | 'right';
  readonly number: number;
  readonly text: string;
}

/** The time grows with the square of the number of differing lines. Beyond this many, all lines are given. */
const MOST_EDITS = 2000;

export function difference(leftText: string, rightText: string): DifferingLine[] {
  const [left, right] = [leftText.split('\n'), rightText.split('\n')];
  const changes = diffArrays(left, right, { maxEditLength: MOST_EDITS }) ?? [
    { added: false, removed: true, value: left },
    { added: true, removed: false, value: right },
  ];
  const seen = { left: 0, right: 0 };
  return changes.flatMap(({ added, removed, value }) => {
    const side = added ? 'right' : 'left';
    const lines = value.map((text, i): DifferingLine => ({ side, text, number: seen[side] + i + 1 }));
    if (!added) seen.left += value.length;
    if (!removed) seen.right += value.length;
    return added || removed ? lines : [];
  });
}
