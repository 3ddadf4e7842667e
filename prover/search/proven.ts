/** Lemmas as plain data, in which they pass between proof attempts, processes and the library. */
import type { Derivation } from '../trusted/kernel/index.ts';
import { and, equals } from '../trusted/logic/formulas.ts';
import { subterms, type Term } from '../trusted/logic/terms.ts';
import type { Lemma, LemmaBase } from './lemmas.ts';

/** It is believed only once a kernel has checked it. */
export interface Proven {
  readonly statement: Term;
  readonly proof: Derivation;
  /** It may be cited, but is no rewrite rule, as it could loop. */
  readonly inert?: true;
}

/** Each derivation cites only the statements before it. */
export type Proofs = readonly Proven[];

/** Whether a lemma only serves to prove the laws of maps and sets at the orders in use, and is best left out of a search. */
export function isScaffolding(statement: Term): boolean {
  return [...subterms(statement)].some(
    (part) => part.kind === 'constant' && /^Zeno\.Containers\.\w+\.(isOrder|above)$/.test(part.name),
  );
}

const inertLemmas = new WeakSet<Lemma>();

/** The derivations of some lemmas, and of all that they rest on. */
export function proofsOf(base: LemmaBase, lemmas: readonly Lemma[]): Proofs {
  const all = new Set(lemmas.flatMap((lemma) => [...base.support(lemma.proof), lemma]));
  return [...all].map((lemma) => {
    const { theorem, proof } = lemma;
    return { statement: theorem.statement, proof, ...(inertLemmas.has(lemma) && { inert: true }) };
  });
}

/** Has the kernel check a derivation, and keeps its lemma. Throws if it is wrong. */
export function addProven(base: LemmaBase, { statement, proof, inert }: Proven): void {
  if (!inert) return void base.add(statement, proof);
  base.keep(statement, proof);
  inertLemmas.add(base.get(statement) as Lemma);
}

/** A trivial formula with each constant and variable in a lemma and its derivation, to be admitted for their sake. */
export function vocabularyOf(proven: Proven): Term {
  const [parts, terms] = [new Set<object>([proven]), new Set<Term>()];
  for (const part of parts) {
    if ('loose' in part) subterms(part as Term, terms);
    else if (!('id' in part))
      for (const inner of Object.values(part))
        if (typeof inner === 'object' && inner !== null) parts.add(inner);
  }
  const leaves = [...terms].filter(({ kind }) => kind === 'constant' || kind === 'variable');
  return and(leaves.map((leaf) => equals(leaf, leaf)));
}
