/** Chaining as tactics: forwards, backwards, and the case splits that a failed chain asks for. */
import { operands } from '../../trusted/logic/formulas.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { BOOL } from '../../trusted/logic/types.ts';
import type { Blocker } from '../blockers.ts';
import { Chainer } from '../chaining/backward.ts';
import { type Consequence, consequences } from '../chaining/forward.ts';
import { triggeredConsequences } from '../chaining/triggers.ts';
import { denied, isQuantified } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { orient } from '../facts.ts';
import { atomsIn } from '../predicates/atoms.ts';
import { partialCalls } from '../predicates/domains.ts';
import { after, claiming, DONE, type Proved, without } from '../proofs.ts';
import { type Continuation, hypothesesOf, normalise, type Sequent } from '../sequent.ts';
import { CHAINING } from '../tuning.ts';
import { optionalSplits, split, splitOn } from './splitting.ts';
import { type Refinement, solve, type Tactic } from './tactic.ts';

/** Adds what follows from conditional hypotheses and lemmas whose premises can be shown. */
export const chainForwards: Tactic = (context, goal) =>
  addConsequences(context, goal, consequences(context, goal));

function addConsequences(
  context: Context,
  goal: Sequent,
  found: readonly Consequence[],
): readonly Refinement[] {
  if (found.length === 0) return [];
  const formulas = found.map(({ formula }) => formula);
  const facts = goal.facts.filter(({ formula }) => !found.some(({ exhausts }) => exhausts === formula));
  const rest = { ...goal, facts, instances: [...goal.instances, ...formulas] };
  return [
    (next): Proved | undefined => {
      const proved = normalise(context, rest, formulas, next);
      return (
        proved &&
        after(
          found.map(({ move }) => move),
          proved,
        )
      );
    },
  ];
}

/** What came of chaining backwards from a goal. */
interface Outcome {
  readonly proved: Proved | undefined;
  readonly chainer: Chainer;
  /** That of the lemma base. With a new lemma, the outcome may be another. */
  readonly version: number;
}

/** The tactics that rest on backward chaining. They share one attempt at it for each goal. */
export class Chaining {
  readonly #steps: number;
  readonly #routine: Tactic;
  readonly #outcomes = new WeakMap<Sequent, Outcome>();

  /** Each attempt takes at most `steps`. A premise that needs new hypotheses or a split first goes through `routine`. */
  constructor(steps: number, routine: Tactic) {
    this.#steps = steps;
    this.#routine = routine;
  }

  /** Closes the goal by a chain of rules, hypotheses and lemmas. */
  readonly backwards: Tactic = (context, goal) => {
    const { proved } = this.#outcome(context, goal);
    return proved ? [(): Proved => proved] : [];
  };

  /** Adds what some lemmas say of the goal's terms, where chaining shows their premises. */
  forwardsFrom(lemmas: readonly Term[]): Tactic {
    return (context, goal) =>
      addConsequences(
        context,
        goal,
        triggeredConsequences(context, goal, lemmas, this.#chainer(context, goal)),
      );
  }

  /** The atoms that the chains needed, and that could not be derived. */
  readonly lacking = (context: Context, goal: Sequent): readonly Term[] =>
    [...this.#outcome(context, goal).chainer.lacking].filter((atom) => atom !== goal.conclusion);

  /** Splits a variable whose constructor a rule needed to know. Its type is not recursive, so no further split is invited. */
  readonly splitWanted: Tactic = (context, goal) => splitOn(context, goal, this.#wanted(context, goal)[0]);

  /** Likewise, where the hypotheses leave the variable only one constructor, so that nothing is lost. */
  readonly splitDetermined: Tactic = (context, goal) => {
    const hasOneCase = (blocker: Blocker): boolean => {
      let cases = 0;
      const count: Continuation = (rest) =>
        ++cases > 1 ? undefined : { ...DONE, uses: new Set(hypothesesOf(rest)) };
      return split(context, goal, blocker)(solve(context, this.#routine, count)) !== undefined;
    };
    return splitOn(context, goal, this.#wanted(context, goal).find(hasOneCase));
  };

  /** Tries splits on the premise of a hypothesis, on what a rule needs to know, or on what a call is waiting for. */
  readonly splitConditions: Tactic = (context, goal) =>
    splitOn(context, goal, ...this.#conditions(context, goal).slice(0, CHAINING.splits));

  /** Makes a hypothesis of the domain of one of the goal's partial calls, where chaining shows it. */
  readonly addDomain: Tactic = (context, goal) => {
    for (const { domain } of partialCalls(context, goal)) {
      if (hypothesesOf(goal).includes(domain) || goal.instances.includes(domain)) continue;
      const shown = context.effort.atMost(this.#steps, () =>
        this.#chainer(context, goal).prove(domain, CHAINING.domainDepth),
      );
      if (!shown) continue;
      const fact = { kind: 'claim', formula: domain, proof: shown.proof } as const;
      const move = claiming({ fact }, domain, [...without(shown.uses, domain)]);
      // Simplified, the domain would be rewritten away by any lemma that shows it.
      const facts = [...goal.facts, orient(context, domain)];
      return [
        (next): Proved | undefined => {
          const proved = normalise(
            context,
            { ...goal, facts, instances: [...goal.instances, domain] },
            [],
            next,
          );
          return proved && move(proved);
        },
      ];
    }
    return [];
  };

  #outcome(context: Context, goal: Sequent): Outcome {
    const { version } = context.lemmas;
    const known = this.#outcomes.get(goal);
    if (known?.version === version) return known;
    const chainer = this.#chainer(context, goal);
    const outcome = { proved: context.effort.atMost(this.#steps, () => chainer.close()), chainer, version };
    this.#outcomes.set(goal, outcome);
    return outcome;
  }

  #chainer(context: Context, goal: Sequent): Chainer {
    return new Chainer(context, goal, this.#steps / CHAINING.stepsPerTry, (premise, depth) => {
      const chain: Continuation = (rest) =>
        rest.conclusion === premise.conclusion ? undefined : this.#chainer(context, rest).close(depth);
      return normalise(context, premise, [], solve(context, this.#routine, chain));
    });
  }

  #wanted(context: Context, goal: Sequent): readonly Blocker[] {
    return this.#outcome(context, goal)
      .chainer.wanted.filter(({ kind, type }) => kind === 'variable' && !context.recursion.isRecursive(type))
      .map((subject) => ({ subject, hints: [] }));
  }

  #conditions(context: Context, goal: Sequent): readonly Blocker[] {
    const { doubts, wanted } = this.#outcome(context, goal).chainer;
    const premises = hypothesesOf(goal).flatMap((formula) => operands('implies', formula)?.[0] ?? []);
    // An equation of two compound terms is most often a rule that does not fit.
    const isCondition = (formula: Term): boolean =>
      operands('=', formula)?.some(({ kind }) => kind !== 'application') ?? true;
    const conditions = [...premises, ...[...doubts].filter(isCondition)]
      .map((formula) => denied(formula) ?? formula)
      .filter((formula) => !isQuantified(formula) && formula !== goal.conclusion);
    // A condition that is wanted both ways is sure to be of use.
    const isTwice = (formula: Term): boolean =>
      conditions.indexOf(formula) !== conditions.lastIndexOf(formula);
    const isPlain = (formula: Term): boolean => atomsIn(context.symbols, formula).length === 0;
    const blockers = (subjects: readonly Term[]): Blocker[] =>
      subjects.map((subject) => ({ subject, hints: [] }));
    const all = [
      ...blockers([...conditions.filter(isTwice), ...conditions.slice(0, premises.length).filter(isPlain)]),
      ...blockers(wanted.filter(({ type }) => type === BOOL)),
      ...optionalSplits(context, goal),
      ...blockers([...wanted, ...conditions]),
    ];
    return all.filter(({ subject }, i) => all.findIndex((other) => other.subject === subject) === i);
  }
}
