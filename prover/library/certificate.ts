/** What the lemma library keeps of a proof. */
import type { Spelling } from '../present/standalone/spelling.ts';
import type { StoredProof } from '../search/attempt.ts';
import type { Argument } from '../search/termination/arguments.ts';
import { and, equals, forall } from '../trusted/logic/formulas.ts';
import { isInterned, type Term, variable } from '../trusted/logic/terms.ts';
import { LARGEST_TERM } from './basis.ts';
import { decode, encode } from './encoding.ts';
import type { Legend } from './meanings.ts';
import { partsOfName } from './names.ts';

const VERSION = 1;

/** It lists no assumptions: they are worked out each time that the kernel checks it. */
export interface Certificate {
  readonly claim: StoredProof;
  /** That the claim reaches no crash, where this took a proof and one was found. */
  readonly safety?: StoredProof;
  /** Why the functions under it terminate, where that took a search. */
  readonly terminations?: readonly Argument[];
  /** The search for a proof with fewer assumptions ran its course, and is not worth repeating. */
  readonly final: boolean;
  /** It is not from the library, which is yet to keep it. */
  readonly isNew?: boolean;
  /** The formulas that its key is made from. The first is the statement. */
  readonly subject?: readonly Term[];
  /** What its names stand for. Without this, they are taken as they are. */
  readonly legend?: Legend;
  /** How its source writes operators and sets. */
  readonly spelling?: Spelling;
  /** For a lemma about the prover's own functions, the statement for whose sake they were defined. */
  readonly occasion?: Term;
  /** What the claim's proof assumes. Only a check without the source looks at this. */
  readonly axioms?: readonly { readonly kind: string; readonly formula: Term }[];
}

/** A trivial formula that reaches each of the program's types and constants in some data. */
export function reachOf(data: unknown): Term {
  const terms: Term[] = [];
  encode(data, false, (node) => {
    if (node.kind === 'named' && node.name.includes('.')) terms.push(variable('x', node));
    if (node.kind === 'constant' && node.name.includes('.') && partsOfName(node.name)[2] === '')
      terms.push(node);
    return '';
  });
  const formula = and(terms.map((term) => equals(term, term)));
  return forall(formula.variables, formula);
}

export function writeCertificate(certificate: Certificate): string {
  return encode({ version: VERSION, ...certificate }, true);
}

/** Undefined if the text is damaged. Nothing in the result has been checked. */
export function readCertificate(text: string): Certificate | undefined {
  try {
    const { version, ...certificate } = decode(text, LARGEST_TERM) as Certificate & {
      readonly version: number;
    };
    const { claim, safety, terminations = [] } = certificate;
    const wellFormed =
      [claim, safety ?? claim].every(({ proofs }) =>
        proofs.every(({ statement }) => isInterned(statement)),
      ) && terminations.every(({ head }) => head.kind === 'constant');
    return version === VERSION && wellFormed ? certificate : undefined;
  } catch {
    return undefined;
  }
}
