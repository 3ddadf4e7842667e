/** Turns the source of the standard library's laws into the text that is stored. */
import { type Finding, loadFile } from '../prover/index.ts';
import { readCertificate } from '../prover/library/certificate.ts';
import type { Proven } from '../prover/search/proven.ts';
import { writeLaws } from '../prover/library/standard-laws.ts';
import type { Term } from '../prover/trusted/logic/terms.ts';

const BUDGET_MS = 60_000;

export function proveLaws(source: string): string {
  const read = (path: string): string | undefined => (path === 'Laws.hs' ? source : undefined);
  const file = loadFile('Laws.hs', { read, includeDirs: [] });
  for (const { line, message } of file.diagnostics) throw new Error(`Laws.hs:${line}: ${message}`);
  const findings = file.properties.map(({ name }): Finding => {
    const deadline = performance.now() + BUDGET_MS;
    const outOfTime = (): boolean => performance.now() > deadline;
    const { verdict, findings } = file.prepare(name).decide({ check: true, solve: true, outOfTime });
    const finding = findings.find(({ kind }) => kind === 'property');
    if (!finding) throw new Error(`${name} is ${verdict.status}`);
    return finding;
  });
  // A lemma is stored once, with a derivation that assumes nothing if it has one.
  const proofs = new Map<Term, Proven>();
  for (const { certificate } of findings.toSorted((a, b) => a.assumptions.length - b.assumptions.length)) {
    for (const each of readCertificate(certificate)?.claim.proofs ?? [])
      if (!proofs.has(each.statement)) proofs.set(each.statement, each);
  }
  return writeLaws([...proofs.values()]);
}
