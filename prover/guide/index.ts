/** A proof that the user steers. Each call takes all the steps again, so that a prover keeps nothing between calls. */
import { type Limits, claimRung } from '../decide/claims.ts';
import { closure, type Reading, readingsOf } from '../decide/readings.ts';
import type { Rung } from '../decide/rung.ts';
import type { Siblings } from '../decide/siblings.ts';
import type { Program, Property } from '../languages/program.ts';
import { writeCertificate } from '../library/certificate.ts';
import { presentProof } from '../present/tree.ts';
import type { Guided, GuidingStep } from '../report.ts';
import { openLeaves } from '../search/citations.ts';
import { Lender } from './lending.ts';
import { Session } from './session.ts';

/** Counted in steps and not in time, so that what was taken once can be taken again. */
const STEP_EFFORT = 20_000;
const MOST_GOALS = 48;

/** May throw `Unsupported`. */
export function guide(
  program: Program,
  property: Property,
  siblings: Siblings,
  steps: readonly GuidingStep[],
  limits: Limits,
): Guided {
  // As for the attempt that an unknown verdict shows, this is the reading that grants most.
  const readings = readingsOf(program, property.translate());
  const reading = readings.findLast((each) => claimRung(each, limits) !== undefined) as Reading;
  const build = (): Rung => claimRung(reading, limits) as Rung;
  const lender = new Lender(siblings, property, reading, limits);

  let refusal: string | null = null;
  // What was refused may have left its traces in the theory, so the steps before it are taken in a new one.
  const run = (wanted: readonly GuidingStep[]): readonly [Session, Rung] => {
    const rung = build();
    const session = rung.context.effort.within(
      wanted.length === 0 ? Infinity : STEP_EFFORT * (wanted.length + 2),
      () => false,
      () => new Session(rung, lender, wanted),
    );
    if (!session || openLeaves(session.derivation).length > MOST_GOALS) {
      refusal ??= 'That step leads to too many cases.';
      return run(wanted.slice(0, -1));
    }
    refusal ??= session.refusal;
    return session.refusal === null ? [session, rung] : run(session.steps);
  };
  const [session, rung] = run(steps);

  const { context, settled } = rung;
  const statement = closure(reading.statement);
  const { derivation } = session;
  const goals = session.goals();
  if (goals.length === 0) context.lemmas.keep(statement, derivation);
  return {
    steps: session.steps,
    refusal,
    proof: presentProof(context, settled.program, statement, derivation),
    goals,
    certificate:
      goals.length === 0 ? writeCertificate({ claim: rung.evidence, final: false, isNew: true }) : null,
  };
}
