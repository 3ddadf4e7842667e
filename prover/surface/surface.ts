/**
 * The way back from the logic to the user's language: printing, writing lemmas into a file, and the editor's questions.
 * It also suggests lemmas. The soundness of a verdict depends on none of it.
 */
import type { Property } from '../languages/translation.ts';
import type { Formula, Place, Position } from '../report.ts';
import type { Constant, Term } from '../trusted/logic/terms.ts';
import type { NamedType, Type } from '../trusted/logic/types.ts';
import type { Model, Origin } from '../trusted/statement.ts';
import type { Toolkit } from './toolkit.ts';
import type { Writer } from './writing/writer.ts';

export interface Surface {
  readonly notation: Notation;
  /**
   * Statements beyond the file's own properties that may serve as lemmas for one of them: the properties of imported
   * files (`Lib.prop_x`), and properties with class constraints at the types at which this one uses their functions
   * (`prop_sorted@Char`). They are only conjectures, to be proved before they are used. A name is unique in the
   * program and the same in every process, and gives the same object each time.
   */
  lemmasFor(property: Property): readonly Property[];
  /** In a language with proofs, what the user's proof of a property makes of a lemma. Undefined for a later one. */
  bearing?(lemma: Property, property: Property): Bearing | undefined;
  /** The standard functions in which laws of lists are stated: their elements, and their length. */
  listWords?(): readonly Constant[];
  /** The user's functions from a type to a truth value. A proof may take one for an invariant of a generated value. */
  predicatesOn?(type: Type): readonly Constant[];
  /** What the language's library has for building a witness of a type. */
  toolkitFor?(type: Type): Toolkit | undefined;
  /** Conjectures about the property's maps and sets. There are none unless it matters that those are in order. */
  containerClaims?(property: Property): ContainerClaims;
  /** What the file asks to be told. No verdict depends on the answers. */
  readonly queries?: readonly Query[];
  /** Drafts edits for Insert. To look up a type or a function with it may add to this program. */
  writer(): Writer;
  /** What the user has declared, in the file and in its imports, whether or not a property reaches it. */
  inventory(): Inventory;
  /** What the name at a position of the file stands for. */
  mention(position: Position): Mention | undefined;
  /** Evaluates a text in the file's scope. Throws `Unsupported` where it is ill-formed, too. */
  value(expression: string, evaluate: Evaluate): Valued;
}

/** A proof cites the lemma, or is given it by an attribute such as `[simp]`, or only could use it. */
export type Bearing = 'cited' | 'automatic' | 'earlier';

export interface ContainerClaims {
  readonly orders: readonly KeyOrder[];
  /** That a function of the user's keeps maps and sets valid. Each comes after those of the functions that it calls. */
  readonly contracts: readonly Term[];
}

export interface KeyOrder {
  /** The formula which says that the order is lawful. */
  readonly lawful: Term;
  /** It is an axiom of the property, as the keys have a type variable. */
  readonly isAssumed: boolean;
  /** Conjectures that lead to it, each from those before. */
  readonly lemmas: readonly Term[];
}

export interface Mention {
  readonly at: Place;
  /** The name with its type, or a type's declaration. */
  readonly signature: string;
  /** None for what the language or its standard library defines. */
  readonly definedAt: Place | undefined;
}

export interface Valued {
  /** None for a function that cannot be shown. */
  readonly value: string | undefined;
  readonly type: string;
  readonly notes: readonly string[];
}

export interface Inventory {
  readonly items: readonly Item[];
  /** The instance at which to test the items: it has `Integer` for every type variable. */
  readonly model: Model;
}

/** A top-level type, function or predicate. */
export interface Item extends Origin {
  /** The type of a function or predicate that the user has written. */
  readonly type?: () => string;
  /** At its own type parameters. May throw `Unsupported`. */
  translate(): Constant | NamedType;
}

/** Gives a term's value, as far as its variables allow. May throw `Unsupported`. */
export type Evaluate = (term: Term) => Term;

export interface Query {
  readonly place: Place;
  /** If it cannot be answered, no warning is given. */
  readonly isOptional: boolean;
  /** May throw `Unsupported`. */
  answer(evaluate: Evaluate): string;
}

/** Prints in the language's syntax and the user's names. */
export interface Notation {
  /**
   * Marks the occurrences of `focus`. Outermost `forall`s are left implicit. A closed term that is no formula, and in
   * which `focus` does not occur, is the value of `focus`: a language may write it to suit, as a set for instance.
   */
  term(term: Term, focus?: Term): Formula;
  type(type: Type): string;
}
