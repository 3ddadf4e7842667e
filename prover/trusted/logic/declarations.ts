/** What a theory is extended with. Nothing here is true until the kernel has admitted it. */
import { type Constant, constant, type Term, type Variable } from './terms.ts';
import { arrow, substituteType, type Type, typeSubstitution, type TypeVariable } from './types.ts';

export interface Datatype {
  readonly kind: 'datatype';
  readonly name: string;
  readonly typeParams: readonly TypeVariable[];
  /** A constructor is a constant with the datatype's type parameters. */
  readonly constructors: readonly {
    readonly name: string;
    readonly fields: readonly Type[];
    /** The positions of the fields that a program evaluates when it builds the value. Only crashes show this. */
    readonly strict?: readonly number[];
  }[];
  /** A program takes its one field out without evaluating it, as Haskell does with a `newtype`. */
  readonly irrefutable?: boolean;
}

/**
 * A type whose values are the integers in a range. A number outside the range is fitted to it: it wraps around
 * where there are two bounds (`Int`), and is raised to `min` where there is one (natural numbers).
 */
export interface IntegerSort {
  readonly kind: 'integers';
  readonly name: string;
  readonly range?: { readonly min: bigint; readonly max?: bigint };
}

/**
 * `name params = body`. Within a group of mutually recursive functions, each is called at exactly its own
 * `typeParams`, which include every type variable of its body.
 */
export interface FunctionDefinition {
  readonly kind: 'function';
  readonly name: string;
  readonly typeParams: readonly TypeVariable[];
  readonly params: readonly Variable[];
  readonly body: Term;
  /** Its termination is not claimed, and so is neither proved nor assumed. The kernel does not look at this. */
  readonly partial?: boolean;
  /** Its equations are to hold outside its domain too. The kernel admits that where each recursive call is a tail call. */
  readonly tailRecursive?: boolean;
  /** Numbers, in terms of the parameters, that its author says decrease. The kernel does not look at this. */
  readonly measures?: readonly Term[];
  /** The congruence rule that its author states, which is yet to be proved. Nor at this. */
  readonly congruence?: { readonly position: number; readonly condition: Term };
}

/** `∀ variables. premises ⟹ conclusion` */
export interface Rule {
  readonly variables: readonly Variable[];
  readonly premises: readonly Term[];
  readonly conclusion: Term;
}

/** The least predicate that is closed under its rules, and under those of the predicates that it is defined with. */
export interface PredicateDefinition extends Signature {
  readonly kind: 'predicate';
  readonly rules: readonly Rule[];
}

export interface Signature {
  readonly name: string;
  readonly typeParams: readonly TypeVariable[];
  readonly type: Type;
}

/** A constant of which nothing is known: the value of a missing case, or a class method at a type variable. */
export interface Unspecified extends Signature {
  readonly kind: 'unspecified';
  /** Whether a program that evaluates it crashes. */
  readonly crashes: boolean;
  /** One thing is known of it: it takes each predicate to a value that satisfies it, if there is any. */
  readonly isChoice?: boolean;
}

export type TypeDeclaration = Datatype | IntegerSort;
export type ConstantDeclaration = FunctionDefinition | PredicateDefinition | Unspecified;

export function signatureOf({ name, typeParams, params, body }: FunctionDefinition): Signature {
  const from = params.map((param) => param.type);
  return { name, typeParams, type: arrow(from, body.type) };
}

/** The constant that a signature declares, at the given types or else at its own parameters. */
export function constantOf(signature: Signature, typeArgs: readonly Type[] = signature.typeParams): Constant {
  const types = typeSubstitution(signature.typeParams, typeArgs);
  return constant(signature.name, typeArgs, substituteType(signature.type, types));
}

export function fit(value: bigint, { range }: IntegerSort): bigint {
  if (!range) return value;
  if (range.max === undefined) return value < range.min ? range.min : value;
  const count = range.max - range.min + 1n;
  return ((((value - range.min) % count) + count) % count) + range.min;
}
