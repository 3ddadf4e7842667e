/** What the readers of the built-in forms of terms need of the parser, and of each other. */
import type { Scope } from '../scope.ts';
import type { Span } from './source.ts';
import type { Syntax } from './tree.ts';
import type { Words } from './words.ts';

/** The priority of a form that reaches as far to the right as it can. */
export const BINDER = 10;

/**
 * Tells the parser to stop before the next delimiter, which belongs to the enclosing notation even if it is also an
 * operator.
 */
export type Stop = () => boolean;

/** The parser of whole terms, which reads the parts of a form. */
export interface Parser {
  readonly words: Words;
  readonly scope: Scope;
  term(least: number, stop?: Stop): Syntax;
  until(...delimiters: readonly string[]): Syntax;
}

export interface Grammar {
  readonly parser: Parser;
  /** Reads what a binder binds. */
  readonly patterns: () => readonly Syntax[];
  /** One of `Main`'s constants, applied. */
  readonly main: (name: string, args: readonly Syntax[], span: Span) => Syntax;
}
