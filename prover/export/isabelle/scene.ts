/** One transcript on its way into the theory, and what its names have become there. */
import type { Symbols, Theorem, Theory } from '../../trusted/kernel/index.ts';
import type { Term, Variable } from '../../trusted/logic/terms.ts';
import type { Type, TypeVariable } from '../../trusted/logic/types.ts';
import type { Label } from '../development.ts';
import type { Document } from './document.ts';
import type { Shown } from './layout.ts';
import type { Writer } from './proofs.ts';

/** A fact as a proof names it. */
export interface Reference {
  readonly name: string;
  /** Where its leading quantifiers and premises are Isabelle's own `⋀` and `⟹`, the names of the variables. */
  readonly parameters?: readonly string[];
}

/** A fact of the theory. */
export interface Source extends Reference {
  /** The assumptions that it takes as its first premises. One without `parameters` is an assumption itself. */
  readonly needs: readonly Term[];
  /** Its premises too are written with `⋀` and `⟹`. */
  readonly isInduction?: boolean;
  /** It is Isabelle's own rule for a function, which has the conditions of its hypotheses in another form. */
  readonly isRecursion?: boolean;
  /** The names of the variables that are free in what it stands for. */
  readonly context?: ReadonlyMap<Variable, string>;
}

export interface Named {
  readonly name: string;
  /** Type parameters that its type does not show. Each takes a first argument, whose value is of no account. */
  readonly hidden: readonly TypeVariable[];
}

/** Functions or predicates that Isabelle defines together. */
export interface Group {
  readonly members: readonly Named[];
  /** What Isabelle calls them all. */
  readonly stem: string;
  /** In the order in which the definition names them. */
  readonly typeVariables: readonly TypeVariable[];
  readonly command: 'definition' | 'fun' | 'function' | 'inductive';
  /** The names of the variables of each rule, or of each equation, member by member. */
  readonly variables: readonly (readonly string[])[];
}

export interface Scene {
  readonly document: Document;
  readonly theory: Theory;
  readonly symbols: Symbols;
  readonly labels: Readonly<Record<string, Label>>;
  /** These are by the kernel's names. */
  readonly types: Map<string, string>;
  /** The datatypes that were declared together with others. */
  readonly mutual: Set<string>;
  readonly constants: Map<string, Named>;
  readonly groups: Map<string, Group>;
  /** For a function, the lemma that its domain is everything. */
  readonly terminations: Map<string, Source>;
  /** For a function, its congruence rule in the form that `function` takes. */
  readonly congruences: Map<string, string>;
  /** A proof may need a lemma about a definition, and a term a definition of rank, which have proofs and terms in turn. */
  writerFor(cited: ReadonlyMap<Theorem, Source>): Writer;
  belowText(smaller: Type, larger: Type, a: Shown, b: Shown): Shown;
}

/** The user's name for a constant, or for `type T`. What the prover has invented is named after those in its name. */
export function labelOf({ labels }: Scene, name: string): string {
  const text = Object.hasOwn(labels, name) ? labels[name].text : name.replace(/^type /, '');
  return /[\p{L}\d]/u.test(text) ? text.replace(/\b([A-Z]\w*\.)+(?=\S)/g, '') : text;
}

export function withAttribute(fact: string, attribute: string): string {
  return fact.endsWith(']') ? `${fact.slice(0, -1)}, ${attribute}]` : `${fact}[${attribute}]`;
}
