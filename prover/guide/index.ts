/** A proof that the user steers. Each call takes all the steps again, so that a prover keeps nothing between calls. */
import type { Problem } from '../decide/problem.ts';
import { writeCertificate } from '../library/certificate.ts';
import { presentProof } from '../present/tree.ts';
import type { Guided, GuidingStep } from '../report.ts';
import { ProofAttempt } from '../search/attempt.ts';
import type { Formulation } from '../search/formulations.ts';
import { closure, ifSupported } from '../trusted/statement.ts';
import { Lender } from './lending.ts';
import { Refused, Session } from './session.ts';

/** Only a search is timed. The theory is built without a clock, so that what was taken once can be taken again. */
const UNTIMED = { outOfTime: (): boolean => false };

/** `earlier` is the certificate of a proof that was finished on another text. May throw `Unsupported`. */
export function guide(
  problem: Problem,
  steps: readonly GuidingStep[],
  outOfTime: () => boolean,
  earlier?: string,
): Guided {
  const { theory, formulations, identity } = problem;
  const begin = (formulation: Formulation): ProofAttempt =>
    new ProofAttempt(formulation, theory.forProving(formulation, UNTIMED));
  // As for the attempt that an unknown verdict shows, this is the formulation that grants most.
  const formulation =
    formulations.findLast((each) => !each.isGenerated && ifSupported(() => begin(each))) ?? formulations[0];
  const lender = new Lender(problem, formulation, theory.forProving(formulation, UNTIMED), outOfTime);
  const { session, ...outcome } = replay(() => new Session(begin(formulation), lender), steps);

  function recall(certificate: string): ProofAttempt | undefined {
    const claim = identity.recall(certificate)?.claim;
    const own = formulations.find(({ name }) => name === claim?.reading);
    const attempt = own && ifSupported(() => begin(own));
    attempt?.learn(claim?.proofs ?? []);
    return attempt?.isProved ? attempt : undefined;
  }

  const { attempt, derivation } = session;
  const statement = closure(formulation.statement);
  const goals = session.goals();
  if (goals.length === 0) attempt.context.lemmas.keep(statement, derivation);
  const proved = goals.length === 0 ? attempt : earlier !== undefined && recall(earlier);
  return {
    ...outcome,
    proof: presentProof(attempt.context, attempt.program, statement, derivation),
    goals,
    certificate: proved
      ? writeCertificate({ claim: proved.stored, legend: identity.legend, final: false, isNew: true })
      : null,
  };
}

/** Takes the first step whose goal is open, again and again. A step that is refused is passed over. */
function replay(
  start: () => Session,
  wanted: readonly GuidingStep[],
): Pick<Guided, 'steps' | 'skipped'> & { readonly session: Session } {
  const steps = [...wanted];
  const refusals = new Map<number, string>();
  let session = start();
  let waiting = [...steps.keys()];
  for (;;) {
    const index = waiting.find((each) => !refusals.has(each) && session.isOpen(steps[each].goal));
    if (index === undefined) break;
    try {
      steps[index] = session.take(steps[index]);
      waiting = waiting.filter((each) => each !== index);
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      refusals.set(index, error.message);
      // The refused step may have left its traces in the theory, so the others are taken in a new one.
      session = start();
      waiting = [...steps.keys()];
    }
  }
  const whyNotOpen = ({ goal }: GuidingStep): string =>
    steps.some((step, index) => step.goal === goal && !waiting.includes(index))
      ? 'Another step has been taken at its goal.'
      : 'The steps taken do not lead to its goal.';
  const skipped = waiting.map((index) => ({
    index,
    reason: refusals.get(index) ?? whyNotOpen(steps[index]),
  }));
  return { session, steps, skipped };
}
