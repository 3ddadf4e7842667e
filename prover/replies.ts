/** The answer to each kind of `Inquiry`. All of it is plain JSON. */
import type { Place } from './report.ts';

export type Reply =
  | {
      readonly kind: 'name';
      readonly at: Place;
      /** The name with its type, or a type's declaration. */
      readonly signature: string;
      /** Null for what the language or its standard library defines. */
      readonly definedAt: Place | null;
    }
  | { readonly kind: 'definitions'; readonly definitions: readonly DefinitionSummary[] }
  | {
      readonly kind: 'definition';
      /** The definition itself, and then each recursive function that is local to it. */
      readonly parts: readonly DefinitionPart[];
      /** The other functions under it that are not known to terminate everywhere. */
      readonly doubtful: readonly string[];
    }
  | {
      readonly kind: 'value';
      /** Null for a function that cannot be shown. */
      readonly value: string | null;
      readonly type: string;
      readonly notes: readonly string[];
    }
  /** There is nothing to say, or the question is at fault. */
  | { readonly kind: 'none'; readonly reason: string | null };

export interface DefinitionSummary {
  /** Unique in its file: where a label is repeated, its line is added. */
  readonly name: string;
  readonly label: string;
  /** Empty where it is not known. */
  readonly type: string;
  readonly place: Place;
}

export interface DefinitionPart {
  /** Applied to its parameters, which the measures are in terms of. */
  readonly call: string;
  readonly termination: Termination;
  readonly induction: InductionRule | null;
}

export type Termination =
  /** It is not recursive, is an inductive predicate, has no definition, or its theory claims no termination. */
  | { readonly kind: 'plain' | 'inductive' | 'unspecified' | 'partial' }
  | Descent
  /** The `loop` is a call that was run and did not end. With a `condition`, it is proved to terminate where that holds. */
  | (Omit<Descent, 'kind'> & {
      readonly kind: 'conditional';
      readonly condition: string;
      readonly loop: string;
    })
  /** The `details` are lines to be shown in a fixed-width font. */
  | { readonly kind: 'unproved'; readonly loop: string | null; readonly details: readonly string[] };

export interface Descent {
  readonly kind: 'proved';
  /** Each measure is a parameter, of which the calls take a part. */
  readonly isStructural: boolean;
  /** In lexicographic order. */
  readonly measures: readonly string[];
  /** The other functions that it recurs with. */
  readonly mutual: readonly string[];
}

/** The conclusion follows from the cases, each of which is to hold for all values of its variables. */
export interface InductionRule {
  readonly cases: readonly { readonly premises: readonly string[]; readonly conclusion: string }[];
  readonly conclusion: string;
}
