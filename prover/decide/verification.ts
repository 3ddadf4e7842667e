/**
 * Checks an entry of the library by itself, in the definitions that it carries, and prints what `certify` has
 * accepted. No verdict rests on this, but all that is shown of an entry does.
 */
import { mayCrash } from '../languages/haskell/translate/partial-methods.ts';
import { languageOf } from '../languages/sources.ts';
import { readBasis } from '../library/basis.ts';
import { type Certificate, reachOf, readCertificate } from '../library/certificate.ts';
import { Meanings } from '../library/meanings.ts';
import { Standalone } from '../present/standalone/standalone.ts';
import { generalities } from '../search/generalities.ts';
import { presentProof } from '../present/tree.ts';
import type { Assumption, CheckedFinding, FindingCheck, StoredFinding } from '../report.ts';
import { ProofAttempt } from '../search/attempt.ts';
import { type Formulation, formulationsOf, GENERATED } from '../search/formulations.ts';
import type { Admitted, Settling } from '../search/growing-theory.ts';
import { Endless, ModuleTheory } from '../search/module-theory.ts';
import { certify } from '../trusted/certify.ts';
import { and } from '../trusted/logic/formulas.ts';
import { typeVariablesOf } from '../trusted/logic/substitution.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { INTEGER } from '../trusted/logic/types.ts';
import { axiomsOf, ifSupported, orUnsupported, type Statement, Unsupported } from '../trusted/statement.ts';
import { citesOf, needsOf } from './findings.ts';

/** Entries with the same definitions share what has been found out about their termination. */
const theories = new Map<string, ModuleTheory>();
const MOST_THEORIES = 64;

/** Nothing is thrown. No reason quotes the entry, whose texts may say anything. */
export function verifyFinding(finding: StoredFinding, outOfTime: () => boolean): FindingCheck {
  try {
    return new Verification(finding, outOfTime).result();
  } catch (error) {
    const isUndefined = error instanceof Unsupported;
    return { reason: isUndefined ? 'it lacks a definition that the kernel admits' : 'it is damaged' };
  }
}

function theoryOf({ basis, file }: StoredFinding): ModuleTheory {
  if (theories.size > MOST_THEORIES) theories.clear();
  const isSpecification = languageOf(file) !== 'haskell';
  const key = `${isSpecification} ${basis}`;
  const theory = theories.get(key) ?? new ModuleTheory({ ...readBasis(basis), isSpecification });
  theories.set(key, theory);
  return theory;
}

class Verification {
  readonly #finding: StoredFinding;
  readonly #certificate: Certificate;
  readonly #theory: ModuleTheory;
  readonly #settling: Settling;

  constructor(finding: StoredFinding, outOfTime: () => boolean) {
    this.#finding = finding;
    this.#certificate = readCertificate(finding.certificate) as Certificate;
    this.#theory = theoryOf(finding);
    this.#settling = { outOfTime, arguments: this.#certificate.terminations };
  }

  /** A statement about a class may be proved at one instance, which only its source can relate to it. */
  get #isInstance(): boolean {
    return this.#certificate.claim.reading.includes('instance');
  }

  result(): FindingCheck {
    const { claim, subject, occasion } = this.#certificate;
    const meanings = new Meanings(this.#theory.program);
    if (!subject || meanings.key(subject) !== this.#finding.key)
      return { reason: 'its key is not that of its statement and definitions' };
    if (needsOf(meanings, this.#certificate).join() !== this.#finding.needs.join())
      return { reason: 'it is filed under other functions' };
    // One about generated values is filed under the statement about all values, and shown as it was proved.
    const isSpecial = this.#isInstance || claim.reading.startsWith(GENERATED);
    const proved = isSpecial ? claim.proofs[claim.proofs.length - 1].statement : subject[0];
    const goals = [...new Set([proved, occasion ?? proved])].map((conclusion) => ({
      variables: [],
      premises: [],
      conclusion,
    }));
    const formulations = formulationsOf(this.#theory.program, this.#statement(proved));
    for (const formulation of formulations) {
      const admitted = this.#admitted(formulation);
      const attempt = admitted && new ProofAttempt(formulation, admitted, goals);
      attempt?.learn(claim.proofs);
      if (attempt?.lemmas.at(0)?.theorem.statement !== proved) continue;
      const cites = citesOf(meanings, attempt.context.lemmas, attempt.lemmas[0]);
      return { ...this.#printed(attempt, formulations), cites };
    }
    return { reason: 'the kernel rejects its derivation' };
  }

  /** It reaches all that the derivations mention. */
  #statement(proved: Term): Statement {
    const { claim, occasion, axioms = [] } = this.#certificate;
    const formula = and([proved, reachOf([claim, occasion])]);
    const types = new Map(typeVariablesOf(formula).map((each) => [each, INTEGER]));
    return {
      variables: [],
      formula,
      model: { types, meaning: () => undefined },
      axioms: axioms.map(({ kind, formula }) => {
        return { kind: kind === 'lawful-instance' ? kind : 'axiom', text: 'an axiom', formula };
      }),
      mayCrash,
    };
  }

  /** Throws if the program as it is written lacks a definition. */
  #admitted(formulation: Formulation): Admitted | undefined {
    const admitted = orUnsupported(() => this.#theory.forProving(formulation, this.#settling));
    if (!(admitted instanceof Unsupported)) return admitted;
    if (admitted instanceof Endless || formulation.unbounded.length > 0) return undefined;
    throw admitted;
  }

  #printed(claim: ProofAttempt, formulations: readonly Formulation[]): Omit<CheckedFinding, 'cites'> {
    const { context } = claim;
    const [{ theorem, proof }] = claim.lemmas;
    const printer = new Standalone(
      context.theory,
      languageOf(this.#finding.file),
      this.#certificate.spelling,
    );
    const summary = {
      ...printer.theorem(theorem.statement, proof),
      assumptions: this.#assumptions(claim, formulations, printer),
    };
    if (!this.#finding.isOpened) return summary;
    const lemmas = context.lemmas.support(proof).map((lemma) => lemma.theorem.statement);
    const axioms = theorem.assumptions.flatMap(({ kind, formula }) =>
      kind === 'termination' ? [] : formula,
    );
    const program = { ...claim.program, notation: printer.notation, origin: printer.origin };
    return {
      ...summary,
      definitions: printer.definitions([theorem.statement, ...axioms, ...lemmas]),
      proof: presentProof(context, program, theorem.statement, proof),
    };
  }

  #assumptions(
    claim: ProofAttempt,
    formulations: readonly Formulation[],
    { notation, origin }: Standalone,
  ): readonly Assumption[] {
    const [{ theorem, proof }] = claim.lemmas;
    const reaching = this.#statement(theorem.statement);
    claim.admitted.extend(and(axiomsOf(reaching).map(({ formula }) => formula)));
    const statement: Statement = {
      ...reaching,
      ...generalities(theorem.statement, proof),
      axioms: reaching.axioms?.map((each) => ({ ...each, text: notation.term(each.formula).text })),
      isRough: () => this.#finding.mayCrash,
    };
    const program = { ...this.#theory.program, origin };
    const first = certify(program, statement, { claim: claim.evidence() });
    const safety = first.crashes.length > 0 ? this.#safety(statement, formulations) : undefined;
    const { assumptions } = safety
      ? certify(program, statement, { claim: claim.evidence(), safety: safety.evidence(true) })
      : first;
    const instance: Assumption = {
      kind: program.isSpecification ? 'type-instance' : 'lawful-instance',
      text: 'the instances of its type variables behave like those at which it is proved',
    };
    return this.#isInstance ? [...assumptions, instance] : assumptions;
  }

  /** The stored proof that the statement reaches no crash, if it holds in some formulation. */
  #safety({ variables, formula }: Statement, formulations: readonly Formulation[]): ProofAttempt | undefined {
    const { safety } = this.#certificate;
    for (const formulation of safety ? formulations : []) {
      const base = ifSupported(() => this.#theory.forProving(formulation, this.#settling));
      const statement = { ...formulation.statement, variables, formula };
      const attempt = base && this.#theory.safetyAttempt({ ...formulation, statement }, base, this.#settling);
      attempt?.learn(safety?.proofs ?? []);
      if (attempt?.isProved) return attempt;
    }
    return undefined;
  }
}
