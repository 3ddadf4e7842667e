/** Runs a closed term by need, as Haskell does. The stack is its own, so a deep recursion does not overflow the host's. */
import type { Program } from '../program.ts';
import { calculate, Theory } from '../trusted/kernel/index.ts';
import type { Datatype, TypeDeclaration } from '../trusted/logic/declarations.ts';
import { FALSE, NOT, TRUE } from '../trusted/logic/formulas.ts';
import { substituteTypes } from '../trusted/logic/substitution.ts';
import {
  apply,
  bound,
  type Constant,
  headName,
  lambda,
  literal,
  type Term,
  variable,
} from '../trusted/logic/terms.ts';
import { BOOL, type Type, typeSubstitution, uncurry } from '../trusted/logic/types.ts';
import { located } from '../trusted/places.ts';
import { Unsupported } from '../trusted/statement.ts';

type Environment = { readonly first: Thunk; readonly rest: Environment } | undefined;

/** Once it has a value, it lets go of its term and environment. */
interface Thunk {
  term: Term | undefined;
  environment: Environment;
  value: Value | undefined;
}

interface Data {
  readonly kind: 'data';
  readonly head: Constant;
  readonly index: number;
  readonly fields: readonly Thunk[];
}

/** A constructor or one of the logic's constants, with the arguments that it has been given so far. */
interface Builtin {
  readonly kind: 'builtin';
  readonly arity: number;
  readonly args: readonly Thunk[];
  readonly finish: (args: readonly Thunk[]) => Thunk;
}

type Value =
  | bigint
  | Data
  | Builtin
  | { readonly kind: 'closure'; readonly body: Term; readonly environment: Environment }
  /** It ends the run, if anything looks at it. */
  | { readonly kind: 'failure'; readonly message: string };

/** What is to be done with a value: apply it, store it, or go on to the thunk that a function chooses. */
type Frame = { readonly arg: Thunk } | { readonly update: Thunk } | ((value: Value) => Thunk);

/** These two bound the memory that a run can hold on to. */
const MOST_STEPS = 15_000_000;
const DEEPEST = 1_000_000;
const STEPS_BETWEEN_POLLS = 4096;
const LARGEST_NUMBER = 10n ** 5000n;
const LEAST_NUMBER = -LARGEST_NUMBER;
/** How many constructors of a value are shown. */
const MOST_PARTS = 500;

const ready = (value: Value): Thunk => ({ term: undefined, environment: undefined, value });
const delayed = (term: Term, environment?: Environment): Thunk => ({ term, environment, value: undefined });
const failure = (message: string): Thunk => ready({ kind: 'failure', message });
/** One thunk of an environment applied to the next. A run takes no notice of the types. */
const FIRST_ON_SECOND = apply(bound(0, NOT.type), [bound(1, BOOL)]);
const TRUTH_VALUES = { constructors: [FALSE, TRUE].map(({ name }) => ({ name, fields: [] })) };
const [NO, YES] = [FALSE, TRUE].map((head, index) => ready({ kind: 'data', head, index, fields: [] }));

export class Machine {
  /** A value was too large, and ends in an ellipsis. */
  isCut = false;
  readonly #program: Program;
  readonly #outOfTime: () => boolean;
  readonly #constants = new Map<Constant, Thunk>([
    [FALSE, NO],
    [TRUE, YES],
  ]);
  readonly #types = new Map<Type, TypeDeclaration | undefined>();
  /** It holds just the sorts of numbers. */
  readonly #theory = new Theory();
  readonly #stack: Frame[] = [];
  #steps = 0;
  #parts = 0;

  constructor(program: Program, outOfTime: () => boolean) {
    this.#program = program;
    this.#outOfTime = outOfTime;
  }

  /** Throws `Unsupported` on a crash, and where it takes too long. */
  valueOf(term: Term): Term {
    return this.#quote(delayed(term), term.type);
  }

  #quote(thunk: Thunk, type: Type): Term {
    const value = this.#force(thunk);
    if (typeof value === 'bigint') return literal(value, type);
    if (value.kind !== 'data') return variable('<function>', type);
    if (value.fields.length > 0 && ++this.#parts > MOST_PARTS) {
      this.isCut = true;
      return variable('…', type);
    }
    const { from } = uncurry(value.head.type);
    return apply(
      value.head,
      value.fields.map((field, i) => this.#quote(field, from[i])),
    );
  }

  #force(thunk: Thunk): Value {
    const stack = this.#stack;
    for (;;) {
      if (++this.#steps % STEPS_BETWEEN_POLLS === 0) this.#poll();
      const { term, environment, value } = thunk;
      if (value !== undefined) {
        if (typeof value === 'object' && value.kind === 'failure') throw new Unsupported(value.message);
        const frame = stack.pop();
        if (!frame) return value;
        if (typeof frame === 'function') thunk = frame(value);
        else if ('arg' in frame) thunk = this.#call(value, frame.arg);
        else frame.update.value = value;
      } else if (term) {
        thunk.term = thunk.environment = undefined;
        stack.push({ update: thunk });
        thunk = this.#enter(term, environment);
      } else throw new Unsupported('the evaluation never ends: a value is defined in terms of itself');
    }
  }

  #poll(): void {
    if (this.#stack.length > DEEPEST)
      throw new Unsupported('the evaluation nests too deeply, and may never end');
    if (this.#steps > MOST_STEPS || this.#outOfTime())
      throw new Unsupported('the evaluation was stopped as it took too long, and may never end');
  }

  /** Pushes the term's arguments, and gives its head. */
  #enter(term: Term, environment: Environment): Thunk {
    if (term.kind !== 'application') return this.#thunk(term, environment);
    const { head, args } = term;
    const datatype = headName(term)?.startsWith('case ') ? this.#datatype(args[0].type) : undefined;
    const own = datatype ? 1 + datatype.constructors.length : 0;
    for (let i = args.length - 1; i >= own; i--) this.#stack.push({ arg: this.#thunk(args[i], environment) });
    if (!datatype) return this.#thunk(head, environment);
    const subject = this.#thunk(args[0], environment);
    const branch = (index: number, fields: readonly Thunk[]): Thunk => {
      for (let i = fields.length - 1; i >= 0; i--) this.#stack.push({ arg: fields[i] });
      return this.#enter(args[1 + index], environment);
    };
    if (!datatype.irrefutable)
      return this.#then(subject, (value) => branch((value as Data).index, (value as Data).fields));
    const unwrap = builtin(1, ([whole]) => this.#then(whole, (value) => (value as Data).fields[0]));
    return branch(0, [
      delayed(FIRST_ON_SECOND, { first: unwrap, rest: { first: subject, rest: undefined } }),
    ]);
  }

  #thunk(term: Term, environment: Environment): Thunk {
    switch (term.kind) {
      case 'literal':
        return ready(term.value);
      case 'lambda':
        return ready({ kind: 'closure', body: term.body, environment });
      case 'bound':
        for (let i = 0; i < term.index; i++) environment = environment?.rest;
        return (environment as NonNullable<Environment>).first;
      case 'constant': {
        let known = this.#constants.get(term);
        if (!known) this.#constants.set(term, (known = this.#constant(term)));
        return known;
      }
      case 'variable':
        throw new Unsupported(`${term.name} has no value`);
      case 'application':
        return delayed(term, environment);
    }
  }

  #call(fn: Value, arg: Thunk): Thunk {
    if (typeof fn === 'object' && fn.kind === 'closure')
      return this.#enter(fn.body, { first: arg, rest: fn.environment });
    const { arity, args, finish } = fn as Builtin;
    return builtin(arity, finish, [...args, arg]);
  }

  /** Evaluates the thunk, and goes on with its value. */
  #then(thunk: Thunk, next: (value: Value) => Thunk): Thunk {
    this.#stack.push(next);
    return thunk;
  }

  #datatype(type: Type): Pick<Datatype, 'constructors' | 'irrefutable'> | undefined {
    if (type === BOOL) return TRUTH_VALUES;
    const declaration = this.#declaration(type);
    return declaration?.kind === 'datatype' ? declaration : undefined;
  }

  #declaration(type: Type): TypeDeclaration | undefined {
    if (!this.#types.has(type))
      this.#types.set(
        type,
        type.kind === 'named' && type.name.includes('.') ? this.#program.type(type.name) : undefined,
      );
    return this.#types.get(type);
  }

  #constant(head: Constant): Thunk {
    if (!head.name.includes('.')) return this.#primitive(head);
    const constructors = this.#datatype(uncurry(head.type).to)?.constructors ?? [];
    const index = constructors.findIndex(({ name }) => name === head.name);
    if (index >= 0) {
      const { fields, strict = [] } = constructors[index];
      const build = (args: readonly Thunk[], i = 0): Thunk =>
        i < strict.length
          ? this.#then(args[strict[i]], () => build(args, i + 1))
          : ready({ kind: 'data', head, index, fields: args });
      return builtin(fields.length, build);
    }
    const declaration = this.#program.constant(head.name);
    if (declaration.kind === 'function') {
      const { typeParams, params, body } = declaration;
      return delayed(substituteTypes(lambda(params, body), typeSubstitution(typeParams, head.typeArgs)));
    }
    const { label, place } = this.#program.origin(head.name);
    const crashes = declaration.kind === 'unspecified' && declaration.crashes;
    return failure(
      crashes
        ? `the evaluation crashes: ${located(label, place?.file ? place : undefined)}`
        : `the value of ${label} is not known`,
    );
  }

  #primitive(head: Constant): Thunk {
    const choice =
      (yes: (args: readonly Thunk[]) => Thunk, no: (args: readonly Thunk[]) => Thunk) =>
      (args: readonly Thunk[]): Thunk =>
        this.#then(args[0], (value) => (value === YES.value ? yes : no)(args));
    const second = (args: readonly Thunk[]): Thunk => args[1];
    switch (head.name) {
      case 'not':
        return builtin(
          1,
          choice(
            () => NO,
            () => YES,
          ),
        );
      case 'and':
        return builtin(
          2,
          choice(second, () => NO),
        );
      case 'or':
        return builtin(
          2,
          choice(() => YES, second),
        );
      case 'implies':
        return builtin(
          2,
          choice(second, () => YES),
        );
      case 'seq':
        return builtin(2, ([first, result]) => this.#then(first, () => result));
      case 'let':
        return builtin(2, ([arg, body]) => (this.#stack.push({ arg }), body));
      case '=':
        return builtin(2, ([left, right]) => this.#equal([[left, right]]));
      case 'forall':
      case 'exists':
        return failure('a quantifier cannot be run');
      case 'convert':
        return builtin(1, ([arg]) => this.#then(arg, (a) => this.#calculate(head, [a as bigint])));
      default:
        return builtin(2, ([left, right]) =>
          this.#then(left, (a) =>
            this.#then(right, (b) => this.#calculate(head, [a as bigint, b as bigint])),
          ),
        );
    }
  }

  /** The last pair first, and no further than the first difference. */
  #equal(pairs: (readonly [Thunk, Thunk])[]): Thunk {
    const pair = pairs.pop();
    if (!pair) return YES;
    const compare = (a: Value, b: Value): Thunk => {
      if (typeof a === 'bigint' || typeof b === 'bigint') return a === b ? this.#equal(pairs) : NO;
      if (a.kind !== 'data' || b.kind !== 'data') return failure('two functions cannot be compared');
      if (a.index !== b.index) return NO;
      for (let i = a.fields.length - 1; i >= 0; i--) pairs.push([a.fields[i], b.fields[i]]);
      return this.#equal(pairs);
    };
    return this.#then(pair[0], (a) => this.#then(pair[1], (b) => compare(a, b)));
  }

  #calculate(head: Constant, numbers: readonly bigint[]): Thunk {
    const { symbols } = this.#theory;
    for (const type of head.typeArgs) {
      const declaration = symbols.sort(type) ? undefined : this.#declaration(type);
      if (declaration?.kind === 'integers') this.#theory.declareIntegers(declaration);
    }
    const result = calculate(symbols, head, numbers);
    if (result === undefined) return failure('the evaluation crashes: division by zero');
    if (typeof result === 'boolean') return result ? YES : NO;
    return result > LARGEST_NUMBER || result < LEAST_NUMBER
      ? failure('a number has grown too large to show')
      : ready(result);
  }
}

function builtin(arity: number, finish: Builtin['finish'], args: readonly Thunk[] = []): Thunk {
  return args.length === arity ? finish(args) : ready({ kind: 'builtin', arity, args, finish });
}
