/** Proves one case of a lemma about a machine's step: by the laws of elements alone, and failing that with contracts. */
import { type Conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import type { ElementLaws } from '../conjectures/invariants/element-laws.ts';
import type { Context } from '../context.ts';
import { after, type Proved } from '../proofs.ts';
import { smt } from '../smt/solver.ts';
import { INVARIANTS } from '../tuning.ts';
import { citedBy } from './candidates.ts';
import { opened } from './goals.ts';

/** What the verifier does for a proof by an invariant. */
export interface Services {
  /** Proves a formula without an induction of its own, as a part of the proof of `lemma`. */
  readonly close: (formula: Term, lemma: Conjecture) => Proved | undefined;
  /** Proves a lemma in any way, for later proofs to use. */
  readonly establish: (lemma: Conjecture) => boolean;
}

export class StepProver {
  readonly #context: Context;
  readonly #laws: ElementLaws;
  readonly #services: Services;
  /** Undefined for a formula that the laws do not prove. */
  readonly #proofs = new Map<Term, Proved | undefined>();
  readonly #unproved = new Set<Conjecture>();

  constructor(context: Context, laws: ElementLaws, services: Services) {
    this.#context = context;
    this.#laws = laws;
    this.#services = services;
  }

  /** The solver may use the `known` lemmas too. */
  close(formula: Term, lemma: Conjecture, known: readonly Conjecture[] = []): Proved | undefined {
    if (!this.#proofs.has(formula)) this.#proofs.set(formula, this.#byLaws(formula, known));
    return this.#proofs.get(formula) ?? this.#services.close(formula, lemma);
  }

  #byLaws(formula: Term, known: readonly Conjecture[]): Proved | undefined {
    const context = this.#context;
    const goal = opened(formula);
    const solve = (laws: readonly Conjecture[], { steps, ...limits }: Limits): Proved | undefined => {
      const problem = { ...goal, ...limits, lemmas: laws.map(statementOf) };
      const answer = context.effort.atMost(steps, () => smt(context, problem));
      return answer?.proved && after(goal.moves, answer.proved);
    };
    const plain = solve(known, INVARIANTS.withoutLaws);
    if (plain) return plain;
    const all = this.#laws.about(formula);
    while (all.length > 0) {
      const laws = [...known, ...all.filter((law) => !this.#unproved.has(law))];
      const proved = solve(laws, INVARIANTS.withLaws);
      if (!proved) return undefined;
      const cited = citedBy([proved]);
      const unproved = laws.find((law) => cited.includes(statementOf(law)) && !this.#services.establish(law));
      if (!unproved) return proved;
      this.#unproved.add(unproved);
    }
    return undefined;
  }
}

type Limits = typeof INVARIANTS.withLaws;
