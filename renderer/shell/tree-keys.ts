/** The keys of an ARIA tree, over its visible rows in order. */

export interface TreeRow {
  readonly depth: number;
  /** Undefined for a leaf. */
  readonly expanded: boolean | undefined;
}

export type TreeAction = { readonly kind: 'move'; readonly index: number } | { readonly kind: 'toggle' };

export function treeAction(key: string, rows: readonly TreeRow[], index: number): TreeAction | null {
  const { depth, expanded } = rows[index];
  const move = (to: number): TreeAction => ({ kind: 'move', index: to in rows ? to : index });
  switch (key) {
    case 'ArrowDown':
      return move(index + 1);
    case 'ArrowUp':
      return move(index - 1);
    case 'Home':
      return move(0);
    case 'End':
      return move(rows.length - 1);
    case 'ArrowRight':
      return expanded === false ? { kind: 'toggle' } : move(expanded ? index + 1 : index);
    case 'ArrowLeft':
      return expanded
        ? { kind: 'toggle' }
        : move(rows.findLastIndex((row, i) => i < index && row.depth < depth));
    default:
      return null;
  }
}
