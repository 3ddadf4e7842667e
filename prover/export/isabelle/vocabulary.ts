/** What the kernel's names have become in the exported theory. This is all that the printer of terms needs. */
import type { Symbols } from '../../trusted/kernel/index.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import type { Type, TypeVariable } from '../../trusted/logic/types.ts';
import type { Label } from '../development.ts';
import type { Document } from './document.ts';
import type { Shown } from './layout.ts';

/** A fact as a proof names it. */
export interface Reference {
  readonly name: string;
  /** Where its leading quantifiers and premises are Isabelle's own `⋀` and `⟹`, the names of the variables. */
  readonly parameters?: readonly string[];
}

export interface Named {
  readonly name: string;
  /** Type parameters that its type does not mention. Isabelle forbids those, so each gets a dummy argument of that type. */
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

/** A term as a call of an Isabelle `abbreviation`, which has that type. */
export interface Abbreviated {
  readonly name: string;
  readonly type: Type;
  readonly args: readonly Term[];
}

/** Gives nothing for a term that is to be written out. */
export type Abbreviate = (term: Term) => Abbreviated | undefined;

/** The maps are by the kernel's names. */
export interface Vocabulary {
  readonly document: Document;
  readonly symbols: Symbols;
  readonly labels: Readonly<Record<string, Label>>;
  readonly types: Map<string, string>;
  readonly constants: Map<string, Named>;
  readonly groups: Map<string, Group>;
  /** Prints the kernel's order `below`. It may first have to define a rank function for the types. */
  belowText(smaller: Type, larger: Type, a: Shown, b: Shown): Shown;
}

/** The function whose domain is the predicate of this name, if it is one. */
export function functionOfDomain({ symbols }: Pick<Vocabulary, 'symbols'>, name = ''): string | undefined {
  const entry = symbols.entry(name);
  return entry?.kind === 'predicate' ? entry.domainOf : undefined;
}

/** The user's name for a constant, or for `type T`. One that the prover invented has its own, without module prefixes. */
export function labelOf({ labels }: Vocabulary, name: string): string {
  const text = Object.hasOwn(labels, name) ? labels[name].text : name.replace(/^type /, '');
  return /[\p{L}\d]/u.test(text) ? text.replace(/\b([A-Z]\w*\.)+(?=\S)/g, '') : text;
}
