/** What a front end hands over to be decided: a statement, and the declarations that give it a meaning. */
import type { Assumption } from './assumptions.ts';
import type { Hints } from './hints.ts';
import type { ConstantDeclaration, TypeDeclaration } from './logic/declarations.ts';
import { forall } from './logic/formulas.ts';
import type { Constant, Term, Variable } from './logic/terms.ts';
import type { TypeSubstitution } from './logic/types.ts';
import type { Place } from './places.ts';

/**
 * The types and constants of a program. Their names are unique, the same in every run, and contain a dot, which keeps
 * them apart from those of the logic. They are declared on demand: only what a property reaches is asked for.
 */
export interface Declarations {
  /** Its functions are not run, but stand for any solution of their equations. */
  readonly isSpecification?: boolean;
  /** Declares a type that a statement or another declaration mentions. May throw `Unsupported`. */
  type(name: string): TypeDeclaration;
  /** Likewise for a constant, other than a constructor, a case analysis or one of the logic's own. */
  constant(name: string): ConstantDeclaration;
  /** Where a type, a constructor or another constant comes from. */
  origin(name: string): Origin;
}

export interface Origin {
  /** The name as the user writes it. For a crash, what goes wrong, such as `head has no case for []`. */
  readonly label: string;
  readonly place: Place | undefined;
}

/** The claim that `formula` is true for all values of `variables`, which have the user's names. */
export interface Statement {
  readonly variables: readonly Variable[];
  readonly formula: Term;
  /** How many premises the user stated, if the later ones are pieces of the conclusion. */
  readonly statedPremises?: number;
  /** The instance at which a polymorphic statement is tested. */
  readonly model: Model;
  /** Further instances, at which it may be false though it holds at the first. */
  readonly otherModels?: readonly Model[];
  /** What the user's own proof suggests. */
  readonly hints?: Hints;
  /**
   * Why these values of `variables` may refute nothing, though the formula is false or crashes on them: tests might
   * never generate them, for instance. They are then only a candidate.
   */
  readonly doubt?: (values: readonly Term[]) => string | undefined;
  /** Why a crash of the formula, on any input, may be none of the program. Such an input is only a candidate too. */
  readonly crashDoubt?: () => CrashDoubt | undefined;
  /** What else has to hold before an input refutes. Until that is proved, the input is only a candidate. */
  readonly background?: Background;
  /** Other statements of the same problem, each of whose counterexamples refutes this one. */
  readonly variants?: readonly Statement[];
  /** If the property is only about the values that its generators produce, and this statement is about more. */
  readonly generated?: Generated;
  /** What the user is shown of an input, if that is not the variables. */
  readonly shown?: readonly Shown[];
  /** The same problem with the equations of a function that loops as axioms, if the user asserted them as such. */
  readonly withAxiomsFor?: (looping: string) => Statement | undefined;
  /** What a proof may use, if it then lists the assumption. */
  readonly axioms?: readonly Axiom[];
  /** The statement at particular types, where that says something of it at all types. May throw `Unsupported`. */
  readonly instance?: () => Specialised | undefined;
  /**
   * The statement with the laws of its type variables' classes as further premises. Every type of those classes obeys them,
   * so a proof of it is one of this. May throw `Unsupported`.
   */
  readonly lawful?: () => Statement | undefined;
  /** Whether a full call of an unspecified constant, though not a crash itself, may stand for one. */
  readonly mayCrash?: (call: Term) => boolean;
  /** Whether the program may reach a crash that lazy evaluation of the formula passes by. */
  readonly isRough?: () => boolean;
  /** Why the program may hang on an input on which only lazy evaluation of the formula comes to an end. */
  readonly hangDoubt?: () => string | undefined;
}

/** Further readings of a property, in the random choices of its generators. */
export interface Generated {
  /** It covers every generated value, so that a proof of it settles the property. */
  atLeast(): Statement | undefined;
  /** It covers only generated values, so that a counterexample to it refutes the property. */
  atMost(): Statement | undefined;
  /** Whether the property names a generator itself, which is then part of what the user is shown. */
  readonly isWritten: boolean;
}

export interface Shown {
  readonly name: string;
  /** In terms of the statement's variables. */
  readonly value: Term;
}

export interface CrashDoubt {
  readonly why: string;
  /** A formula with the same variables. Unless it is true, the crash may be in generating the input. */
  readonly provided?: Term;
  /** Another reading, with the same variables. Where this is false or crashes as well, the program is sure to fail. */
  readonly unless?: Statement;
}

/** The rest of a specification. A counterexample has to be part of a model of it, whatever its open constants stand for. */
export interface Background {
  /** Recursive functions. The equations of one that terminates have a solution; others, such as `f x = f x + 1`, may not. */
  readonly functions: readonly Constant[];
  /** To be proved from the definitions. */
  readonly axioms: readonly Axiom[];
}

export interface Specialised {
  readonly statement: Statement;
  /** Given these, the general statement follows. */
  readonly assumptions: readonly Assumption[];
  /** It follows only where its own evaluation ends: termination at these types is no evidence of that. */
  readonly finiteRuns: boolean;
}

export interface Axiom extends Assumption {
  /** Closed. */
  readonly formula: Term;
}

export interface Model {
  /** A type with several values for each type variable of the statement. */
  readonly types: TypeSubstitution;
  /** For each unspecified class method, the method of the instance at those types. Asked for on demand. */
  meaning(constant: string): Term | undefined;
  /** Unspecified constants, without type parameters, that nothing constrains: a counterexample may choose them. */
  readonly free?: readonly Constant[];
}

/** Something that a property reaches has no meaning in the logic. */
export class Unsupported extends Error {
  readonly place: Place | undefined;
  /** What it has in common with others that the same remedy would mend. Reports group by this. */
  readonly kind: string;

  constructor(what: string, place?: Place, kind: string = what) {
    super(what);
    this.place = place;
    this.kind = kind;
  }
}

export function orUnsupported<T>(work: () => T): T | Unsupported {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unsupported) return error;
    throw error;
  }
}

export function ifSupported<T>(work: () => T): T | undefined {
  const result = orUnsupported(work);
  return result instanceof Unsupported ? undefined : result;
}

export function axiomsOf({ axioms = [] }: Statement): readonly Axiom[] {
  return axioms;
}

export function closure({ variables, formula }: Pick<Statement, 'variables' | 'formula'>): Term {
  return forall(variables, formula);
}
