/** The lexicographic path order, which says which way to use an equation so that rewriting ends. */
import { isDeclared } from '../trusted/dependencies.ts';
import type { Symbols } from '../trusted/kernel/index.ts';
import { argsOf, headOf, subterms, type Term } from '../trusted/logic/terms.ts';

/** A function ranks above those that it calls, then come unspecified constants, primitives, variables, and constructors and numbers. */
export class TermOrder {
  readonly #symbols: Symbols;
  readonly #ranks = new Map<string | Term, number>();

  constructor(symbols: Symbols) {
    this.#symbols = symbols;
  }

  /** Compares two terms with their variables taken for constants, which makes the order total. */
  greater(left: Term, right: Term): boolean {
    return this.#compare(left, right, false, new Map());
  }

  /** The same order as a comparator, for sorting. */
  compare(left: Term, right: Term): number {
    return this.greater(left, right) ? 1 : this.greater(right, left) ? -1 : left.id - right.id;
  }

  /** Whether every instance of `left` is greater than the same instance of `right`. */
  alwaysGreater(left: Term, right: Term): boolean {
    return this.#compare(left, right, true, new Map());
  }

  #compare(s: Term, t: Term, schematic: boolean, known: Map<number, boolean>): boolean {
    if (s === t || (schematic && s.kind === 'variable')) return false;
    if (schematic && t.kind === 'variable') return s.variables.includes(t);
    const key = s.id * 2 ** 26 + t.id;
    let result = known.get(key);
    if (result === undefined) {
      const greater = (a: Term, b: Term): boolean => this.#compare(a, b, schematic, known);
      const [ss, ts] = [partsOf(s), partsOf(t)];
      const first = ss.findIndex((part, i) => part !== ts[i]);
      const byArguments = (): boolean => first >= 0 && (first >= ts.length || greater(ss[first], ts[first]));
      const precedence = this.#precedence(headOf(s), headOf(t));
      result =
        ss.some((part) => part === t || greater(part, t)) ||
        ((precedence > 0 || (precedence === 0 && byArguments())) && ts.every((part) => greater(s, part)));
      known.set(key, result);
    }
    return result;
  }

  #precedence(f: Term, g: Term): number {
    if (f.kind === 'literal' && g.kind === 'literal') return f.value > g.value ? 1 : -1;
    return this.#rank(f) - this.#rank(g);
  }

  #rank(head: Term): number {
    if (head.kind === 'literal') return -2;
    if (head.kind === 'bound') return -1 / (2 + head.index);
    if (head.kind === 'lambda') return -1;
    const key = head.kind === 'constant' ? head.name : head;
    let rank = this.#ranks.get(key);
    if (rank === undefined) {
      const entry = this.#symbols.headEntry(head);
      if (entry?.kind === 'function') {
        const callees = [...subterms(entry.definition.body)].filter((part) => part.kind === 'constant');
        for (const callee of callees) if (!entry.group.includes(callee.name)) this.#rank(callee);
      }
      // The prover's own functions rank below the user's.
      const recursive = entry?.kind === 'function' && entry.group.length > 0 && isDeclared(entry.name);
      const tier = recursive
        ? 4
        : entry?.kind === 'unspecified'
          ? 3
          : !entry
            ? 1
            : entry.kind === 'constructor'
              ? 0
              : 2;
      this.#ranks.set(key, (rank = tier * 2 ** 24 + this.#ranks.size));
    }
    return rank;
  }
}

/** A variable that is applied counts as a part, so that it is never lost sight of. */
function partsOf(term: Term): readonly Term[] {
  if (term.kind === 'lambda') return [term.body];
  return term.kind === 'application' && term.head.kind === 'variable'
    ? [term.head, ...term.args]
    : argsOf(term);
}

/** Whether `left` is a call on variables, and each such call in `right` has constants for some of them instead. */
export function isRestart(left: Term, right: Term): boolean {
  const params = argsOf(left);
  const calls = [...subterms(right)].filter(
    (term) => term.kind === 'application' && term.head === headOf(left),
  );
  return (
    params.length === left.variables.length &&
    params.every(({ kind }) => kind === 'variable') &&
    calls.length > 0 &&
    calls.every(
      (call) =>
        call !== left && argsOf(call).every((arg, i) => arg === params[i] || arg.variables.length === 0),
    )
  );
}
