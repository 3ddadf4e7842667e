/** Proves a goal about collections by looking at single elements, with no induction. */
import type { Conjecture } from '../../../trusted/logic/conjecture.ts';
import { FALSE, operands, TRUE } from '../../../trusted/logic/formulas.ts';
import { argsOf, headOf, subterms, type Term } from '../../../trusted/logic/terms.ts';
import { BOOL, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { denied } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { by, type Proved } from '../../proofs.ts';
import { formulasOf, normalise, type Continuation, type Sequent } from '../../sequent.ts';
import { Simplifier } from '../../simplifier.ts';
import {
  isQuantified,
  matchingInstances,
  type Specialisation,
  specialise,
  withInstances,
} from '../../tactics/instances.ts';
import { bothParts } from '../../tactics/routine.ts';
import { forcedSplit, isRecursiveCall, optionalSplits, split } from '../../tactics/splitting.ts';
import { type Contract, type Use, useOf, usesIn } from './contracts.ts';
import { kindOf } from './observers.ts';

/** On one branch of a proof. */
const MOST_INSTANCES = 60;
const MOST_OPTIONAL = 3;

export class Elements {
  readonly contracts: Contract[] = [];
  /** That unary numbers of the same size are equal, for each such type. */
  readonly injections: Conjecture[] = [];
  readonly #context: Context;
  readonly #element: Type;

  constructor(context: Context, element: Type) {
    this.#context = context;
    this.#element = element;
  }

  readonly prove: Continuation = (sequent) => this.#prove(sequent, MOST_OPTIONAL);

  #prove(sequent: Sequent, optional: number): Proved | undefined {
    const context = this.#context;
    const next: Continuation = (rest) => this.#prove(rest, optional);
    const facts = sequent.facts.map(({ formula }) => formula);
    const conditional = facts.filter((formula) => operands('implies', formula));
    const plain = facts.filter((formula) => !conditional.includes(formula));

    // A test such as `height a < height b` is best decided as a whole, which leaves the collections in one piece.
    const goal = operands('and', sequent.conclusion) ? [] : [sequent.conclusion];
    const forced = forcedSplit(context, sequent, goal, false) ?? forcedSplit(context, sequent, goal);
    if (forced) return split(context, sequent, forced, next);
    const hypotheses = matchingInstances(context, sequent, false);
    if (hypotheses.length > 0) return withInstances(context, sequent, hypotheses, next);
    const settling = forcedSplit(context, sequent, plain, false);
    if (settling) return split(context, sequent, settling, next);
    if (operands('and', sequent.conclusion)) return bothParts(context, sequent, next);
    if (sequent.instances.length > MOST_INSTANCES) return undefined;

    const present = termsOf(sequent);
    const counted = present.filter((term) => kindOf(headOf(term)) === 'count');
    const fields = sequent.facts.flatMap(({ left, right }) =>
      isRecursiveCall(context, left) ? argsOf(right).filter(({ kind }) => kind === 'variable') : [],
    );
    const elements = [...new Set([...counted.map((term) => argsOf(term)[0]), ...fields])].filter(
      ({ type }) => type === this.#element,
    );
    const news = this.#news(sequent);
    const uses = usesIn(this.contracts, sequent, present, elements);
    const isBackward = (use: Use): boolean =>
      use.place === 'wanted' &&
      use.conclusion === sequent.conclusion &&
      use.premises.length > 0 &&
      kindOf(headOf(use.conclusion)) !== undefined;
    const forward = news(
      uses.filter((use) => !isBackward(use)),
      (use, normal) => use.place !== 'given' || bears(normal, counted),
    );
    if (forward.length > 0) return withInstances(context, sequent, forward, next);
    for (const use of uses.filter((each) => isBackward(each) && !sequent.instances.includes(each.formula))) {
      sequent = { ...sequent, instances: [...sequent.instances, use.formula] };
      const proved = this.#backwards(sequent, use, next);
      if (proved || kindOf(headOf(use.conclusion)) === 'all') return proved;
    }

    const [equivalence] = [sequent.conclusion, ...plain].filter(isEquivalence);
    const choice =
      forcedSplit(context, sequent, conditional) ??
      (equivalence && { subject: argsOf(equivalence)[0], hints: [] });
    if (choice) return split(context, sequent, choice, next);

    const named = present.filter(
      (term) =>
        term.type === this.#element &&
        (term.kind === 'variable' || isRecursiveCall(context, term) || elements.includes(term)),
    );
    const late = [
      ...news(this.#atElements(facts, named)),
      ...news(this.#identified(present), (use, normal) => !operands('implies', normal)),
    ];
    if (late.length > 0) return withInstances(context, sequent, late, next);
    const last =
      optional > 0
        ? (forcedSplit(context, sequent, plain) ?? optionalSplits(context, sequent)[0])
        : undefined;
    return last && split(context, sequent, last, (rest) => this.#prove(rest, optional - 1));
  }

  /** Selects the instances that tell something new, and that suit. */
  #news(
    sequent: Sequent,
  ): <T extends Specialisation>(all: readonly T[], suits?: (each: T, normal: Term) => boolean) => T[] {
    const simplifier = new Simplifier(this.#context, sequent.facts);
    const seen = new Set([TRUE, ...sequent.instances]);
    return (all, suits = () => true) =>
      all.filter((each) => {
        if (seen.has(each.formula)) return false;
        const normal = simplifier.normalise(each.formula).term;
        return !seen.has(normal) && suits(each, normal) && seen.add(each.formula).add(normal);
      });
  }

  #backwards(sequent: Sequent, { instance, premises }: Use, next: Continuation): Proved | undefined {
    const proofs: Proved[] = [];
    for (const conclusion of premises) {
      const proved = normalise(this.#context, { ...sequent, conclusion }, [], next);
      if (!proved) return undefined;
      proofs.push(proved);
    }
    return by(instance, proofs);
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
  #identified(present: readonly Term[]): readonly Use[] {
    return this.injections.flatMap((lemma) => {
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

/** What is known of the members of a collection matters only for an element that may be one. */
function bears(formula: Term, counted: readonly Term[]): boolean {
  const [premise] = operands('implies', formula) ?? [];
  const counts = premise
    ? [...subterms(premise)].filter((term) => term.kind === 'application' && kindOf(term.head) === 'count')
    : [];
  return counts.length === 0 || counts.some((count) => counted.includes(count));
}

function isEquivalence(formula: Term): boolean {
  const [left, right] = operands('=', formula) ?? [];
  return left?.type === BOOL && right !== FALSE && !denied(formula);
}
