/** Carries out the plans of a backward search: has their conditions proved, and adds their instances to the branch. */
import { bodyAt } from '../../../trusted/logic/conjecture.ts';
import { implies } from '../../../trusted/logic/formulas.ts';
import type { Term } from '../../../trusted/logic/terms.ts';
import { Backwards, type Executor } from './backwards.ts';
import type { Branch, Closed } from './branch.ts';
import type { Plan } from './choices.ts';
import type { Facts } from './facts.ts';
import type { Literal, Specialisation } from './literals.ts';
import { BACKWARDS } from './tuning.ts';
import { hasSkolem } from './unifier.ts';

/** Refutes the failure of a literal in the present case. */
export type Refuter = (literal: Literal) => Closed | undefined;

/** The proofs of conditions at one state of a branch. Each is sought once. */
export class Conditions {
  /** Facts about numbers that arithmetic does not know, as `n ≠ 0` follows from `P 0` and `¬ P n`. */
  readonly byCongruence: Literal[] = [];
  readonly #branch: Branch;
  readonly #refute: Refuter;
  /** By their truth, and then by their formulas. */
  readonly #proofs = [new Map<Term, Closed | undefined>(), new Map<Term, Closed | undefined>()];
  readonly #calculated = new Set<Term>();

  constructor(branch: Branch, refute: Refuter) {
    this.#branch = branch;
    this.#refute = refute;
  }

  /** What congruence and arithmetic say of a literal. One that has failed to be proved counts as false. */
  holds({ formula, truth }: Literal): boolean | undefined {
    const branch = this.#branch;
    const known = branch.nodeOf(formula).truth;
    if (known !== undefined) return known === truth;
    if (branch.context.solver.understands(formula) && !this.#calculated.has(formula)) {
      this.#calculated.add(formula);
      [truth, !truth].some((each) => {
        const closed = branch.refute({ formula, truth: each }, () => {
          const clash = branch.clash();
          if (clash && !hasSkolem(formula)) this.byCongruence.push({ formula, truth: each });
          return clash ?? branch.settle();
        });
        return closed && this.#proofs[Number(each)].set(formula, closed);
      });
    }
    if (this.#proofs[Number(!truth)].get(formula)) return false;
    const proofs = this.#proofs[Number(truth)];
    return proofs.has(formula) ? proofs.get(formula) !== undefined : undefined;
  }

  prove(literal: Literal): boolean {
    const known = this.holds(literal);
    if (known !== undefined) return known;
    const closed = this.#refute(literal);
    this.#proofs[Number(literal.truth)].set(literal.formula, closed);
    return closed !== undefined;
  }

  /** Adds those that have been proved to the branch. */
  learn(literals: readonly Literal[]): void {
    for (const literal of literals) {
      const closed = this.#proofs[Number(literal.truth)].get(literal.formula);
      if (closed) this.#branch.learn(literal, closed);
    }
  }
}

export interface Outcome {
  readonly plan: Plan | undefined;
  /** The conditions at which plans failed. */
  readonly doubts: readonly Term[];
  /** The terms that a constructor was wanted of. */
  readonly wanted: readonly Term[];
}

/** The first plan for one of the goals whose conditions can be proved, within so many steps besides those proofs. */
export function planFor(
  branch: Branch,
  facts: Facts,
  conditions: Conditions,
  goals: readonly Literal[],
  steps: number,
): Outcome {
  const { effort } = branch.context;
  const doubts: Term[] = [];
  let end = effort.steps + steps;
  let found: Plan | undefined;
  const isNew = ({ universal, terms }: Specialisation): boolean => {
    const body = terms.reduce(bodyAt, universal);
    return ![body, implies([universal], body)].some((formula) => branch.graph.find(formula)?.truth);
  };
  const executor: Executor = {
    get isOver() {
      return found !== undefined || effort.steps > end || doubts.length * BACKWARDS.stepsPerFailure >= steps;
    },
    holds: (condition) => conditions.holds(condition),
    proves(all) {
      if (all.some((each) => conditions.holds(each) === false)) return false;
      const before = effort.steps;
      const failed = all.find((each) => !conditions.prove(each));
      end += effort.steps - before;
      if (failed) doubts.push(failed.formula);
      return !failed;
    },
    follow(plan) {
      const isOpen = ({ formula }: Literal): boolean => branch.nodeOf(formula).truth === undefined;
      if (
        !(plan.witnessing ?? plan.instances).some(isNew) &&
        (plan.witnessing || !plan.conditions.some(isOpen))
      )
        return;
      if (executor.proves(plan.conditions)) found = plan;
    },
  };
  const backwards = new Backwards(branch, facts, executor);
  branch.tentatively(() => backwards.run(goals));
  return { plan: found, doubts, wanted: [...backwards.unifier.wanted] };
}
