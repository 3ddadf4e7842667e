/** The values of terms in some states, each computed when it is first asked for. */
import { Halt, type Value } from '../../../evaluate/values.ts';
import type { Term } from '../../../trusted/logic/terms.ts';
import type { Atom } from '../contracts/atoms.ts';
import type { Row, States } from './states.ts';

export class Columns {
  readonly #states: States;
  readonly #rows: readonly Row[];
  readonly #columns = new Map<Term, (Value | Halt)[]>();

  constructor(states: States, rows: readonly Row[]) {
    this.#states = states;
    this.#rows = rows;
  }

  /** The values of some terms in the nth state, unless one has none. */
  reader(terms: readonly Term[]): (n: number) => readonly Value[] | undefined {
    for (const term of terms) if (!this.#columns.has(term)) this.#columns.set(term, []);
    const columns = terms.map((term) => this.#columns.get(term) as (Value | Halt)[]);
    return (n) => {
      const values = columns.map(
        (column, i) => (column[n] ??= this.#states.valueOf(terms[i], this.#rows[n])),
      );
      return values.some((value) => value instanceof Halt) ? undefined : (values as Value[]);
    };
  }

  isValid(atom: Atom): boolean {
    return this.#rows.every(this.truthOf(atom));
  }

  /** The states in which an atom is not true. */
  failures(atom: Atom): bigint {
    const holds = this.truthOf(atom);
    return BigInt(`0b0${this.#rows.map((row, n) => (holds(row, n) ? 0 : 1)).join('')}`);
  }

  truthOf({ terms, holds }: Atom): (row: Row, n: number) => boolean {
    const read = this.reader(terms);
    return (_, n) => {
      const values = read(n);
      return values !== undefined && holds(values);
    };
  }
}
