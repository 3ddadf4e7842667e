/** Compiles terms to JavaScript closures that run on the lazy machine. */
import type { Datatype } from '../../trusted/logic/declarations.ts';
import { caseName, COMPARISONS, FALSE, OPERATIONS, TRUE } from '../../trusted/logic/formulas.ts';
import { substituteTypes } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  binder,
  bound,
  type Constant,
  headOf,
  lambda,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { BOOL, uncurry } from '../../trusted/logic/types.ts';
import type { Definitions, Machine } from './machine.ts';
import {
  Closure,
  type Code,
  Constructed,
  type Environment,
  Neutral,
  type Step,
  Thunk,
  thunkOf,
  type Whnf,
} from './values.ts';

type Delay = (environment: Environment) => Thunk;
type Definition = NonNullable<ReturnType<Definitions['definition']>>;

/** How a constant is compiled, once it has `arity` arguments. */
interface Form {
  readonly arity: number;
  compile(args: readonly Term[]): Code;
}

const PRIMITIVES: readonly string[] = [...OPERATIONS, ...COMPARISONS, 'convert', 'below', 'forall', 'exists'];

export class Compiler {
  readonly #machine: Machine;
  readonly #bodies = new Map<Constant, { code: Code }>();
  readonly #delays = new Map<Term, Delay>();
  /** The calls that could not choose a case, each known by the outermost link of its environment. */
  readonly #stuckCalls = new WeakSet<NonNullable<Environment>>();

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  thunk(term: Term): Thunk {
    return new Thunk(this.#code(term));
  }

  /** Gives the thunk of a term as a function of the thunks that its variables stand for. */
  compile(term: Term, variables: readonly Variable[]): (values: readonly Thunk[]) => Thunk {
    const code = this.#within(lambda(variables, term), variables.length);
    return (values) => new Thunk(code, extended(undefined, values));
  }

  /** Evaluates a function, and applies it to the arguments. */
  #call(fn: Code, environment: Environment, args: readonly Thunk[]): Step {
    for (let i = args.length - 1; i >= 0; i--) this.#machine.push((value) => applied(value, args[i]));
    return fn(environment);
  }

  /** The body of a function under so many of its binders. */
  #within(fn: Term, count: number): Code {
    if (count === 0) return this.#code(fn);
    if (fn.kind === 'lambda') return this.#within(fn.body, count - 1);
    const code = this.#code(fn);
    return (environment) => {
      const args: Thunk[] = [];
      for (; args.length < count && environment; environment = environment.rest)
        args.unshift(environment.first);
      return this.#call(code, environment, args);
    };
  }

  /** A term without bound variables has one thunk for all its occurrences. */
  #delay(term: Term): Delay {
    let delay = this.#delays.get(term);
    if (!delay) {
      delay = term.kind === 'bound' ? lookup(term.index) : this.#thunksOf(term, () => this.#direct(term));
      this.#delays.set(term, delay);
    }
    return delay;
  }

  /** A closed term is compiled only when it runs, so that a long list in the source does not nest the compiler. */
  #thunksOf(term: Term, compile: () => Code): Delay {
    if (term.loose === 0) {
      let code: Code | undefined;
      const thunk = new Thunk(() => (code ??= compile())(undefined));
      return () => thunk;
    }
    const [machine, code] = [this.#machine, compile()];
    // A new thunk costs a step, so that fuel bounds memory too.
    const allocate: Delay = (environment) => (machine.fuel--, new Thunk(code, environment));
    return machine.semantics.memo?.thunksOf(term, code) ?? allocate;
  }

  /** Goes by way of a thunk where the value is to be shared: that of a constant, or of a call that the memo keeps. */
  #code(term: Term): Code {
    const head = headOf(term);
    const isShared =
      head.kind === 'constant' &&
      (term === head
        ? term !== TRUE && term !== FALSE
        : this.#machine.semantics.memo?.keepsCallsOf(head.name));
    return isShared ? this.#delay(term) : this.#direct(term);
  }

  #direct(term: Term): Code {
    if (term === TRUE || term === FALSE) return () => term === TRUE;
    if (term.kind === 'literal') return () => term.value;
    if (term.kind === 'bound') return lookup(term.index);
    if (term.kind === 'variable') return () => this.#machine.semantics.open(term, []);
    if (term.kind === 'lambda') {
      const body = this.#code(term.body);
      return (environment) => new Closure(term, body, environment);
    }
    const [head, args] = [headOf(term), argsOf(term)];
    const form = head.kind === 'constant' ? this.#form(head) : undefined;
    if (form && args.length >= form.arity && (form.arity > 0 || args.length === 0))
      return this.#applying(form.compile(args.slice(0, form.arity)), args.slice(form.arity));
    const arity = form?.arity ?? 0;
    return this.#applying(this.#code(arity > 0 ? etaExpanded(head, arity) : head), args);
  }

  #applying(fn: Code, args: readonly Term[]): Code {
    if (args.length === 0) return fn;
    return this.#withArguments(args, (thunks, environment) => this.#call(fn, environment, thunks));
  }

  /** Makes thunks of the arguments, evaluates those at the positions `strict`, and goes on to `next`. */
  #withArguments(
    args: readonly Term[],
    next: (thunks: readonly Thunk[], environment: Environment) => Step,
    strict: readonly number[] = [],
  ): Code {
    const machine = this.#machine;
    const delays = args.map((arg) => this.#delay(arg));
    const positions = machine.semantics.keepsStuckCalls ? [...args.keys()] : strict;
    const from = (i: number, thunks: readonly Thunk[], environment: Environment): Step => {
      if (i === positions.length) return next(thunks, environment);
      machine.push(() => from(i + 1, thunks, environment));
      return thunks[positions[i]];
    };
    return (environment) => {
      const thunks = new Array<Thunk>(delays.length);
      for (let i = 0; i < delays.length; i++) thunks[i] = delays[i](environment);
      return from(0, thunks, environment);
    };
  }

  #form(head: Constant): Form {
    const { definitions, semantics } = this.#machine;
    const { from, to } = uncurry(head.type);
    const control = this.#control(head);
    if (control) return { arity: 2, compile: ([a, b]) => control(a, b) };
    if (PRIMITIVES.includes(head.name))
      return { arity: from.length, compile: (args) => this.#primitive(head, args) };

    const subject = from.length > 0 ? definitions.datatype(from[0]) : undefined;
    if (subject && head.name === caseName(subject.name))
      return { arity: 1 + subject.constructors.length, compile: (args) => this.#cases(head, subject, args) };
    const constructors = definitions.datatype(to)?.constructors ?? [];
    const index = constructors.findIndex(({ name }) => name === head.name);
    if (index >= 0) {
      const construct = (thunks: readonly Thunk[]): Step => new Constructed(head, index, thunks);
      return {
        arity: from.length,
        compile: (args) => this.#withArguments(args, construct, constructors[index].strict),
      };
    }
    const definition = definitions.definition(head.name);
    if (!definition) return { arity: 0, compile: () => () => semantics.open(head, []) };
    return { arity: definition.params.length, compile: (args) => this.#function(head, definition, args) };
  }

  #control(head: Constant): ((a: Term, b: Term) => Code) | undefined {
    const machine = this.#machine;
    switch (head.name) {
      case 'let':
        return (value, fn) => {
          const body = this.#within(fn, 1);
          return this.#withArguments([value], ([first], rest) => body({ first, rest }));
        };
      case 'seq':
        return (a, b) => {
          const [first, second] = [this.#code(a), this.#code(b)];
          return (environment) => (machine.push(() => second(environment)), first(environment));
        };
      case '=':
        return (a, b) => {
          const [left, right] = [this.#code(a), this.#code(b)];
          return (environment) => {
            machine.push((x) => (machine.push((y) => machine.equal(x, y)), right(environment)));
            return left(environment);
          };
        };
      case 'and':
      case 'or':
      case 'implies':
        return (a, b) =>
          this.#connective(a, head.name === 'or', head.name !== 'and', b, (first, environment) =>
            machine.semantics.open(head, [thunkOf(first), this.#delay(b)(environment)]),
          );
      default:
        return undefined;
    }
  }

  /** `decisive` if the first operand has the value `trigger`, and otherwise the second operand. */
  #connective(
    a: Term,
    trigger: boolean,
    decisive: boolean,
    b: Term,
    stuck: (first: Whnf, environment: Environment) => Step,
  ): Code {
    const machine = this.#machine;
    const [first, second] = [this.#code(a), this.#code(b)];
    return (environment) => {
      const before = machine.reason;
      machine.push((value) => {
        if (typeof value !== 'boolean') return stuck(value, environment);
        return value === trigger ? decisive : machine.connect(decisive, before, second, environment);
      });
      return first(environment);
    };
  }

  #cases(head: Constant, datatype: Datatype, [subject, ...branches]: readonly Term[]): Code {
    const machine = this.#machine;
    const stuck = (value: Whnf, environment: Environment): Step => {
      let call = environment;
      while (call?.rest) call = call.rest;
      if (call) this.#stuckCalls.add(call);
      const rest = branches.map((branch) => this.#delay(branch)(environment));
      return machine.semantics.open(head, [thunkOf(value), ...rest]);
    };
    const known = subject.type === BOOL ? branches.findLastIndex((b) => b === TRUE || b === FALSE) : -1;
    if (known >= 0)
      return this.#connective(subject, known === 1, branches[known] === TRUE, branches[1 - known], stuck);

    const test = this.#code(subject);
    const arms = branches.map((branch, i) => this.#within(branch, datatype.constructors[i].fields.length));
    if (datatype.irrefutable) {
      const field = this.#thunksOf(subject, () => (environment) => {
        machine.push((value) => (value as Constructed).args[0]);
        return test(environment);
      });
      return (rest) => arms[0]({ first: field(rest), rest });
    }
    return (environment) => {
      machine.push((value) => {
        if (typeof value === 'boolean') return arms[Number(value)](environment);
        if (value instanceof Constructed) return arms[value.index](extended(environment, value.args));
        return stuck(value, environment);
      });
      return test(environment);
    };
  }

  #primitive(head: Constant, args: readonly Term[]): Code {
    const machine = this.#machine;
    const finish = (thunks: readonly Thunk[]): Step => {
      const operands = thunks.map(({ value }) => value);
      const result = operands.every((n) => typeof n === 'bigint')
        ? machine.calculate(head, operands)
        : undefined;
      return result ?? machine.semantics.open(head, thunks);
    };
    return this.#withArguments(args, finish, [...args.keys()]);
  }

  #function(head: Constant, definition: Definition, args: readonly Term[]): Code {
    const machine = this.#machine;
    const body = this.#body(head, definition);
    if (!machine.semantics.keepsStuckCalls)
      return this.#withArguments(args, (thunks) => machine.jump(body.code, extended(undefined, thunks)));
    const unused = thunkOf(false);
    return this.#withArguments(args, (thunks) => {
      const call = { first: unused, rest: undefined };
      machine.push((value) => (this.#stuckCalls.has(call) ? new Neutral(head, thunks) : value));
      return machine.jump(body.code, extended(call, thunks));
    });
  }

  /** A body is compiled on its first call, at the types of that call. This also ties the knot of recursion. */
  #body(head: Constant, { typeParams, params, body }: Definition): { readonly code: Code } {
    let holder = this.#bodies.get(head);
    if (!holder) {
      // The body of a class method is already at its instance, and has no parameters for the call's types.
      const types = new Map(typeParams.map((param, i) => [param, head.typeArgs[i]]));
      const compile = (): Code => this.#within(substituteTypes(lambda(params, body), types), params.length);
      const fresh: { code: Code } = { code: (environment) => (fresh.code = compile())(environment) };
      this.#bodies.set(head, (holder = fresh));
    }
    return holder;
  }
}

export function lookup(index: number): Delay {
  return (environment) => {
    let link = environment as NonNullable<Environment>;
    for (let i = 0; i < index; i++) link = link.rest as NonNullable<Environment>;
    return link.first;
  };
}

/** `λx y. f x y`, which is how a constant takes its arguments one at a time. */
function etaExpanded(fn: Term, arity: number): Term {
  const types = uncurry(fn.type).from.slice(0, arity);
  const call = apply(
    fn,
    types.map((type, i) => bound(arity - 1 - i, type)),
  );
  return types.reduceRight((body, type) => binder('x', type, body), call);
}

function extended(environment: Environment, thunks: readonly Thunk[]): Environment {
  for (const first of thunks) environment = { first, rest: environment };
  return environment;
}

/** The next step of a function's application to an argument. */
export function applied(fn: Whnf, argument: Thunk): Step {
  if (fn instanceof Closure) return fn.body({ first: argument, rest: fn.environment });
  const { head, args } = fn as Neutral;
  return new Neutral(head, [...args, argument]);
}
