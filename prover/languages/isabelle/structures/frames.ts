/** Locales, classes and the other blocks that fix or assume something, as far as a theory has declared them. */
import type { Unsupported } from '../../../trusted/statement.ts';
import type { Assignment, Monotype, Rigid } from '../../inference/types.ts';
import type { Entity, Local, Sorts, Typed } from '../entities.ts';
import type { Mixfix } from '../syntax/mixfix.ts';

export interface Parameter {
  readonly local: Local;
  readonly mixfix: Mixfix | undefined;
}

/** What a locale, a class, a `context` or an `instantiation` puts in force for the commands within it. */
export interface Frame {
  readonly parameters: readonly Parameter[];
  /** Those that it inherits too. Only parameters are free in them. */
  readonly assumptions: readonly Typed[];
  /** Its keys are the type variables that the frame fixes. */
  readonly sorts: Sorts;
  /** All the classes that may constrain them. */
  readonly classes: readonly string[];
  /** Those of them that Isabelle may have named otherwise. */
  readonly unnamed: readonly Rigid[];
  readonly locale?: Locale;
  readonly typeClass?: string;
  readonly slots?: readonly Slot[];
}

/** The frame of a plain `context begin`. */
export function emptyFrame(): Frame {
  return { parameters: [], assumptions: [], sorts: new Map(), classes: [], unnamed: [] };
}

/** Whether a definition within the frame is the same outside it. */
export function isPlain({ parameters, assumptions, sorts, locale, slots }: Frame): boolean {
  return parameters.length + assumptions.length + sorts.size === 0 && !locale && !slots;
}

/** An overloaded constant at a type, which an `instantiation` or an `overloading` is to define under a name of its own. */
export interface Slot {
  readonly label: string;
  readonly method: Entity;
  readonly type: Monotype;
  /** In an `instantiation`, the constructor of the type that joins the class. */
  readonly constructorName?: string;
}

export interface Locale {
  readonly name: string;
  readonly constants: Set<string>;
  /** The locales whose names come with its own. `undefined` is one that the theories do not declare. */
  readonly parents: (Locale | undefined)[];
  /** Its constants are in sight outside it: it is a class, or has been interpreted without a prefix. */
  isOpen: boolean;
  /** Undefined if its declaration was skipped. */
  frame?: Frame;
}

/** A locale with terms for its parameters, and types for its type variables. */
export interface Instance {
  readonly frame: Frame;
  readonly prefix: { readonly name: string; readonly isOptional: boolean } | undefined;
  readonly values: ReadonlyMap<Local, Typed>;
  readonly types: Assignment;
}

/** A frame has the names of a locale that it extends or interprets. They are unknown if that was not understood. */
export interface Inclusion {
  readonly frame: Frame;
  readonly instance: Instance | Unsupported;
}

/** A constant that was defined within a frame. There its name stands for the constant applied to the parameters. */
export interface Member {
  readonly frame: Frame;
  /** Undefined for a further notation. */
  readonly label: string | undefined;
  readonly mixfix: Mixfix | undefined;
  readonly value: Typed | Unsupported;
}

/** One of the user's classes. Its type variable is `'a`. */
export interface TypeClass {
  readonly parents: readonly string[];
  readonly methods: readonly Entity[];
  /** Closed. */
  readonly assumptions: readonly Typed[];
  /** All the classes that its declaration names or implies. */
  readonly classes: readonly string[];
}

/** A type constructor gives types of some classes, where its arguments have these sorts. */
export interface Arity {
  readonly constructorName: string;
  readonly sorts: readonly (readonly string[])[];
  readonly classes: readonly string[];
}

export interface StatedAxiom {
  readonly text: string;
  /** Undefined if it was not understood, or holds only at the types of some class. */
  readonly formula: Typed | undefined;
}

/**
 * All this in one scope. It is kept here and not in the locales, as a theory must not see what another adds to a locale
 * that both import. A list is replaced when it grows, so that a lemma can keep the one that it was stated under.
 */
export class Structures {
  /** For each name of one of the user's classes, a key that tells it from all others. A key has a dot, unlike `Main`'s. */
  readonly classKeys: Map<string, string>;
  /** By their keys. A class that was skipped is not here. */
  readonly classes: Map<string, TypeClass>;
  arities: readonly Arity[];
  members: readonly Member[];
  inclusions: readonly Inclusion[];
  axioms: readonly StatedAxiom[];

  constructor(imports: readonly Structures[]) {
    const all = <T>(part: (each: Structures) => Iterable<T>): T[] => [
      ...new Set(imports.flatMap((each) => [...part(each)])),
    ];
    this.classKeys = new Map(all(({ classKeys }) => classKeys));
    this.classes = new Map(all(({ classes }) => classes));
    this.arities = all(({ arities }) => arities);
    this.members = all(({ members }) => members);
    this.inclusions = all(({ inclusions }) => inclusions);
    this.axioms = all(({ axioms }) => axioms);
  }
}
