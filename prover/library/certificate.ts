/** What the lemma library keeps of a proof, and the key that it is kept under. */
import type { Declaration } from '../define/reach.ts';
import type { Derivation } from '../kernel/index.ts';
import { lambda, type Term } from '../logic/terms.ts';
import type { Lemma, LemmaBase } from '../search/lemmas.ts';
import { decode, encode } from './encoding.ts';

const VERSION = 1;

/** Each derivation cites only the statements before it. The last is the one that the certificate is for. */
interface Certificate {
  readonly version: number;
  readonly proofs: readonly { readonly statement: Term; readonly proof: Derivation }[];
}

/** It changes with the statement and with any definition under it, but not with the names of variables. */
export function fingerprint(statement: Term, declarations: readonly Declaration[]): string {
  const closed = declarations.map((declaration) => {
    if (declaration.kind !== 'function') return declaration;
    const { params, body, ...rest } = declaration;
    return { ...rest, arity: params.length, body: lambda(params, body) };
  });
  return encode([statement, closed], false);
}

export function writeCertificate(lemmas: LemmaBase, lemma: Lemma): string {
  const proofs = [...lemmas.support(lemma.proof), lemma].map(({ theorem, proof }) => {
    return { statement: theorem.statement, proof };
  });
  return encode({ version: VERSION, proofs } satisfies Certificate, true);
}

/** Has the kernel check every derivation again. Whatever is wrong with the text, the result is just no lemma. */
export function readCertificate(lemmas: LemmaBase, statement: Term, text: string): Lemma | undefined {
  try {
    const { version, proofs } = decode(text) as Certificate;
    if (version !== VERSION) return undefined;
    for (const entry of proofs) lemmas.add(entry.statement, entry.proof);
    return lemmas.get(statement);
  } catch {
    return undefined;
  }
}
