/** Test inputs for a reading, and the values of terms on them. */
import type { Compiled } from '../../../evaluate/evaluator.ts';
import { type Random, seeded } from '../../../evaluate/inputs.ts';
import { type Data, Halt, keyOf, partsOf, type Value, withParts } from '../../../evaluate/values.ts';
import { apply, argsOf, headOf, type Term, variable, type Variable } from '../../../trusted/logic/terms.ts';
import { isArrow, type Type } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { ROUND_TRIPS, TESTING } from '../../tuning.ts';
import type { Reading } from './readings.ts';
import type { Reach } from './streams.ts';

/** An input, and the values that terms have been found to have on it. */
export type Row = Map<Term, Value | Halt>;

const EVALUATIONS_PER_STEP = 8;

/** Evaluates a term from the values of its arguments, so that the many terms that share parts need little code. */
export class Interpreter {
  readonly #context: Context;
  readonly #code = new Map<Term, Compiled>();
  readonly #plans = new Map<Term, { readonly code: Compiled; readonly parts: readonly Term[] }>();
  #evaluations = 0;

  constructor(context: Context) {
    this.#context = context;
  }

  valueOf(term: Term, row: Row): Value | Halt {
    let value = row.get(term);
    if (value === undefined) row.set(term, (value = this.#evaluated(term, row)));
    return value;
  }

  /** The same for equal values. Undefined if there is no value. */
  keyOf(term: Term, row: Row): string | undefined {
    const value = this.valueOf(term, row);
    return value instanceof Halt ? undefined : keyOf(value);
  }

  agree(a: Term, b: Term, row: Row): boolean {
    return isSame(this.valueOf(a, row), this.valueOf(b, row));
  }

  #evaluated(term: Term, row: Row): Value | Halt {
    const { tester, effort } = this.#context;
    if (++this.#evaluations % EVALUATIONS_PER_STEP === 0) effort.spend(1);
    const plan = this.#plans.get(term) ?? this.#plan(term);
    const values = plan.parts.map((part) => this.valueOf(part, row));
    const halt = values.find((value) => value instanceof Halt);
    return halt ?? tester.evaluator.run(plan.code, values as Value[], TESTING.fuel);
  }

  #plan(term: Term): { readonly code: Compiled; readonly parts: readonly Term[] } {
    const { symbols, tester, effort } = this.#context;
    const isCase = symbols.headEntry(term)?.kind === 'case';
    const args = argsOf(term);
    const holes = args.map((arg, i) =>
      isArrow(arg.type) || (isCase && i > 0) ? arg : variable(`#${i}`, arg.type),
    );
    const shape = apply(headOf(term), holes);
    if (!this.#code.has(shape)) {
      effort.spend(2);
      this.#code.set(shape, tester.evaluator.compile(shape, shape.variables));
    }
    const parts = shape.variables.map((v) => (v.name.startsWith('#') ? args[holes.indexOf(v)] : v));
    const plan = { code: this.#code.get(shape) as Compiled, parts };
    this.#plans.set(term, plan);
    return plan;
  }
}

function isSame(a: Value | Halt, b: Value | Halt): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  if (a instanceof Halt || b instanceof Halt) return false;
  return a[0] === b[0] && a.every((field, i) => i === 0 || isSame(field as Value, b[i] as Value));
}

/**
 * Random values seldom hold the characters that a parser looks for, and a random rest is seldom one that it can go on
 * with. So the program's literals are mixed in, and the rest is made of marks and of the ends of written texts.
 */
export class Sampler {
  readonly #context: Context;
  readonly #interpreter: Interpreter;
  readonly #reading: Reading;
  readonly #reach: Reach;
  readonly #variables: readonly Variable[];
  readonly #random: Random = seeded(0);
  readonly #marks = new Map<Type, readonly Value[]>();
  /** What has been written in the rows so far. */
  readonly #texts: Data[] = [];
  #trial = 0;

  constructor(context: Context, interpreter: Interpreter, reading: Reading, reach: Reach) {
    this.#context = context;
    this.#interpreter = interpreter;
    this.#reading = reading;
    this.#reach = reach;
    this.#variables = reading.call.variables.filter((v) => v !== reading.rest);
  }

  rows(count: number): readonly Row[] {
    return Array.from({ length: count }, () => this.#row(new Map()));
  }

  /** Rows on which the premises hold, as far as the tester finds any. */
  rowsWhere(premises: readonly Term[], count: number): readonly Row[] {
    const { tester, effort } = this.#context;
    const variables = [...new Set(premises.flatMap((each) => each.variables))];
    effort.spend(TESTING.steps);
    const found = tester.observe(premises, variables, ROUND_TRIPS.rows, TESTING.fuel);
    return Array.from({ length: Math.min(count, found.length) }, (_, i) => {
      const values = found[found.length > count ? this.#random(found.length) : i];
      return this.#row(new Map(variables.map((v, j) => [v, values[j]])));
    });
  }

  #row(row: Row): Row {
    const { inputs } = this.#context.tester;
    const { subject, written, rest } = this.#reading;
    const [random, trial] = [this.#random, this.#trial++];
    for (const v of this.#variables) {
      if (row.has(v)) continue;
      const size = v === subject ? 1 + random(2 + (trial % 6)) : random(3);
      const value = inputs.random(v.type, size, 3 + (trial % 7), random);
      row.set(v, trial % 2 === 0 ? value : this.#withLiterals(v.type, value));
    }
    if (!row.has(rest)) row.set(rest, this.#rest());
    const text = this.#interpreter.valueOf(written, row);
    if (!(text instanceof Halt)) this.#texts.push(text as Data);
    return row;
  }

  #withLiterals(type: Type, value: Value): Value {
    const random = this.#random;
    if (typeof value === 'object') {
      const types = this.#context.tester.inputs.partTypes(type, value);
      return withParts(
        value,
        partsOf(value).map((part, i) => this.#withLiterals(types[i], part)),
      );
    }
    const marks = typeof value === 'bigint' ? this.#marksOf(type) : [];
    if (marks.length === 0 || random(3) === 0) return value;
    return (marks[random(marks.length)] as bigint) + BigInt(random(4) === 0);
  }

  #rest(): Value {
    const random = this.#random;
    const { element: token, type, nil } = this.#reading.stream;
    const empty = this.#context.symbols.constructors(type).findIndex((each) => each === nil);
    const cons = 1 - empty;
    const marks = this.#marksOf(token);
    const any = (): Value =>
      marks.length > 0 && random(4) > 0
        ? marks[random(marks.length)]
        : this.#context.tester.inputs.random(token, 1, 4, random);
    let text: Data = this.#texts[random(this.#texts.length + 1) - 1] ?? [empty];
    switch (random(6)) {
      case 0:
        return [empty];
      case 1:
        return [cons, any(), [empty]];
      case 2:
      case 3:
        return [cons, any(), text];
      default:
        for (let dropped = random(5); dropped > 0 && text[0] === cons; dropped--) text = text[2] as Data;
        return text;
    }
  }

  #marksOf(type: Type): readonly Value[] {
    const marks =
      this.#marks.get(type) ??
      this.#reach.marks(type).map((mark) => this.#interpreter.valueOf(mark, new Map()) as Value);
    this.#marks.set(type, marks);
    return marks;
  }
}
