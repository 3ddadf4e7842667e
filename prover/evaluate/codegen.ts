/**
 * Writes terms as JavaScript. The code holds only numbered names and numerals, and never any text from the
 * user's file.
 */
import { calculate, caseAnalysis, type Entry, type Meanings, type Symbols } from '../trusted/kernel/index.ts';
import { fit, type IntegerSort } from '../trusted/logic/declarations.ts';
import { FALSE, TRUE } from '../trusted/logic/formulas.ts';
import {
  argsOf,
  type Bound,
  type Constant,
  headOf,
  type Term,
  transformer,
  type Variable,
  variable,
} from '../trusted/logic/terms.ts';
import { BOOL, type Type, uncurry } from '../trusted/logic/types.ts';
import { holdsFunction } from './predicates/reach.ts';
import { applyLazily, type Delayed, equalLazily, equalStrictly, force, remaining, Thunk } from './runtime.ts';
import { Halt, type Value } from './values.ts';

/** A term as a function of its free variables. It throws a `Halt` where it has no value. */
export type Compiled = (...values: readonly Value[]) => Value;

/** The present value of each unconstrained constant. Compiled code reads it from here. */
export type Cells = ReadonlyMap<string, { value: Value }>;

/** `searching` code is lazy, has no type variables, and may be run on values with holes. */
export type Mode = 'strict' | 'lazy' | 'searching';

/** What searching code calls for the forms that it cannot compute directly. */
export interface Searches {
  /** The values are those of the formula's variables. */
  quantifier(formula: Term, values: readonly Delayed[]): boolean;
  equal(type: Type, left: Delayed, right: Delayed): boolean;
  predicate(predicate: Constant): Value;
}

interface Setting {
  readonly symbols: Symbols;
  readonly meanings: Meanings;
  readonly cells: Cells;
  readonly mode: Mode;
  /** The functions that the unit defines. */
  readonly group: readonly string[];
  /** The code of any other function, in the same mode. */
  readonly find: (constant: Constant) => Compiled;
  readonly searches: Searches | undefined;
}

/** The JavaScript for each variable in scope, and the temporaries of the enclosing JavaScript function. */
interface Scope {
  readonly free: ReadonlyMap<Term, string>;
  readonly bound: readonly string[];
  readonly temporaries: string[];
}

const ARITHMETIC = new Map(Object.entries({ add: '+', subtract: '-', multiply: '*' }));
const ORDER = new Map(Object.entries({ less: '<', atMost: '<=' }));

/** Products beyond this are not worth computing in a test. */
const HUGE = 1n << 4096n;

/** Functions that are compiled together: `g0`, `g1` and so on. All else that they need is imported. */
export class CompilationUnit {
  readonly #setting: Setting;
  readonly #symbols: Symbols;
  readonly #lazy: boolean;
  readonly #imports: unknown[] = [];
  #names = 0;

  constructor(setting: Setting) {
    this.#setting = setting;
    this.#symbols = setting.symbols;
    this.#lazy = setting.mode !== 'strict';
  }

  link(sources: readonly string[]): readonly Compiled[] {
    const imports = this.#imports.map((_, i) => `const i${i}=all[${i}];`).join('');
    const definitions = sources.map((source, i) => `const g${i}=${source};`).join('');
    const body = `"use strict";${imports}${definitions}return[${sources.map((_, i) => `g${i}`).join()}]`;
    return (new Function('all', body) as (all: unknown[]) => Compiled[])(this.#imports);
  }

  /** Each call of a `metered` procedure burns fuel, and takes a level of depth until it returns. */
  procedure(params: readonly Variable[], body: Term, metered: boolean): string {
    const names = params.map(() => this.#name());
    const free = new Map<Term, string>(params.map((param, i) => [param, names[i]]));
    return this.#arrow(names, body, { free, bound: [], temporaries: [] }, metered);
  }

  #import(thing: unknown): string {
    if (!this.#imports.includes(thing)) this.#imports.push(thing);
    return `i${this.#imports.indexOf(thing)}`;
  }

  #name(): string {
    return `v${this.#names++}`;
  }

  #halt(why: Halt): string {
    return `${this.#import(why)}.raise()`;
  }

  #arrow(params: readonly string[], body: Term, outer: Scope, metered = false): string {
    const scope = { ...outer, temporaries: [] };
    const result = this.#expression(body, scope);
    const declarations = scope.temporaries.length > 0 ? `let ${scope.temporaries.join()};` : '';
    if (!metered) return `((${params.join()})=>{${declarations}return ${result}})`;
    const left = this.#import(remaining);
    const enter = `if((--${left}.fuel|--${left}.depth)<0)${this.#halt(Halt.EXHAUSTED)};`;
    return `((${params.join()})=>{${enter}${declarations}const r=${result};${left}.depth++;return r})`;
  }

  #temporary(scope: Scope): string {
    scope.temporaries.push(this.#name());
    return scope.temporaries[scope.temporaries.length - 1];
  }

  /** Code whose result is never a thunk. */
  #expression(term: Term, scope: Scope): string {
    if (term.kind === 'literal') return `(${term.value}n)`;
    if (term.kind === 'lambda') {
      const name = this.#name();
      return this.#arrow([name], term.body, { ...scope, bound: [name, ...scope.bound] });
    }
    const head = headOf(term);
    const special = head.kind === 'constant' ? this.#control(head, term, scope) : undefined;
    if (special) return special;
    const needsAll = this.#isOperation(term);
    const args = argsOf(term).map((arg) =>
      needsAll ? this.#expression(arg, scope) : this.#argument(arg, scope),
    );
    if (head.kind === 'constant') return this.#call(head, args);
    return this.#applied(this.#forced(nameOf(head, scope)), args);
  }

  /** A full call of a primitive, which looks at all its arguments in order. */
  #isOperation(term: Term): boolean {
    const entry = this.#symbols.headEntry(term);
    const isStrict = entry?.kind === 'primitive' || entry?.name === 'not';
    return isStrict && argsOf(term).length === uncurry(entry.type).from.length;
  }

  /** In lazy code, a thunk, unless the term's outermost form can be built without evaluating anything. */
  #argument(term: Term, scope: Scope): string {
    if (!this.#lazy || term.kind === 'literal' || term.kind === 'lambda')
      return this.#expression(term, scope);
    if (term.kind === 'variable' || term.kind === 'bound') return nameOf(term, scope);
    const entry = this.#symbols.headEntry(term);
    return entry?.kind === 'constructor' && strictFields(entry).length === 0
      ? this.#expression(term, scope)
      : `new ${this.#import(Thunk)}(${this.#arrow([], term, scope)})`;
  }

  #forced(code: string): string {
    return this.#lazy ? `${this.#import(force)}(${code})` : code;
  }

  #applied(fn: string, args: readonly string[]): string {
    const once = (code: string, arg: string): string =>
      this.#lazy ? `${this.#import(applyLazily)}(${code},${arg})` : `${code}(${arg})`;
    return args.reduce(once, fn);
  }

  /** The forms that do not evaluate all their arguments, even in strict code. */
  #control(head: Constant, term: Term, scope: Scope): string | undefined {
    const args = argsOf(term);
    const code = (part: Term): string => this.#expression(part, scope);
    const finished = (form: string, used: number): string =>
      this.#applied(
        form,
        args.slice(used).map((arg) => this.#argument(arg, scope)),
      );
    const analysis = caseAnalysis(this.#symbols, term);
    if (analysis)
      return finished(
        this.#case(term, analysis.subject, analysis.branches, scope),
        analysis.branches.length + 1,
      );
    const { searches } = this.#setting;
    if (searches && args.length === 1 && (head.name === 'forall' || head.name === 'exists'))
      return this.#quantifier(searches, term, scope);
    if (args.length < 2) return undefined;
    if (searches && head.name === '=') {
      const sides = args.map((side) => this.#argument(side, scope));
      const [type] = head.typeArgs;
      return `${this.#import(holdsFunction(this.#symbols, type) ? searches.equal.bind(searches, type) : equalLazily)}(${sides.join()})`;
    }
    if (head.name === 'and') return `(${code(args[0])}&&${code(args[1])})`;
    if (head.name === 'or') return `(${code(args[0])}||${code(args[1])})`;
    if (head.name === 'implies') return `(!${code(args[0])}||${code(args[1])})`;
    return head.name === 'let' ? finished(this.#let(args[0], args[1], scope), 2) : undefined;
  }

  /** The variables that are bound around the formula become free in it. */
  #quantifier(searches: Searches, term: Term, scope: Scope): string {
    const names = new Map(scope.free);
    const formula = transformer(
      (part, depth) => part.loose <= depth,
      (leaf, depth) => {
        const index = (leaf as Bound).index - depth;
        const outer = variable(`^${term.id}.${index}`, leaf.type);
        names.set(outer, scope.bound[index]);
        return outer;
      },
    )(term);
    const values = formula.variables.map((v) => names.get(v));
    return `${this.#import(searches.quantifier.bind(searches, formula))}([${values.join()}])`;
  }

  #case(term: Term, subject: Term, branches: readonly Term[], scope: Scope): string {
    const code = (part: Term): string => this.#expression(part, scope);
    if (subject.type === BOOL) return `(${code(subject)}?${code(branches[1])}:${code(branches[0])})`;
    const data = this.#temporary(scope);
    const entry = this.#symbols.headEntry(term);
    if (this.#lazy && entry?.kind === 'case' && entry.datatype.irrefutable) {
      const field = this.#temporary(scope);
      const unwrapped = `new ${this.#import(Thunk)}(()=>${this.#forced(`${this.#forced(data)}[1]`)})`;
      const arm = this.#entered(branches[0], [field], scope);
      return `(${data}=${this.#argument(subject, scope)},${field}=${unwrapped},${arm})`;
    }
    const arms = this.#symbols.constructors(subject.type).map((constructor, i) => {
      const fields = uncurry(constructor.type).from.map((_, j) => `${data}[${j + 1}]`);
      const arm = this.#entered(branches[i], fields, scope);
      return i < branches.length - 1 ? `${data}[0]===${i}?${arm}:` : arm;
    });
    return `(${data}=${code(subject)},${arms.join('')})`;
  }

  #let(bound: Term, body: Term, scope: Scope): string {
    const value = this.#temporary(scope);
    if (this.#lazy)
      return `(${value}=${this.#argument(bound, scope)},${this.#entered(body, [value], scope)})`;
    const thunk = this.#temporary(scope);
    return `(${thunk}=${this.#arrow([], bound, scope)},${this.#entered(body, [`(${value}??=${thunk}())`], scope)})`;
  }

  /** A function applied to expressions that are cheap to repeat. */
  #entered(fn: Term, args: readonly string[], scope: Scope): string {
    if (args.length === 0 || fn.kind !== 'lambda') return this.#applied(this.#expression(fn, scope), args);
    return this.#entered(fn.body, args.slice(1), { ...scope, bound: [args[0], ...scope.bound] });
  }

  #call(head: Constant, args: readonly string[]): string {
    const entry = this.#symbols.entry(head.name) as Entry;
    const { searches } = this.#setting;
    if (searches && entry.kind === 'predicate')
      return this.#applied(`${this.#import(searches.predicate.bind(searches, head))}()`, args);
    if (entry.kind === 'unspecified' || entry.kind === 'predicate') {
      const cell = this.#setting.cells.get(head.name);
      if (cell) return this.#applied(`${this.#import(cell)}.value`, args);
      const meaning = this.#setting.meanings(head.name);
      if (meaning) return this.#applied(`${this.procedure([], meaning, false)}()`, args);
      return this.#halt(entry.kind === 'unspecified' && entry.crashes ? Halt.CRASH : Halt.UNSPECIFIED);
    }
    const arity =
      entry.kind === 'function' ? entry.definition.params.length : uncurry(entry.type).from.length;
    if (args.length >= arity)
      return this.#applied(this.#saturated(head, entry, args.slice(0, arity)), args.slice(arity));
    const params = Array.from({ length: arity }, () => this.#name());
    return this.#applied(
      `(${params.map((name) => `${name}=>`).join('')}${this.#saturated(head, entry, params)})`,
      args,
    );
  }

  #saturated(head: Constant, entry: Entry, args: readonly string[]): string {
    if (head === TRUE || head === FALSE) return String(head === TRUE);
    if (head.name === 'not') return `(!${this.#forced(args[0])})`;
    if (head.name === 'seq') return `(${this.#forced(args[0])},${this.#forced(args[1])})`;
    if (entry.kind === 'constructor') {
      const fields = args.map((arg, i) => (strictFields(entry).includes(i) ? this.#forced(arg) : arg));
      return args.length > 0 ? `[${entry.index},${fields.join()}]` : this.#import([entry.index]);
    }
    if (entry.kind === 'function') {
      const member = this.#setting.group.indexOf(head.name);
      return `${member >= 0 ? `g${member}` : this.#import(this.#setting.find(head))}(${args.join()})`;
    }
    return this.#primitive(
      head,
      args.map((arg) => this.#forced(arg)),
    );
  }

  #primitive(head: Constant, args: readonly string[]): string {
    const [[a, b], [type]] = [args, head.typeArgs];
    const sort = type && this.#symbols.sort(type);
    if (head.name === '=') {
      if (sort || type === BOOL) return `(${a}===${b})`;
      return `${this.#import(this.#lazy ? equalLazily : equalStrictly)}(${a},${b})`;
    }
    if (head.name === 'forall' || (head.name === 'below' && !sort)) return this.#halt(Halt.UNSPECIFIED);
    const [order, operator] = [ORDER.get(head.name), ARITHMETIC.get(head.name)];
    if (sort && order) return `(${a}${order}${b})`;
    if (sort && operator) {
      const exact = `(${a}${operator}${b})`;
      return sort.range || operator === '*' ? this.#import(fitter(sort)) + exact : exact;
    }
    const primitive = (...numbers: bigint[]): Value =>
      calculate(this.#symbols, head, numbers) ?? Halt.UNSPECIFIED.raise();
    return `${this.#import(primitive)}(${args.join()})`;
  }
}

function nameOf(variable: Term, scope: Scope): string {
  return variable.kind === 'bound' ? scope.bound[variable.index] : (scope.free.get(variable) as string);
}

function strictFields({ datatype, index }: Extract<Entry, { kind: 'constructor' }>): readonly number[] {
  return datatype.constructors[index].strict ?? [];
}

/** Wraps or raises an exact result into the range of its sort, after a quick check that it is outside. */
function fitter(sort: IntegerSort): (exact: bigint) => bigint {
  const [min, max] = [sort.range?.min ?? -HUGE, sort.range?.max ?? HUGE];
  return (exact) => {
    if (exact >= min && exact <= max) return exact;
    const fitted = fit(exact, sort);
    return fitted >= min && fitted <= max ? fitted : Halt.EXHAUSTED.raise();
  };
}
