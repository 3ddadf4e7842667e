/**
 * Checks an entry of the library by itself, in the definitions that it carries, and prints what the kernel has
 * accepted. No verdict rests on this, but all that is shown of an entry does.
 */
import { mayCrash } from '../languages/haskell/translate/partial-methods.ts';
import type { Program } from '../program.ts';
import { languageOf } from '../languages/sources.ts';
import { readBasis } from '../library/basis.ts';
import { type Certificate, reachOf, readCertificate } from '../library/certificate.ts';
import { Meanings } from '../library/meanings.ts';
import { generalities, Standalone } from '../present/standalone/standalone.ts';
import { presentProof } from '../present/tree.ts';
import type { Assumption, CheckedFinding, FindingCheck, StoredFinding } from '../report.ts';
import { type Reading, readingsOf } from '../trusted/interpretations.ts';
import { and } from '../trusted/logic/formulas.ts';
import { typeVariablesOf } from '../trusted/logic/substitution.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { INTEGER, namedType } from '../trusted/logic/types.ts';
import { ifSupported, type Statement, Unsupported } from '../trusted/statement.ts';
import { crashesUnder, evaluatesToTrue, safetyRung } from './crashes.ts';
import { citesOf, distinct, needsOf } from './findings.ts';
import { Rung, theoryFor } from './rung.ts';

/** Entries with the same definitions share what has been found out about their termination. */
const programs = new Map<string, Program>();
const MOST_PROGRAMS = 64;

/** Nothing is thrown. No reason quotes the entry, whose texts may say anything. */
export function verifyFinding(finding: StoredFinding, outOfTime: () => boolean): FindingCheck {
  try {
    return new Verification(finding, outOfTime).result();
  } catch (error) {
    const isUndefined = error instanceof Unsupported;
    return { reason: isUndefined ? 'it lacks a definition that the kernel admits' : 'it is damaged' };
  }
}

function programOf({ basis, file }: StoredFinding): Program {
  if (programs.size > MOST_PROGRAMS) programs.clear();
  const program = programs.get(basis) ?? readBasis(basis);
  programs.set(basis, program);
  return { ...program, isSpecification: languageOf(file) !== 'haskell' };
}

class Verification {
  readonly #finding: StoredFinding;
  readonly #outOfTime: () => boolean;
  readonly #certificate: Certificate;
  readonly #program: Program;

  constructor(finding: StoredFinding, outOfTime: () => boolean) {
    this.#finding = finding;
    this.#outOfTime = outOfTime;
    this.#certificate = readCertificate(finding.certificate) as Certificate;
    this.#program = programOf(finding);
  }

  /** A statement about a class may be proved at one instance, which only its source can relate to it. */
  get #isInstance(): boolean {
    return this.#certificate.claim.reading.includes('instance');
  }

  result(): FindingCheck {
    const { claim, subject } = this.#certificate;
    const meanings = new Meanings(this.#program);
    if (!subject || meanings.key(subject) !== this.#finding.key)
      return { reason: 'its key is not that of its statement and definitions' };
    if (needsOf(meanings, this.#certificate).join() !== this.#finding.needs.join())
      return { reason: 'it is filed under other functions' };
    const proved = this.#isInstance ? claim.proofs[claim.proofs.length - 1].statement : subject[0];
    const readings = readingsOf(this.#program, this.#statement(proved));
    for (const reading of readings) {
      const rung = this.#rung(reading, proved);
      if (!rung) continue;
      const cites = citesOf(meanings, rung.context.lemmas, rung.lemmas[0]);
      return { ...this.#printed(rung, readings), cites };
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

  /** Undefined unless the kernel accepts the claim in this reading. */
  #rung(reading: Reading, proved: Term): Rung | undefined {
    const { claim, occasion, terminations } = this.#certificate;
    const build = (): ReturnType<typeof theoryFor> =>
      theoryFor(reading.program, reading.statement, this.#outOfTime, terminations);
    const settled = reading.program === this.#program ? build() : ifSupported(build);
    if (settled?.kind !== 'settled') return undefined;
    const goals = [proved, occasion ?? []]
      .flat()
      .map((conclusion) => ({ variables: [], premises: [], conclusion }));
    const rung = new Rung(reading, settled, goals);
    rung.learn(claim.proofs);
    return rung.lemmas.at(0)?.theorem.statement === proved ? rung : undefined;
  }

  #printed(rung: Rung, readings: readonly Reading[]): Omit<CheckedFinding, 'cites'> {
    const { context, settled } = rung;
    const [{ theorem, proof }] = rung.lemmas;
    const printer = new Standalone(
      context.theory,
      languageOf(this.#finding.file),
      this.#certificate.spelling,
    );
    const summary = {
      ...printer.theorem(theorem.statement, proof),
      assumptions: distinct([...this.#granted(rung, printer), ...this.#crashes(rung, readings, printer)]),
    };
    if (!this.#finding.isOpened) return summary;
    const lemmas = context.lemmas.support(proof).map((lemma) => lemma.theorem.statement);
    const axioms = theorem.assumptions.flatMap(({ kind, formula }) =>
      kind === 'termination' ? [] : formula,
    );
    const program = { ...settled.program, notation: printer.notation, origin: printer.origin };
    return {
      ...summary,
      definitions: printer.definitions([theorem.statement, ...axioms, ...lemmas]),
      proof: presentProof(context, program, theorem.statement, proof),
    };
  }

  /** All that the proofs of a rung rest on, crashes aside. */
  #granted(rung: Rung, { notation, origin }: Standalone): Assumption[] {
    const theorems = rung.lemmas.map(({ theorem }) => theorem);
    const assumed = theorems.flatMap(({ assumptions }) => assumptions);
    const reached = theorems.flatMap(({ statement }) => rung.settled.admission.under(statement));
    const endless = [
      ...rung.settled.unproved.flatMap(({ name }) =>
        reached.some((each) => each.name === name) ? name : [],
      ),
      ...assumed.flatMap(({ kind, text }) => (kind === 'termination' ? text : [])),
    ];
    const unbounded = rung.settled.admission
      .under(rung.reading.statement.formula)
      .filter((each) => each.kind === 'integers' && each !== this.#program.type(each.name));
    const instance: Assumption = {
      kind: this.#program.isSpecification ? 'type-instance' : 'lawful-instance',
      text: 'the instances of its type variables behave like those at which it is proved',
    };
    return [
      ...endless.map((name): Assumption => ({
        kind: 'termination',
        text: `${origin(name).label} terminates`,
      })),
      ...unbounded.map(({ name }): Assumption => {
        return {
          kind: 'no-overflow',
          text: `arithmetic on ${notation.type(namedType(name))} does not overflow`,
        };
      }),
      ...(this.#isInstance ? [instance] : []),
      ...assumed.flatMap(({ kind, formula }) =>
        kind === 'termination' ? [] : { kind: kind as Assumption['kind'], text: notation.term(formula).text },
      ),
    ];
  }

  /** The crashes that the claim may reach; or, if it is proved to reach none, what that proof rests on. */
  #crashes(claim: Rung, readings: readonly Reading[], printer: Standalone): Assumption[] {
    const [{ theorem, proof }] = claim.lemmas;
    const crashes = [...crashesUnder(claim, theorem.statement).keys()];
    const { variables, formula } = generalities(theorem.statement, proof);
    const isOneRun = variables.length === 0 && !this.#finding.mayCrash;
    if (crashes.length === 0 || (isOneRun && evaluatesToTrue(claim.context.theory, formula))) return [];
    const { safety } = this.#certificate;
    for (const reading of safety ? readings : []) {
      const base = reading === claim.reading ? claim : this.#rung(reading, theorem.statement);
      const statement = { ...reading.statement, variables, formula };
      const rung = base && safetyRung(base, this.#outOfTime, statement);
      rung?.learn(safety?.proofs ?? []);
      if (rung?.proved) return this.#granted(rung, printer);
    }
    return crashes.map((name) => ({ kind: 'no-crash', text: `no crash at ${printer.origin(name).label}` }));
  }
}
