/** Proves a goal about collections by looking at single elements, with no induction. */
import { type Conjecture, statementOf } from '../../../trusted/logic/conjecture.ts';
import { operands, TRUE } from '../../../trusted/logic/formulas.ts';
import { argsOf, headOf, subterms, type Term } from '../../../trusted/logic/terms.ts';
import { BOOL, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { isRecursiveCall } from '../../blockers.ts';
import { denied, isQuantified } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { by, type Proved } from '../../proofs.ts';
import { formulasOf, hypothesesOf, type Sequent } from '../../sequent.ts';
import { Simplifier } from '../../simplifier.ts';
import { reduceTo, splitConjunction } from '../../tactics/connectives.ts';
import {
  addInstances,
  instantiateHypotheses,
  type Specialisation,
  specialise,
  withInstances,
} from '../../tactics/instances.ts';
import {
  forcedSplit,
  isConditional,
  splitForced,
  splitOn,
  splitOnPremise,
  splitOptional,
} from '../../tactics/splitting.ts';
import {
  fail,
  firstOf,
  type Refinement,
  sequence,
  type Tactic,
  waterfall,
  when,
  wrapped,
} from '../../tactics/tactic.ts';
import { CONTAINERS } from '../../tuning.ts';
import { type Contract, type Use, useOf, usesIn } from './contracts.ts';
import { type Kind, Observers } from './observers.ts';

export class Elementwise {
  /** For each type of unary numbers, the lemma that two of the same size are equal. */
  readonly injections = new Map<Type, Conjecture>();
  /** Proves a goal outright. */
  readonly prove: Tactic;
  readonly #contracts = new Map<Term, Contract>();
  readonly #observers: Observers;
  readonly #element: Type;

  constructor(observers: Observers) {
    this.#observers = observers;
    this.#element = observers.containers.element;
    const safe = waterfall(
      splitConclusion,
      instantiateHypotheses,
      splitWhole,
      splitConjunction,
      when((_, goal) => goal.instances.length > CONTAINERS.instances, wrapped(fail)),
      (context, goal) => this.#useContracts(context, goal),
      splitOnPremise,
      splitOnEquivalence,
      (context, goal) => this.#atNamedElements(context, goal),
    );
    const splitting = (left: number): Tactic =>
      sequence(safe, left > 0 ? sequence(firstOf(splitForced, splitOptional), splitting(left - 1)) : fail);
    this.prove = splitting(CONTAINERS.splits);
  }

  /** Takes a lemma into use, and says whether it is new. */
  add(contract: Contract): boolean {
    const statement = statementOf(contract);
    const isNew = !this.#contracts.has(statement);
    if (isNew) this.#contracts.set(statement, contract);
    return isNew;
  }

  /** Adds the instances of contracts that the goal's terms trigger, or else reduces it to the premises of one. */
  #useContracts(context: Context, goal: Sequent): readonly Refinement[] {
    const kindOf = (term: Term): Kind | undefined => this.#observers.kindOf(term);
    const present = termsOf(goal);
    const uses = usesIn(
      [...this.#contracts.values()],
      goal,
      present,
      this.#elementsIn(context, goal, present),
    );
    const isBackward = ({ place, premises, conclusion }: Use): boolean =>
      place === 'wanted' && conclusion === goal.conclusion && premises.length > 0 && !!kindOf(conclusion);
    // What is known of the members of a container matters only for an element that may be one.
    const isRelevant = (formula: Term): boolean => {
      const [premise = TRUE] = operands('implies', formula) ?? [];
      const counts = [...subterms(premise)].filter(
        (term) => term.kind === 'application' && kindOf(term) === 'count',
      );
      return counts.length === 0 || counts.some((count) => present.includes(count));
    };
    const forward = news(
      context,
      goal,
      uses.filter((use) => !isBackward(use)),
      (use, normal) => use.place !== 'given' || isRelevant(normal),
    );
    if (forward.length > 0) return [withInstances(context, goal, forward)];
    const use = uses.find((each) => isBackward(each) && !goal.instances.includes(each.formula));
    if (!use) return [];
    const rest = { ...goal, instances: [...goal.instances, use.formula] };
    const backward = reduceTo(context, rest, use.premises, (proofs) => by(use.instance, proofs));
    // The contract of `all` loses nothing. Another may, and then the goal goes on without it.
    return [
      kindOf(use.conclusion) === 'all'
        ? backward
        : (next): Proved | undefined => backward(next) ?? next(rest),
    ];
  }

  /** The elements that a goal counts, and those that it has taken out of a call's result. */
  #elementsIn(context: Context, { facts }: Sequent, present: readonly Term[]): readonly Term[] {
    const counted = present
      .filter((term) => this.#observers.kindOf(term) === 'count')
      .map((term) => argsOf(term)[0]);
    const fields = facts.flatMap(({ left, right }) =>
      isRecursiveCall(context, left) ? argsOf(right).filter(({ kind }) => kind === 'variable') : [],
    );
    return [...new Set([...counted, ...fields])].filter(({ type }) => type === this.#element);
  }

  /** Adds what is known of all elements at each one that the goal names, and what is known of numbers of one size. */
  #atNamedElements(context: Context, goal: Sequent): readonly Refinement[] {
    const present = termsOf(goal);
    const elements = this.#elementsIn(context, goal, present);
    const named = present.filter(
      (term) =>
        term.type === this.#element &&
        (term.kind === 'variable' || isRecursiveCall(context, term) || elements.includes(term)),
    );
    const identities = this.#identified(present);
    const all = [...this.#atElements(hypothesesOf(goal), named), ...identities];
    const suits = (each: Specialisation, normal: Term): boolean =>
      !identities.includes(each) || !isConditional(normal);
    return addInstances(context, goal, news(context, goal, all, suits));
  }

  /** The hypotheses about all elements, at each of these. */
  #atElements(facts: readonly Term[], elements: readonly Term[]): readonly Specialisation[] {
    return facts
      .filter(
        (formula) => isQuantified(formula) && uncurry(argsOf(formula)[0].type).from[0] === this.#element,
      )
      .flatMap((formula) => elements.map((element) => specialise(formula, [element])));
  }

  /** For each two unary numbers whose sizes are spoken of, that they are equal if those are. */
  #identified(present: readonly Term[]): readonly Specialisation[] {
    return [...this.injections.values()].flatMap((lemma) => {
      const size = headOf(argsOf(lemma.premises[0])[0]);
      const numbers = present.filter((term) => headOf(term) === size).flatMap(argsOf);
      return numbers.flatMap((a, i) => numbers.slice(0, i).map((b) => useOf(lemma, 'anywhere', [a, b])));
    });
  }
}

function termsOf(sequent: Sequent): readonly Term[] {
  const found = new Set<Term>();
  for (const formula of formulasOf(sequent)) subterms(formula, found);
  return [...found].filter(({ loose, kind }) => loose === 0 && kind !== 'constant');
}

/** The instances that tell something new, and that suit in their normal form. */
function news<T extends Specialisation>(
  context: Context,
  goal: Sequent,
  all: readonly T[],
  suits: (each: T, normal: Term) => boolean,
): readonly T[] {
  const simplifier = new Simplifier(context, goal.facts);
  const seen = new Set([TRUE, ...goal.instances]);
  return all.filter((each) => {
    if (seen.has(each.formula)) return false;
    const normal = simplifier.normalise(each.formula).term;
    return !seen.has(normal) && suits(each, normal) && seen.add(each.formula).add(normal);
  });
}

/** A test such as `height a < height b` is best decided as a whole, which leaves the containers in one piece. */
const splitConclusion: Tactic = (context, goal) => {
  const formulas = operands('and', goal.conclusion) ? [] : [goal.conclusion];
  return splitOn(
    context,
    goal,
    forcedSplit(context, goal, formulas, false) ?? forcedSplit(context, goal, formulas),
  );
};

/** A forced split in a hypothesis that takes no container apart. */
const splitWhole: Tactic = (context, goal) => {
  const plain = hypothesesOf(goal).filter((formula) => !isConditional(formula));
  return splitOn(context, goal, forcedSplit(context, goal, plain, false));
};

const splitOnEquivalence: Tactic = (context, goal) => {
  const equivalence = formulasOf(goal).find(
    (each) => operands('=', each)?.[0].type === BOOL && !denied(each),
  );
  return splitOn(context, goal, equivalence && { subject: argsOf(equivalence)[0], hints: [] });
};
