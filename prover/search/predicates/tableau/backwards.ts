/**
 * Works back from a goal as Prolog would, with unknowns for the values that are not yet determined. It builds no proof.
 * It only finds a plan: the instances that would give the goal, and the conditions that they leave to be shown.
 */
import type { Symbols } from '../../../trusted/kernel/index.ts';
import { equals, operands } from '../../../trusted/logic/formulas.ts';

import { argsOf, headOf, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { BOOL } from '../../../trusted/logic/types.ts';
import { isGround, isUnknown } from '../../chaining/unification.ts';
import { isQuantified } from '../../conjecture.ts';
import type { Branch } from './branch.ts';
import { Choices, type Plan } from './choices.ts';
import { equationsOf, unfolded } from './definitions.ts';
import type { Facts } from './facts.ts';
import { type Goal, rankOf } from './goals.ts';
import {
  isRelational,
  type Literal,
  literalOf,
  partsOf,
  type Specialisation,
  withUnknowns,
} from './literals.ts';
import { renaming } from './sources.ts';
import { BACKWARDS } from './tuning.ts';
import { hasSkolem, type Next, Unifier } from './unifier.ts';

export interface Executor {
  /** Whether the search is to end. */
  readonly isOver: boolean;
  follow(plan: Plan): void;
  /** Undefined if that would take a proof. */
  holds(condition: Literal): boolean | undefined;
  /** Whether a proof is found for each. */
  proves(conditions: readonly Literal[]): boolean;
}

/** Goes on with what is left of the cost that a plan may have. True ends the search. */
type Then = (budget: number) => boolean;

/** Likewise, with new subgoals first. */
type Reduced = (subgoals: readonly Goal[], budget: number) => boolean;

const { costs } = BACKWARDS;

export class Backwards {
  readonly unifier: Unifier;
  readonly #branch: Branch;
  readonly #symbols: Symbols;
  readonly #facts: Facts;
  readonly #executor: Executor;
  /** For each atom without unknowns that had no chain, the greatest cost at which it had none. */
  readonly #failures = new Map<Term, number>();
  readonly #choices = new Choices();
  /** How many goals the plan under way has taken up. */
  #length = 0;
  /** How often something was passed over for its cost. */
  #cutShort = 0;

  constructor(branch: Branch, facts: Facts, executor: Executor) {
    this.#branch = branch;
    this.#symbols = branch.context.symbols;
    this.#facts = facts;
    this.#executor = executor;
    this.unifier = new Unifier(branch, true);
  }

  /** Offers the plans for any of some goals, the cheapest first. */
  run(goals: readonly Literal[]): void {
    const offer: Then = () => {
      this.#executor.follow(this.#choices.plan(this.unifier, this.#facts));
      return this.#executor.isOver;
    };
    let open = goals;
    for (let cost = 1; cost <= BACKWARDS.cost && !this.#executor.isOver; cost++)
      open = open.filter((goal) => {
        const before = this.#cutShort;
        this.#solve([{ ...goal, state: 'start' }], cost + costs.leaf, offer);
        return this.#cutShort > before;
      });
  }

  #solve(goals: readonly Goal[], budget: number, then: Then): boolean {
    if (this.#executor.isOver) return true;
    if (budget < 0) return this.#passOver();
    if (goals.length === 0) return then(budget);
    if (this.#length > BACKWARDS.length) return false;
    this.#branch.context.effort.spend(1);
    const all = goals.map((goal): Goal => {
      const formula = this.unifier.resolved(goal.formula);
      return formula === goal.formula ? goal : { ...goal, ...literalOf(this.#symbols, formula, goal.truth) };
    });
    const ranks = all.map((goal) => rankOf(this.#symbols, goal));
    const index = ranks.indexOf(Math.min(...ranks));
    const rest = all.toSpliced(index, 1);
    this.#length++;
    const isDone = this.#step(all[index], budget, (subgoals, left) =>
      this.#solve([...subgoals, ...rest], left, then),
    );
    this.#length--;
    return isDone;
  }

  #step(goal: Goal, budget: number, reduced: Reduced): boolean {
    const { formula, truth, state, parent } = goal;
    const [isKnown, symbols] = [isGround(formula), this.#symbols];
    const from = (parts: readonly Literal[], cost = 0): boolean =>
      reduced(
        parts.map((part) => ({ ...part, parent })),
        budget - cost,
      );
    if (isUnknown(headOf(formula)) || (state === 'waiting' && !isKnown))
      return this.#guess(goal, budget, reduced);
    if (truth && (state === 'start' || (isRelational(symbols, formula) && !isKnown)))
      return this.#resolve(goal, budget, reduced);
    if (truth && isRelational(symbols, formula)) return this.#derive(goal, budget, reduced);
    if (isKnown && state !== 'start') return this.#check(goal, budget, reduced);
    if (isQuantified(formula) && !truth) {
      const { unknowns: terms, body } = withUnknowns(formula, this.#choices.unused);
      const instances = (): Specialisation[] => [{ fact: undefined, universal: formula, terms }];
      return this.#choices.using({ instances, unknowns: terms.length }, () =>
        from([literalOf(symbols, body, false)]),
      );
    }
    const junction = partsOf(symbols, goal);
    if (junction)
      return junction.needsAll ? from(junction.parts) : junction.parts.some((part) => from([part]));
    const sides = truth ? operands('=', formula) : undefined;
    if (sides) {
      const isDone = this.#unifying(
        (next) => this.unifier.unify(sides[0], sides[1], next),
        (left) =>
          (state !== 'mismatch' || left.every((each) => isGround(each.formula))) && reduced(left, budget),
      );
      if (isDone || state !== 'mismatch') return isDone;
    }
    if (sides ? this.#narrow(sides, budget, reduced) : this.#resolve(goal, budget, reduced)) return true;
    const body = unfolded(this.#branch.context, formula)?.term;
    if (body) return from([literalOf(symbols, body, truth)], costs.leaf);
    if (hasSkolem(formula) && this.#choices.assuming(goal, true, () => from([], costs.promise))) return true;
    return reduced([{ ...goal, state: 'waiting' }], budget);
  }

  /** A goal without unknowns that is no atom is evaluated, or else left as a condition. */
  #check(goal: Goal, budget: number, reduced: Reduced): boolean {
    const { formula, truth, state } = goal;
    if (this.#choices.isAssumed(goal)) return reduced([], budget);
    const holds = this.#executor.holds(goal);
    if (holds !== undefined) return holds && this.#choices.assuming(goal, false, () => reduced([], budget));
    const isPromise = hasSkolem(formula);
    const isMatchable = isPromise && truth && isQuantified(formula) && state !== 'waiting';
    if (isMatchable && this.#resolve(goal, budget, reduced)) return true;
    const isMismatch = state === 'mismatch' && argsOf(formula)[0]?.type !== BOOL;
    const cost = isPromise ? costs.promise : isMismatch ? costs.mismatch : costs.condition;
    return this.#choices.assuming(goal, true, () => reduced([], budget - cost));
  }

  /** An atom without unknowns needs no second chain, once the conditions so far are proved. */
  #derive(goal: Goal, budget: number, reduced: Reduced): boolean {
    const { formula } = goal;
    const { truth, root } = this.#branch.nodeOf(formula);
    if (truth !== undefined) return truth && reduced([], budget);
    for (let above = goal.parent; above; above = above.parent)
      if (this.#branch.graph.find(above.formula)?.root === root) return false;
    const failedAt = this.#failures.get(formula) ?? -1;
    if (failedAt >= budget) return failedAt < Infinity && this.#passOver();
    const before = this.#cutShort;
    let [isReached, isDone] = [false, false];
    const goOn: Then = (left) => {
      const { open } = this.#choices;
      const provable = open.filter((each) => !hasSkolem(each.formula));
      if (!this.#executor.proves(provable)) return false;
      const isSure = provable.length === open.length;
      isReached = true;
      isDone = reduced([], isSure ? Math.max(left, budget - costs.clause) : left);
      return isDone || isSure;
    };
    this.#resolve(goal, budget, (subgoals, left) => this.#solve(subgoals, left, goOn));
    if (!isReached) this.#failures.set(formula, this.#cutShort > before ? budget : Infinity);
    return isDone;
  }

  /** Matches a goal with what is known, and then with the conclusions of clauses. */
  #resolve(goal: Goal, budget: number, reduced: Reduced): boolean {
    const { formula, truth } = goal;
    const head = headOf(formula);
    const meeting = (other: Term, go: (left: readonly Goal[]) => boolean): boolean =>
      this.#unifying(
        (next) => this.unifier.alike(formula, other, next),
        (left) => (left.length === 0 || !isQuantified(formula)) && go(left),
      );
    // A quantified formula that differs from a known one in equal terms still needs a proof.
    const again = isQuantified(formula) ? [{ ...goal, state: 'waiting' } as const] : [];
    if (
      this.#facts
        .known(head, truth)
        .some((fact) => meeting(fact, (left) => reduced([...left, ...again], budget)))
    )
      return true;
    return (truth ? this.#facts.concluding(head) : []).some((inference) => {
      const { conclusion, premises, unknowns, recurs, form } = inference;
      // Transitivity need never give its own first premise, whose end is unknown. Two weakenings do no more than one.
      if ((form && !isGround(formula)) || (form === 'weakening' && goal.isWeakened)) return false;
      const renamed = renaming(inference, this.#choices.unused);
      const instances = (): Specialisation[] =>
        inference.instances.map(({ fact, universal, terms }) => ({
          fact,
          universal: renamed(universal),
          terms: terms.map(renamed),
        }));
      const subgoals = (): Goal[] =>
        premises.map((each) => ({
          ...each,
          formula: renamed(each.formula),
          parent: goal,
          isWeakened: form === 'weakening',
        }));
      return this.#choices.using(
        { instances, unknowns: unknowns.length, givesWitness: hasSkolem(conclusion) },
        () =>
          meeting(renamed(conclusion), (left) =>
            reduced([...left, ...subgoals()], budget - (recurs ? costs.clause : costs.leaf)),
          ),
      );
    });
  }

  /** Solves `f ?x = t` by each clause of `f` in turn. */
  #narrow(sides: readonly Term[], budget: number, reduced: Reduced): boolean {
    const i = sides.findIndex(
      (side) => !isGround(side) && this.#symbols.headEntry(side)?.kind === 'function',
    );
    return (i < 0 ? [] : equationsOf(this.#branch.context, sides[i], this.#choices.unused)).some(
      ({ left, right, count }) =>
        this.#choices.using({ instances: () => [], unknowns: count }, () =>
          this.#unifying(
            (next) => this.unifier.alike(sides[i], left, next),
            (more) => {
              const rest = { formula: equals(right, sides[1 - i]), truth: true };
              const whole = { formula: equals(sides[0], sides[1]), truth: true, state: 'waiting' } as const;
              return reduced([...more, rest, whole], budget - costs.clause);
            },
          ),
        ),
    );
  }

  #guess(goal: Goal, budget: number, reduced: Reduced): boolean {
    const v = goal.formula.variables.find(isUnknown) as Variable;
    return this.#facts
      .guesses(v.type)
      .some((guess) => this.unifier.bind(v, guess, () => reduced([goal], budget - costs.guess)));
  }

  /** `go` gets the equations that a solution leaves. */
  #unifying(unify: (next: Next) => boolean, go: (left: readonly Goal[]) => boolean): boolean {
    const { deferred } = this.unifier;
    const count = deferred.length;
    return unify(() =>
      go(deferred.slice(count).map((formula) => ({ formula, truth: true, state: 'mismatch' }))),
    );
  }

  /** Notes that something was passed over for its cost. */
  #passOver(): false {
    this.#cutShort++;
    return false;
  }
}
