/**
 * Symbolic search for a counterexample. The input is refined only where evaluation looks at it, so that sparse
 * premises are met by construction. When the statement comes out true, the decisions that this depended on are
 * learnt as a conflict, as in SMBC, and the search jumps back to the last of them.
 */
import { Solver } from '../../arithmetic/solver.ts';
import type { Term, Variable } from '../../trusted/logic/terms.ts';
import { Compiler } from '../lazy/compiler.ts';
import type { Machine } from '../lazy/machine.ts';
import type { Thunk } from '../lazy/values.ts';
import type { Tester } from '../tester.ts';
import { Halt, type Value } from '../values.ts';
import { type Hole, Holes } from './holes.ts';
import { Numbers } from './numbers.ts';
import { SymbolicSemantics } from './semantics.ts';
import { solveWith } from './solving.ts';
import { Conflict, type Literal, Trail } from './trail.ts';

/** Effort is counted in function calls, each of which takes about so many steps of the machine. */
const STEPS_PER_CALL = 8;
/** Calls in one evaluation, times the square of the limit on depth. */
const FUEL = 60;
/** In calls, what a conflict costs, a constraint that is put to the arithmetic solver, and one of its steps. */
const CONFLICT_COST = 10;
const CONSTRAINT_COST = 10;
const SOLVER_COST = 40;
const GREATEST_LIMIT = 300;

/** Each call of `next` goes on from where the last one stopped. */
export class Narrowing {
  /** No higher limit would give another input. */
  finished = false;
  /** Counted in calls of the program's functions. */
  effort = 0;
  readonly #breadth: number;
  readonly #trail = new Trail();
  readonly #numbers: Numbers;
  readonly #machine: Machine;
  readonly #holes: Holes;
  readonly #inputs: readonly Hole[];
  readonly #statement: Thunk;

  /** `breadth` says how fast the number of values tried for an integer grows with the depth of the input. */
  constructor(tester: Tester, variables: readonly Variable[], formula: Term, breadth: number) {
    this.#breadth = breadth;
    const { symbols } = tester;
    const solve = solveWith(new Solver(symbols, { spend: (steps) => (this.effort += SOLVER_COST * steps) }));
    this.#numbers = new Numbers(this.#trail, (constraints) => {
      this.effort += CONSTRAINT_COST * constraints.length;
      return solve(constraints);
    });
    this.#machine = new SymbolicSemantics(symbols, tester.meanings, this.#trail, this.#numbers).machine;
    this.#holes = new Holes(symbols, tester.inputs, this.#trail, this.#machine);
    this.#inputs = variables.map(({ type }) => this.#holes.create(tester.inputs.concrete(type), 0));
    const thunks = this.#inputs.map(({ thunk }) => thunk);
    this.#statement = new Compiler(this.#machine).thunk(formula, variables, thunks);
    this.#deepen();
  }

  /** Whether the input has turned out to hold integers. */
  get hasNumbers(): boolean {
    return this.#holes.unknowns > 0;
  }

  /** An input on which the statement seems to be false or to crash, unless `effort` reaches `until` first. */
  next(until: number, outOfTime: () => boolean): readonly Value[] | undefined {
    for (
      let round = 0;
      !this.finished && this.effort < until && (round % 16 !== 0 || !outOfTime());
      round++
    ) {
      const conflict = this.#evaluate();
      const found = conflict ? undefined : this.#inputs.map((hole) => hole.value());
      const outcome = this.#trail.resolve(conflict ?? this.#trail.literals);
      if (outcome === 'impossible') this.finished = true;
      if (outcome === 'bounded') this.#deepen();
      if (found) return found;
    }
    return undefined;
  }

  #deepen(): void {
    this.#trail.restart();
    this.#holes.limit += 1 + (this.#holes.limit >> 4);
    this.#numbers.limit = 2 + Math.floor(this.#holes.limit * this.#breadth);
    this.finished = this.#holes.limit > GREATEST_LIMIT;
  }

  /** The decisions that keep the present input from being a counterexample, if it is none. */
  #evaluate(): readonly Literal[] | undefined {
    const [machine, trail] = [this.#machine, this.#trail];
    const fuel = STEPS_PER_CALL * FUEL * (this.#holes.limit + 1) ** 2;
    [machine.fuel, machine.reason, this.#numbers.reason] = [fuel, undefined, undefined];
    try {
      return machine.force(this.#statement) ? trail.literalsOf(machine.reason) : undefined;
    } catch (thrown) {
      if (thrown instanceof Conflict) return thrown.literals;
      if (thrown === Halt.CRASH) return undefined;
      if (thrown === Halt.UNSPECIFIED) return trail.literals;
      if (thrown === Halt.EXHAUSTED || thrown instanceof RangeError) return [trail.bound, ...trail.literals];
      throw thrown;
    } finally {
      this.effort += CONFLICT_COST + (fuel - machine.fuel) / STEPS_PER_CALL;
    }
  }
}
