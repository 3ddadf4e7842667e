/** A property as the library knows it, and the library's entries in the property's own names. */
import type { Proofs } from '../search/proven.ts';
import { type Certificate, readCertificate } from '../library/certificate.ts';
import type { Legend, Meanings } from '../library/meanings.ts';
import { correspondence, permutation, renamed } from '../library/renaming.ts';
import type { Formulation } from '../search/formulations.ts';
import type { Derivation } from '../trusted/kernel/index.ts';
import { typeVariablesOf } from '../trusted/logic/substitution.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { axiomsOf, closure, ifSupported } from '../trusted/statement.ts';

/** The names that a proof gives to the variables of its statement. */
export function fixedIn(proof: Derivation): readonly string[] {
  return proof.rule === 'fix' ? [proof.variable.name, ...fixedIn(proof.next)] : [];
}

function formulasOf({ statement }: Formulation): readonly Term[] {
  return [closure(statement), ...axiomsOf(statement).map(({ formula }) => formula)];
}

export class Identity {
  readonly key: string;
  /** The statement, and the axioms that a proof may use. */
  readonly subject: readonly Term[];
  /** What any of the formulations reaches. */
  readonly legend: Legend;
  readonly #formulations: readonly Formulation[];

  /** May throw `Unsupported`. */
  constructor(meanings: Meanings, formulations: readonly Formulation[]) {
    const isSupported = (formula: Term): boolean => ifSupported(() => meanings.legend(formula)) !== undefined;
    const [statement, ...axioms] = formulasOf(
      formulations.find(({ name }) => name === 'axioms') ?? formulations[0],
    );
    // The order of the axioms in the source is no matter.
    const keys = new Map(
      axioms.filter(isSupported).map((axiom) => [meanings.key([statement, axiom]), axiom]),
    );
    this.subject = [statement, ...[...keys.keys()].sort().map((key) => keys.get(key) as Term)];
    this.key = meanings.key(this.subject);
    this.legend = meanings.legend(
      this.subject,
      [...new Set(formulations.flatMap(formulasOf))].filter(isSupported),
    );
    this.#formulations = formulations;
  }

  /** A certificate of this very property. Undefined if it is damaged; nothing in it has been checked. */
  recall(text: string): Certificate | undefined {
    return orNothing(text, (certificate) => {
      const { claim, legend = [] } = certificate;
      const { statement } = this.#formulations.find(({ name }) => name === claim.reading) as Formulation;
      const last = claim.proofs[claim.proofs.length - 1];
      const names = (all: readonly { readonly name: string }[]): readonly string[] =>
        all.map(({ name }) => name);
      return renamed(certificate, {
        ...correspondence(legend, this.legend),
        typeVariables: permutation(
          names(typeVariablesOf(last.statement)),
          names(typeVariablesOf(closure(statement))),
        ),
        variables: permutation(
          fixedIn(last.proof).slice(0, statement.variables.length),
          names(statement.variables),
        ),
      });
    });
  }

  /** The derivations in certificates of other statements, each once. */
  lemmasFrom(texts: readonly string[]): Proofs {
    const all = texts.flatMap(
      (text) =>
        orNothing(text, ({ claim, legend = [] }) =>
          renamed(claim.proofs, correspondence(legend, this.legend)).filter(
            ({ statement }) => statement.loose === 0,
          ),
        ) ?? [],
    );
    return all.filter(({ statement }, i) => all.findIndex((each) => each.statement === statement) === i);
  }
}

/** A certificate may be damaged in any way. */
function orNothing<T>(text: string, use: (certificate: Certificate) => T): T | undefined {
  const certificate = readCertificate(text);
  try {
    return certificate && use(certificate);
  } catch {
    return undefined;
  }
}
