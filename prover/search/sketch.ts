/** What is shown of a search that has failed: where its most natural attempt sticks, and what that lacks. */
import type { Derivation } from '../kernel/index.ts';
import { implies } from '../logic/formulas.ts';
import { substitute, substitution } from '../logic/substitution.ts';
import type { Term } from '../logic/terms.ts';
import { type Conjecture, statementOf, subsumes } from './conjecture.ts';
import type { Context } from './context.ts';
import { type Cut, cuts } from './cutting.ts';
import { induct, schemes } from './induction.ts';
import { directly, routine } from './routine.ts';
import { formulasOf, normalise, type Sequent, sequentOf } from './sequent.ts';
import { Diverged } from './simplifier.ts';

const ATTEMPT_EFFORT = 50_000;
const SUGGESTION_EFFORT = 12_000;

export interface Sketch {
  readonly proof: Derivation;
  /** Lemmas that have survived testing, and that together would close every stuck goal. None, if some goal has none. */
  readonly suggestions: readonly Conjecture[];
}

/** It uses the lemmas at hand and proves no more. The clock does not stop it. */
export function sketch(context: Context, goal: Conjecture): Sketch | undefined {
  const stuck: Sequent[] = [];
  const giveUp = routine(context, (sequent) => {
    const proved = directly(context, 1)(sequent);
    if (!proved) stuck.push(sequent);
    return proved ?? { proof: { rule: 'stuck' }, uses: new Set(formulasOf(sequent).slice(1)) };
  });
  const attempt = bounded(context, ATTEMPT_EFFORT, () =>
    normalise(
      context,
      sequentOf(statementOf(goal), goal.variables),
      [],
      (sequent) => {
        const [scheme] = schemes(context, sequent);
        return scheme ? induct(context, sequent, scheme, giveUp) : giveUp(sequent);
      },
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
  const finish = routine(context, directly(context, 1));
  const found = new Map<Term, Conjecture>();
  for (const sequent of stuck) {
    const isGeneral = ({ terms }: Cut): number => Number(terms.some(({ kind }) => kind !== 'variable'));
    const cut = cuts(context, sequent)
      .toSorted((a, b) => isGeneral(b) - isGeneral(a))
      .find(({ conjecture, terms }) => {
        const { variables, premises, conclusion } = conjecture;
        const instance = substitute(implies(premises, conclusion), substitution(variables, terms));
        return !subsumes(goal, conjecture) && normalise(context, sequent, [instance], finish);
      });
    if (!cut) return [];
    found.set(statementOf(cut.conjecture), cut.conjecture);
  }
  return [...found.values()];
}

function bounded<T>({ effort }: Context, steps: number, work: () => T): T | undefined {
  try {
    return effort.within(steps, () => false, work);
  } catch (error) {
    if (error instanceof Diverged) return undefined;
    throw error;
  }
}
