/**
 * The lazy machine: call-by-need evaluation on a stack of its own, so that deep recursion does not overflow
 * JavaScript's. Narrowing, the prompt and Isabelle's `value` all run on it. They differ in their `Semantics`, which
 * says what becomes of anything that the definitions leave open. No verdict rests on the machine.
 */
import { calculate, type Symbols } from '../../trusted/kernel/index.ts';
import type { FunctionDefinition } from '../../trusted/logic/declarations.ts';
import type { Constant, Term, Variable } from '../../trusted/logic/terms.ts';
import { join, type Reason } from './reasons.ts';
import { type Code, Constructed, type Environment, type Step, Thunk, type Whnf } from './values.ts';

export interface Definitions extends Pick<Symbols, 'datatype' | 'sort'> {
  definition(name: string): Pick<FunctionDefinition, 'typeParams' | 'params' | 'body'> | undefined;
}

/** Too many steps, too deep a stack, a value that needs itself, or too large a number. */
export type Limit = 'steps' | 'depth' | 'cycle' | 'number';

export interface Semantics {
  /** How many frames the stack may hold. */
  readonly depth: number;
  /**
   * For terms with free variables. Arguments are evaluated before a call, and a call whose body cannot choose a case
   * stays as it is: `rev xs` is not unfolded into a `case`.
   */
  readonly keepsStuckCalls?: boolean;
  readonly memo?: Memo;
  /** The value of a variable, of a constant with no definition, or of a primitive that the machine cannot calculate. */
  open(head: Constant | Variable, args: readonly Thunk[]): Step;
  /** Whether two values are equal, where their constructors and numbers do not tell. */
  equate(left: Whnf, right: Whnf): Step;
  /** Throws. For `steps` it may instead add to the machine's fuel. */
  exceed(limit: Limit): void;
}

/** Keeps thunks from one evaluation to the next, for a client that evaluates a term on many similar inputs. */
export interface Memo {
  /** Whether the calls of a function are worth keeping. */
  keepsCallsOf(name: string): boolean;
  /** Makes the thunks that run `code`: the same one whenever the term's variables stand for the same thunks. */
  thunksOf(term: Term, code: Code): (environment: Environment) => Thunk;
  evaluated(thunk: Thunk): void;
}

/** What to do with the next value: store it in a thunk, or go on with it. */
type Frame = Thunk | ((value: Whnf) => Step);

const LARGEST_NUMBER = 10n ** 5000n;
const LEAST_NUMBER = -LARGEST_NUMBER;

export class Machine {
  /** The steps that are left. */
  fuel = 0;
  /** What the evaluation under way has depended on so far. */
  reason: Reason = undefined;
  readonly definitions: Definitions;
  readonly semantics: Semantics;
  readonly #stack: Frame[] = [];

  constructor(definitions: Definitions, semantics: Semantics) {
    this.definitions = definitions;
    this.semantics = semantics;
  }

  /** Evaluates to weak head normal form. Only after a throw with a `memo` can the same thunks be evaluated again. */
  force(step: Step): Whnf {
    const stack = this.#stack;
    const base = stack.length;
    try {
      return this.#run(step, base);
    } catch (thrown) {
      while (stack.length > base) {
        const frame = stack.pop();
        if (frame instanceof Thunk) frame.isRunning = false;
      }
      throw thrown;
    }
  }

  /** Has the next value go to `next`. The caller then returns the step that gives this value. */
  push(next: (value: Whnf) => Step): void {
    this.#stack.push(next);
  }

  /** Runs code from the machine's loop, so that a tail call takes no room on either stack. */
  jump(code: Code, environment: Environment): Step {
    // The recursive calls are then thunks, which return to the loop anyway.
    if (this.semantics.memo) return code(environment);
    this.#stack.push(() => code(environment));
    return true;
  }

  /**
   * `first && second`, or `first || second` where `decisive` is true, once `first` has not settled it. If `second`
   * does, the result does not depend on `first`. `before` is the reason from before `first` was evaluated.
   */
  connect(decisive: boolean, before: Reason, second: Code, environment: Environment): Step {
    const both = this.reason;
    if (both !== before) {
      this.reason = undefined;
      this.push((result) => {
        this.reason = join(result === decisive ? before : both, this.reason);
        return result;
      });
    }
    return second(environment);
  }

  /** Compares from left to right, up to the first difference. That alone is then the reason for the result. */
  equal(left: Whnf, right: Whnf): Step {
    if (typeof left !== 'object' && typeof right !== 'object') return left === right;
    if (!(left instanceof Constructed && right instanceof Constructed))
      return this.semantics.equate(left, right);
    if (left.index !== right.index) return false;
    const before = this.reason;
    const from = (i: number, all: Reason, isDecided: boolean): Step => {
      if (i === left.args.length) {
        this.reason = all;
        return isDecided || this.semantics.equate(left, right);
      }
      // With a memo, the two sides often share a part of the input, which then need not be chosen.
      if (this.semantics.memo && left.args[i] === right.args[i]) return from(i + 1, all, isDecided);
      this.reason = undefined;
      this.push((same) => {
        if (same !== false) return from(i + 1, join(all, this.reason), isDecided && same === true);
        this.reason = join(before, this.reason);
        return false;
      });
      this.push((a) => (this.push((b) => this.equal(a, b)), right.args[i]));
      return left.args[i];
    };
    return from(0, before, true);
  }

  /** An operation on integers. Undefined where it has no value, as for a division by zero. */
  calculate(head: Constant, numbers: readonly bigint[]): bigint | boolean | undefined {
    const result = calculate(this.definitions, head, numbers);
    if (typeof result === 'bigint' && result !== BigInt.asIntN(64, result)) {
      if (result > LARGEST_NUMBER || result < LEAST_NUMBER) this.semantics.exceed('number');
      this.fuel -= result.toString(16).length >> 3;
    }
    return result;
  }

  #run(step: Step, base: number): Whnf {
    const { semantics } = this;
    const { memo, depth } = semantics;
    const stack = this.#stack;
    for (;;) {
      if (--this.fuel < 0) semantics.exceed('steps');
      if (stack.length > depth) semantics.exceed('depth');
      if (step instanceof Thunk) {
        const { value, environment } = step;
        if (value === undefined) {
          if (step.isRunning) semantics.exceed('cycle');
          // Without a memo no thunk runs twice, and its environment would only hold on to memory.
          if (!memo) step.environment = undefined;
          step.isRunning = true;
          step.reason = this.reason;
          this.reason = undefined;
          stack.push(step);
          step = step.code(environment);
          continue;
        }
        this.reason = join(this.reason, step.reason);
        step = value;
      }
      if (stack.length === base) return step;
      const frame = stack.pop() as Frame;
      if (typeof frame === 'function') step = frame(step);
      else {
        const outer = frame.reason;
        frame.value = step;
        frame.reason = this.reason;
        frame.isRunning = false;
        memo?.evaluated(frame);
        this.reason = join(outer, this.reason);
      }
    }
  }
}
