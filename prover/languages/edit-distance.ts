/** Edit distance, with a swap of neighbours as one edit. */
export function editDistance(left: string, right: string): number {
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
