/** The lemmas that a failed attempt lacks: each closes a stuck goal, passes its tests, and says more than the goal does. */
import { type Conjecture, conjecture, openUp, statementOf } from '../trusted/logic/conjecture.ts';
import { implies } from '../trusted/logic/formulas.ts';
import { substitute, substitution } from '../trusted/logic/substitution.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { subsumes } from './conjecture.ts';
import { type Cut, cuts } from './conjectures/lemma-calculation.ts';
import { survivesNarrowing } from './conjectures/plausibility.ts';
import { predicateCuts } from './conjectures/predicate-cuts.ts';
import type { Context } from './context.ts';
import { isGeneral } from './generality.ts';
import { normalise, type Sequent, sequentOf } from './sequent.ts';
import { hasAtoms, offTheClock } from './sketch.ts';
import { sequence, solve } from './tactics/tactic.ts';
import { SKETCH } from './tuning.ts';
import { bySplits, routine } from './waterfall.ts';

/** Lemmas that together would close every stuck goal. None, if some goal has none, or if they are too many to help. */
export function lackingLemmas(
  context: Context,
  goal: Conjecture,
  stuck: readonly Sequent[],
  isEligible: (lemma: Conjecture) => boolean,
): readonly Conjecture[] {
  function lemmaFor(sequent: Sequent): Conjecture | undefined {
    for (const cut of closingCuts(context, sequent)) {
      const lemma = cut.conjecture;
      const isNew =
        isEligible(lemma) && isGeneral(context, sequent, cut) && !restates(context, goal, sequent, lemma);
      if (isNew && survivesRetesting(context, lemma)) return lemma;
    }
    return undefined;
  }

  function forAll(): readonly Conjecture[] {
    const found = new Map<Term, Conjecture>();
    for (const sequent of stuck) {
      const lemma = lemmaFor(sequent);
      if (!lemma || found.set(statementOf(lemma), lemma).size > SKETCH.suggestions) return [];
    }
    return [...found.values()];
  }

  return offTheClock(context, SKETCH.suggestionSteps, forAll) ?? [];
}

/** Those in which a term has become a variable come first. */
function* closingCuts(context: Context, sequent: Sequent): Generator<Cut> {
  if (hasAtoms(context, sequent)) return yield* predicateCuts(context, sequent);
  const abstracts = ({ terms }: Cut): number => Number(terms.some(({ kind }) => kind !== 'variable'));
  for (const cut of cuts(context, sequent).toSorted((a, b) => abstracts(b) - abstracts(a))) {
    const { variables, premises, conclusion } = cut.conjecture;
    const instance = substitute(implies(premises, conclusion), substitution(variables, cut.terms));
    if (followsFrom(context, sequent, [instance])) yield cut;
  }
}

/**
 * Whether a lemma is the goal again, or an instance or a case of it, whatever its premises and however far it has been
 * unfolded. It then follows from the goal's conclusion with no induction, and would only move the difficulty.
 */
function restates(context: Context, goal: Conjecture, { inputs }: Sequent, lemma: Conjecture): boolean {
  const { variables, conclusion } = openUp(statementOf(goal));
  const bare = conjecture([], conclusion);
  if (subsumes(bare, lemma)) return true;
  // Matching cannot find the stuck case's instance of the goal once its calls are unfolded.
  const inCase = substitute(conclusion, substitution(variables.slice(0, inputs.length), inputs));
  const claim = sequentOf(implies(lemma.premises, lemma.conclusion));
  return [inCase, statementOf(bare)].some((given) => followsFrom(context, claim, [given]));
}

function followsFrom(context: Context, sequent: Sequent, given: readonly Term[]): boolean {
  return normalise(context, sequent, given, solve(context, sequence(routine, bySplits(1)))) !== undefined;
}

/** The search's own tests are few, as a false lemma costs it only effort. One that is shown misleads the user. */
function survivesRetesting(context: Context, claim: Conjecture): boolean {
  const { premises, conclusion } = claim;
  const rows = context.tester.observe(premises, [implies(premises, conclusion)], SKETCH.trials, SKETCH.fuel);
  const passed = rows.filter(([value]) => value === true).length;
  return (
    passed >= SKETCH.passes && !rows.some(([value]) => value === false) && survivesNarrowing(context, claim)
  );
}
