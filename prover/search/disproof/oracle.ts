/** What the fast evaluator makes of formulas without type variables. It guides a proof, and is never relied on. */
import type { Tester } from '../../evaluate/tester.ts';
import { termOf, type Value } from '../../evaluate/values.ts';
import { TRUE } from '../../trusted/logic/formulas.ts';
import { argsOf, subterms, type Term, type Variable, variable } from '../../trusted/logic/terms.ts';
import { BOOL, isArrow } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import type { Effort } from '../effort.ts';

const FUEL = 100_000;
const FUEL_PER_STEP = 50;

export interface Solutions {
  readonly rows: readonly (readonly Term[])[];
  /** There are no others. */
  readonly complete: boolean;
}

export class Oracle {
  readonly #tester: Tester;
  readonly #effort: Effort;
  readonly #truths = new Map<Term, boolean | undefined>();

  constructor({ tester, effort }: Context) {
    this.#tester = tester;
    this.#effort = effort;
  }

  /** Of a closed formula. */
  truth(formula: Term): boolean | undefined {
    if (!this.#truths.has(formula)) {
      const { evaluator } = this.#tester;
      const [variables, values] = this.#sight(formula);
      const value = this.#charged(() =>
        evaluator.estimate(evaluator.compile(formula, variables), values, FUEL),
      );
      this.#truths.set(formula, typeof value === 'boolean' ? value : undefined);
    }
    return this.#truths.get(formula);
  }

  /** Values for the unknowns, among which are all the formula's variables, that make it true. */
  solutions(formula: Term, unknowns: readonly Variable[], most: number): Solutions {
    const { evaluator, symbols } = this.#tester;
    const found = this.#charged(() =>
      evaluator.solve(formula, unknowns, ...this.#sight(formula), FUEL, most),
    );
    const rows = found
      .map((values) => values.map((value, i) => termOf(symbols, value, unknowns[i].type)))
      .filter((row) => row.every((term) => term !== undefined));
    return {
      rows: [...new Map(rows.map((row) => [row.map(({ id }) => id).join(), row])).values()],
      complete: !evaluator.guessed && rows.length === found.length,
    };
  }

  #charged<T>(work: () => T): T {
    const before = this.#tester.evaluator.burnt;
    const result = work();
    this.#effort.spend(1 + Math.floor((this.#tester.evaluator.burnt - before) / FUEL_PER_STEP));
    return result;
  }

  /** The evaluator looks for witnesses among its inputs, so the values that a formula mentions are made inputs. */
  #sight(formula: Term): readonly [readonly Variable[], readonly Value[]] {
    const known = [...subterms(formula)].flatMap((part) => {
      const value = this.#valueOf(part);
      return value === undefined ? [] : [[variable(`!${part.id}`, part.type), value] as const];
    });
    return [known.map(([v]) => v), known.map(([, value]) => value)];
  }

  #valueOf(term: Term): Value | undefined {
    if (term.kind === 'literal') return term.value;
    const entry = this.#tester.symbols.headEntry(term);
    if (entry?.kind !== 'constructor' || isArrow(term.type)) return undefined;
    if (term.type === BOOL) return term === TRUE;
    const fields = argsOf(term).map((field) => this.#valueOf(field));
    return fields.every((field) => field !== undefined) ? [entry.index, ...fields] : undefined;
  }
}
