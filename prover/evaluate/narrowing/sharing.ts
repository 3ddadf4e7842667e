/**
 * Hash-consing of thunks: the same term over the same thunks gets the same thunk. Each evaluation starts from the
 * statement again, but a thunk keeps its value until a decision that it depends on is undone. So a change of input
 * repeats only the work that it affects.
 */
import type { Symbols } from '../../trusted/kernel/index.ts';
import { argsOf, headOf, type Term } from '../../trusted/logic/terms.ts';
import { lookup } from '../lazy/compiler.ts';
import type { Memo } from '../lazy/machine.ts';
import { type Code, type Environment, Thunk } from '../lazy/values.ts';
import type { Trail } from './trail.ts';

/** The tables are emptied whenever they have gained so many thunks. */
const MOST_ENTRIES = 400_000;

export class Sharing implements Memo {
  readonly #symbols: Symbols;
  readonly #trail: Trail;
  readonly #tables: Map<number, Thunk>[] = [];
  #entries = 0;

  constructor(symbols: Symbols, trail: Trail) {
    this.#symbols = symbols;
    this.#trail = trail;
  }

  keepsCallsOf(name: string): boolean {
    const entry = this.#symbols.entry(name);
    return entry?.kind === 'function' && entry.group.length > 0;
  }

  thunksOf(term: Term, code: Code): (environment: Environment) => Thunk {
    const finds = looseIndices(term).map(lookup);
    const table = new Map<number, Thunk>();
    this.#tables.push(table);
    return (environment) => {
      let key = 0;
      for (const find of finds) key = (Math.imul(key, 0x01000193) + find(environment).id) & 0x3fffffff;
      const known = table.get(key);
      if (known && finds.every((find) => find(known.environment) === find(environment))) return known;
      if (++this.#entries % MOST_ENTRIES === 0) this.clear();
      const thunk = new Thunk(code, environment);
      table.set(key, thunk);
      return thunk;
    };
  }

  clear(): void {
    for (const table of this.#tables) if (table.size > 0) table.clear();
  }

  evaluated(thunk: Thunk): void {
    this.#trail.remember(thunk, thunk.reason);
  }
}

const knownIndices = new WeakMap<Term, readonly number[]>();

/** The de Bruijn indices by which a term refers to its environment. */
function looseIndices(term: Term): readonly number[] {
  if (term.loose === 0) return [];
  if (term.kind === 'bound') return [term.index];
  if (term.kind === 'lambda')
    return looseIndices(term.body).flatMap((index) => (index > 0 ? [index - 1] : []));
  const indices = knownIndices.get(term) ?? [
    ...new Set([headOf(term), ...argsOf(term)].flatMap(looseIndices)),
  ];
  knownIndices.set(term, indices);
  return indices;
}
