/** The lines in which two texts differ: those outside a longest common subsequence. */

export interface DifferingLine {
  readonly side: 'left' | 'right';
  readonly number: number;
  readonly text: string;
}

/** Beyond a table of this size, all the lines between the common start and the common end are given. */
const TABLE_LIMIT = 4_000_000;

export function difference(leftText: string, rightText: string): DifferingLine[] {
  const [left, right] = [leftText.split('\n'), rightText.split('\n')];
  while (left.length > 0 && left.at(-1) === right.at(-1)) for (const lines of [left, right]) lines.pop();
  let start = 0;
  while (start < left.length && left[start] === right[start]) start++;

  const width = right.length - start + 1;
  const size = (left.length - start + 1) * width;
  const cell = (i: number, j: number): number => (i - start) * width + (j - start);
  // The length of the longest common subsequence of what follows line i on the left and line j on the right.
  const common = size > TABLE_LIMIT ? null : new Uint16Array(size);
  for (let i = left.length - 1; common && i >= start; i--)
    for (let j = right.length - 1; j >= start; j--)
      common[cell(i, j)] =
        left[i] === right[j]
          ? common[cell(i + 1, j + 1)] + 1
          : Math.max(common[cell(i + 1, j)], common[cell(i, j + 1)]);

  const lines: DifferingLine[] = [];
  for (let [i, j] = [start, start]; i < left.length || j < right.length;) {
    if (left[i] === right[j]) [i, j] = [i + 1, j + 1];
    else if (
      j === right.length ||
      (i < left.length && (!common || common[cell(i + 1, j)] >= common[cell(i, j + 1)]))
    )
      lines.push({ side: 'left', text: left[i], number: ++i });
    else lines.push({ side: 'right', text: right[j], number: ++j });
  }
  return lines;
}
