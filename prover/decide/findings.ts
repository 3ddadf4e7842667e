/** What the library keeps of a proof, and of each lemma under it. */
import { type Certificate, reachOf, writeCertificate } from '../library/certificate.ts';
import type { ProofAttempt } from '../search/attempt.ts';
import { PLAIN } from '../search/formulations.ts';
import { proofsOf } from '../search/proven.ts';
import { distinct } from '../trusted/assumptions.ts';
import { assumptionsOf, crashesUnder } from '../trusted/obligations.ts';
import type { Program } from '../program.ts';
import type { Language } from '../languages/sources.ts';
import { writeBasis } from '../library/basis.ts';
import { Meanings } from '../library/meanings.ts';
import { spellingOf } from '../present/standalone/spelling.ts';
import { Standalone } from '../present/standalone/standalone.ts';
import { generalities } from '../search/generalities.ts';
import type { Assumption, Finding } from '../report.ts';
import type { Lemma, LemmaBase } from '../search/lemmas.ts';
import { inventedIn } from '../search/termination/sizes.ts';
import { Dependencies } from '../trusted/dependencies.ts';
import { subterms, type Term } from '../trusted/logic/terms.ts';
import type { Identity } from './identity.ts';

type Said = Pick<Finding, 'kind' | 'assumptions'>;

function axiomsOf({ theorem }: Lemma): readonly { readonly kind: string; readonly formula: Term }[] {
  return theorem.assumptions.flatMap(({ kind, formula }) =>
    kind === 'termination' ? [] : { kind, formula },
  );
}

function subjectOf(lemma: Lemma): readonly Term[] {
  return [lemma.theorem.statement, ...axiomsOf(lemma).map(({ formula }) => formula)];
}

/** One for each file. Keys and shapes are those of the program as it was written, whatever a proof's formulation. */
export class Findings {
  readonly meanings: Meanings;
  readonly #language: Language;
  readonly #dependencies: Dependencies;
  readonly #bases = new Map<string, string>();

  constructor(program: Program, language: Language) {
    this.#language = language;
    this.#dependencies = new Dependencies(program);
    this.meanings = new Meanings(program);
  }

  /** The lemmas come first, each after those that it cites. */
  of(
    { subject, legend }: Identity,
    attempt: ProofAttempt,
    assumptions: readonly Assumption[],
    certificate: Certificate,
  ): readonly Finding[] {
    const [own] = attempt.lemmas;
    const said = { kind: 'property', assumptions } as const;
    return [
      ...attempt.context.lemmas.support(own.proof).map((lemma) => this.#ofLemma(attempt, lemma)),
      this.#finding(attempt, own, said, { ...certificate, subject, legend }),
    ];
  }

  /** A lemma names its own types, so that it does not rest on the choice of an instance. */
  #ofLemma(attempt: ProofAttempt, lemma: Lemma): Finding {
    const { context, program, formulation } = attempt;
    const { theorem } = lemma;
    const { mayCrash } = formulation.statement;
    const assumptions = distinct([
      ...assumptionsOf(program, context.theory, theorem),
      ...crashesUnder(program, context.symbols, { formula: theorem.statement, mayCrash }).values(),
      ...formulation.assumptions.filter(({ kind }) => kind === 'no-overflow'),
    ]);
    const [subject, claim] = [
      subjectOf(lemma),
      { reading: PLAIN, proofs: proofsOf(context.lemmas, [lemma]) },
    ];
    const legend = this.meanings.legend(subject, claim);
    const invents = claim.proofs.some(({ statement }) => inventedIn(statement).length > 0);
    const occasion = invents ? attempt.lemmas[0].theorem.statement : undefined;
    const certificate = { claim, final: false, subject, legend, occasion };
    return this.#finding(attempt, lemma, { kind: 'lemma', assumptions }, certificate);
  }

  #finding(
    { context: { lemmas, theory }, program }: ProofAttempt,
    lemma: Lemma,
    said: Said,
    certificate: Certificate & { readonly subject: readonly Term[] },
  ): Finding {
    const { statement } = lemma.theorem;
    const { formula } = generalities(statement, lemma.proof);
    // In the other languages a name is written as it stands.
    const spelling =
      this.#language === 'isabelle' ? spellingOf(program.notation, subterms(formula)) : undefined;
    return {
      ...said,
      key: this.meanings.key(certificate.subject),
      statement: new Standalone(theory, this.#language, spelling).theorem(statement, lemma.proof).statement,
      certificate: writeCertificate({ ...certificate, spelling, axioms: axiomsOf(lemma) }),
      needs: needsOf(this.meanings, certificate),
      cites: citesOf(this.meanings, lemmas, lemma),
      basis: this.#basisUnder(reachOf([certificate.subject, certificate.claim, certificate.occasion])),
    };
  }

  #basisUnder(formula: Term): string {
    const declarations = this.#dependencies.under(formula).flat();
    const names = declarations
      .map(({ name }) => name)
      .sort()
      .join('\n');
    const known = this.#bases.get(names) ?? writeBasis(declarations);
    this.#bases.set(names, known);
    return known;
  }
}

/** The keys of the lemmas that a lemma's own derivation cites, sorted. */
export function citesOf(meanings: Meanings, lemmas: LemmaBase, lemma: Lemma): readonly string[] {
  const cited = lemmas.cited(lemma.proof).flatMap(({ statement }) => lemmas.get(statement) ?? []);
  return [...new Set(cited.flatMap((each) => (each === lemma ? [] : meanings.key(subjectOf(each)))))].sort();
}

/** None for a proof that mentions no function, as it tells a search nothing. */
export function needsOf(meanings: Meanings, { claim }: Certificate): readonly string[] {
  const mentioned = meanings.mentionedIn(claim);
  if (!mentioned.some(({ kind }) => kind === 'function' || kind === 'predicate')) return [];
  return [...new Set(mentioned.map((each) => meanings.shape(each)))].sort();
}
