/** The typed theory: what each language's front end makes of a file. */
import type { ConstantDeclaration, TypeDeclaration } from '../logic/declarations.ts';
import type { Constant, Term, Variable } from '../logic/terms.ts';
import type { NamedType, Type, TypeSubstitution } from '../logic/types.ts';
import type { Assumption, Diagnostic, Formula, Place, Position, PropertySummary } from '../report.ts';
import { explained } from './errors.ts';
import type { Writer } from './writing/writer.ts';

/** The host's files. Paths are as the host gave them, with `/` between the parts that the prover adds. */
export interface Sources {
  /** The file's text, or `undefined` where there is none to be read. */
  read(path: string): string | undefined;
  /** Why a file that is there, or may be, has no text: it is binary, for instance. Undefined for one that is missing. */
  obstacleAt?(path: string): string | undefined;
  /** Whether the file lies outside the user's project, so that no message may quote it. */
  isOutside?(path: string): boolean;
  readonly includeDirs: readonly string[];
  /** A host whose files belong to no package leaves this out. */
  packageAt?(folder: string): PackageLocation;
  /** A host that cannot look into folders leaves this out. */
  listingAt?(folder: string): Listing | undefined;
}

/** What a folder holds. One that cannot or may not be read is empty. */
export interface Listing {
  readonly name: string;
  readonly folders: readonly string[];
  /** By the name of each Haskell file, the modules that it may import. */
  readonly imports: Readonly<Record<string, readonly string[]>>;
}

/** The same sources, but for some of their members. */
export function changed(sources: Sources, changes: Partial<Sources>): Sources {
  return {
    read: sources.read.bind(sources),
    obstacleAt: sources.obstacleAt?.bind(sources),
    isOutside: sources.isOutside?.bind(sources),
    includeDirs: sources.includeDirs,
    packageAt: sources.packageAt?.bind(sources),
    listingAt: sources.listingAt?.bind(sources),
    ...changes,
  };
}

export type Files = Pick<Sources, 'read' | 'obstacleAt' | 'isOutside'>;

/** A search for a file ends at one that cannot be read too, as the next of that name would be the wrong one. */
export function isPresent(files: Files, path: string): boolean {
  return files.read(path) !== undefined || files.obstacleAt?.(path) !== undefined;
}

/** Where a folder stands in the Haskell package that holds it. */
export interface PackageLocation {
  /** The names of the `.cabal` files and `package.yaml` in `root`. There are none outside any package. */
  readonly descriptions: readonly string[];
  readonly root: string;
  /** The way from `root` down to the folder. */
  readonly within: string;
  /** The ways from `root` up to the nearest `cabal.project` and `stack.yaml`, if there are any. */
  readonly projects?: readonly string[];
  /** The next package further up, whose source folders may reach into this one. */
  readonly outer?: PackageLocation;
}

/**
 * Names of types and constants are unique in a program, the same in every run, and contain a dot, which keeps
 * them apart from those of the logic. Declarations are made on demand: only what a property reaches is asked for.
 */
export interface Program {
  /** An error costs only what reaches it: the properties that it could affect throw `Unsupported`. */
  readonly diagnostics: readonly Diagnostic[];
  readonly properties: readonly Property[];
  readonly notation: Notation;
  /** Its functions are not run, but stand for any solution of their equations. */
  readonly isSpecification?: boolean;
  /** What has to be so for the definitions to be legal. The front end cannot tell that by itself. */
  readonly checks?: readonly Check[];
  /** What the file asks to be told. No verdict depends on the answers. */
  readonly queries?: readonly Query[];
  /** Declares a type that a statement or another declaration mentions. May throw `Unsupported`. */
  type(name: string): TypeDeclaration;
  /** Likewise for a constant, other than a constructor, a case analysis or one of the logic's own. */
  constant(name: string): ConstantDeclaration;
  /** Using it may change how this program prints terms. */
  writer(): Writer;
  /** Where a type, a constructor or another constant comes from. */
  origin(name: string): Origin;
  /** What the user has declared, in the file and in its imports, whether or not a property reaches it. */
  inventory(): Inventory;
  /** What the name at a position of the file stands for. */
  mention(position: Position): Mention | undefined;
  /** Evaluates a text in the file's scope. Throws `Unsupported` where it is ill-formed, too. */
  value(expression: string, evaluate: Evaluate): Valued;
}

export interface ProgramFile extends Program {
  readonly path: string;
  /** A second reading of the file. Whatever that is made to declare, no proof sees it. */
  twin(): Program;
}

export type Language = 'haskell' | 'isabelle' | 'smtlib';

export function languageOf(path: string): Language {
  if (/\.thy$/i.test(path)) return 'isabelle';
  return /\.smt2$/i.test(path) ? 'smtlib' : 'haskell';
}

export type FrontEnd = (path: string, sources: Sources) => Program;

export function readWith(frontEnd: FrontEnd, path: string, sources: Sources): ProgramFile {
  let twin: Program | undefined;
  const program = frontEnd(path, sources);
  const diagnostics = explained(program.diagnostics, (file) => sources.read(file));
  return { ...program, diagnostics, path, twin: () => (twin ??= frontEnd(path, sources)) };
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

/** A place's end is not in it. */
export function covers(place: Place, { line, column }: Position): boolean {
  const offset = (from: Position): number => line - from.line || column - from.column;
  return offset(place) >= 0 && offset(place.end) < 0;
}

export interface Inventory {
  readonly items: readonly Item[];
  /** It has `Integer` for every type variable. */
  readonly model: Model;
}

/** A top-level type, function or predicate. */
export interface Item extends Origin {
  /** The type of a function or predicate that the user has written. */
  readonly type?: () => string;
  /** At its own type parameters. May throw `Unsupported`. */
  translate(): Constant | NamedType;
}

/** Its statement may throw `Unsupported`, and then there is nothing to check. */
export type Check = {
  readonly place: Place;
  /** Whether a type or a constant comes from the definition that is checked, and so has no meaning if that is illegal. */
  concerns(name: string): boolean;
} &
  /**
   * The kernel admits the named declaration, which the statement reaches. If that is a total function, it does not loop.
   * Where it `mustTerminate` for a simple reason, a run that seems endless is an error.
   */
  (
    | {
        readonly kind: 'admissible';
        readonly name: string;
        readonly mustTerminate?: boolean;
        statement(): Statement;
      }
    /** There is no statement where the claim is evident. Unless one that `isRequired` is proved, the definition has no meaning. */
    | {
        readonly kind: 'holds';
        readonly claim: string;
        readonly isRequired?: boolean;
        statement(): Statement | undefined;
      }
  );

/** Gives a term's value, as far as its variables allow. May throw `Unsupported`. */
export type Evaluate = (term: Term) => Term;

export interface Query {
  readonly place: Place;
  /** Nothing is said if there is no answer. */
  readonly isOptional: boolean;
  /** May throw `Unsupported`. */
  answer(evaluate: Evaluate): string;
}

export interface Origin {
  /** The name as the user writes it. For a crash, what goes wrong, such as `head has no case for []`. */
  readonly label: string;
  readonly place: Place | undefined;
}

export interface Property extends PropertySummary {
  /** The properties that the user's own proof names. */
  readonly cites?: readonly string[];
  /** May throw `Unsupported`. */
  translate(): Statement;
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
  /** What the user's own proof inducts on, and the functions and predicates that it follows. */
  readonly hints?: { readonly variables: readonly Variable[]; readonly constants: readonly string[] };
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
  /** The same problem with the equations of a function that loops as axioms, if the user asserted them as such. */
  readonly withAxiomsFor?: (looping: string) => Statement | undefined;
  /** What a proof may use, if it then lists the assumption. */
  readonly axioms?: readonly Axiom[];
  /** The statement at particular types, where that says something of it at all types. May throw `Unsupported`. */
  readonly instance?: () => Specialised | undefined;
  /** Whether a full call of an unspecified constant, though not a crash itself, may stand for one. */
  readonly mayCrash?: (call: Term) => boolean;
  /** Whether the program may reach a crash that lazy evaluation of the formula passes by. */
  readonly isRough?: () => boolean;
}

export interface CrashDoubt {
  readonly why: string;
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

/** Prints in the language's syntax and the user's names. */
export interface Notation {
  /**
   * Marks the occurrences of `focus`. Outermost `forall`s are left implicit. A closed term that is no formula, and in
   * which `focus` does not occur, is the value of `focus`: a language may write it to suit, as a set for instance.
   */
  term(term: Term, focus?: Term): Formula;
  type(type: Type): string;
}

/** Something that a property reaches has no meaning in the logic. */
export class Unsupported extends Error {
  readonly place: Place | undefined;

  constructor(what: string, place?: Place) {
    super(what);
    this.place = place;
  }
}

export function ifSupported<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}
