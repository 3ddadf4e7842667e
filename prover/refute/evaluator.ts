/**
 * A fast evaluator: definitions compiled to JavaScript. It is untrusted, and strict but for `let` and the
 * connectives. The code holds only numbered names and numerals, and never any text from the user's file.
 */
import {
  calculate,
  caseAnalysis,
  type Entry,
  type FunctionEntry,
  type Meanings,
  type Symbols,
} from '../kernel/index.ts';
import { FALSE, TRUE } from '../logic/formulas.ts';
import { argsOf, type Constant, headOf, type Term, type Variable } from '../logic/terms.ts';
import { BOOL, INTEGER, uncurry } from '../logic/types.ts';
import { equalValues, Halt, type Value } from './values.ts';

/** A term as a function of its free variables. It throws a `Halt` where it has no value. */
export type Compiled = (...values: readonly Value[]) => Value;

const EXACT: Readonly<Record<string, string>> = { add: '+', subtract: '-' };
const ORDER: Readonly<Record<string, string>> = { less: '<', atMost: '<=' };

/** Products beyond this are not worth computing in a test. */
const HUGE = 1n << 4096n;

/** Where the value of a constant that may be chosen is put before a run. */
export type Cells = ReadonlyMap<string, { value: Value }>;

export class Evaluator {
  readonly cells: Cells;
  readonly #symbols: Symbols;
  readonly #meanings: Meanings;
  readonly #functions = new Map<string, Compiled>();
  readonly #tank = { fuel: 0 };

  constructor(symbols: Symbols, meanings: Meanings, free: readonly Constant[]) {
    this.#symbols = symbols;
    this.#meanings = meanings;
    this.cells = new Map(free.map(({ name }) => [name, { value: false }]));
  }

  compile(term: Term, variables: readonly Variable[]): Compiled {
    const unit = this.#unit([]);
    return unit.link([unit.procedure(variables, term, '')])[0];
  }

  /** Runs compiled code for at most `fuel` calls of recursive functions. */
  run(code: Compiled, values: readonly Value[], fuel: number): Value | Halt {
    this.#tank.fuel = fuel;
    try {
      return code(...values);
    } catch (thrown) {
      if (thrown instanceof Halt) return thrown;
      if (thrown instanceof RangeError) return Halt.EXHAUSTED;
      throw thrown;
    }
  }

  #unit(group: readonly string[]): Unit {
    return new Unit(this.#symbols, this.#meanings, this.cells, group, (name) => this.#function(name));
  }

  #function(name: string): Compiled {
    if (!this.#functions.has(name)) {
      const entry = (member: string): FunctionEntry => this.#symbols.entry(member) as FunctionEntry;
      const recursive = entry(name).group.length > 0;
      const group = recursive ? entry(name).group : [name];
      const unit = this.#unit(group);
      const burn = recursive
        ? `if(--${unit.import(this.#tank)}.fuel<0)${unit.import(Halt.EXHAUSTED)}.raise();`
        : '';
      const sources = group.map((member) => {
        const { params, body } = entry(member).definition;
        return unit.procedure(params, body, burn);
      });
      unit.link(sources).forEach((code, i) => this.#functions.set(group[i], code));
    }
    return this.#functions.get(name) as Compiled;
  }
}

/** The JavaScript for each variable in scope, and the temporaries of the enclosing JavaScript function. */
interface Scope {
  readonly free: ReadonlyMap<Term, string>;
  readonly bound: readonly string[];
  readonly temporaries: string[];
}

/** Functions that are compiled together: `g0`, `g1` and so on. All else that they need is imported. */
class Unit {
  readonly #symbols: Symbols;
  readonly #meanings: Meanings;
  readonly #cells: Cells;
  readonly #group: readonly string[];
  readonly #function: (name: string) => Compiled;
  readonly #imports: unknown[] = [];
  #names = 0;

  constructor(
    symbols: Symbols,
    meanings: Meanings,
    cells: Cells,
    group: readonly string[],
    find: (name: string) => Compiled,
  ) {
    this.#cells = cells;
    this.#symbols = symbols;
    this.#meanings = meanings;
    this.#group = group;
    this.#function = find;
  }

  import(thing: unknown): string {
    if (!this.#imports.includes(thing)) this.#imports.push(thing);
    return `i${this.#imports.indexOf(thing)}`;
  }

  link(sources: readonly string[]): readonly Compiled[] {
    const definitions = sources.map((source, i) => `const g${i}=${source};`).join('');
    const body = `"use strict";${definitions}return[${sources.map((_, i) => `g${i}`).join()}]`;
    const make = new Function(...this.#imports.map((_, i) => `i${i}`), body) as (
      ...all: unknown[]
    ) => Compiled[];
    return make(...this.#imports);
  }

  procedure(params: readonly Variable[], body: Term, prologue: string): string {
    const names = params.map(() => this.#name());
    const free = new Map<Term, string>(params.map((param, i) => [param, names[i]]));
    return this.#arrow(names, body, { free, bound: [], temporaries: [] }, prologue);
  }

  #name(): string {
    return `v${this.#names++}`;
  }

  #arrow(params: readonly string[], body: Term, outer: Scope, prologue = ''): string {
    const scope = { ...outer, temporaries: [] };
    const result = this.#expression(body, scope);
    const declarations = scope.temporaries.length > 0 ? `let ${scope.temporaries.join()};` : '';
    return `((${params.join()})=>{${prologue}${declarations}return ${result}})`;
  }

  #temporary(scope: Scope): string {
    scope.temporaries.push(this.#name());
    return scope.temporaries[scope.temporaries.length - 1];
  }

  #expression(term: Term, scope: Scope): string {
    if (term.kind === 'literal') return `(${term.value}n)`;
    if (term.kind === 'lambda') {
      const name = this.#name();
      return this.#arrow([name], term.body, { ...scope, bound: [name, ...scope.bound] });
    }
    const head = headOf(term);
    const special = head.kind === 'constant' ? this.#control(head, term, scope) : undefined;
    if (special) return special;
    const args = argsOf(term).map((arg) => this.#expression(arg, scope));
    if (head.kind === 'constant') return this.#call(head, args);
    return applied(head.kind === 'bound' ? scope.bound[head.index] : (scope.free.get(head) as string), args);
  }

  /** The forms that do not evaluate all their arguments. */
  #control(head: Constant, term: Term, scope: Scope): string | undefined {
    const args = argsOf(term);
    const code = (part: Term): string => this.#expression(part, scope);
    const analysis = caseAnalysis(this.#symbols, term);
    if (analysis) {
      const { subject, branches } = analysis;
      const rest = args.slice(branches.length + 1).map(code);
      if (subject.type === BOOL)
        return applied(`(${code(subject)}?${code(branches[1])}:${code(branches[0])})`, rest);
      const data = this.#temporary(scope);
      const arms = this.#symbols.constructors(subject.type).map((constructor, i) => {
        const fields = uncurry(constructor.type).from.map((_, j) => `${data}[${j + 1}]`);
        const arm = this.#entered(branches[i], fields, scope);
        return i < branches.length - 1 ? `${data}[0]===${i}?${arm}:` : arm;
      });
      return applied(`(${data}=${code(subject)},${arms.join('')})`, rest);
    }
    if (args.length < 2) return undefined;
    if (head.name === 'and') return `(${code(args[0])}&&${code(args[1])})`;
    if (head.name === 'or') return `(${code(args[0])}||${code(args[1])})`;
    if (head.name === 'implies') return `(!${code(args[0])}||${code(args[1])})`;
    if (head.name !== 'let') return undefined;
    const [value, thunk] = [this.#temporary(scope), this.#temporary(scope)];
    const body = this.#entered(args[1], [`(${value}??=${thunk}())`], scope);
    return applied(`(${thunk}=${this.#arrow([], args[0], scope)},${body})`, args.slice(2).map(code));
  }

  /** A function applied to expressions that are cheap to repeat. */
  #entered(fn: Term, args: readonly string[], scope: Scope): string {
    if (args.length === 0 || fn.kind !== 'lambda') return applied(this.#expression(fn, scope), args);
    return this.#entered(fn.body, args.slice(1), { ...scope, bound: [args[0], ...scope.bound] });
  }

  #call(head: Constant, args: readonly string[]): string {
    const entry = this.#symbols.entry(head.name) as Entry;
    if (entry.kind === 'unspecified' || entry.kind === 'predicate') {
      const cell = this.#cells.get(head.name);
      if (cell) return applied(`${this.import(cell)}.value`, args);
      const meaning = this.#meanings(head.name);
      if (meaning) return applied(`${this.procedure([], meaning, '')}()`, args);
      return `${this.import(entry.kind === 'unspecified' && entry.crashes ? Halt.CRASH : Halt.UNSPECIFIED)}.raise()`;
    }
    const arity =
      entry.kind === 'function' ? entry.definition.params.length : uncurry(entry.type).from.length;
    if (args.length >= arity)
      return applied(this.#saturated(head, entry, args.slice(0, arity)), args.slice(arity));
    const params = Array.from({ length: arity }, () => this.#name());
    return applied(
      `(${params.map((name) => `${name}=>`).join('')}${this.#saturated(head, entry, params)})`,
      args,
    );
  }

  #saturated(head: Constant, entry: Entry, args: readonly string[]): string {
    const [a, b] = args;
    if (head === TRUE || head === FALSE) return String(head === TRUE);
    if (head.name === 'not') return `(!${a})`;
    if (entry.kind === 'constructor')
      return a ? `[${entry.index},${args.join()}]` : this.import([entry.index]);
    if (entry.kind === 'function') {
      const member = this.#group.indexOf(head.name);
      return `${member >= 0 ? `g${member}` : this.import(this.#function(head.name))}(${args.join()})`;
    }
    const [type] = head.typeArgs;
    const numeric = type !== undefined && this.#symbols.sort(type) !== undefined;
    if (head.name === '=')
      return numeric || type === BOOL ? `(${a}===${b})` : `${this.import(equalValues)}(${a},${b})`;
    if (head.name === 'forall' || (head.name === 'below' && !numeric))
      return `${this.import(Halt.UNSPECIFIED)}.raise()`;
    if (numeric && head.name in ORDER) return `(${a}${ORDER[head.name]}${b})`;
    if (type === INTEGER && head.name in EXACT) return `(${a}${EXACT[head.name]}${b})`;
    const primitive = (...numbers: bigint[]): Value => {
      const result = calculate(this.#symbols, head, numbers) ?? Halt.UNSPECIFIED.raise();
      return typeof result === 'bigint' && (result > HUGE || result < -HUGE)
        ? Halt.EXHAUSTED.raise()
        : result;
    };
    return `${this.import(primitive)}(${args.join()})`;
  }
}

function applied(fn: string, args: readonly string[]): string {
  return fn + args.map((arg) => `(${arg})`).join('');
}
