/** Patterns as in Isabelle's `find_theorems`: `_` is any term, and `?x` is the same term wherever it stands. */
import { Malformed, parse, type Tree } from './syntax.ts';

export function parsePattern(text: string): Tree {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    throw new Error(`This is not a pattern: ${error.message}.`, { cause: error });
  }
}

export function isHole({ head }: Tree): boolean {
  return head === '_' || (head[0] === '?' && /^\?[\p{L}\p{N}_]/u.test(head));
}

export function areEqual(a: Tree, b: Tree): boolean {
  return (
    a.head === b.head && a.args.length === b.args.length && a.args.every((arg, i) => areEqual(arg, b.args[i]))
  );
}

function matches(pattern: Tree, tree: Tree, bound: Map<string, Tree>): boolean {
  // A hole that is applied stands for a function with its first arguments.
  const skipped = tree.args.length - pattern.args.length;
  if (skipped < 0) return false;
  if (!isHole(pattern)) {
    if (pattern.head !== tree.head || skipped > 0) return false;
  } else if (pattern.head !== '_') {
    const value = { head: tree.head, args: tree.args.slice(0, skipped) };
    if (!areEqual(bound.get(pattern.head) ?? value, value)) return false;
    bound.set(pattern.head, value);
  }
  return pattern.args.every((arg, i) => matches(arg, tree.args[skipped + i], bound));
}

/** Whether the pattern matches a subterm. `map f` is a subterm of `map f xs`. */
export function occursIn(pattern: Tree, tree: Tree): boolean {
  if (pattern.head === tree.head || isHole(pattern)) {
    for (let taken = pattern.args.length; taken <= tree.args.length; taken++) {
      if (matches(pattern, { head: tree.head, args: tree.args.slice(0, taken) }, new Map())) return true;
    }
  }
  return tree.args.some((arg) => occursIn(pattern, arg));
}
