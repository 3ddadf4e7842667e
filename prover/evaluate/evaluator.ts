/**
 * The evaluator for tests: definitions compiled to JavaScript. It is not trusted. Lazy code evaluates as the kernel
 * and Haskell do. Strict code is faster, and gives the same value whenever it gives one.
 */
import type { FunctionEntry, Meanings, Symbols } from '../trusted/kernel/index.ts';
import { substituteTypes, typeVariablesOf } from '../trusted/logic/substitution.ts';
import type { Constant, Term, Variable } from '../trusted/logic/terms.ts';
import { typeSubstitution } from '../trusted/logic/types.ts';
import { type Cells, type Compiled, type Mode, CompilationUnit } from './codegen.ts';
import type { Inputs } from './inputs.ts';
import { ActiveDomain } from './predicates/active-domain.ts';
import { incompleteness } from './predicates/incompleteness.ts';
import { forSearch, type Reach, reachOfSearches } from './predicates/reach.ts';
import { QuerySolver } from './predicates/solver.ts';
import { forceForAnyMode, forceAll, remaining } from './runtime.ts';
import { Halt, type Value } from './values.ts';

export type { Cells, Compiled };

/** Nested calls and thunks. The kernel, which needs more stack for each, could confirm nothing much deeper. */
const DEPTH = 4000;

export class Evaluator {
  readonly cells: Cells;
  /** The fuel that all runs have burnt. */
  burnt = 0;
  readonly #symbols: Symbols;
  readonly #meanings: Meanings;
  readonly #inputs: Inputs;
  readonly #functions = new Map<string, Compiled>();
  readonly #searches: Reach;
  readonly #domain: ActiveDomain;
  readonly #solver: QuerySolver;

  constructor(symbols: Symbols, meanings: Meanings, free: readonly Constant[], inputs: Inputs) {
    this.#symbols = symbols;
    this.#meanings = meanings;
    this.#inputs = inputs;
    this.cells = new Map(free.map(({ name }) => [name, { value: false }]));
    this.#searches = reachOfSearches(symbols);
    this.#domain = new ActiveDomain(symbols, inputs);
    this.#solver = new QuerySolver(symbols, this.#domain, this.#searches, (term) =>
      this.#compile('searching', term, term.variables),
    );
  }

  /** Whether the last run's value rests on a search that was cut short, and found nothing. */
  get guessed(): boolean {
    return incompleteness.guessed;
  }

  /** Whether a term reaches a quantifier, an inductive predicate or an equation of functions, which take a search. */
  needsSearch(term: Term): boolean {
    return this.#searches.has(term);
  }

  /** Gives the free constants these values. */
  choose(values: readonly Value[]): void {
    [...this.cells.values()].forEach((cell, i) => (cell.value = values[i]));
    if (this.cells.size > 0) this.#solver.tables.forget();
  }

  /**
   * The code is strict, except in `let` and the connectives, so it may crash or loop on an argument that is never
   * used. A term that needs a search gets lazy code instead.
   */
  compile(term: Term, variables: readonly Variable[]): Compiled {
    if (!this.needsSearch(term)) return this.#compile('strict', term, variables);
    const params = variables.map((v) => this.#concrete(v) as Variable);
    const code = this.#compile('searching', this.#concrete(term), params);
    const types = params.map(({ type }) => type);
    return (...values) => {
      this.#domain.watch(types, values);
      return forceForAnyMode(code(...types.map((type, i) => forSearch(this.#symbols, type, values[i]))));
    };
  }

  /** Evaluates only what the whole of the term's value needs. Its inputs may hold thunks. */
  compileLazily(term: Term, variables: readonly Variable[]): Compiled {
    const code = this.#compile('lazy', term, variables);
    return (...values) => forceAll(code(...values));
  }

  /** Runs compiled code for at most `fuel` calls of recursive functions. */
  run(code: Compiled, values: readonly Value[], fuel: number): Value | Halt {
    const value = this.estimate(code, values, fuel);
    return incompleteness.guessed ? Halt.EXHAUSTED : value;
  }

  /** Like `run`, but gives a value even if it is `guessed`. */
  estimate(code: Compiled, values: readonly Value[], fuel: number): Value | Halt {
    remaining.fuel = fuel;
    remaining.depth = DEPTH;
    incompleteness.guessed = incompleteness.partial = false;
    try {
      return code(...values);
    } catch (thrown) {
      if (thrown instanceof Halt) return thrown;
      // Large frames, or a caller that is deep already, can fill the stack before the depth is used up.
      if (thrown instanceof RangeError) return Halt.EXHAUSTED;
      throw thrown;
    } finally {
      this.burnt += fuel - remaining.fuel;
    }
  }

  /**
   * At most so many lists of values for `unknowns` that make a formula true, given its other variables. Afterwards,
   * `guessed` says whether some may be missing or wrong.
   */
  solve(
    formula: Term,
    unknowns: readonly Variable[],
    variables: readonly Variable[],
    values: readonly Value[],
    fuel: number,
    most: number,
  ): readonly (readonly Value[])[] {
    const [sought, all] = [unknowns, variables].map((some) => some.map((v) => this.#concrete(v) as Variable));
    const found: (readonly Value[])[] = [];
    const search = (): boolean => {
      const given = new Map(
        all.flatMap((v, i) =>
          sought.includes(v) ? [] : [[v, forSearch(this.#symbols, v.type, values[i])] as const],
        ),
      );
      this.#domain.watch(
        all.map(({ type }) => type),
        values,
      );
      for (const solution of this.#solver.solutions(this.#concrete(formula), sought, given, most))
        found.push(solution.map((value, i) => this.#domain.tabulated(sought[i].type, value)));
      return !incompleteness.partial && found.length < most;
    };
    const isComplete = this.estimate(search, [], fuel) === true;
    incompleteness.guessed ||= !isComplete;
    return found;
  }

  #concrete(term: Term): Term {
    return substituteTypes(term, new Map(typeVariablesOf(term).map((v) => [v, this.#inputs.concrete(v)])));
  }

  #compile(mode: Mode, term: Term, variables: readonly Variable[]): Compiled {
    const unit = this.#unit(mode, []);
    return unit.link([unit.procedure(variables, term, false)])[0];
  }

  #unit(mode: Mode, group: readonly string[]): CompilationUnit {
    return new CompilationUnit({
      symbols: this.#symbols,
      meanings: this.#meanings,
      cells: this.cells,
      mode,
      group,
      find: (constant) => this.#function(mode, constant),
      searches: mode === 'searching' ? this.#solver : undefined,
    });
  }

  /** A search has to know the types of its unknowns, so searching code is compiled for each type anew. */
  #function(mode: Mode, { name, typeArgs }: Constant): Compiled {
    const entry = (member: string): FunctionEntry => this.#symbols.entry(member) as FunctionEntry;
    const isTyped = mode === 'searching';
    const prefix = isTyped ? `${name} ${typeArgs.map(({ id }) => id).join()}` : mode;
    if (!this.#functions.has(`${prefix} ${name}`)) {
      const types = typeSubstitution(entry(name).definition.typeParams, typeArgs);
      const at = (term: Term): Term => (isTyped ? this.#concrete(substituteTypes(term, types)) : term);
      const recursive = entry(name).group.length > 0;
      const group = recursive ? entry(name).group : [name];
      const unit = this.#unit(mode, group);
      const sources = group.map((member) => {
        const { params, body } = entry(member).definition;
        return unit.procedure(params.map(at) as Variable[], at(body), recursive);
      });
      unit.link(sources).forEach((code, i) => this.#functions.set(`${prefix} ${group[i]}`, code));
    }
    return this.#functions.get(`${prefix} ${name}`) as Compiled;
  }
}
