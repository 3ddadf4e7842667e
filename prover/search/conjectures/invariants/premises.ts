/**
 * Finds by tests what a claim about a state has to assume. A counterexample to induction is a state that meets the
 * premises so far, and in which the claim fails. A formula that is true of the reachable states and rules it out is added.
 */
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, FALSE } from '../../../trusted/logic/formulas.ts';
import type { Term } from '../../../trusted/logic/terms.ts';
import type { Context } from '../../context.ts';
import { INVARIANTS } from '../../tuning.ts';
import { type Features, featuresOf } from './features.ts';
import type { Machine } from './machine.ts';
import { Pool } from './pool.ts';
import type { Row, States } from './states.ts';

export interface Search {
  /** The formulas that are preferred to new ones. */
  readonly known: readonly Term[];
  /** No new ones are taken. */
  readonly isClosed?: boolean;
  /** The claim is that a command keeps a conjunct. */
  readonly isStep: boolean;
  /** With many more tests than usual. */
  readonly isThorough?: boolean;
}

export class Premises {
  /** Formulas that are no longer taken. */
  readonly dropped = new Set<Term>();
  readonly features: Features;
  readonly #context: Context;
  readonly #machine: Machine;
  readonly #states: States;
  readonly #reachable: readonly Row[];
  #madePool: Pool | undefined;

  constructor(context: Context, machine: Machine, states: States, reachable: readonly Row[]) {
    this.features = featuresOf(context, machine);
    this.#context = context;
    this.#machine = machine;
    this.#states = states;
    this.#reachable = reachable;
  }

  /** The premises, and as many more as it takes to leave a claim no counterexample. */
  strengthened(claim: Conjecture, premises: readonly Term[], search: Search): readonly Term[] | undefined {
    const { isStep, isThorough } = search;
    const trials = INVARIANTS.mutations * (isThorough ? INVARIANTS.doubt : 1);
    const counterexamples = (assumed: readonly Term[]): readonly Row[] => {
      const rows = this.#states.counterexamples(assumed, claim, this.#reachable, trials);
      // Only a step is reconsidered if the solver fails on it.
      return rows.length === 0 && (isThorough || !isStep) ? this.#states.narrowed(assumed, claim) : rows;
    };
    const seen: Row[] = [];
    let assumed = premises;
    for (let rows = counterexamples(assumed); rows.length > 0; rows = counterexamples(assumed)) {
      const formula = assumed.length < INVARIANTS.premises && this.#excluding(rows, search);
      if (!formula) return undefined;
      seen.push(...rows);
      assumed = [...assumed, formula];
    }
    // A later choice may have made an earlier one needless.
    for (const spare of assumed.slice(premises.length, -1)) {
      const fewer = assumed.filter((each) => each !== spare);
      if (this.#excluded(and(fewer), seen) === seen.length && counterexamples(fewer).length === 0)
        assumed = fewer;
    }
    return assumed;
  }

  /** A few facts that do not follow from the premises. */
  beyond(premises: readonly Term[]): readonly Term[] {
    const { mutations, samples, suggestions } = INVARIANTS;
    const rows = this.#states.counterexamples(
      premises,
      conjecture([], FALSE),
      this.#reachable,
      mutations,
      samples,
    );
    return this.#pool.telling(rows, (each) => this.dropped.has(each)).slice(0, suggestions);
  }

  /** It is made only if the goal is not inductive as it stands. */
  get #pool(): Pool {
    return (this.#madePool ??= new Pool(
      this.#context,
      this.#machine,
      this.features,
      this.#states,
      this.#reachable,
    ));
  }

  /** A formula that rules some states out. */
  #excluding(rows: readonly Row[], { known, isClosed, isStep }: Search): Term | undefined {
    const isDropped = (formula: Term): boolean => this.dropped.has(formula);
    const usable = known.filter((each) => !isDropped(each));
    const counts = usable.map((each) => this.#excluded(each, rows));
    const old = usable[counts.indexOf(Math.max(1, ...counts))] as Term | undefined;
    const worth = Math.max(0, ...counts) * INVARIANTS.reuse;
    if (isClosed || (old && (this.features.goals.includes(old) || worth >= rows.length))) return old;
    const fresh = this.#pool.best(rows, isDropped);
    // These states meet every formula that is left, so an invariant has to hold of what follows them too.
    if (!old && !fresh && isStep) this.#pool.include(rows.map((row) => this.#states.successor(row) ?? row));
    return fresh && this.#excluded(fresh, rows) > worth ? fresh : old;
  }

  #excluded(formula: Term, rows: readonly Row[]): number {
    return rows.filter((row) => this.#states.valueOf(formula, row) !== true).length;
  }
}
