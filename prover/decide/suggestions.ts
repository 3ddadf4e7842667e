/** Chooses the lemmas that are suggested with a failed attempt. Each is put through what it would meet if it were pasted. */
import type { ProofAttempt } from '../search/attempt.ts';
import { lackingLemmas } from '../search/lacking.ts';
import type { Sequent } from '../search/sequent.ts';
import { inventedIn } from '../search/termination/sizes.ts';
import { SKETCH } from '../search/tuning.ts';
import { outsideOf } from '../trusted/interpretation.ts';
import { type Conjecture, statementOf } from '../trusted/logic/conjecture.ts';
import { implies } from '../trusted/logic/formulas.ts';
import { type Constant, subterms, type Term } from '../trusted/logic/terms.ts';
import { ifSupported } from '../trusted/statement.ts';
import { Counterexamples } from './counterexamples.ts';
import type { Problem } from './problem.ts';

/** Lemmas that together would close the stuck goals of an attempt at `goal`, or none. */
export function suggestionsFor(
  problem: Problem,
  attempt: ProofAttempt,
  goal: Conjecture,
  stuck: readonly Sequent[],
): readonly Conjecture[] {
  const isNameable = (lemma: Conjecture): boolean =>
    unnameableIn(problem, attempt, statementOf(lemma)).length === 0;
  const lemmas = lackingLemmas(attempt.context, goal, stuck, isNameable);
  const isFit = (lemma: Conjecture): boolean =>
    problem.canState(lemma, problem.property) && withstands(problem, attempt, lemma, 1 / lemmas.length);
  return lemmas.every(isFit) ? lemmas : [];
}

/** The constants of a term that no property of the file can name: local functions, the library's helpers, and the prover's own. */
export function unnameableIn(
  { theory }: Problem,
  { admitted }: ProofAttempt,
  term: Term,
): readonly Constant[] {
  const writer = theory.program.writer();
  const own = [
    ...inventedIn(term).map(({ name }) => name),
    ...admitted.restrictions.map(({ name }) => outsideOf(name)),
  ];
  return [...subterms(term)]
    .filter((part) => part.kind === 'constant')
    .filter((constant) => own.includes(constant.name) || writer.canName?.(constant) === false);
}

/**
 * Whether the search that every property meets finds no counterexample to a lemma, within a share of the effort for
 * that. Unlike the tests of a conjecture, it runs the program as it is written, and takes a crash for a failure.
 */
function withstands(
  { theory }: Problem,
  { formulation }: ProofAttempt,
  { variables, premises, conclusion }: Conjecture,
  share: number,
): boolean {
  const { model, otherModels } = formulation.statement;
  const statement = { variables, formula: implies(premises, conclusion), model, otherModels };
  const isSpent = (): boolean => (tests?.steps ?? 0) > SKETCH.refutingSteps * share;
  const tests: Counterexamples | undefined = ifSupported(
    () => new Counterexamples(theory, statement, isSpent),
  );
  return tests !== undefined && !tests.refutes(SKETCH.refutingTurns * share) && !tests.candidate;
}
