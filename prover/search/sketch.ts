/** What is shown of a search that has failed: where its most natural attempt sticks, and what that lacks. */
import type { Derivation } from '../trusted/kernel/index.ts';
import { type Conjecture, statementOf } from '../trusted/logic/conjecture.ts';
import { implies } from '../trusted/logic/formulas.ts';
import { substitute, substitution } from '../trusted/logic/substitution.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { subsumes } from './conjecture.ts';
import { type Cut, cuts } from './conjectures/lemma-calculation.ts';
import type { Context } from './context.ts';
import { atomsIn } from './predicates/atoms.ts';
import { attemptByRules, lackingLemma } from './predicates/sketch.ts';
import type { Proved } from './proofs.ts';
import { formulasOf, normalise, type Continuation, type Sequent, sequentOf } from './sequent.ts';
import { Diverged } from './simplifier.ts';
import { induct, schemes } from './tactics/induction.ts';
import { directly, routine } from './tactics/routine.ts';

/** In steps. The sketch may run past the budget, so together they should take at most about 300 ms. */
const ATTEMPT_EFFORT = 20_000;
const SUGGESTION_EFFORT = 12_000;
const RETESTING = { trials: 1000, fuel: 500 };

export interface Sketch {
  readonly proof: Derivation;
  /** Lemmas that have survived testing, and that together would close every stuck goal. None, if some goal has none. */
  readonly suggestions: readonly Conjecture[];
}

export function leftOpen(sequent: Sequent): Proved {
  const hypotheses = formulasOf(sequent).slice(1);
  return { proof: { rule: 'stuck', hypotheses }, uses: new Set(hypotheses) };
}

/** One induction, and the routine steps in its cases. What those leave goes to `giveUp`. */
export function firstAttempt(context: Context, giveUp: Continuation, byRules?: boolean): Continuation {
  const inCase = routine(context, (sequent) => directly(context, 1)(sequent) ?? giveUp(sequent));
  return (sequent) => {
    if (byRules ?? hasAtoms(context, sequent)) return attemptByRules(context, giveUp)(sequent);
    const [scheme] = schemes(context, sequent);
    return scheme ? induct(context, sequent, scheme, inCase) : inCase(sequent);
  };
}

/** It uses the lemmas at hand and proves no more. It ignores the clock, so what is shown does not depend on the machine. */
export function sketch(context: Context, goal: Conjecture): Sketch | undefined {
  const stuck: Sequent[] = [];
  const giveUp: Continuation = (sequent) => {
    stuck.push(sequent);
    return leftOpen(sequent);
  };
  const start = sequentOf(statementOf(goal), goal.variables);
  const byRules = hasAtoms(context, start);
  const attempt = bounded(context, ATTEMPT_EFFORT, () =>
    normalise(
      context,
      { ...start, awaitsInduction: byRules },
      [],
      firstAttempt(context, giveUp, byRules),
      goal.variables,
    ),
  );
  if (!attempt) return undefined;
  return {
    proof: attempt.proof,
    suggestions: bounded(context, SUGGESTION_EFFORT, () => lacking(context, goal, stuck)) ?? [],
  };
}

function lacking(context: Context, goal: Conjecture, stuck: readonly Sequent[]): readonly Conjecture[] {
  const found = new Map<Term, Conjecture>();
  for (const sequent of stuck) {
    const lemma = (hasAtoms(context, sequent) ? lackingLemma : closingCut)(context, goal, sequent);
    if (!lemma) return [];
    found.set(statementOf(lemma), lemma);
  }
  return [...found.values()];
}

/** The search's own tests are few, as a false lemma costs it only effort. One that is shown misleads the user. */
function survivesRetesting({ tester }: Context, { premises, conclusion }: Conjecture): boolean {
  const rows = tester.observe([], [implies(premises, conclusion)], RETESTING.trials, RETESTING.fuel);
  return !rows.some(([value]) => value === false);
}

function closingCut(context: Context, goal: Conjecture, sequent: Sequent): Conjecture | undefined {
  const finish = routine(context, directly(context, 1));
  const isGeneral = ({ terms }: Cut): number => Number(terms.some(({ kind }) => kind !== 'variable'));
  return cuts(context, sequent)
    .toSorted((a, b) => isGeneral(b) - isGeneral(a))
    .find(({ conjecture, terms }) => {
      const { variables, premises, conclusion } = conjecture;
      const instance = substitute(implies(premises, conclusion), substitution(variables, terms));
      const closes = !subsumes(goal, conjecture) && normalise(context, sequent, [instance], finish);
      return closes && survivesRetesting(context, conjecture);
    })?.conjecture;
}

export function hasAtoms({ symbols }: Context, sequent: Sequent): boolean {
  return formulasOf(sequent).some((formula) => atomsIn(symbols, formula).length > 0);
}

function bounded<T>({ effort }: Context, steps: number, work: () => T): T | undefined {
  try {
    return effort.within(steps, () => false, work);
  } catch (error) {
    if (error instanceof Diverged) return undefined;
    throw error;
  }
}
