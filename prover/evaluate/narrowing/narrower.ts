/**
 * Narrowing: evaluation on an input that is chosen only where evaluation looks at it. When a formula comes out true,
 * the decisions that this depended on are a conflict. As in SMBC, the conflict is learnt, and the search jumps back
 * to the last of those decisions.
 */
import { Solver } from '../../arithmetic/solver.ts';
import type { Meanings, Symbols } from '../../trusted/kernel/index.ts';
import type { Term, Variable } from '../../trusted/logic/terms.ts';
import type { Inputs } from '../inputs.ts';
import { Compiler } from '../lazy/compiler.ts';
import type { Machine } from '../lazy/machine.ts';
import type { Thunk } from '../lazy/values.ts';
import { Halt } from '../values.ts';
import { type Hole, Holes } from './holes.ts';
import { Numbers } from './numbers.ts';
import { SymbolicSemantics } from './semantics.ts';
import { Sharing } from './sharing.ts';
import { solveWith } from './solving.ts';
import { Conflict, type Literal, Trail } from './trail.ts';

/** The program, and the instance of its classes and type variables that is being tested. */
export interface Setting {
  readonly symbols: Symbols;
  readonly meanings: Meanings;
  readonly inputs: Inputs;
}

/** Effort is counted in function calls, each of which takes about so many steps of the machine. */
const STEPS_PER_CALL = 8;
/** In calls, what a conflict costs, a constraint that is put to the arithmetic solver, and one of its steps. */
const CONFLICT_COST = 10;
const CONSTRAINT_COST = 10;
const SOLVER_COST = 40;

export class Narrower {
  effort = 0;
  readonly trail = new Trail();
  readonly numbers: Numbers;
  readonly holes: Holes;
  readonly sharing: Sharing;
  readonly #machine: Machine;
  readonly #compiler: Compiler;

  /** Unless it `solvesArithmetic`, a comparison is met only by moving one number. */
  constructor({ symbols, meanings, inputs }: Setting, { solvesArithmetic = true } = {}) {
    const solve = solveWith(new Solver(symbols, { spend: (steps) => (this.effort += SOLVER_COST * steps) }));
    this.numbers = new Numbers(this.trail, (constraints) => {
      if (!solvesArithmetic) return undefined;
      this.effort += CONSTRAINT_COST * constraints.length;
      return solve(constraints);
    });
    this.sharing = new Sharing(symbols, this.trail);
    this.#machine = new SymbolicSemantics(symbols, meanings, this.sharing, this.numbers).machine;
    this.#compiler = new Compiler(this.#machine);
    this.holes = new Holes(symbols, inputs, this.trail, this.#machine);
  }

  /** Gives the formula as a function of one hole for each variable. */
  compile(formula: Term, variables: readonly Variable[]): (input: readonly Hole[]) => Thunk {
    const thunkAt = this.#compiler.compile(formula, variables);
    return (input) => thunkAt(input.map(({ thunk }) => thunk));
  }

  /** Evaluates for at most so many calls. Unless the formula is false or crashes, gives the decisions to blame. */
  evaluate(formula: Thunk, calls: number): 'false' | 'crash' | readonly Literal[] {
    const [machine, trail, fuel] = [this.#machine, this.trail, STEPS_PER_CALL * calls];
    [machine.fuel, machine.reason, this.numbers.reason] = [fuel, undefined, undefined];
    try {
      return machine.force(formula) ? trail.literalsOf(machine.reason) : 'false';
    } catch (thrown) {
      if (thrown instanceof Conflict) return thrown.literals;
      if (thrown === Halt.CRASH) return 'crash';
      if (thrown === Halt.UNSPECIFIED) return trail.literals;
      if (thrown === Halt.EXHAUSTED || thrown instanceof RangeError) return [trail.bound, ...trail.literals];
      throw thrown;
    } finally {
      this.effort += CONFLICT_COST + (fuel - machine.fuel) / STEPS_PER_CALL;
    }
  }
}
