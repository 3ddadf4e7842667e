/** Puts a finished proof into the forms that the user and the library get. */
import { partOf, writeDevelopment } from '../export/development.ts';
import type { Property } from '../languages/translation.ts';
import { writeCertificate } from '../library/certificate.ts';
import { presentProof, statementText } from '../present/tree.ts';
import type { Verdict } from '../report.ts';
import type { ProofAttempt } from '../search/attempt.ts';
import { Endless } from '../search/module-theory.ts';
import { laboriousArguments } from '../search/termination/arguments.ts';
import type { CertifiedProof } from '../trusted/certify.ts';
import { outsideOf } from '../trusted/interpretation.ts';
import { reachedFrom, terminates } from '../trusted/obligations.ts';
import { located } from '../trusted/places.ts';
import { attemptLacking, explainedBy } from './attempts.ts';
import { type Outcome, proved, undecided } from './outcome.ts';
import type { Problem } from './problem.ts';
import { isVacuous } from './vacuity.ts';

export interface Reporting {
  /** Polled often. The search stops once it says true. */
  readonly outOfTime: () => boolean;
  /** Whether to give the proof's development. */
  readonly develop?: boolean;
  /** What nobody will look at: the tree of a finished proof, where a failed one stuck, and what the library would keep. */
  readonly omit?: readonly ('tree' | 'attempt' | 'findings')[];
}

/** A proof that `certify` has accepted, and the attempts that it came from. */
export interface Certified {
  readonly certified: CertifiedProof;
  readonly claim: ProofAttempt;
  /** That the claim reaches no crash. */
  readonly safety: ProofAttempt | undefined;
  /** In whose theories the termination of something may have been tried in vain. */
  readonly attempts: readonly ProofAttempt[];
  /** The library has it already. */
  readonly isCached: boolean;
  readonly steps: number;
}

export function reportProof(
  problem: Problem,
  found: Certified,
  { omit = [], develop, outOfTime }: Reporting,
): Outcome {
  const { certified, claim, safety, isCached, steps } = found;
  const { context, program, admitted } = claim;
  // Nothing is assumed of a function that was seen to loop.
  const loop = admitted.restrictions.find(({ name }) => certified.crashes.includes(outsideOf(name)));
  if (loop) {
    const { message, place } = new Endless(program, loop);
    const reason = `${located(message, place)}, and the property was not shown to avoid such calls`;
    const condition = `${program.origin(loop.name).label} is called only where ${program.notation.term(loop.condition).text}`;
    const attempt = omit.includes('attempt') ? null : attemptLacking(condition, claim);
    return undecided('unknown', { ...explainedBy(attempt, reason), steps });
  }

  const [{ theorem, proof: derivation }] = claim.lemmas;
  const proof = omit.includes('tree') ? null : presentProof(context, program, theorem.statement, derivation);
  const lemmas = context.lemmas
    .support(derivation)
    .map((lemma) => statementText(program, lemma.theorem.statement, lemma.proof));
  const findings =
    isCached || omit.includes('findings')
      ? []
      : problem.findings.of(problem.identity, claim, certified.assumptions, {
          claim: claim.stored,
          safety: safety?.stored,
          terminations: laboriousArguments(
            admitted.theory.moves,
            reachedFrom(context.symbols, theorem.statement),
          ),
          final: certified.assumptions.length === 0 || !outOfTime(),
        });
  const vacuous = isVacuous(problem, claim, certified, outOfTime);
  const details = {
    lemmas,
    cached: isCached,
    proof,
    steps,
    ...(vacuous && { vacuous }),
    ...statedIn(problem.property, claim),
  };
  const isAlone = program.properties.length === 1 && program.properties[0] === problem.property;
  return {
    verdict: proved(certified, explanationsIn(found), details),
    findings,
    development: develop ? developmentOf(problem, found) : undefined,
    lemma: isAlone ? undefined : writeCertificate({ claim: claim.stored, final: false }),
  };
}

function statedIn(property: Property, { formulation }: ProofAttempt): Pick<Verdict, 'statement'> {
  return formulation.isGenerated ? { statement: property.showGenerated?.() } : {};
}

/** Why termination was not proved, by the text of the assumption. */
function explanationsIn({ claim, safety, attempts }: Certified): ReadonlyMap<string, readonly string[]> {
  return new Map(
    [safety ?? [], attempts, claim]
      .flat()
      .flatMap(({ program, admitted }) =>
        [...admitted.failures].map(([name, details]) => [terminates(program, name).text, details] as const),
      ),
  );
}

function developmentOf({ property }: Problem, { certified, claim, safety }: Certified): string {
  const isApart = safety?.formulation !== claim.formulation;
  return writeDevelopment({
    property: property.name,
    statement: statedIn(property, claim).statement ?? property.show(),
    assumptions: certified.assumptions,
    claim: partOf(claim.program, claim.evidence().transcript),
    safety: safety && partOf(safety.program, safety.evidence(isApart).transcript),
  });
}
