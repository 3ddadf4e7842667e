/** What the lemma library keeps of a proof. */
import type { Spelling } from '../present/standalone/spelling.ts';
import type { Lemma, LemmaBase } from '../search/lemmas.ts';
import type { Argument } from '../search/termination/arguments.ts';
import { inventedIn } from '../search/termination/sizes.ts';
import type { Derivation } from '../trusted/kernel/index.ts';
import { and, equals, forall } from '../trusted/logic/formulas.ts';
import { type Constant, type Term, variable } from '../trusted/logic/terms.ts';
import { LARGEST_TERM } from './basis.ts';
import { decode, encode } from './encoding.ts';
import type { Legend } from './meanings.ts';
import { partsOfName } from './names.ts';

const VERSION = 1;

export interface Proven {
  readonly statement: Term;
  readonly proof: Derivation;
  /** It may be cited, but as a rewrite rule it could loop. */
  readonly inert?: true;
}

/** Each derivation cites only the statements before it. */
export type Proofs = readonly Proven[];

const inertLemmas = new WeakSet<Lemma>();

export interface Evidence {
  /** The name of the reading in whose theory the derivations hold. */
  readonly reading: string;
  readonly proofs: Proofs;
}

/** It lists no assumptions: they are worked out each time that the kernel checks it. */
export interface Certificate {
  readonly claim: Evidence;
  /** That the claim reaches no crash, where this took a proof and one was found. */
  readonly safety?: Evidence;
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

/** The derivations of some lemmas, and of all that they rest on. */
export function proofsOf(base: LemmaBase, lemmas: readonly Lemma[]): Proofs {
  const all = new Set(lemmas.flatMap((lemma) => [...base.support(lemma.proof), lemma]));
  return [...all].map((lemma) => {
    const { theorem, proof } = lemma;
    return { statement: theorem.statement, proof, ...(inertLemmas.has(lemma) && { inert: true }) };
  });
}

/**
 * Has the kernel check each derivation, and keeps those that hold. Whatever is wrong with one, it is just left out.
 * A lemma about the prover's own functions has them defined first, and becomes no rewrite rule.
 */
export function recheck(base: LemmaBase, proofs: Proofs, define: (invented: Constant) => void): void {
  for (const entry of proofs) {
    try {
      const invented = inventedIn(entry.statement);
      for (const each of invented) define(each);
      if (invented.length > 0) base.keep(entry.statement, entry.proof);
      else if (!base.get(entry.statement)) admit(base, entry);
    } catch {
      continue;
    }
  }
}

function admit(base: LemmaBase, { statement, proof, inert }: Proven): void {
  if (!inert) return void base.add(statement, proof);
  base.keep(statement, proof);
  inertLemmas.add(base.get(statement) as Lemma);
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
      Array.isArray(claim.proofs) &&
      (!safety || Array.isArray(safety.proofs)) &&
      terminations.every(({ head }) => head.kind === 'constant');
    return version === VERSION && wellFormed ? certificate : undefined;
  } catch {
    return undefined;
  }
}
