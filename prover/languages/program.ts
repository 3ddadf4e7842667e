/** The typed theory: what each language's front end makes of a file. */
import type { Diagnostic, Formula, Place, Position, PropertySummary } from '../report.ts';
import type { Constant, Term, Variable } from '../trusted/logic/terms.ts';
import type { NamedType, Type } from '../trusted/logic/types.ts';
import type { Declarations, Model, Origin, Statement } from '../trusted/statement.ts';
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

export interface Program extends Declarations {
  /** An error costs only what reaches it: the properties that it could affect throw `Unsupported`. */
  readonly diagnostics: readonly Diagnostic[];
  readonly properties: readonly Property[];
  readonly notation: Notation;
  /** What has to be so for the definitions to be legal. The front end cannot tell that by itself. */
  readonly checks?: readonly Check[];
  /** What the file asks to be told. No verdict depends on the answers. */
  readonly queries?: readonly Query[];
  /** Using it may change how this program prints terms. */
  writer(): Writer;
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

export interface Property extends PropertySummary {
  /** The properties that the user's own proof names. */
  readonly cites?: readonly string[];
  /** May throw `Unsupported`. */
  translate(): Statement;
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
