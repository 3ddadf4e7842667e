/** Terms as closures that run on the machine. */
import {
  caseAnalysis,
  type Entry,
  type FunctionEntry,
  type Meanings,
  type Symbols,
} from '../../trusted/kernel/index.ts';
import { FALSE, TRUE } from '../../trusted/logic/formulas.ts';
import {
  argsOf,
  type Constant,
  headOf,
  lambda,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { BOOL, uncurry } from '../../trusted/logic/types.ts';
import { Halt } from '../values.ts';
import { type Code, type Environment, type Head, type Machine, type Node, Thunk } from './machine.ts';
import type { Symbolic } from './numbers.ts';

type Delay = (environment: Environment) => Thunk;
type Operation = (args: readonly Thunk[]) => Head;

/** The thunks that are shared are all let go when there are so many. */
const MOST_ENTRIES = 400_000;

export class Closures {
  readonly #symbols: Symbols;
  readonly #meanings: Meanings;
  readonly #machine: Machine;
  readonly #bodies = new Map<string, { code: Code }>();
  /** A term without variables has one thunk, whose value never has to be forgotten. */
  readonly #closed = new Map<Term, Thunk>();
  readonly #tables: Map<number, Thunk>[] = [];
  #entries = 0;

  constructor(symbols: Symbols, meanings: Meanings, machine: Machine) {
    this.#symbols = symbols;
    this.#meanings = meanings;
    this.#machine = machine;
  }

  /** The code expects the last of the variables first in its environment. */
  compile(term: Term, variables: readonly Variable[]): Code {
    return this.#within(lambda(variables, term), variables.length);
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
      return applied(code(environment), args);
    };
  }

  #delay(term: Term): Delay {
    if (term.kind === 'bound') return lookup(term.index);
    if (term.loose === 0) {
      const thunk = this.#closed.get(term) ?? new Thunk(this.#direct(term), undefined);
      this.#closed.set(term, thunk);
      return () => thunk;
    }
    return this.#shared(term, this.#direct(term));
  }

  /**
   * The same term over the same thunks gets the same thunk. That is how work outlives the evaluation that did it,
   * although each one starts from the statement again.
   */
  #shared(term: Term, code: Code): Delay {
    const finds = looseIndices(term).map(lookup);
    const table = new Map<number, Thunk>();
    this.#tables.push(table);
    return (environment) => {
      let key = 0;
      for (const find of finds) key = (Math.imul(key, 0x01000193) + find(environment).id) & 0x3fffffff;
      const known = table.get(key);
      if (known && finds.every((find) => find(known.environment) === find(environment))) return known;
      if (++this.#entries % MOST_ENTRIES === 0) for (const each of this.#tables) each.clear();
      const thunk = new Thunk(code, environment);
      table.set(key, thunk);
      return thunk;
    };
  }

  #code(term: Term): Code {
    const entry = this.#symbols.headEntry(term);
    if (entry?.kind !== 'function' || entry.group.length === 0 || term.kind !== 'application')
      return this.#direct(term);
    const [machine, delay] = [this.#machine, this.#delay(term)];
    return (environment) => machine.force(delay(environment));
  }

  #direct(term: Term): Code {
    const machine = this.#machine;
    if (term === TRUE || term === FALSE) return () => term === TRUE;
    if (term.kind === 'literal') return () => term.value;
    if (term.kind === 'lambda') {
      const body = this.#code(term.body);
      return (rest) => (first) => body({ first, rest });
    }
    if (term.kind === 'bound') {
      const find = lookup(term.index);
      return (environment) => machine.force(find(environment));
    }
    const [head, args] = [headOf(term), argsOf(term)];
    const [code, used] = head.kind === 'constant' ? this.#call(head, term) : [this.#code(head), 0];
    const rest = args.slice(used).map((arg) => this.#delay(arg));
    return rest.length === 0
      ? code
      : (environment): Head =>
          applied(
            code(environment),
            rest.map((delay) => delay(environment)),
          );
  }

  /** The code for a constant with as many of its arguments as it takes at once, and their number. */
  #call(head: Constant, term: Term): readonly [Code, number] {
    const machine = this.#machine;
    const args = argsOf(term);
    const analysis = caseAnalysis(this.#symbols, term);
    if (analysis) return [this.#cases(analysis.subject, analysis.branches), analysis.branches.length + 1];
    const control = args.length >= 2 ? this.#control(head, args[0], args[1]) : undefined;
    if (control) return [control, 2];

    const entry = this.#symbols.entry(head.name) as Entry;
    if (entry.kind === 'unspecified' || entry.kind === 'predicate' || entry.name === 'forall') {
      const meaning = this.#meanings(head.name);
      const halt = entry.kind === 'unspecified' && entry.crashes ? Halt.CRASH : Halt.UNSPECIFIED;
      return [meaning ? this.#code(meaning) : (): Head => halt.raise(), 0];
    }
    const arity =
      entry.kind === 'function' ? entry.definition.params.length : uncurry(entry.type).from.length;
    const delays = args.slice(0, arity).map((arg) => this.#delay(arg));
    if (entry.kind === 'function' && args.length >= arity) {
      const body = this.#body(entry);
      const code: Code = (environment) => {
        let inner: Environment;
        for (const delay of delays) inner = { first: delay(environment), rest: inner };
        return machine.enter(body.code, inner);
      };
      return [code, arity];
    }
    const operation = this.#operation(head, entry);
    if (args.length < arity) return [(): Head => curried(arity, operation, []), 0];
    return [(environment): Head => operation(delays.map((delay) => delay(environment))), arity];
  }

  #control({ name }: Constant, a: Term, b: Term): Code | undefined {
    const machine = this.#machine;
    if (name === 'let') {
      const [value, body] = [this.#delay(a), this.#within(b, 1)];
      return (rest) => body({ first: value(rest), rest });
    }
    if (!['and', 'or', 'implies', '=', 'seq'].includes(name)) return undefined;
    const [first, second] = [this.#code(a), this.#code(b)];
    if (name === '=') return (environment) => machine.equal(first(environment), second(environment));
    if (name === 'seq') return (environment) => (first(environment), second(environment));
    return this.#connective(name !== 'and', name === 'implies', first, second);
  }

  #connective(decisive: boolean, negated: boolean, first: Code, second: Code): Code {
    const machine = this.#machine;
    const left: Code = negated ? (environment): Head => !first(environment) : first;
    return (environment) => machine.connect(decisive, left, second, environment);
  }

  #cases(subject: Term, branches: readonly Term[]): Code {
    const test = this.#code(subject);
    if (subject.type === BOOL) {
      const [no, yes] = branches.map((branch) => this.#code(branch));
      const [whenNo, whenYes] = branches.map((branch) =>
        branch === TRUE || branch === FALSE ? branch === TRUE : undefined,
      );
      if (whenYes !== undefined) return this.#connective(whenYes, !whenYes, test, no);
      if (whenNo !== undefined) return this.#connective(whenNo, whenNo, test, yes);
      return (environment) => (test(environment) ? yes : no)(environment);
    }
    const constructors = this.#symbols.constructors(subject.type);
    const arms = branches.map((branch, i) => this.#within(branch, uncurry(constructors[i].type).from.length));
    return (environment) => {
      const { index, fields } = test(environment) as Node;
      for (const first of fields) environment = { first, rest: environment };
      return arms[index](environment);
    };
  }

  #body({ definition: { name, params, body } }: FunctionEntry): { readonly code: Code } {
    let holder = this.#bodies.get(name);
    if (!holder) {
      // Compiled on its first call, which also ties the knot of recursion.
      const fresh: { code: Code } = {
        code: (environment) => (fresh.code = this.compile(body, params))(environment),
      };
      this.#bodies.set(name, (holder = fresh));
    }
    return holder;
  }

  #operation(head: Constant, entry: Entry): Operation {
    const machine = this.#machine;
    if (entry.kind === 'constructor') return (fields) => ({ index: entry.index, fields });
    if (entry.kind === 'function') {
      const body = this.#body(entry);
      return (args) =>
        machine.enter(
          body.code,
          args.reduce<Environment>((rest, first) => ({ first, rest }), undefined),
        );
    }
    if (head.name === '=') return ([a, b]) => machine.equal(machine.force(a), machine.force(b));
    if (entry.kind === 'case' || !head.typeArgs.every((type) => this.#symbols.sort(type)))
      return () => Halt.UNSPECIFIED.raise();
    return (args) =>
      machine.primitive(
        head,
        args.map((arg) => machine.force(arg) as Symbolic),
      );
  }
}

const knownIndices = new WeakMap<Term, readonly number[]>();

function looseIndices(term: Term): readonly number[] {
  if (term.loose === 0) return [];
  if (term.kind === 'bound') return [term.index];
  if (term.kind === 'lambda')
    return looseIndices(term.body).flatMap((index) => (index > 0 ? [index - 1] : []));
  const indices = knownIndices.get(term) ?? [
    ...new Set([headOf(term), ...argsOf(term)].flatMap(looseIndices)),
  ];
  knownIndices.set(term, indices);
  return indices;
}

function lookup(index: number): Delay {
  return (environment) => {
    let frame = environment as NonNullable<Environment>;
    for (let i = 0; i < index; i++) frame = frame.rest as NonNullable<Environment>;
    return frame.first;
  };
}

function applied(fn: Head, args: readonly Thunk[]): Head {
  for (const arg of args) fn = (fn as (argument: Thunk) => Head)(arg);
  return fn;
}

function curried(arity: number, finish: Operation, args: readonly Thunk[]): Head {
  return args.length === arity ? finish(args) : (arg): Head => curried(arity, finish, [...args, arg]);
}
