/** The values of some terms on test inputs, and the search among them for the premises under which a claim holds. */
import { Halt, type Value } from '../../../evaluate/values.ts';
import { conjecture } from '../../../trusted/logic/conjecture.ts';
import { and } from '../../../trusted/logic/formulas.ts';
import type { Term } from '../../../trusted/logic/terms.ts';
import { negation } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { CONTRACTS, TESTING } from '../../tuning.ts';
import { survivesNarrowing, tested } from '../plausibility.ts';
import type { Atom } from './atoms.ts';

export class Table {
  readonly #context: Context;
  readonly #given: readonly Term[];
  readonly #terms: readonly Term[];
  readonly #columns: ReadonlyMap<Term, number>;
  readonly #rows: (readonly (Value | Halt)[])[] = [];
  readonly #sampled = new Set<Term>();
  /** As bit sets, the rows on which each atom holds, and how many rows it has been asked about. */
  readonly #truths = new Map<Term, { bits: bigint; count: number }>();

  /** All the inputs meet the `given` premises. Only these atoms may be asked about. */
  constructor(context: Context, given: readonly Term[], atoms: readonly Atom[]) {
    this.#context = context;
    this.#given = given;
    this.#terms = [...new Set(atoms.flatMap(({ terms }) => terms))];
    this.#columns = new Map(this.#terms.map((term, i) => [term, i]));
  }

  /** Adds rows for inputs that meet these premises. Says whether it had none such yet. */
  sample(premises: readonly Term[], trials: number = CONTRACTS.trials): boolean {
    if (this.#sampled.has(and(premises))) return false;
    const { tester, effort } = this.#context;

    const rows = tester.observe([...this.#given, ...premises], this.#terms, trials, TESTING.fuel);
    effort.spend(TESTING.steps + ((rows.length * this.#terms.length) >> 4));
    this.#sampled.add(and(premises));
    this.#rows.push(...rows);
    return true;
  }

  /** The fewest of the premises, and at most so many, under which the claim survives testing. */
  premisesFor(claim: Atom, premises: readonly Atom[], most: number): readonly Term[] | undefined {
    for (let repairs = 0; repairs <= CONTRACTS.repairs; repairs++) {
      const chosen = this.#fitted(claim, premises, most)?.map(({ formula }) => formula);
      if (!chosen) return undefined;
      const result = tested(this.#context, [...this.#given, ...chosen], claim.formula);
      if (result === 'crashes' || result === 'vacuous') return undefined;
      if (
        result === 'holds' &&
        survivesNarrowing(this.#context, conjecture([...this.#given, ...chosen], claim.formula))
      )
        return chosen;
      if (!this.sample([...chosen, negation(claim.formula)], 4 * CONTRACTS.trials)) return undefined;
    }
    return undefined;
  }

  /** Each row on which the claim fails has to break one of the premises. */
  #fitted(claim: Atom, premises: readonly Atom[], most: number): readonly Atom[] | undefined {
    const holds = this.#truthOf(claim);
    const truths = premises.map((each) => this.#truthOf(each));
    const search = (rows: bigint, room: number): readonly Atom[] | undefined => {
      if (!hasBits(rows & holds, CONTRACTS.support)) return undefined;
      const failing = rows & ~holds;
      if (failing === 0n) return [];
      const first = failing & -failing;
      for (const [i, truth] of room > 0 ? truths.entries() : []) {
        const rest = (truth & first) === 0n ? search(rows & truth, room - 1) : undefined;
        if (rest) return [premises[i], ...rest];
      }
      return undefined;
    };
    this.#context.effort.spend(1 + (this.#rows.length >> 6));
    for (let room = 0; room <= most; room++) {
      const found = search((1n << BigInt(this.#rows.length)) - 1n, room);
      if (found) return premises.filter((each) => found.includes(each));
    }
    return undefined;
  }

  /** An atom is false on a row where one of its terms has no value. */
  #truthOf({ formula, terms, holds }: Atom): bigint {
    const known = this.#truths.get(formula) ?? { bits: 0n, count: 0 };
    if (known.count === this.#rows.length) return known.bits;
    const columns = terms.map((term) => this.#columns.get(term) as number);
    const digits = this.#rows.slice(known.count).map((row) => {
      const values = columns.map((column) => row[column]);
      return values.every((value): value is Value => !(value instanceof Halt)) && holds(values) ? 1 : 0;
    });
    const bits = known.bits | (BigInt(`0b0${digits.reverse().join('')}`) << BigInt(known.count));
    this.#truths.set(formula, { bits, count: this.#rows.length });
    return bits;
  }
}

function hasBits(set: bigint, count: number): boolean {
  return count === 0 || (set !== 0n && hasBits(set & (set - 1n), count - 1));
}
