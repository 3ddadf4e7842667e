/**
 * Evaluates a term with free variables on the lazy machine, as far as the definitions go: `rev (a # xs)` becomes
 * `rev xs @ [a]`. What cannot be reduced stays as a neutral value, which is simplified a little and read back as a term.
 */
import { applied, Compiler } from '../evaluate/lazy/compiler.ts';
import { type Limit, Machine, type Semantics } from '../evaluate/lazy/machine.ts';
import {
  Closure,
  Constructed,
  Neutral,
  type Step,
  Thunk,
  thunkOf,
  type Whnf,
} from '../evaluate/lazy/values.ts';
import type { Program } from '../program.ts';
import { Theory } from '../trusted/kernel/index.ts';
import { and, caseName, equals, FALSE, operands, or, TRUE } from '../trusted/logic/formulas.ts';
import { Names, substitute } from '../trusted/logic/substitution.ts';
import {
  apply,
  type Constant,
  headOf,
  lambda,
  literal,
  type Term,
  type Variable,
  variable,
} from '../trusted/logic/terms.ts';
import { arrow, BOOL, isArrow, type Type, uncurry } from '../trusted/logic/types.ts';
import { Unsupported } from '../trusted/statement.ts';
import { declarationsOf } from './declarations.ts';
import { finiteSupport } from './finite-support.ts';

const LARGEST_VALUE = 10_000;
/** What reading back one symbol of a value costs, in steps. */
const READING = 20;
const STEPS_BETWEEN_POLLS = 50_000;

const TOO_LARGE = 'no answer was found: a value is too large to show';
export const TOO_DEEP = 'no answer was found: the computation nests too deeply, and may never end';
const MESSAGES: Record<Limit, string> = {
  steps: 'no answer was found: the computation is too long for the steps allowed, and may never end',
  depth: TOO_DEEP,
  cycle: TOO_DEEP,
  number: TOO_LARGE,
};

export class PartialEvaluator implements Semantics {
  readonly depth = 200_000;
  readonly keepsStuckCalls = true;
  readonly #program: Program;
  readonly #machine: Machine;
  readonly #compiler: Compiler;
  readonly #outOfTime: () => boolean;
  /** The steps that the machine has not been given yet. */
  #reserve: number;
  #inScope: readonly Variable[] = [];

  constructor(program: Program, steps: number, outOfTime = (): boolean => false) {
    this.#program = program;
    this.#machine = new Machine(declarationsOf(program), this);
    this.#compiler = new Compiler(this.#machine);
    this.#outOfTime = outOfTime;
    this.#machine.fuel = Math.min(steps, STEPS_BETWEEN_POLLS);
    this.#reserve = steps - this.#machine.fuel;
  }

  get stepsLeft(): number {
    return this.#reserve + this.#machine.fuel;
  }

  /** Throws `Unsupported` where that takes too long, or the value is too large. */
  normalise(term: Term): Term {
    this.#inScope = [...new Set([...this.#inScope, ...term.variables])];
    return this.#readBack(this.#compiler.thunk(term), term.type);
  }

  open(head: Constant | Variable, args: readonly Thunk[]): Step {
    if (head.kind === 'variable') return new Neutral(head, args);
    // This throws if the definition is unsupported. The domain of a function has no declaration of its own.
    if (args.length === 0 && !head.name.startsWith('domain ')) this.#program.constant(head.name);
    return this.#simplify(head, args) ?? new Neutral(head, args);
  }

  equate(left: Whnf, right: Whnf): Step {
    const type = typeOf((typeof left === 'object' ? left : right) as Closure | Constructed | Neutral);
    const x = variable('x', type);
    const head = headOf(equals(x, x)) as Constant;
    return this.#equal(left, right, type) ?? new Neutral(head, [left, right].map(thunkOf));
  }

  exceed(limit: Limit): void {
    if (limit !== 'steps' || this.#reserve === 0 || this.#outOfTime()) throw new Unsupported(MESSAGES[limit]);
    const more = Math.min(this.#reserve, STEPS_BETWEEN_POLLS);
    this.#reserve -= more;
    this.#machine.fuel += more;
  }

  /** A primitive whose first operand, or for arithmetic either operand, is neutral. */
  #simplify(head: Constant, [a, b]: readonly Thunk[]): Step | undefined {
    const machine = this.#machine;
    switch (head.name) {
      case 'and':
      case 'or': {
        const second = machine.force(b);
        return typeof second !== 'boolean' ? undefined : second === (head.name === 'or') ? second : a;
      }
      case 'implies':
        return machine.force(b) === true || undefined;
      case 'forall':
      case 'exists':
        return this.#quantify(head, machine.force(a));
      case 'add':
      case 'subtract':
        return this.#offset(head, machine.force(a), machine.force(b));
      default:
        return undefined;
    }
  }

  /** `n + 1` is not 0, a term equals itself, and two finite sets are compared member by member. */
  #equal(a: Whnf, b: Whnf, type: Type): Step | undefined {
    if (a instanceof Constructed && b instanceof Constructed) return undefined;
    const [number, other] = typeof a === 'bigint' ? [a, b] : [b, a];
    if (typeof number === 'bigint')
      return number < (this.#successors(other, type)?.count ?? number) ? false : undefined;
    const [left, right] = [this.#readBack(a, type), this.#readBack(b, type)];
    if (left === right) return true;
    if (!isArrow(type) || type.args[1] !== BOOL) return undefined;
    const x = new Names(this.#inScope).fresh('x', type.args[0]);
    const points = finiteSupport(or([apply(left, [x]), apply(right, [x])]), x);
    return (
      points &&
      this.#compiler.thunk(and(points.map((point) => equals(apply(left, [point]), apply(right, [point])))))
    );
  }

  /** Where only finitely many values matter, each is tried. */
  #quantify({ name, typeArgs }: Constant, range: Whnf): Step | undefined {
    const isUniversal = name === 'forall';
    const instances = this.#under(range, 'x', typeArgs[0], BOOL, (x, body) => {
      if (!body.variables.includes(x)) return [body];
      const guard = isUniversal ? (operands('implies', body)?.[0] ?? TRUE) : body;
      const values = x.type === BOOL ? [FALSE, TRUE] : finiteSupport(guard, x);
      return values?.map((value) => substitute(body, new Map([[x, value]])));
    });
    return instances && this.#compiler.thunk((isUniversal ? and : or)(instances));
  }

  /** Takes `n + 2` apart, where `n` is an unknown natural number. */
  #successors(value: Whnf, type: Type): { readonly sum: Neutral; readonly count: bigint } | undefined {
    const range = this.#machine.definitions.sort(type)?.range;
    if (range?.min !== 0n || range.max !== undefined) return undefined;
    if (!(value instanceof Neutral) || value.head.name !== 'add') return undefined;
    const count = this.#machine.force(value.args[1]);
    return typeof count === 'bigint' ? { sum: value, count } : undefined;
  }

  /** `n + 0` is `n`, and `(n + 2) - 1` is `n + 1`. */
  #offset({ name, typeArgs }: Constant, a: Whnf, b: Whnf): Step | undefined {
    if (name === 'add' && (a === 0n || b === 0n)) return a === 0n ? b : a;
    const successors = this.#successors(a, typeArgs[0]);
    if (typeof b !== 'bigint' || !successors) return undefined;
    const { head, args } = successors.sum;
    const count = name === 'add' ? successors.count + b : successors.count - b;
    return count < 0n ? undefined : count === 0n ? args[0] : new Neutral(head, [args[0], thunkOf(count)]);
  }

  /** Applies a function to a fresh variable, and hands on the variable and the term of the result. */
  #under<T>(fn: Whnf, hint: string, from: Type, to: Type, use: (x: Variable, body: Term) => T): T {
    const outer = this.#inScope;
    const x = new Names(outer).fresh(hint, from);
    this.#inScope = [...outer, x];
    const result = use(x, this.#readBack(new Thunk(() => applied(fn, thunkOf(new Neutral(x, [])))), to));
    this.#inScope = outer;
    return result;
  }

  #readBack(step: Step, type: Type): Term {
    this.#machine.fuel -= READING;
    const value = this.#machine.force(step);
    if (typeof value === 'boolean') return value ? TRUE : FALSE;
    if (typeof value === 'bigint') return literal(value, type);
    if (value instanceof Closure) {
      const { hint, domain, body } = value.term;
      return this.#under(value, hint, domain, body.type, (x, result) =>
        etaContracted(x, body.type === BOOL ? this.#enumerated(result, x) : result),
      );
    }
    const { head, args } = value as Constructed | Neutral;
    const { from } = uncurry(head.type);
    const term = apply(
      head,
      args.map((arg, i) => this.#readBack(arg, from[i])),
    );
    if (term.size > LARGEST_VALUE) throw new Unsupported(TOO_LARGE);
    return term;
  }

  /** `x = a ∨ x = b`, where the formula holds of just those values. */
  #enumerated(formula: Term, x: Variable): Term {
    const points = finiteSupport(formula, x);
    const truths = points?.map((point) =>
      this.#machine.force(this.#compiler.thunk(substitute(formula, new Map([[x, point]])))),
    );
    if (!points || truths?.some((each) => typeof each !== 'boolean')) return formula;
    return or(points.filter((_, i) => truths?.[i]).map((point) => equals(x, point)));
  }
}

function typeOf(value: Closure | Constructed | Neutral): Type {
  if (value instanceof Closure) return value.term.type;
  const { from, to } = uncurry(value.head.type);
  return arrow(from.slice(value.args.length), to);
}

/** `λx. f x` is `f`, unless `f` is a constant of the logic or a case analysis, which have no name to be shown by. */
function etaContracted(x: Variable, body: Term): Term {
  if (body.kind !== 'application' || body.args.at(-1) !== x) return lambda([x], body);
  const fn = apply(body.head, body.args.slice(0, -1));
  return isNameless(body.head) || fn.variables.includes(x) ? lambda([x], body) : fn;
}

function isNameless(head: Term): boolean {
  if (head.kind !== 'constant') return false;
  const [subject] = uncurry(head.type).from;
  const isCase = subject.kind === 'named' && head.name === caseName(subject.name);
  return isCase || new Theory().symbols.entry(head.name) !== undefined;
}
