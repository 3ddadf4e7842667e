/** The values of the lazy machine, and the thunks that stand for values not yet computed. */
import type { Constant, Lambda, Variable } from '../../trusted/logic/terms.ts';
import type { Reason } from './reasons.ts';

/** A value in weak head normal form: its outermost shape is known, and its parts are thunks. */
export type Whnf = boolean | bigint | Constructed | Closure | Neutral | SymbolicNumber;

/** What a piece of code leaves the machine with: a value, or the thunk to evaluate next. */
export type Step = Whnf | Thunk;

/** The thunks of the bound variables, the innermost first. */
export type Environment = { readonly first: Thunk; readonly rest: Environment } | undefined;

export type Code = (environment: Environment) => Step;

/** A constructor with its fields. */
export class Constructed {
  readonly head: Constant;
  /** The constructor's position in its datatype. */
  readonly index: number;
  readonly args: readonly Thunk[];

  constructor(head: Constant, index: number, args: readonly Thunk[]) {
    this.head = head;
    this.index = index;
    this.args = args;
  }
}

export class Closure {
  readonly term: Lambda;
  readonly body: Code;
  readonly environment: Environment;

  constructor(term: Lambda, body: Code, environment: Environment) {
    this.term = term;
    this.body = body;
    this.environment = environment;
  }
}

/** An application that cannot be reduced, such as `xs @ [a]` for a free variable `xs`. */
export class Neutral {
  readonly head: Constant | Variable;
  readonly args: readonly Thunk[];

  constructor(head: Constant | Variable, args: readonly Thunk[]) {
    this.head = head;
    this.args = args;
  }
}

/** A number that depends on unknowns. The machine only passes it on. */
export interface SymbolicNumber {
  readonly isSymbolic: true;
}

let thunks = 0;

export class Thunk {
  readonly id = thunks++;
  readonly code: Code;
  environment: Environment;
  value: Whnf | undefined = undefined;
  /** What the value depends on. While the thunk runs, it holds the reason of the evaluation that waits for it. */
  reason: Reason = undefined;
  isRunning = false;

  constructor(code: Code, environment?: Environment) {
    this.code = code;
    this.environment = environment;
  }

  forget(): void {
    this.value = undefined;
  }
}

export function thunkOf(value: Whnf): Thunk {
  return new Thunk(() => value);
}
