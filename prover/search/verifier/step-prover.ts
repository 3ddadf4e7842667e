/** Proves one case of a lemma about a machine's step: by the laws of elements alone, and failing that with contracts. */
import { type Conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { implies } from '../../trusted/logic/formulas.ts';
import type { Term, Variable } from '../../trusted/logic/terms.ts';
import type { ElementLaws } from '../conjectures/invariants/elements/element-laws.ts';
import type { Context } from '../context.ts';
import { onTypes } from '../induction/structural.ts';
import { after, type Proved } from '../proofs.ts';
import { smt } from '../smt/solver.ts';
import { INVARIANTS } from '../tuning.ts';
import { citedBy } from './candidates.ts';
import { type OpenGoal, opened } from './goals.ts';
import { concludeJointly, Member } from './joint-induction.ts';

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

  /** The formula is a part of the proof of `lemma`. */
  close(formula: Term, lemma: Conjecture): Proved | undefined {
    return this.byLaws(formula) ?? this.#services.close(formula, lemma);
  }

  byLaws(formula: Term): Proved | undefined {
    if (!this.#proofs.has(formula)) {
      const goal = opened(formula);
      const plain = this.#solve(goal, [], INVARIANTS.withoutLaws);
      this.#proofs.set(formula, plain ?? this.#withLaws(goal, this.#laws.about(formula)));
    }
    return this.#proofs.get(formula);
  }

  /** A proof with some further hypotheses, which is only to show which of them are needed. It may cite unproved laws. */
  sketch(formula: Term, hypotheses: readonly Term[]): Proved | undefined {
    const laws = this.#laws.about(implies(hypotheses, formula)).filter((law) => !this.#unproved.has(law));
    return this.#solve(opened(formula, [], hypotheses), laws, INVARIANTS.withSuggestions);
  }

  #solve(goal: OpenGoal, laws: readonly Conjecture[], { steps, ...limits }: Limits): Proved | undefined {
    const context = this.#context;
    const problem = { ...goal, ...limits, lemmas: laws.map(statementOf) };
    const answer = context.effort.atMost(steps, () => smt(context, problem));
    return answer?.proved && after(goal.moves, answer.proved);
  }

  /** Only the laws that a proof cites are proved. If one cannot be, the solver runs again without it. */
  #withLaws(goal: OpenGoal, all: readonly Conjecture[]): Proved | undefined {
    for (;;) {
      const laws = all.filter((law) => !this.#unproved.has(law));
      const proved = this.#solve(goal, laws, INVARIANTS.withLaws);
      if (!proved) return undefined;
      const cited = citedBy([proved]);
      const unproved = laws.find((law) => cited.includes(statementOf(law)) && !this.#establish(law));
      if (!unproved) return proved;
      this.#unproved.add(unproved);
    }
  }

  /** By induction on its first list and the simpler laws, or else as any lemma is. */
  #establish(law: Conjecture): boolean {
    const context = this.#context;
    const statement = statementOf(law);
    if (context.lemmas.get(statement)) return true;
    const goal = opened(statement, law.variables);
    const xs = law.variables.find(({ name }) => name === 'xs') as Variable;
    const member = new Member(context, statement, goal, onTypes(xs, [xs.type]));
    const proofs: Proved[] = [];
    for (const { index, variables } of member.cases) {
      const { hypotheses, conclusion } = member.at(index, variables);
      const own = opened(conclusion, [], hypotheses);
      const proved =
        this.#solve(own, [], INVARIANTS.withoutLaws) ?? this.#withLaws(own, this.#laws.below(law));
      if (!proved) return this.#services.establish(law);
      proofs.push(proved);
    }
    concludeJointly(context, [member], (_, index) => proofs[index]);
    return true;
  }
}

type Limits = typeof INVARIANTS.withLaws;
