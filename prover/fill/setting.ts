/** What the writing of one proof draws on, and what it makes of each fact. */
import type { Term } from '../trusted/logic/terms.ts';
import type { Definitions } from './definitions.ts';
import type { Fact } from './facts.ts';
import type { Orientation } from './orientation.ts';
import type { Phrasing } from './phrasing.ts';
import type { Lemma, Trait, Values } from './sketch.ts';

/** The theory at the place of a proof. */
export interface Setting {
  readonly definitions: Definitions;
  readonly orientation: Orientation;
  readonly phrasing: Phrasing;
  /** The fact that gives a lemma, with the lemma's terms for its variables. May throw a `Refusal`. */
  cite(lemma: Lemma): { readonly fact: Fact; readonly values: Values };
  /** Whether a fact is among the simplifier's rules, if the theory has said so. */
  isSimp(name: string): boolean | undefined;
}

/** A fact as a proof uses it. */
export type Tool =
  | { readonly kind: 'simp' | 'intro' | 'elim'; readonly name: string }
  /** The fact is to be given at these terms, of which some may be unknown. `otherwise` is its use without them. */
  | {
      readonly kind: 'instance';
      readonly name: string;
      readonly terms: readonly (Term | undefined)[];
      readonly sets?: readonly boolean[];
      readonly otherwise: 'intro' | 'metis' | 'fact';
    }
  | { readonly kind: 'trait'; readonly trait: Trait | 'quantifiers' }
  | { readonly kind: 'witness'; readonly term: Term }
  | { readonly kind: 'need'; readonly name: string }
  | { readonly kind: 'doubt'; readonly why: string };
