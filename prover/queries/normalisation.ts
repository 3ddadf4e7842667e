/** Evaluates a term, which may have variables, as far as the definitions go. It is for reading: no verdict rests on it. */
import type { Program } from '../program.ts';
import { calculate, Theory } from '../trusted/kernel/index.ts';
import type { IntegerSort, TypeDeclaration } from '../trusted/logic/declarations.ts';
import { and, equals, FALSE, or, TRUE } from '../trusted/logic/formulas.ts';
import { Names, substitute, substituteTypes } from '../trusted/logic/substitution.ts';
import {
  apply,
  type Constant,
  headName,
  lambda,
  literal,
  type Term,
  type Variable,
} from '../trusted/logic/terms.ts';
import {
  BOOL,
  isArrow,
  type NamedType,
  type Type,
  typeSubstitution,
  uncurry,
} from '../trusted/logic/types.ts';
import { Unsupported } from '../trusted/statement.ts';
import { candidates } from './candidates.ts';

/** A constructor with its fields, or a call that can go no further. */
interface Applied {
  readonly head: Constant | Variable;
  readonly args: readonly Value[];
}

interface Closure {
  readonly hint: string;
  call(arg: Value): Value;
}

/** What is `delayed` is a branch of a case analysis that is stuck. */
type Value = bigint | Applied | Closure | { delayed(): Value };

/** One call of a function, which is stuck if its own body cannot choose a case. */
interface Frame {
  isStuck: boolean;
}

type Environment = { readonly first: Value; readonly rest: Environment } | undefined;

const LARGEST_VALUE = 10_000;
const LARGEST_NUMBER = 10n ** 5000n;
/** What making a term costs, in steps. */
const QUOTING = 20;
const [NO, YES]: readonly Applied[] = [FALSE, TRUE].map((head) => ({ head, args: [] }));

const isApplied = (value: Value): value is Applied => typeof value === 'object' && 'head' in value;
const truth = (value: boolean): Value => (value ? YES : NO);

export class Normaliser {
  /** How many are left. */
  steps: number;
  readonly #program: Program;
  readonly #constants = new Map<Constant, Value>([
    [FALSE, NO],
    [TRUE, YES],
  ]);
  /** Of each constructor that has been met, among those of its type. */
  readonly #indices = new Map<Term, number>([
    [FALSE, 0],
    [TRUE, 1],
  ]);
  readonly #types = new Map<Type, TypeDeclaration>();
  /** It holds just the sorts of numbers. */
  readonly #theory = new Theory();
  #inScope: readonly Variable[] = [];

  constructor(program: Program, steps: number) {
    this.#program = program;
    this.steps = steps;
  }

  /** Throws `Unsupported` where that takes too long, or the value is too large. */
  normalise(term: Term): Term {
    this.#inScope = [...new Set([...this.#inScope, ...term.variables])];
    return this.#quote(this.#run(term, undefined, { isStuck: false }), term.type);
  }

  #spend(steps: number): void {
    if ((this.steps -= steps) < 0)
      throw new Unsupported(
        'no answer was found: the computation is too long for the steps allowed, and may never end',
      );
  }

  #run(term: Term, environment: Environment, frame: Frame): Value {
    this.#spend(1);
    switch (term.kind) {
      case 'literal':
        return term.value;
      case 'variable':
        return { head: term, args: [] };
      case 'bound':
        for (let i = 0; i < term.index; i++) environment = environment?.rest;
        return (environment as NonNullable<Environment>).first;
      case 'lambda':
        return {
          hint: term.hint,
          call: (first) => this.#run(term.body, { first, rest: environment }, frame),
        };
      case 'constant':
        if (!this.#constants.has(term)) this.#constants.set(term, this.#constant(term));
        return this.#constants.get(term) as Value;
    }
    const { head, args } = term;
    const name = head.kind === 'constant' ? head.name : '';
    const values = [this.#run(args[0], environment, frame)];
    if (head.kind === 'constant' && name.startsWith('case ')) {
      const [subject] = values;
      const index = isApplied(subject) ? this.#indices.get(subject.head) : undefined;
      const count = 1 + this.#constructors(args[0].type).length;
      if (index === undefined || args.length < count) {
        frame.isStuck = true;
        const rest = args.slice(1).map((arg) => ({ delayed: () => this.#run(arg, environment, frame) }));
        return { head, args: [subject, ...rest] };
      }
      const extra = args.slice(count).map((arg) => this.#run(arg, environment, frame));
      return this.#call(this.#run(args[1 + index], environment, frame), [
        ...(subject as Applied).args,
        ...extra,
      ]);
    }
    if (
      args.length === 2 &&
      values[0] === (name === 'or' ? YES : NO) &&
      ['and', 'or', 'implies'].includes(name)
    )
      return truth(name !== 'and');
    for (let i = 1; i < args.length; i++) values.push(this.#run(args[i], environment, frame));
    return this.#call(this.#run(head, environment, frame), values);
  }

  #call(fn: Value, args: readonly Value[]): Value {
    for (let i = 0; i < args.length; i++) {
      if (isApplied(fn)) return { head: fn.head, args: [...fn.args, ...args.slice(i)] };
      fn = (fn as Closure).call(args[i]);
    }
    return fn;
  }

  #declaration(type: Type): TypeDeclaration | undefined {
    if (type.kind !== 'named' || !type.name.includes('.')) return undefined;
    if (!this.#types.has(type)) this.#types.set(type, this.#program.type(type.name));
    return this.#types.get(type);
  }

  #constructors(type: Type): readonly { readonly name: string }[] {
    if (type === BOOL) return [FALSE, TRUE];
    const declaration = this.#declaration(type);
    return declaration?.kind === 'datatype' ? declaration.constructors : [];
  }

  #constant(head: Constant): Value {
    const { from, to } = uncurry(head.type);
    if (!head.name.includes('.'))
      return curried(
        head.name === 'let' ? 2 : from.length,
        (args) => this.#primitive(head, args) ?? { head, args },
      );
    const index = this.#constructors(to).findIndex(({ name }) => name === head.name);
    if (index >= 0) this.#indices.set(head, index);
    const definition =
      index >= 0 || head.name.startsWith('domain ') ? undefined : this.#program.constant(head.name);
    if (definition?.kind !== 'function') return { head, args: [] };
    const { params, typeParams } = definition;
    let body = substituteTypes(lambda(params, definition.body), typeSubstitution(typeParams, head.typeArgs));
    for (let i = 0; i < params.length && body.kind === 'lambda'; i++) body = body.body;
    return curried(params.length, (args) => {
      const frame = { isStuck: false };
      let environment: Environment;
      for (const first of args) environment = { first, rest: environment };
      const value = this.#run(body, environment, frame);
      return frame.isStuck ? { head, args } : value;
    });
  }

  #primitive(head: Constant, args: readonly Value[]): Value | undefined {
    const [a, b] = args;
    switch (head.name) {
      case 'let':
        return this.#call(b, [a]);
      case 'not':
        return a === YES || a === NO ? truth(a === NO) : undefined;
      case 'and':
        return a === YES || b === NO ? b : b === YES || a === NO ? a : undefined;
      case 'or':
        return a === NO || b === YES ? b : b === NO || a === YES ? a : undefined;
      case 'implies':
        return a === NO ? YES : a === YES || b === YES ? b : undefined;
      case '=':
        return this.#equal(a, b, head.typeArgs[0]);
      case 'forall':
      case 'exists':
        return this.#quantify(head, a);
      default:
        return this.#calculate(head, a, b);
    }
  }

  #equal(a: Value, b: Value, type: Type): Value | undefined {
    this.#spend(1);
    if (typeof a === 'bigint' && typeof b === 'bigint') return truth(a === b);
    if (
      isApplied(a) &&
      isApplied(b) &&
      this.#indices.has(a.head) &&
      this.#indices.has(b.head) &&
      !isArrow(type)
    ) {
      if (a.head !== b.head) return NO;
      const { from } = uncurry(a.head.type);
      let isDecided = true;
      for (const [i, field] of a.args.entries()) {
        const same = this.#equal(field, b.args[i], from[i]);
        if (same === NO) return NO;
        isDecided &&= same === YES;
      }
      return isDecided ? YES : undefined;
    }
    const [number, other] = typeof a === 'bigint' ? [a, b] : [b, a];
    if (typeof number === 'bigint')
      return number < (this.#successors(other, type)[1] ?? number) ? NO : undefined;
    const [left, right] = [this.#quote(a, type), this.#quote(b, type)];
    if (left === right) return YES;
    if (!isArrow(type) || type.args[1] !== BOOL) return undefined;
    const x = new Names(this.#inScope).fresh('x', type.args[0]);
    const points = candidates(or([apply(left, [x]), apply(right, [x])]), x);
    return (
      points &&
      this.#evaluate(and(points.map((point) => equals(apply(left, [point]), apply(right, [point])))))
    );
  }

  #evaluate(term: Term): Value {
    return this.#run(term, undefined, { isStuck: false });
  }

  /** Where only finitely many values matter, each is tried. */
  #quantify({ name, typeArgs }: Constant, range: Value): Value | undefined {
    const isUniversal = name === 'forall';
    const points = this.#under('x', typeArgs[0], (x) => {
      const body = this.#quote(this.#call(range, [{ head: x, args: [] }]), BOOL);
      if (!body.variables.includes(x)) return [body];
      const guard = !isUniversal
        ? body
        : headName(body) === 'implies' && body.kind === 'application'
          ? body.args[0]
          : TRUE;
      const values = x.type === BOOL ? [FALSE, TRUE] : candidates(guard, x);
      return values?.map((value) => substitute(body, new Map([[x, value]])));
    });
    return points && this.#evaluate((isUniversal ? and : or)(points));
  }

  #sort(type: Type): IntegerSort | undefined {
    const { symbols } = this.#theory;
    const declaration = symbols.sort(type) ? undefined : this.#declaration(type);
    if (declaration?.kind === 'integers') this.#theory.declareIntegers(declaration);
    return symbols.sort(type);
  }

  /** The two parts of `n + 2`, where `n` is a natural number that is not known. */
  #successors(value: Value, type: Type): readonly [] | readonly [Value, bigint] {
    const range = this.#sort(type)?.range;
    const isSum =
      range?.min === 0n && range.max === undefined && isApplied(value) && value.head.name === 'add';
    return isSum && typeof value.args[1] === 'bigint' ? [value.args[0], value.args[1]] : [];
  }

  #calculate(head: Constant, a: Value, b: Value | undefined): Value | undefined {
    const [type] = head.typeArgs;
    if (!head.typeArgs.every((each) => this.#sort(each))) return undefined;
    if (typeof a === 'bigint' && typeof b !== 'object') {
      const result = calculate(this.#theory.symbols, head, [a, b ?? 0n]);
      if (typeof result !== 'bigint') return result === undefined ? undefined : truth(result);
      if (result > LARGEST_NUMBER || result < -LARGEST_NUMBER) throw tooLarge();
      if (result !== BigInt.asIntN(64, result)) this.#spend(result.toString(16).length >> 3);
      return result;
    }
    if (head.name === 'add' && (a === 0n || b === 0n)) return a === 0n ? b : a;
    const [rest, count = 0n] = this.#successors(a, type);
    if (typeof b !== 'bigint' || rest === undefined) return undefined;
    const sum = head.name === 'add' ? count + b : head.name === 'subtract' ? count - b : -1n;
    return sum < 0n ? undefined : sum === 0n ? rest : { head: (a as Applied).head, args: [rest, sum] };
  }

  #under<T>(hint: string, type: Type, use: (x: Variable) => T): T {
    const outer = this.#inScope;
    const x = new Names(outer).fresh(hint, type);
    this.#inScope = [...outer, x];
    const result = use(x);
    this.#inScope = outer;
    return result;
  }

  #quote(value: Value, type: Type): Term {
    this.#spend(QUOTING);
    if (typeof value === 'bigint') return literal(value, type);
    if ('delayed' in value) return this.#quote(value.delayed(), type);
    if ('call' in value) {
      const [from, to] = (type as NamedType).args;
      return this.#under(value.hint, from, (x) => {
        const body = this.#quote(value.call({ head: x, args: [] }), to);
        return contracted(x, to === BOOL ? this.#enumerated(body, x) : body);
      });
    }
    const { from } = uncurry(value.head.type);
    const term = apply(
      value.head,
      value.args.map((arg, i) => this.#quote(arg, from[i])),
    );
    if (term.size > LARGEST_VALUE) throw tooLarge();
    return term;
  }

  /** `x = a ∨ x = b`, where the formula holds of just those values. */
  #enumerated(formula: Term, x: Variable): Term {
    const points = candidates(formula, x);
    const truths = points?.map((point) => this.#evaluate(substitute(formula, new Map([[x, point]]))));
    if (!points || truths?.some((each) => each !== YES && each !== NO)) return formula;
    return or(points.filter((_, i) => truths?.[i] === YES).map((point) => equals(x, point)));
  }
}

/** `λx. f x` is `f`, unless `f` is one of the logic's own, which have no name to be shown by. */
function contracted(x: Variable, body: Term): Term {
  if (body.kind !== 'application' || body.args.at(-1) !== x) return lambda([x], body);
  const fn = apply(body.head, body.args.slice(0, -1));
  const isPrimitive = body.head.kind === 'constant' && !/^\S+\./.test(body.head.name);
  return isPrimitive || fn.variables.includes(x) ? lambda([x], body) : fn;
}

function tooLarge(): Unsupported {
  return new Unsupported('no answer was found: a value is too large to show');
}

function curried(
  arity: number,
  finish: (args: readonly Value[]) => Value,
  args: readonly Value[] = [],
): Value {
  return args.length === arity
    ? finish(args)
    : { hint: 'x', call: (arg) => curried(arity, finish, [...args, arg]) };
}
