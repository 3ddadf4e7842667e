/** A proof that the user steers. Each call takes all the steps again, so that a prover keeps nothing between calls. */
import { type Limits, claimRung } from '../decide/claims.ts';
import { Identity } from '../decide/identity.ts';
import { Ladder } from '../decide/ladder.ts';
import type { Rung } from '../decide/rung.ts';
import type { Shared } from '../decide/task.ts';
import type { Program } from '../program.ts';
import type { Property } from '../languages/translation.ts';
import { writeCertificate } from '../library/certificate.ts';
import { presentProof } from '../present/tree.ts';
import type { Guided, GuidingStep } from '../report.ts';
import { type Reading, readingsOf } from '../trusted/interpretations.ts';
import { closure } from '../trusted/statement.ts';
import { Lender } from './lending.ts';
import { Refused, Session } from './session.ts';

/** Only a search is timed. The theory is built without a clock, so that what was taken once can be taken again. */
const UNTIMED: Limits = { outOfTime: () => false };

/** `earlier` is the certificate of a proof that was finished on another text. May throw `Unsupported`. */
export function guide(
  program: Program,
  property: Property,
  { siblings, findings }: Shared,
  steps: readonly GuidingStep[],
  limits: Limits,
  earlier?: string,
): Guided {
  const readings = readingsOf(program, property.translate());
  const identity = new Identity(findings.meanings, readings);
  const build = (reading: Reading): Rung | undefined => claimRung(reading, UNTIMED);
  // As for the attempt that an unknown verdict shows, this is the reading that grants most.
  const reading = readings.findLast((each) => build(each) !== undefined) as Reading;
  const lender = new Lender(siblings, property, identity, reading, limits);
  const { session, ...outcome } = replay(() => new Session(build(reading) as Rung, lender), steps);

  const { rung, derivation } = session;
  const statement = closure(reading.statement);
  const goals = session.goals();
  if (goals.length === 0) rung.context.lemmas.keep(statement, derivation);
  const claim = earlier === undefined ? undefined : identity.recall(earlier)?.claim;
  const proved = goals.length === 0 ? rung : claim && new Ladder(readings, build).recall(claim);
  return {
    ...outcome,
    proof: presentProof(rung.context, rung.settled.program, statement, derivation),
    goals,
    certificate: proved
      ? writeCertificate({ claim: proved.evidence, legend: identity.legend, final: false, isNew: true })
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
