/** Runs a closed Haskell expression on the lazy machine, and turns its value back into a term. */
import { Compiler } from '../evaluate/lazy/compiler.ts';
import { type Limit, Machine, type Semantics } from '../evaluate/lazy/machine.ts';
import { Constructed, type Step, type Thunk } from '../evaluate/lazy/values.ts';
import type { Program } from '../program.ts';
import { FALSE, TRUE } from '../trusted/logic/formulas.ts';
import { apply, type Constant, literal, type Term, type Variable, variable } from '../trusted/logic/terms.ts';
import { type Type, uncurry } from '../trusted/logic/types.ts';
import { located } from '../trusted/places.ts';
import { Unsupported } from '../trusted/statement.ts';
import { declarationsOf } from './declarations.ts';

/** With the depth of the stack, this bounds the memory that a run can hold on to. */
const MOST_STEPS = 20_000_000;
const STEPS_BETWEEN_POLLS = 4096;
/** How many constructors of a value are shown. */
const MOST_PARTS = 500;

const MESSAGES: Record<Limit, string> = {
  steps: 'the evaluation was stopped as it took too long, and may never end',
  depth: 'the evaluation nests too deeply, and may never end',
  cycle: 'the evaluation never ends: a value is defined in terms of itself',
  number: 'a number has grown too large to show',
};

export class Execution implements Semantics {
  readonly depth = 1_000_000;
  /** The value was too large, and ends in an ellipsis. */
  isCut = false;
  readonly #program: Program;
  readonly #outOfTime: () => boolean;
  readonly #machine: Machine;
  #steps = 0;
  #parts = 0;

  constructor(program: Program, outOfTime: () => boolean) {
    this.#program = program;
    this.#outOfTime = outOfTime;
    this.#machine = new Machine(declarationsOf(program), this);
    this.#machine.fuel = STEPS_BETWEEN_POLLS;
  }

  /** Throws `Unsupported` on a crash, and where it takes too long. */
  valueOf(term: Term): Term {
    return this.#readBack(new Compiler(this.#machine).thunk(term), term.type);
  }

  open(head: Constant | Variable, args: readonly Thunk[]): Step {
    if (head.kind === 'variable') throw new Unsupported(`${head.name} has no value`);
    if (head.name === 'forall' || head.name === 'exists') throw new Unsupported('a quantifier cannot be run');
    if (args.length > 0) throw new Unsupported('the evaluation crashes: division by zero');
    const declaration = this.#program.constant(head.name);
    const { label, place } = this.#program.origin(head.name);
    throw new Unsupported(
      declaration.kind === 'unspecified' && declaration.crashes
        ? `the evaluation crashes: ${located(label, place?.file ? place : undefined)}`
        : `the value of ${label} is not known`,
    );
  }

  equate(): Step {
    throw new Unsupported('two functions cannot be compared');
  }

  exceed(limit: Limit): void {
    if (limit !== 'steps' || (this.#steps += STEPS_BETWEEN_POLLS) > MOST_STEPS || this.#outOfTime())
      throw new Unsupported(MESSAGES[limit]);
    this.#machine.fuel += STEPS_BETWEEN_POLLS;
  }

  #readBack(thunk: Thunk, type: Type): Term {
    const value = this.#machine.force(thunk);
    if (typeof value === 'boolean') return value ? TRUE : FALSE;
    if (typeof value === 'bigint') return literal(value, type);
    if (!(value instanceof Constructed)) return variable('<function>', type);
    if (value.args.length > 0 && ++this.#parts > MOST_PARTS) {
      this.isCut = true;
      return variable('…', type);
    }
    const { from } = uncurry(value.head.type);
    return apply(
      value.head,
      value.args.map((field, i) => this.#readBack(field, from[i])),
    );
  }
}
