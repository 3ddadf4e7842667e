/** What is shown of a search that has failed: where its most natural attempt sticks, and what that lacks. */
import type { Derivation } from '../trusted/kernel/index.ts';
import { type Conjecture, openUp, statementOf } from '../trusted/logic/conjecture.ts';
import { implies } from '../trusted/logic/formulas.ts';
import { substitute, substitution } from '../trusted/logic/substitution.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { subsumes } from './conjecture.ts';
import { type Cut, cuts } from './conjectures/lemma-calculation.ts';
import { survivesNarrowing } from './conjectures/plausibility.ts';
import { predicateCuts } from './conjectures/predicate-cuts.ts';
import type { Context } from './context.ts';
import { ruleSchemes } from './induction/rules.ts';
import { type Chooser, hinted, schemes, valueSchemes } from './induction/schemes.ts';
import { atomsIn } from './predicates/atoms.ts';
import { byChaining, saturate, takeApart } from './predicates/waterfall.ts';
import type { Proved } from './proofs.ts';
import { type Continuation, formulasOf, normalise, type Sequent, sequentOf } from './sequent.ts';
import { unlessDiverging } from './simplifier.ts';
import { Chaining } from './tactics/chaining.ts';
import { induction } from './tactics/induction.ts';
import { firstOf, sequence, skip, solve, solved, type Tactic } from './tactics/tactic.ts';
import { SKETCH } from './tuning.ts';
import { bySplits, routine } from './waterfall.ts';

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
  const first = (choose: Chooser): Tactic => firstOf(induction(choose), skip);
  const closeOrSkip = (tactic: Tactic): Tactic => firstOf(solved(tactic), skip);
  const onFunctions = sequence(first(schemes), routine, closeOrSkip(bySplits(1)));
  const onRules = sequence(
    takeApart,
    firstOf(induction(hinted(ruleSchemes)), first(hinted(valueSchemes))),
    saturate,
    closeOrSkip(byChaining(new Chaining(SKETCH.chainingSteps, saturate), 1)),
  );
  return (goal) => solve(context, (byRules ?? hasAtoms(context, goal)) ? onRules : onFunctions, giveUp)(goal);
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
  const attempt = bounded(context, SKETCH.steps, () =>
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
    suggestions: bounded(context, SKETCH.suggestionSteps, () => lacking(context, goal, stuck)) ?? [],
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
function survivesRetesting(context: Context, claim: Conjecture): boolean {
  const { premises, conclusion } = claim;
  const rows = context.tester.observe(premises, [implies(premises, conclusion)], SKETCH.trials, SKETCH.fuel);
  const isMet = rows.some(([value]) => value === true);
  return isMet && !rows.some(([value]) => value === false) && survivesNarrowing(context, claim);
}

function closingCut(context: Context, goal: Conjecture, sequent: Sequent): Conjecture | undefined {
  const finish = solve(context, sequence(routine, bySplits(1)));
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

/** A lemma about predicates that passes its tests and would close a stuck goal, other than the conjecture itself. */
function lackingLemma(context: Context, goal: Conjecture, stuck: Sequent): Conjecture | undefined {
  for (const { conjecture } of predicateCuts(context, stuck)) {
    if (subsumes(openUp(statementOf(goal)), conjecture)) continue;
    if (context.tester.test(conjecture.premises, conjecture.conclusion) === 'holds') return conjecture;
  }
  return undefined;
}

export function hasAtoms({ symbols }: Context, sequent: Sequent): boolean {
  return formulasOf(sequent).some((formula) => atomsIn(symbols, formula).length > 0);
}

function bounded<T>({ effort }: Context, steps: number, work: () => T): T | undefined {
  return effort.within(
    steps,
    () => false,
    () => unlessDiverging(work),
  );
}
