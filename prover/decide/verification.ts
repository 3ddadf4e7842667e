/** Checks an entry of the library by itself, in the definitions that it carries. No verdict rests on this. */
import { ifSupported, type Statement } from '../languages/program.ts';
import { readBasis } from '../library/basis.ts';
import { reachOf, readCertificate } from '../library/certificate.ts';
import { Meanings } from '../library/meanings.ts';
import { and } from '../logic/formulas.ts';
import { typeVariablesOf } from '../logic/substitution.ts';
import { INTEGER } from '../logic/types.ts';
import type { AssumptionKind, StoredFinding } from '../report.ts';
import { needsOf } from './findings.ts';
import { readingsOf } from './readings.ts';
import { Rung, theoryFor } from './rung.ts';

/** Null if the kernel accepts it under its key, with no kind of assumption that it does not list. Otherwise, why not. */
export function verifyFinding(finding: StoredFinding, outOfTime: () => boolean): string | null {
  try {
    return faultOf(finding, outOfTime);
  } catch (error) {
    const isExplained =
      error instanceof Error && ![TypeError, SyntaxError].some((kind) => error instanceof kind);
    return isExplained ? `it is damaged: ${error.message}` : 'it is damaged';
  }
}

function faultOf(finding: StoredFinding, outOfTime: () => boolean): string | null {
  const certificate = readCertificate(finding.certificate);
  if (!certificate?.subject) return 'its derivation is damaged';
  const { claim, subject, occasion, axioms = [] } = certificate;
  const program = readBasis(finding.basis);
  const meanings = new Meanings(program);
  if (meanings.key(subject) !== finding.key) return 'its key is not that of its statement and definitions';
  if (needsOf(meanings, certificate).join() !== finding.needs.join())
    return 'it is filed under other functions';
  // A statement about a class may be proved at one instance, which only its source can relate to it.
  const proved = claim.reading.includes('instance')
    ? claim.proofs[claim.proofs.length - 1].statement
    : subject[0];
  const formula = and([proved, reachOf([claim, occasion])]);
  const statement: Statement = {
    variables: [],
    formula,
    model: {
      types: new Map(typeVariablesOf(formula).map((each) => [each, INTEGER])),
      meaning: () => undefined,
    },
    axioms: axioms.map(({ kind, formula }) => ({ kind: kind as AssumptionKind, text: kind, formula })),
  };
  for (const reading of readingsOf(program, statement)) {
    const build = (): ReturnType<typeof theoryFor> =>
      theoryFor(reading.program, reading.statement, outOfTime);
    const settled = reading.program === program ? build() : ifSupported(build);
    if (settled?.kind !== 'settled') continue;
    const goals = [proved, occasion ?? []]
      .flat()
      .map((conclusion) => ({ variables: [], premises: [], conclusion }));
    const rung = new Rung(reading, settled, goals);
    rung.learn(claim.proofs);
    if (rung.lemmas.at(0)?.theorem.statement !== proved) continue;
    const assumed = [...rung.concessions, ...rung.terminations(proved, [rung.lemmas[0].theorem])];
    const unlisted = assumed.find(({ kind }) => !finding.assumptions.some((each) => each.kind === kind));
    return unlisted ? `it does not list an assumption that it rests on: ${unlisted.text}` : null;
  }
  return 'the kernel rejects its derivation';
}
