/** Haskell with its names resolved and its sugar removed. Type inference fills in the mutable fields. */
import type { Place } from '../../report.ts';
import type { Unsupported } from '../../trusted/statement.ts';
import type * as schemes from '../inference/schemes.ts';
import type { Monotype, Rigid, TypeConstant } from '../inference/types.ts';
import type { SourceError } from './errors.ts';
import type { Fixity } from './syntax/tree.ts';

export type Scheme = schemes.Scheme<Class> & {
  /** By position, the schemes of the arguments that are polymorphic. `type` has `()` for each of them. */
  readonly polymorphic?: readonly (Scheme | undefined)[];
};

export type Constraint = schemes.Constraint<Class>;

export interface Entity {
  /** Unique among the global entities of a program. */
  readonly name: string;
  readonly label: string;
  /** None for what the standard library defines. */
  readonly place: Place | undefined;
  fixity?: Fixity;
  /** A declaration that was not read may give it a fixity. */
  unreadFixity?: Unsupported;
  /**
   * For a type or class of the library, its constructors or methods in the real library, where they differ from ours.
   */
  members?: Value[];
  /**
   * GHC may quantify it over a kind variable that `scheme` lacks, which a visible type application would fill first.
   */
  readonly mayBindKinds?: boolean;
  /** Why it cannot be used. Only what depends on it becomes unsupported. */
  failure?: Unsupported | SourceError;
}

export type Value = Parameter | Binding | Constructor | Method | Missing;
export type TypeEntity = DataType | Synonym | Class | Missing;

/** A variable of a pattern. */
export interface Parameter extends Entity {
  readonly kind: 'parameter';
  type?: Monotype;
  /** Set if it is a polymorphic argument. */
  scheme?: Scheme;
}

export interface Binding extends Entity {
  readonly kind: 'binding';
  readonly local: boolean;
  /** What its body mentions from outside itself. */
  readonly uses: Set<Value>;
  signature?: Scheme;
  scheme?: Scheme;
  body?: Expression;
  /** The monomorphism restriction applies. */
  restricted?: boolean | 'perhaps';
  /** For the whole value of a pattern binding, the pattern and the bindings of its variables. */
  pattern?: Pattern;
  parts?: readonly Binding[];
  /** By position, the defaults for the variables of its recursive group that its own type lacks. */
  defaulted?: readonly (Monotype | undefined)[];
  /** Its body mentions a type variable from outside itself. */
  usesTypeVariable?: boolean;
  /** Its signature, as written, mentions a type variable from outside. */
  hasOpenSignature?: boolean;
  /** A signature in its body has a type variable that may be new, or may be one from outside. */
  mayShadow?: boolean;
  recursive?: boolean;
  /** The name of the operation of the logic that it stands for. */
  primitive?: string;
  /** The type of which it selects a field. */
  record?: DataType;
  /** The method that it implements. */
  method?: Method;
  /** Set if it is a pattern synonym, whose body is then its meaning as an expression. */
  synonym?: PatternSynonym;
  /** It stands for a property that is written where it is run. */
  isTest?: boolean;
  /** Makes and checks the body, where that has been put off. */
  elaborate?: () => void;
}

export interface PatternSynonym {
  /** The function of one equation, from its pattern to the tuple of its variables. */
  readonly matcher: Binding;
  readonly arity: number;
  /** The names of the types with which some module exports it. */
  readonly bundles: Set<string>;
}

export interface Constructor extends Entity {
  readonly kind: 'constructor';
  readonly datatype: DataType;
  readonly index: number;
  /** For each field its selector, if it has one. */
  readonly selectors: readonly (Binding | undefined)[];
  /** The positions of the fields that are evaluated when it is. */
  readonly strict?: readonly number[];
  /** It was declared between its two fields. */
  readonly infix?: boolean;
  /** It was declared with a signature, which has its own order of the type variables. */
  readonly hasSignature?: boolean;
  /** Its variables are the datatype's, then the existential ones. */
  scheme?: Scheme;
  primitive?: string;
}

export interface Method extends Entity {
  readonly kind: 'method';
  readonly class: Class;
  /** Its first variables are the class's. */
  scheme?: Scheme;
  default?: Binding;
  /** A default with a signature of its own, which each instance that uses it has to meet. */
  signedDefault?: Binding;
}

/** A name that exists in Haskell, but that the front end does not model. Whatever uses it is unsupported. */
export interface Missing extends Entity {
  readonly kind: 'missing';
  readonly children: readonly Missing[];
}

/** A datatype, or with `reduce` a type family. */
export interface DataType extends Entity, TypeConstant {
  readonly params: readonly Rigid[];
  readonly constructors: Constructor[];
  readonly newtype?: boolean;
  /**
   * A type of a property language, or an `IO` action that only asserts, which the logic reads as `Bool`. Or a step of
   * a Hedgehog test.
   */
  role?: 'property' | 'equation' | 'action' | 'step';
  /** A newtype of the library whose constructor is never used, and which the logic reads as the type of its field. */
  isTransparent?: boolean;
}

export interface Synonym extends Entity {
  readonly kind: 'synonym';
  readonly params: readonly Rigid[];
  expansion(): Monotype;
  /** What it stands for, if that starts with a `forall` or a context. */
  quantified(): Scheme | undefined;
  /** What it stands for as a constraint. `more` are the arguments after its parameters. */
  context(more: readonly Monotype[]): readonly Constraint[];
}

/** A class. The type of a constraint packs one type for each of its variables: see `packed`. */
export interface Class extends Entity {
  readonly kind: 'class';
  readonly variables: readonly Rigid[];
  /** Constraints on its variables. */
  readonly superclasses: Constraint[];
  /** Its functional dependencies, by the positions of its variables. */
  readonly dependencies: readonly { readonly from: readonly number[]; readonly to: readonly number[] }[];
  readonly methods: Method[];
  /** Its associated types. */
  readonly families: readonly DataType[];
}

export interface Instance extends Entity {
  readonly class: Class;
  /** `forall variables. context => class type` */
  readonly head: Scheme;
  /** The variables of each are the instance's, then the method's own. */
  readonly methods: Map<Method, Binding>;
  /** Fills `methods` in, where that has been put off. */
  elaborate?: () => void;
  readonly derived: boolean;
  /** A more specific instance may overlap it without an `OVERLAPPING` pragma. */
  readonly isOverlappable: boolean;
  /** GHC may choose it, or pass it over, before it knows which instance is the most specific. */
  readonly isIncoherent: boolean;
  /** `head` lacks the context, which could not be read. */
  hasUnreadContext?: boolean;
  /** Whether the module that declares it can see another. */
  sees(other: Instance): boolean;
}

export type Expression = { readonly place: Place } & (
  | {
      readonly kind: 'variable';
      readonly target: Exclude<Value, Missing>;
      /** Visible type applications. */
      readonly written?: readonly Monotype[];
      /**
       * Set if this is a placeholder for an unsupported expression, or is applied to one: the values which that
       * expression mentions.
       */
      readonly unread?: readonly Value[];
      typeArgs?: readonly Monotype[];
      /** For a method, the instance that was chosen here, unless it comes from a context. */
      instance?: Instance;
    }
  /** An `Integer` or a `Char`. */
  | { readonly kind: 'literal'; readonly value: bigint; readonly type: Monotype }
  | { readonly kind: 'list'; readonly items: readonly Expression[]; element?: Monotype }
  | {
      readonly kind: 'application';
      readonly fn: Expression;
      readonly args: readonly Expression[];
      /** For a function with polymorphic arguments, their schemes at this call. */
      schemes?: Scheme['polymorphic'];
    }
  /** Equations, a lambda or the alternatives of a `case`; with no arguments, a `let` or an `if`. */
  | {
      readonly kind: 'match';
      /** What to call it when no clause applies. */
      readonly what: string;
      readonly arity: number;
      readonly clauses: readonly Clause[];
      type?: Monotype;
    }
  | {
      readonly kind: 'annotated';
      readonly inner: Expression;
      readonly scheme: Scheme;
      /** The scheme has unknowns in place of variables, and only constrains the type of `inner`. */
      readonly isPartial?: boolean;
      typeArgs?: readonly Monotype[];
    }
);

export type ExpressionOf<Kind> = Expression & { readonly kind: Kind };

export interface Clause {
  readonly patterns: readonly Pattern[];
  readonly where?: Locals;
  readonly alternatives: readonly { readonly guards: readonly Guard[]; readonly body: Expression }[];
}

export type Guard =
  | { readonly kind: 'condition'; readonly value: Expression }
  | { readonly kind: 'pattern'; readonly pattern: Pattern; readonly value: Expression }
  | { readonly kind: 'let'; readonly locals: Locals };

export interface Locals {
  /** Each group of mutually recursive bindings comes after those that it uses. */
  readonly groups: readonly (readonly Binding[])[];
  /** The variables that bang patterns evaluate. */
  readonly forced: readonly ExpressionOf<'variable'>[];
}

export type Pattern = { readonly place: Place } & (
  | { readonly kind: 'wildcard' }
  | { readonly kind: 'named'; readonly parameter: Parameter; readonly inner: Pattern }
  | {
      readonly kind: 'constructor';
      readonly constructor: Constructor;
      readonly fields: readonly Pattern[];
      /** The positions of the fields in the order of matching, which for a record is the written one. */
      readonly order?: readonly number[];
    }
  | { readonly kind: 'literal'; readonly equals: ExpressionOf<'variable'>; readonly value: Expression }
  /** For a use of a pattern synonym, `view` is the matcher, and fails where it has no case. */
  | {
      readonly kind: 'view';
      readonly view: Expression;
      readonly inner: Pattern;
      readonly synonym?: PatternSynonym;
    }
  | { readonly kind: 'lazy' | 'bang'; readonly inner: Pattern; type?: Monotype }
  | { readonly kind: 'annotated'; readonly inner: Pattern; readonly type: Monotype }
);

export function newBinding(entity: Entity, local: boolean): Binding {
  return { ...entity, kind: 'binding', local, uses: new Set() };
}

export function newParameter(label: string, place: Place): Parameter {
  return { kind: 'parameter', name: label, label, place };
}

export function reference(target: Exclude<Value, Missing>, place: Place): ExpressionOf<'variable'> {
  return { kind: 'variable', target, place };
}

export function applied(fn: Expression, args: readonly Expression[], place: Place): Expression {
  if (args.length === 0) return fn;
  const nested = fn.kind === 'application' && fn.fn.kind !== 'match';
  return { kind: 'application', fn: nested ? fn.fn : fn, args: nested ? [...fn.args, ...args] : args, place };
}

export function plainClause(patterns: readonly Pattern[], body: Expression): Clause {
  return { patterns, alternatives: [{ guards: [], body }] };
}

export function variablePattern(parameter: Parameter, place: Place): Pattern {
  return { kind: 'named', parameter, inner: { kind: 'wildcard', place }, place };
}

export function subpatterns(pattern: Pattern): readonly Pattern[] {
  if (pattern.kind === 'constructor') return pattern.fields;
  return 'inner' in pattern ? [pattern.inner] : [];
}

export function parametersOf(pattern: Pattern): Parameter[] {
  const inner = subpatterns(pattern).flatMap(parametersOf);
  return pattern.kind === 'named' ? [pattern.parameter, ...inner] : inner;
}

export function canFail(pattern: Pattern): boolean {
  if (pattern.kind === 'lazy') return false;
  if (pattern.kind === 'view' && pattern.synonym) return true;
  const chooses = pattern.kind === 'constructor' && pattern.constructor.datatype.constructors.length > 1;
  return chooses || pattern.kind === 'literal' || subpatterns(pattern).some(canFail);
}

export function hasView(pattern: Pattern): boolean {
  return pattern.kind === 'view' || subpatterns(pattern).some(hasView);
}

/** Whether matching it may evaluate something. */
export function isStrict(pattern: Pattern): boolean {
  if (pattern.kind === 'wildcard' || pattern.kind === 'lazy') return false;
  return pattern.kind === 'named' || pattern.kind === 'annotated' ? isStrict(pattern.inner) : true;
}

export function selectorsOf(datatype: DataType): Binding[] {
  const selectors = datatype.constructors.flatMap((constructor) => constructor.selectors);
  return [...new Set(selectors.filter((selector) => selector !== undefined))];
}
