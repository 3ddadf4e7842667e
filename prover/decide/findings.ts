/** What the library keeps of the lemmas under a proof. */
import { fingerprint, proofsOf, writeCertificate } from '../library/certificate.ts';
import { presentProof, statementText } from '../present/tree.ts';
import type { Assumption, Finding } from '../report.ts';
import type { Lemma } from '../search/lemmas.ts';
import { crashesUnder } from './crashes.ts';
import { PLAIN } from './readings.ts';
import { axiomsUnder, type Rung } from './rung.ts';

/** A lemma names its own types, so that it does not rest on the choice of an instance. */
export function lemmaFinding(rung: Rung, lemma: Lemma): Finding {
  const { context, settled, reading } = rung;
  const { theorem, proof } = lemma;
  const { statement } = theorem;
  const axioms = theorem.assumptions.flatMap(({ kind, formula }) => (kind === 'termination' ? [] : formula));
  const claim = { reading: PLAIN, proofs: proofsOf(context.lemmas, [lemma]) };
  return {
    kind: 'lemma',
    fingerprint: fingerprint([statement, ...axioms], settled.admission.under(statement)),
    statement: statementText(settled.program, statement, proof),
    assumptions: distinct([
      ...rung.terminations(statement, [theorem]),
      ...crashesUnder(rung, statement).values(),
      ...reading.assumptions.filter(({ kind }) => kind === 'no-overflow'),
      ...axiomsUnder([theorem]),
    ]),
    certificate: writeCertificate({ claim, final: false }),
    proof: presentProof(context, settled.program, statement, proof),
  };
}

export function distinct(assumptions: readonly Assumption[]): readonly Assumption[] {
  return assumptions.filter(
    ({ kind, text }, i) => assumptions.findIndex((each) => each.kind === kind && each.text === text) === i,
  );
}
