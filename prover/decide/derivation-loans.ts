/** The attempts that only an Isabelle lemma gets: by the tableau, and by way of the steps of the user's own proof. */
import type { ProofAttempt } from '../search/attempt.ts';
import type { Loan, Prover } from '../search/portfolio.ts';
import { StatedSteps } from '../search/predicates/stated-steps.ts';
import { TableauProver } from '../search/predicates/tableau/prover.ts';
import type { Proofs } from '../search/proven.ts';
import { Dependencies } from '../trusted/dependencies.ts';
import { headName, subterms, type Term } from '../trusted/logic/terms.ts';
import { closure, ifSupported } from '../trusted/statement.ts';
import type { Problem } from './problem.ts';

/** For a goal that reaches an inductive predicate, and for one that only has quantifiers within it. */
const WITH_PREDICATES = { start: 3_000, share: 4 };
const WITH_QUANTIFIERS = { start: 15_000, share: 0.4 };
/** For one whose proof writes out its steps. */
const WITH_STEPS = { start: 20_000, share: 0.8 };

/** `lemmas` are those that the goal may borrow. */
export function derivationLoans(
  { property, theory }: Pick<Problem, 'property' | 'theory'>,
  lemmas: () => Proofs,
): readonly Loan[] {
  const statement = theory.program.isSpecification ? ifSupported(() => property.translate()) : undefined;
  if (!statement?.hints) return [];
  const reached = ifSupported(() => new Dependencies(theory.program).under(closure(statement)).flat()) ?? [];
  const bodies = [
    statement.formula,
    ...reached.flatMap((each) => (each.kind === 'function' ? each.body : [])),
  ];
  const effort = reached.some(({ kind }) => kind === 'predicate')
    ? WITH_PREDICATES
    : bodies.some(hasQuantifier) && WITH_QUANTIFIERS;
  const { written } = statement.hints;
  const loan = { use: 'prover', limit: Infinity, proofs: lemmas } as const;
  const loans: (Loan | false | undefined)[] = [
    effort && { ...loan, ...effort, prover: ({ context }) => new TableauProver(context) },
    written && { ...loan, ...WITH_STEPS, prover: byStatedSteps },
  ];
  return loans.flatMap((each) => each || []);
}

/** The steps are those of the attempt's own formulation, and so are at its types. */
function byStatedSteps(attempt: ProofAttempt): Prover | undefined {
  const written = attempt.formulation.statement.hints?.written;
  return written && new StatedSteps(attempt, written.read());
}

function hasQuantifier(term: Term): boolean {
  return [...subterms(term)].some((part) => ['forall', 'exists'].includes(headName(part) as string));
}
