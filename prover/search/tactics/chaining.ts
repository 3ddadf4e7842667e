/** Closes a goal about predicates without induction: by chaining, after a few inversions, unfoldings and splits. */
import { operands } from '../../trusted/logic/formulas.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { BOOL } from '../../trusted/logic/types.ts';
import { denied } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { orient } from '../facts.ts';
import { claiming, DONE, type Proved, without } from '../proofs.ts';
import { normalise, type Continuation, type Sequent } from '../sequent.ts';
import { isQuantified, matchingInstances, withInstances } from './instances.ts';
import { type Blocker, forcedSplit, optionalSplits, split } from './splitting.ts';
import { atomsIn, hypothesesOf, isAtom } from '../predicates/atoms.ts';
import { Chainer } from '../chaining/backward.ts';
import { takenApart, witnessed } from './connectives.ts';
import { byUnfolding, isDomain, partialCalls } from '../predicates/domains.ts';
import { consequences, withConsequences, witnessing } from '../chaining/forward.ts';
import { byInversion, invertible, isDecisive, isImpossible } from './inversion.ts';

const MOST_INVERSIONS = 3;
const MOST_SPLITS = 3;
const MOST_NARROWINGS = 4;
/** Far more than a try takes as a rule, so that there is room for arithmetic. */
const STEPS_PER_TRY = 25;
const DOMAIN_DEPTH = 3;

export interface Means {
  /** The steps for each attempt at chaining. */
  readonly effort: number;
  /** Tries to make a lemma of an equation that a rule needs, and says whether there is a new one. */
  readonly learn: (equation: Term) => boolean;
}

export class Closer {
  readonly #context: Context;
  readonly #means: Means;

  constructor(context: Context, means: Means) {
    this.#context = context;
    this.#means = means;
  }

  /** The steps that need no choice. What remains goes to `next`. */
  routine(next: Continuation): Continuation {
    const context = this.#context;
    const proceed: Continuation = takenApart(context, (whole) => {
      const sequent = witnessed(whole);
      const plain = hypothesesOf(sequent).filter((formula) => !operands('implies', formula));
      const forced = forcedSplit(context, sequent, [...plain, sequent.conclusion]);
      if (forced) return split(context, sequent, forced, proceed);
      const found = consequences(context, sequent);
      return found.length > 0 ? withConsequences(context, sequent, found, proceed) : next(sequent);
    });
    return (sequent) =>
      sequent.awaitsInduction
        ? normalise(context, { ...sequent, awaitsInduction: false }, [], proceed)
        : proceed(sequent);
  }

  /** With at most so many choices on each branch. Where none is left, a goal goes to `stuck`. */
  close(
    sequent: Sequent,
    choices: number,
    stuck: Continuation = (): undefined => undefined,
  ): Proved | undefined {
    const context = this.#context;
    const impossible = hypothesesOf(sequent).find((formula) => isImpossible(context.symbols, formula));
    const absurd = impossible && byInversion(context, sequent, impossible, () => undefined);
    if (absurd) return absurd;
    const chainer = this.#chainer(sequent);
    const chained = this.#chain(chainer);
    if (chained) return chained;
    const again = (left: number): Continuation => this.routine((rest) => this.close(rest, left, stuck));
    if ([...chainer.doubts].some(this.#means.learn)) return normalise(context, sequent, [], again(choices));
    const decisive = hypothesesOf(sequent).find(
      (formula) => !isDomain(context.symbols, formula) && isDecisive(context.symbols, formula),
    );
    if (decisive) return byInversion(context, sequent, decisive, again(choices));
    const settled = chainer.wanted.find((subject) => this.#hasOneCase(sequent, subject));
    if (settled) return split(context, sequent, { subject: settled, hints: [] }, again(choices));
    if (choices === 0) return stuck(sequent);
    for (const choice of this.#choices(sequent, chainer, choices)) {
      const proved = choice(again(choices - 1));
      if (proved) return proved;
    }
    return undefined;
  }

  /** The atoms that chaining comes to need, and cannot derive. */
  lacking(sequent: Sequent): readonly Term[] {
    const chainer = this.#chainer(sequent);
    this.#chain(chainer);
    return [...chainer.lacking].filter((atom) => atom !== sequent.conclusion);
  }

  /** Rules out each condition under which chaining succeeds. What remains goes to `next`. */
  narrowed(sequent: Sequent, next: Continuation, left = MOST_NARROWINGS): Proved | undefined {
    const context = this.#context;
    const chainer = this.#chainer(sequent);
    const chained = this.#chain(chainer);
    if (chained || left === 0) return chained ?? next(sequent);
    const chain = this.routine((goal) => this.#chain(this.#chainer(goal)));
    const enough = this.#splits(sequent, chainer)
      .slice(0, 2 * MOST_SPLITS)
      .find(({ subject }) => subject.type === BOOL && normalise(context, sequent, [subject], chain));
    if (!enough) return next(sequent);
    const again = this.routine((rest) => this.narrowed(rest, next, left - 1));
    return split(context, sequent, enough, again);
  }

  /** Makes hypotheses of the domains of the goal's partial calls, where chaining shows them. */
  withDomains(sequent: Sequent, next: Continuation): Proved | undefined {
    const context = this.#context;
    for (const { domain } of partialCalls(context, sequent)) {
      if (hypothesesOf(sequent).includes(domain) || sequent.instances.includes(domain)) continue;
      const shown = context.effort.atMost(this.#means.effort, () =>
        this.#chainer(sequent).prove(domain, DOMAIN_DEPTH),
      );
      if (!shown) continue;
      const fact = { kind: 'claim', formula: domain, proof: shown.proof } as const;
      const move = claiming({ fact }, domain, [...without(shown.uses, domain)]);
      // Simplified, the domain would be rewritten away by any lemma that shows it.
      const facts = [...sequent.facts, orient(context, domain)];
      const proved = normalise(
        context,
        { ...sequent, facts, instances: [...sequent.instances, domain] },
        [],
        next,
      );
      return proved && move(proved);
    }
    return undefined;
  }

  /** Whether splitting a term invites no further split of the same kind. */
  #isFinite(subject: Term): boolean {
    return subject.kind === 'variable' && !this.#context.recursion.isRecursive(subject.type);
  }

  /** Whether the hypotheses leave such a variable just one constructor. */
  #hasOneCase(sequent: Sequent, subject: Term): boolean {
    if (!this.#isFinite(subject)) return false;
    let cases = 0;
    const count: Continuation = (rest) =>
      ++cases > 1 ? undefined : { ...DONE, uses: new Set(hypothesesOf(rest)) };
    return split(this.#context, sequent, { subject, hints: [] }, this.routine(count)) !== undefined;
  }

  #chain(chainer: Chainer): Proved | undefined {
    return this.#context.effort.atMost(this.#means.effort, () => chainer.close());
  }

  #chainer(sequent: Sequent): Chainer {
    const context = this.#context;
    return new Chainer(context, sequent, this.#means.effort / STEPS_PER_TRY, (goal, depth) => {
      const chain: Continuation = (rest) =>
        rest.conclusion === goal.conclusion ? undefined : this.#chainer(rest).close(depth);
      return normalise(context, goal, [], this.routine(chain));
    });
  }

  *#choices(
    sequent: Sequent,
    chainer: Chainer,
    left: number,
  ): Generator<(next: Continuation) => Proved | undefined> {
    const context = this.#context;
    const hypotheses = hypothesesOf(sequent);
    for (const call of partialCalls(context, sequent))
      if (call.isTail || hypotheses.includes(call.domain))
        yield (next): Proved | undefined => byUnfolding(context, sequent, call, next);
    yield (next): Proved | undefined => this.withDomains(sequent, next);
    const finite = chainer.wanted.filter((subject) => this.#isFinite(subject));
    for (const subject of finite.slice(0, 1))
      yield (next): Proved | undefined => split(context, sequent, { subject, hints: [] }, next);
    const telling = invertible(context, sequent);
    for (const atom of telling.slice(0, MOST_INVERSIONS))
      yield (next): Proved | undefined => byInversion(context, sequent, atom, next);
    const instances = [...matchingInstances(context, sequent, false), ...witnessing(sequent)];
    if (instances.length > 0)
      yield (next): Proved | undefined => withInstances(context, sequent, instances, next);
    for (const blocker of this.#splits(sequent, chainer).slice(0, MOST_SPLITS))
      yield (next): Proved | undefined => split(context, sequent, blocker, next);
    const others = hypotheses.filter(
      (formula) => isAtom(context.symbols, formula) && !telling.includes(formula),
    );
    for (const atom of left > 1 ? others.slice(-2).toReversed() : [])
      yield (next): Proved | undefined => byInversion(context, sequent, atom, next);
  }

  /** On the premise of a hypothesis, on what a rule needs to know, or on what a call is waiting for. */
  #splits(sequent: Sequent, { doubts, wanted }: Chainer): readonly Blocker[] {
    const context = this.#context;
    const premises = hypothesesOf(sequent).flatMap((formula) => operands('implies', formula)?.[0] ?? []);
    // An equation of two compound terms is most often a rule that does not fit.
    const isCondition = (formula: Term): boolean =>
      operands('=', formula)?.some(({ kind }) => kind !== 'application') ?? true;
    const conditions = [...premises, ...[...doubts].filter(isCondition)]
      .map((formula) => denied(formula) ?? formula)
      .filter((formula) => !isQuantified(formula) && formula !== sequent.conclusion);
    // A condition that is wanted both ways is sure to be of use.
    const isTwice = (formula: Term): boolean =>
      conditions.indexOf(formula) !== conditions.lastIndexOf(formula);
    const isPlain = (formula: Term): boolean => atomsIn(context.symbols, formula).length === 0;
    const blockers = (subjects: readonly Term[]): Blocker[] =>
      subjects.map((subject) => ({ subject, hints: [] }));
    const all = [
      ...blockers([...conditions.filter(isTwice), ...conditions.slice(0, premises.length).filter(isPlain)]),
      ...blockers(wanted.filter(({ type }) => type === BOOL)),
      ...optionalSplits(context, sequent),
      ...blockers([...wanted, ...conditions]),
    ];
    return all.filter(({ subject }, i) => all.findIndex((other) => other.subject === subject) === i);
  }
}
