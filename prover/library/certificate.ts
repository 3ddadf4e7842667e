/** What the lemma library keeps of a proof, and the key that it is kept under. */
import type { Declaration } from '../define/reach.ts';
import { inventedIn } from '../define/termination/sizes.ts';
import type { Derivation } from '../kernel/index.ts';
import { type Constant, lambda, type Term } from '../logic/terms.ts';
import type { Lemma, LemmaBase } from '../search/lemmas.ts';
import { decode, encode } from './encoding.ts';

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
  /** The search for a proof with fewer assumptions ran its course, and is not worth repeating. */
  readonly final: boolean;
  /** It is not from the library, which is yet to keep it. */
  readonly isNew?: boolean;
}

/** It changes with the formulas and with any definition under them, but not with the names of variables. */
export function fingerprint(formulas: readonly Term[], declarations: readonly Declaration[]): string {
  const closed = declarations.map((declaration) => {
    if (declaration.kind !== 'function') return declaration;
    const { params, body, ...rest } = declaration;
    return { ...rest, arity: params.length, body: lambda(params, body) };
  });
  return encode([formulas, closed], false);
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
    const { version, claim, safety, final, isNew } = decode(text) as Certificate & {
      readonly version: number;
    };
    const wellFormed = Array.isArray(claim.proofs) && (!safety || Array.isArray(safety.proofs));
    return version === VERSION && wellFormed ? { claim, safety, final, isNew } : undefined;
  } catch {
    return undefined;
  }
}
