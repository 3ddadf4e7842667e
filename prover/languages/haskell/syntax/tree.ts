/** Haskell as it is written. Operators are not yet associated, and a pattern is parsed as an expression. */
import type { Place } from '../../../report.ts';
import type { Dialect } from '../dialect/dialect.ts';
import type { Token } from './lexer.ts';

/** A name as it is written. Built-in syntax has the names `[]`, `:`, `()`, `(,)`, `(,,)` … and `->`. */
export interface Name {
  readonly text: string;
  readonly qualifier?: string;
  readonly place: Place;
}

/** A construct of some extension that is parsed only in order to be reported as unsupported. */
interface UnsupportedSyntax {
  readonly kind: 'beyond';
  readonly what: string;
}

/** A type as it is written. `mark` is the strictness annotation of a field, `!` or `~`. */
export type Type = { readonly place: Place; readonly mark?: string; readonly isBracketed?: boolean } & (
  | { readonly kind: 'variable' | 'constructor'; readonly name: Name }
  | { readonly kind: 'application'; readonly fn: Type; readonly arg: Type }
  /** Three or more operands, with the operators between them. */
  | { readonly kind: 'operators'; readonly operands: readonly Type[]; readonly operators: readonly Name[] }
  | { readonly kind: 'forall'; readonly variables: readonly Name[]; readonly body: Type }
  | { readonly kind: 'context'; readonly context: readonly Type[]; readonly body: Type }
  | UnsupportedSyntax
);

export type Expression = { readonly place: Place } & (
  | { readonly kind: 'name'; readonly name: Name }
  | { readonly kind: 'integer' | 'character'; readonly value: bigint }
  | { readonly kind: 'fraction'; readonly written: string }
  | { readonly kind: 'string'; readonly codes: readonly number[] }
  | { readonly kind: 'application'; readonly fn: Expression; readonly args: readonly Expression[] }
  | { readonly kind: 'typeArgument'; readonly type: Type }
  | { readonly kind: 'operators'; readonly items: readonly OperatorItem[] }
  | { readonly kind: 'parentheses' | 'lazy' | 'bang'; readonly inner: Expression }
  | { readonly kind: 'leftSection'; readonly operator: Name; readonly operand: Expression }
  | { readonly kind: 'rightSection'; readonly operator: Name; readonly operand: Expression }
  | { readonly kind: 'lambda'; readonly clauses: readonly Clause[] }
  | { readonly kind: 'let'; readonly declarations: readonly Declaration[]; readonly body: Expression }
  | { readonly kind: 'if'; readonly condition: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly kind: 'multiWayIf'; readonly alternatives: readonly Alternative[] }
  | { readonly kind: 'case'; readonly subject: Expression; readonly clauses: readonly Clause[] }
  | { readonly kind: 'do'; readonly statements: readonly Statement[] }
  | { readonly kind: 'tuple'; readonly items: readonly (Expression | undefined)[] }
  /** OverloadedLists leaves alone a list or a range that `isPlain`. */
  | { readonly kind: 'list'; readonly items: readonly Expression[]; readonly isPlain?: boolean }
  | {
      readonly kind: 'range';
      readonly from: Expression;
      readonly next?: Expression;
      readonly to?: Expression;
      readonly isPlain?: boolean;
    }
  | { readonly kind: 'comprehension'; readonly item: Expression; readonly statements: readonly Statement[] }
  | { readonly kind: 'annotated'; readonly inner: Expression; readonly type: Type }
  | {
      readonly kind: 'record';
      readonly subject: Expression;
      readonly fields: readonly Field[];
      readonly rest: boolean;
    }
  /** The function that `.field` stands for. */
  | { readonly kind: 'selection'; readonly field: string }
  | { readonly kind: 'wildcard' }
  | { readonly kind: 'as'; readonly name: Name; readonly inner: Expression }
  | { readonly kind: 'view'; readonly view: Expression; readonly inner: Expression }
  | UnsupportedSyntax
);

export type ExpressionOf<Kind> = Expression & { readonly kind: Kind };

export type OperatorItem =
  | { readonly kind: 'operand'; readonly operand: Expression }
  | { readonly kind: 'operator'; readonly name: Name }
  | { readonly kind: 'minus'; readonly place: Place };

export interface Field {
  readonly name: Name;
  readonly value: Expression;
}

/** A step of a `do` block, a guard, or a qualifier of a comprehension. */
export type Statement =
  | { readonly kind: 'bind'; readonly pattern: Expression; readonly value: Expression }
  | { readonly kind: 'let'; readonly declarations: readonly Declaration[] }
  | { readonly kind: 'expression'; readonly value: Expression };

export interface Alternative {
  readonly guards: readonly Statement[];
  readonly body: Expression;
}

export interface Clause {
  readonly patterns: readonly Expression[];
  readonly alternatives: readonly Alternative[];
  readonly where: readonly Declaration[];
  readonly place: Place;
}

export interface Fixity {
  readonly associativity: 'left' | 'right' | 'none';
  readonly precedence: number;
}

export interface Constructor {
  readonly name: Name;
  readonly fields: readonly { readonly name?: Name; readonly type: Type }[];
  /** Existential variables and a context, where it has either. */
  readonly hidden?: { readonly variables: readonly Name[]; readonly constrained: boolean };
  readonly infix?: boolean;
  /** In GADT syntax. */
  readonly result?: Type;
}

export interface TypeHead {
  readonly name: Name;
  readonly params: readonly Name[];
}

/** An equation of a type family. */
export interface Equation {
  readonly left: Type;
  readonly right: Type;
}

export type Declaration = { readonly place: Place } & (
  | { readonly kind: 'signature'; readonly names: readonly Name[]; readonly type: Type }
  /** It speaks of the values in `names` and the types in `types`, as far as there are any of those names. */
  | {
      readonly kind: 'fixity';
      readonly names: readonly Name[];
      readonly types: readonly Name[];
      readonly fixity: Fixity;
    }
  | { readonly kind: 'function'; readonly name: Name; readonly clauses: readonly Clause[] }
  | { readonly kind: 'pattern'; readonly pattern: Expression; readonly clause: Clause }
  | (TypeHead & {
      readonly kind: 'data';
      readonly newtype: boolean;
      readonly context: readonly Type[];
      readonly constructors: readonly Constructor[];
      readonly deriving: readonly Derived[];
    })
  | (TypeHead & { readonly kind: 'synonym'; readonly type: Type })
  | (TypeHead & {
      readonly kind: 'class';
      readonly context: readonly Type[];
      readonly dependencies: readonly { readonly from: readonly Name[]; readonly to: readonly Name[] }[];
      readonly body: readonly Declaration[];
    })
  | {
      readonly kind: 'patternSignature' | 'defaultSignature';
      readonly names: readonly Name[];
      readonly type: Type;
    }
  | {
      readonly kind: 'patternSynonym';
      readonly name: Name;
      readonly params: readonly Name[];
      readonly pattern: Expression;
      /** It is written with `=`, so that its pattern is also an expression. */
      readonly isTwoWay: boolean;
      /** Its equations as an expression, after `where`. */
      readonly builder?: readonly Clause[];
    }
  /** Only a closed family has `equations`. */
  | (TypeHead & { readonly kind: 'family'; readonly equations?: readonly Equation[] })
  | (Equation & { readonly kind: 'equation' })
  /** `overlap` is the name of its pragma. */
  | {
      readonly kind: 'instance';
      readonly head: Type;
      readonly overlap?: string;
      readonly body: readonly Declaration[];
    }
  | { readonly kind: 'deriving'; readonly head: Type; readonly overlap?: string; readonly strategy: Strategy }
  | { readonly kind: 'default'; readonly types: readonly Type[] }
  | { readonly kind: 'foreign'; readonly name: Name; readonly entity: string; readonly type: Type }
  | Unread
  | UnsupportedSyntax
);

/**
 * A declaration that could not be read, because of an error, an undecided `#if` or a splice. It lists what the
 * declaration may affect, all of which is then unsupported.
 */
export interface Unread {
  readonly kind: 'unread';
  readonly reason: string;
  /** It looks like an equation or a signature of each of these. */
  readonly defines: readonly Name[];
  /** It may be a part of the definition of any of these, or give it a fixity. */
  readonly names: readonly Name[];
  readonly mayDefault: boolean;
  /** It may stand for any declarations, as a splice does. */
  readonly isOpaque: boolean;
  /** It may declare an instance of a class of one of these names, or of any. */
  readonly instances?: { readonly classes?: readonly string[]; readonly overlaps: boolean };
}

export type DeclarationOf<Kind> = Declaration & { readonly kind: Kind };

/** A deriving strategy. A type stands for `via` that type. */
export type Strategy = 'unstated' | 'stock' | 'newtype' | 'anyclass' | Type;

export interface Derived {
  readonly class: Type;
  readonly strategy: Strategy;
}

/** An entry of an import or export list. `children` is `all` for `T (..)`. */
export interface Listed {
  readonly kind: 'value' | 'type' | 'module';
  readonly name: Name;
  readonly children: readonly Name[] | 'all';
  /** The names beside the dots of `T (.., P)`. */
  readonly bundled?: readonly Name[];
  /** It is a type without brackets: `T`, unlike `T ()`. */
  readonly isBare?: boolean;
}

export interface Import {
  readonly module: Name;
  readonly package?: string;
  /** Why it is not known what it brings into scope. */
  readonly doubt?: string;
  readonly qualified: boolean;
  readonly alias: string;
  readonly hiding: boolean;
  readonly names?: readonly Listed[];
}

export interface Module {
  readonly name: Name;
  readonly dialect: Dialect;
  /** None for a module that was packed. */
  readonly tokens: readonly Token[];
  readonly exports?: readonly Listed[];
  /** It may export more, or less, than `exports` says. */
  readonly hasUnreadExports?: boolean;
  /** One of its kinds, which are left out, may have a variable. */
  readonly mayBindKinds?: boolean;
  readonly imports: readonly Import[];
  readonly declarations: readonly Declaration[];
}

export function isConstructorName(text: string): boolean {
  return /^[\p{Lu}\p{Lt}:([]/u.test(text);
}

export function isOperatorName(text: string): boolean {
  return !/^[\p{L}_([]/u.test(text);
}

export function tupleName(width: number): string {
  return `(${','.repeat(Math.max(0, width - 1))})`;
}

/** The name of the type and the constructor of unboxed tuples. No source can write it. */
export function unboxedTupleName(width: number): string {
  return `Tuple#${width}`;
}

export function isUnboxedTupleName(text: string): boolean {
  return /^Tuple#\d+$/.test(text);
}

export function written({ qualifier, text }: Pick<Name, 'qualifier' | 'text'>): string {
  return qualifier ? `${qualifier}.${text}` : text;
}
