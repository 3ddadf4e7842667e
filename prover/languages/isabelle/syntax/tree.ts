/** Terms and types as they are written. */
import type { Entity } from '../entities.ts';
import { between, type Span } from './source.ts';

export type TypeSyntax = { readonly span: Span } & (
  | { readonly kind: 'variable'; readonly name: string; readonly classes: readonly string[] }
  | { readonly kind: 'any'; readonly classes: readonly string[] }
  /** With `builtin`, the name is `Main`'s, whatever the theory has declared. */
  | {
      readonly kind: 'named';
      readonly name: string;
      readonly args: readonly TypeSyntax[];
      readonly builtin?: true;
      /** It is a record type with these fields. `args` are their types, and then that of what extends them. */
      readonly fields?: readonly string[];
    }
);

export interface Branch {
  readonly pattern: Syntax;
  readonly body: Syntax;
}

/** Gives the constant that type inference has chosen at a use of an ambiguous notation. */
export type Choice = (use: Syntax) => Entity | undefined;

export type Syntax = {
  readonly span: Span;
  /** It has too low a priority for its place, as the `if` in `1 + if a then b else c`. Isabelle rejects that. */
  readonly lacksParentheses?: true;
} &
  /** A constant or a variable. `_` is a new variable each time. */
  (
    | { readonly kind: 'name'; readonly name: string }
    /** What a notation stands for. Where others are written alike, their types decide. */
    | {
        readonly kind: 'constant';
        readonly entity: Entity;
        readonly rivals?: readonly Entity[];
        /** Whether its operands are grouped as the priorities of the chosen constants have it. */
        readonly isGrouped?: (chosen: Choice) => boolean;
        /** Its last operand has taken an operator that could as well apply to the whole, or two operands stand side by side. */
        readonly isGreedy?: boolean;
      }
    | { readonly kind: 'number'; readonly value: bigint }
    | { readonly kind: 'character'; readonly code: number }
    | { readonly kind: 'application'; readonly fn: Syntax; readonly arg: Syntax }
    /** Binds a name, perhaps with a type, or a tuple of such. */
    | { readonly kind: 'lambda'; readonly pattern: Syntax; readonly body: Syntax }
    /** The patterns of a `let` bind as a lambda's do, even where a name is a constructor's. */
    | {
        readonly kind: 'case';
        readonly subject: Syntax;
        readonly branches: readonly Branch[];
        readonly isLet?: true;
        /** It has taken branches that could as well belong to a `case` around it. */
        readonly isGreedy?: boolean;
      }
    | { readonly kind: 'typed'; readonly term: Syntax; readonly type: TypeSyntax }
  );

export function applied(fn: Syntax, args: readonly Syntax[], span?: Span): Syntax {
  return args.reduce(
    (head, arg): Syntax => ({ kind: 'application', fn: head, arg, span: span ?? between(fn.span, arg.span) }),
    fn,
  );
}

export function spineOf(syntax: Syntax): readonly [Syntax, readonly Syntax[]] {
  if (syntax.kind === 'typed') return spineOf(syntax.term);
  if (syntax.kind !== 'application') return [syntax, []];
  const [head, args] = spineOf(syntax.fn);
  return [head, [...args, syntax.arg]];
}
