/**
 * The strategy's stage for a claim about generated values: it proves that they have an invariant, and that the claim
 * follows from that. The verifier does the same with its own means, and each proves lemmas that the other does not.
 */
import { type Conjecture, statementOf } from '../trusted/logic/conjecture.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { Vocabulary } from './conjectures/lists/vocabulary.ts';
import { type Context, createContext } from './context.ts';
import { after } from './proofs.ts';
import { smt } from './smt/solver.ts';
import { VERIFIER } from './tuning.ts';
import { opened } from './verifier/goals.ts';
import { Reductions } from './verifier/reductions.ts';

/** As much of a `Strategy` as proves a lemma. */
interface Stages {
  readonly stuck: boolean;
  readonly isLate: boolean;
  advance(goal: Conjecture): void;
}

/** Says whether the goal is now a lemma. If it is cut off, the next call takes it up again. */
export function invariantStage(
  context: Context,
  whole: Term,
  stagesFor: (lemma: Conjecture) => Stages,
): (goal: Conjecture) => boolean {
  const { theory, tester, effort, hints, without, lemmas } = context;
  const bare = { ...createContext(theory, tester, effort), hints, without };
  const begun = new Map<Term, Stages>();
  const reductions = new Reductions(context, bare, new Vocabulary(bare, whole), {
    establish({ conjecture }) {
      const statement = statementOf(conjecture);
      const stages = begun.get(statement) ?? stagesFor(conjecture);
      begun.set(statement, stages);
      while (!lemmas.get(statement) && !stages.stuck && !stages.isLate) stages.advance(conjecture);
      return lemmas.get(statement) !== undefined;
    },
    close(formula) {
      const open = opened(formula);
      const { proved } = smt(context, { ...open, lemmas: [], ...VERIFIER.rounds[0] });
      return proved && after(open.moves, proved);
    },
  });
  return (goal) => reductions.proveByValues(goal);
}
