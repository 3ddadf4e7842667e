/** The constants and types that a theory declares, and the typed terms in which the constants are defined. */
import type { Place } from '../../report.ts';
import type { Unsupported } from '../../trusted/statement.ts';
import type { Monotype, Rigid } from '../inference/types.ts';
import type { Mixfix } from './syntax/mixfix.ts';
import type { Span } from './syntax/source.ts';

export interface Local {
  readonly name: string;
  readonly type: Monotype;
}

/** The classes that each of some type variables is sure to be in. */
export type Sorts = ReadonlyMap<Rigid, ReadonlySet<string>>;

export type Typed = { readonly type: Monotype; readonly span: Span } & (
  | { readonly kind: 'variable'; readonly local: Local }
  | { readonly kind: 'constant'; readonly entity: Entity }
  | { readonly kind: 'number'; readonly value: bigint }
  | { readonly kind: 'character'; readonly code: number }
  | { readonly kind: 'application'; readonly fn: Typed; readonly arg: Typed }
  | { readonly kind: 'lambda'; readonly local: Local; readonly body: Typed }
  | {
      readonly kind: 'case';
      readonly subject: Typed;
      readonly branches: readonly { readonly pattern: Typed; readonly body: Typed }[];
      /** If a branch of it is redundant, Isabelle gives that to the `case` around it. */
      readonly isGreedy?: boolean;
    }
);

export function headAndArgs(term: Typed): readonly [Typed, readonly Typed[]] {
  const args: Typed[] = [];
  for (; term.kind === 'application'; term = term.fn) args.unshift(term.arg);
  return [term, args];
}

/** A congruence rule was added or removed. */
export interface RuleChange {
  /** Whether the rule could apply to a term with this constant at its head. If that is not known, any term may match. */
  readonly applies: ((head: Entity) => boolean) | undefined;
  readonly place: Place | undefined;
}

/** `conditions ⟹ f patterns = value` */
export interface Equation {
  readonly conditions: readonly Typed[];
  readonly patterns: readonly Typed[];
  readonly value: Typed;
  readonly span: Span;
}

export interface Recursion {
  readonly kind: 'function';
  readonly equations: readonly Equation[];
  /** The functions that are defined with it, itself included. */
  readonly group: readonly Entity[];
  /** An equation applies only where those before it do not. Otherwise they have to agree, and to leave nothing out. */
  readonly sequential: boolean;
  /** It is not known to terminate, as holds of a `function` until its `termination` command. */
  partial: boolean;
  /** Though it is partial, its equations hold everywhere. */
  readonly tailRecursive: boolean;
  /** It was defined in a locale or a class, whose assumptions may be why it terminates. */
  readonly isUnderAssumptions?: boolean;
  /** Functions of the tuple of its arguments, which the theory says decrease. */
  measures: readonly Typed[];
  /** The well-founded relation of a `recdef`, in which each call has to descend. */
  relation?: Typed;
  /** A lemma that says at which arguments it depends on a function that it is given. */
  congruence?: Typed;
  /** How the congruence rules differed from the usual ones when it was defined. */
  readonly ruleChanges: readonly RuleChange[];
}

export type Meaning =
  | Recursion
  | { readonly kind: 'constructor'; readonly datatype: TypeEntity; readonly index: number }
  | { readonly kind: 'abbreviation'; readonly value: Typed; readonly size: number }
  | { readonly kind: 'predicate'; readonly rules: readonly Typed[]; readonly group: readonly Entity[] }
  /** `f_dom` */
  | { readonly kind: 'domain'; readonly of: Entity }
  /** Nothing is known of it so far. In `Main`, it may be one of the logic's own, or overloaded. */
  | { readonly kind: 'declared' }
  | { readonly kind: 'unsupported'; readonly why: Unsupported };

export interface Entity {
  /** Unique among the theories of a program. */
  readonly name: string;
  readonly label: string;
  readonly span: Span;
  /** Its type, all of whose variables are quantified. */
  type: Monotype;
  meaning: Meaning;
  /** The notation that it is printed in. */
  mixfix: Mixfix | undefined;
  /** The classes that its definition names, or those under it. */
  readonly classes: Set<string>;
  /** The sorts of the variables in its type. A class may be missing here, unlike in `classes`. */
  sorts?: () => Sorts;
  /** The class within which it was declared. */
  typeClass?: string;
  /** It is an operation of one of the user's classes, or a constant for which the user has an `overloading`. */
  isOverloaded?: true;
  /** The overloaded constant whose meaning it is, at its own type. */
  implements?: Entity;
}

export interface TypeEntity {
  readonly name: string;
  readonly label: string;
  readonly span: Span;
  readonly params: readonly Rigid[];
  /** Empty unless it is a datatype. */
  readonly constructors: Entity[];
  /** What a synonym stands for. */
  readonly expansion?: Monotype;
  unsupported?: Unsupported;
  /** What `size` is at this type. */
  size?: Entity;
  /** The predicate that holds of its values, if the logic's type for it has others too. */
  invariant?: Entity;
}

export interface Notation {
  readonly entity: Entity;
  readonly mixfix: Mixfix;
}
