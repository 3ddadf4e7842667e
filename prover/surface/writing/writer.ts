/**
 * What each language provides for Insert. A writer only proposes: each draft is read back, and compared with the lemma,
 * before anything is offered to the user.
 */
import type { Edit, Place } from '../../report.ts';
import type { Constant, Term, Variable } from '../../trusted/logic/terms.ts';
import type { NamedType, Type } from '../../trusted/logic/types.ts';

export interface Lemma {
  readonly variables: readonly Variable[];
  readonly premises: readonly Term[];
  readonly conclusion: Term;
}

export interface Preferences {
  /** The name that the user has given to the lemma. It may be any text. */
  readonly name?: string;
  /** The place of the property that the lemma is for. Without one, the lemma goes to the end of the file. */
  readonly above?: Place;
}

/** Edits of the present text, in the order of their positions. The last one is the declaration. */
export type Draft = readonly Edit[];

/**
 * Finds a lemma's types and functions in a file, and drafts the edits that state it there. Its methods may throw
 * `Unsupported`.
 */
export interface Writer {
  /** The standard library's type of this name, whether or not the file uses it. */
  libraryType(name: string): NamedType | undefined;
  /**
   * The user's functions that can have the type, and the standard library's function of this name, each at that type.
   * An overloaded function is a different constant at each type, and the file need not have used it at this one.
   */
  functionsAt(type: Type, name: string): readonly Constant[];
  /** The term with the logic's equality in place of the language's own, wherever that is defined to be the same. */
  withEquations?(term: Term): Term;
  /** Whether a property can name the constant with no new import. Absent where every function has a name in the file. */
  canName?(constant: Constant): boolean;
  /** For each place where the lemma might stand, the ways to write it there. The best place and the plainest way come first. */
  drafts(lemma: Lemma, preferences: Preferences): readonly (readonly Draft[])[];
}
