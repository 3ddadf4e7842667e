/** Tells the terms that are plain programs from those that take a search to evaluate. */
import type { Symbols } from '../../trusted/kernel/index.ts';
import type { Constant, Term } from '../../trusted/logic/terms.ts';
import { isArrow, type Type } from '../../trusted/logic/types.ts';
import { forceForAnyMode } from '../runtime.ts';
import type { Value } from '../values.ts';

const holders = new WeakMap<Symbols, Map<Type, boolean>>();

/** Whether a value of the type may have a function in it: as an element, or in a field of one of its datatypes. */
export function holdsFunction(symbols: Symbols, type: Type): boolean {
  const known = holders.get(symbols) ?? new Map<Type, boolean>();
  if (!known.has(type)) {
    const parts = new Set([type]);
    for (const part of parts) {
      const fields = symbols.datatype(part)?.constructors.flatMap((each) => each.fields) ?? [];
      for (const inner of part.kind === 'named' ? [...part.args, ...fields] : []) parts.add(inner);
    }
    holders.set(symbols, known.set(type, [...parts].some(isArrow)));
  }
  return known.get(type) as boolean;
}

/** Every value enters a search through this: a function that strict code has made cannot take thunks and holes. */
export function forSearch(symbols: Symbols, type: Type, value: Value): Value {
  return holdsFunction(symbols, type) ? forceForAnyMode(value) : value;
}

/** Whether terms reach a constant of some kind, directly or through the definitions of functions. */
export class Reach {
  readonly #symbols: Symbols;
  readonly #isSought: (constant: Constant) => boolean;
  readonly #groups = new Map<string, boolean>();
  readonly #terms = new WeakMap<Term, boolean>();

  constructor(symbols: Symbols, isSought: (constant: Constant) => boolean) {
    this.#symbols = symbols;
    this.#isSought = isSought;
  }

  has(term: Term): boolean {
    const known = this.#terms.get(term) ?? this.#within(term, []);
    this.#terms.set(term, known);
    return known;
  }

  #within(term: Term, group: readonly string[]): boolean {
    const inner = (part: Term): boolean => (group.length > 0 ? this.#within(part, group) : this.has(part));
    if (term.kind === 'lambda') return inner(term.body);
    if (term.kind === 'application') return inner(term.head) || term.args.some(inner);
    if (term.kind !== 'constant' || group.includes(term.name)) return false;
    return this.#isSought(term) || this.#defines(term.name);
  }

  #defines(name: string): boolean {
    const entry = this.#symbols.entry(name);
    if (entry?.kind !== 'function') return false;
    const reaches = (member: string): boolean => {
      const other = this.#symbols.entry(member);
      return other?.kind === 'function' && this.#within(other.definition.body, entry.group);
    };
    const known = this.#groups.get(name) ?? (entry.group.length > 0 ? entry.group : [name]).some(reaches);
    this.#groups.set(name, known);
    return known;
  }
}

/** Finds the terms that need a search: those that reach a quantifier, an inductive predicate or an equation of functions. */
export function reachOfSearches(symbols: Symbols): Reach {
  return new Reach(
    symbols,
    ({ name, typeArgs }) =>
      name === 'forall' ||
      (name === '=' && holdsFunction(symbols, typeArgs[0])) ||
      symbols.entry(name)?.kind === 'predicate',
  );
}
