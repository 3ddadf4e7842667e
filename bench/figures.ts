/** The arithmetic and the layout of the reports' tables. */

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Of at least one value. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Rounded down, so that a share never seems to reach a mark that it misses. */
export function percentage(part: number, whole: number): string {
  return `${(Math.floor((1000 * part) / whole) / 10).toFixed(1)}%`;
}

/** Columns for which `isText` holds are flush left, and the others flush right. */
export function aligned(
  table: readonly (readonly (string | number)[])[],
  isText: (column: number) => boolean = (column) => column === 0,
): string[] {
  const rows = table.map((row) => row.map(String));
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)));
  const pad = (cell: string, i: number): string =>
    isText(i) ? cell.padEnd(widths[i]) : cell.padStart(widths[i]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

/** A titled list after a blank line, or nothing if it is empty. */
export function section(title: string, items: readonly (readonly string[])[]): string[] {
  if (items.length === 0) return [];
  return ['', `${title} (${items.length}):`, ...aligned(items, () => true).map((line) => `  ${line}`)];
}
