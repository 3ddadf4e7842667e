/** Predicates for tests, and what the search alone makes of a statement about them. */
import { verdicts } from '../../languages/isabelle/testing.ts';
import type { ProofNode } from '../../report.ts';

export const THREES = `inductive threes :: "nat ⇒ bool" where "threes 0" | "threes n ⟹ threes (n + 3)"`;

export const PATHS = `
inductive path :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" for edge where
  "path edge u u"
| "edge u v ⟹ path edge v w ⟹ path edge u w"
inductive hops :: "('a ⇒ 'a ⇒ bool) ⇒ nat ⇒ 'a ⇒ 'a ⇒ bool" for edge where
  "hops edge 0 u u"
| "hops edge k u v ⟹ edge v w ⟹ hops edge (Suc k) u w"`;

export const MIRRORED = `
inductive mirrored :: "'a list ⇒ bool" where "mirrored []" | "mirrored w ⟹ mirrored (c # w @ [c])"`;

export const ROBOT = `
datatype order = Rest | Mark nat | Then order order | Until nat order
inductive runs :: "order × (nat ⇒ bool) ⇒ (nat ⇒ bool) ⇒ bool" where
  "runs (Rest, m) m"
| "runs (Mark i, m) (m(i := True))"
| "runs (p, m) m1 ⟹ runs (q, m1) m2 ⟹ runs (Then p q, m) m2"
| "m i ⟹ runs (Until i p, m) m"
| "¬ m i ⟹ runs (p, m) m1 ⟹ runs (Until i p, m1) m2 ⟹ runs (Until i p, m) m2"`;

export function verdictOn(definitions: string, statement: string, { proof = 'sorry', patience = 4000 } = {}) {
  const text = `${definitions}\nlemma "${statement}" ${proof}`;
  let polls = 0;
  return verdicts(text, {}, { check: false, outOfTime: () => polls++ > patience, without: ['sharing'] })[0];
}

/** For a claim that is not to be proved. */
export const BRIEFLY = { patience: 400 };

export function statusOf(definitions: string, statement: string, options = {}) {
  return verdictOn(definitions, statement, options).status;
}

/** Each step of a proof, indented by its depth. */
export function outline(node: ProofNode | undefined, depth = 0): readonly string[] {
  if (!node) return [];
  const line = `${'  '.repeat(depth)}${node.label ? `[${node.label}] ` : ''}${node.title}`;
  return [line, ...node.children.flatMap((child) => outline(child, depth + 1))];
}
