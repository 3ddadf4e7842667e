/** Fits a law to a reading: its right side and its premises. */
import { Halt } from '../../../evaluate/values.ts';
import { type Conjecture, conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, equals, FALSE } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, lambda, type Term, variable } from '../../../trusted/logic/terms.ts';
import { BOOL } from '../../../trusted/logic/types.ts';
import { negation } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { ROUND_TRIPS } from '../../tuning.ts';
import { survivesNarrowing } from '../plausibility.ts';
import { type Condition, conditionFor, followSets, ranges } from './conditions.ts';
import { Outcomes } from './outcomes.ts';
import type { Reading } from './readings.ts';
import { type Interpreter, type Row, Sampler } from './samples.ts';
import { ofFirst, Reach } from './streams.ts';

export class Fitter {
  readonly #context: Context;
  readonly #interpreter: Interpreter;
  readonly #reading: Reading;
  readonly #facts: readonly Term[];
  /** What the reader reaches, and what the writer does too. */
  readonly #reader: Reach;
  readonly #both: Reach;
  readonly #sampler: Sampler;
  readonly #rows: Row[] = [];

  /** `facts` about the written value may become premises. */
  constructor(context: Context, interpreter: Interpreter, reading: Reading, facts: readonly Term[]) {
    const { call, input, rest } = reading;
    this.#context = context;
    this.#interpreter = interpreter;
    this.#reading = reading;
    this.#facts = facts;
    this.#reader = new Reach(
      context.symbols,
      apply(
        headOf(call),
        argsOf(call).map((arg) => (arg === input ? rest : arg)),
      ),
    );
    this.#both = new Reach(context.symbols, call);
    this.#sampler = new Sampler(context, interpreter, reading, this.#both);
  }

  /** `premises ⟹ read (write x ++ rest) = outcome`. The outcome is made of what the goal reaches. */
  law(goal: Reach): Conjecture | undefined {
    const interpreter = this.#interpreter;
    const { call } = this.#reading;
    this.#sample(ROUND_TRIPS.probes);
    const probes = this.#rows.filter((row) => this.#writes(row));
    if (!this.#isTelling(probes)) return undefined;
    const likely = new Outcomes(this.#context, this.#reading, goal)
      .all(this.#reader.functions)
      .filter((outcome) => outcome !== call)
      .map((outcome) => ({ outcome, rows: probes.filter((row) => interpreter.agree(call, outcome, row)) }))
      .filter(({ rows }) => this.#isTelling(rows))
      .sort((a, b) => b.rows.length - a.rows.length || a.outcome.size - b.outcome.size)
      .slice(0, ROUND_TRIPS.outcomes);
    if (likely.length === 0) return undefined;
    this.#sample(ROUND_TRIPS.rows);
    const fitted = likely.flatMap(({ outcome }) => {
      const holds = (row: Row): boolean => interpreter.agree(call, outcome, row);
      const condition = this.#condition(holds);
      return condition && this.#isTelling(condition.rows) ? { ...condition, outcome, holds } : [];
    });
    const assumed = ({ premises }: Condition): number =>
      premises.filter((each) => this.#facts.includes(each)).length;
    const [best] = fitted.sort(
      (a, b) => assumed(a) - assumed(b) || b.rows.length - a.rows.length || a.outcome.size - b.outcome.size,
    );
    return best && this.#confirmed(equals(call, best.outcome), best.holds);
  }

  /** That the text is not empty, and what the reader's tests make of its first token. */
  firstSet(): Conjecture | undefined {
    const { stream, input } = this.#reading;
    const holds = (claim: Term, row: Row): boolean => this.#interpreter.valueOf(claim, row) === true;
    const passing = (tests: readonly Term[]): Term =>
      ofFirst(this.#context.symbols, input, FALSE, (t) => and(tests.map((test) => apply(test, [t]))));
    this.#sample(ROUND_TRIPS.rows);
    const rows = this.#rows.filter((row) => this.#facts.every((fact) => holds(fact, row)));
    const isUsual = (claim: Term): boolean => rows.every((row) => holds(claim, row));
    if (rows.length === 0 || !isUsual(passing([]))) return undefined;
    const t = variable('#t', stream.element);
    const tests = this.#reader
      .tests(stream.element)
      .flatMap((test) => [test, lambda([t], negation(apply(test, [t])))]);
    const claim = passing([...new Set(tests)].filter((test) => isUsual(passing([test]))));
    return this.#confirmed(claim, (row) => holds(claim, row));
  }

  #sample(count: number): void {
    const facts = this.#facts;
    const rows = [
      ...this.#sampler.rows(count),
      ...(facts.length > 0 ? this.#sampler.rowsWhere(facts, count / 2) : []),
    ];
    this.#add(rows);
  }

  /** Where the evaluation does not end, or meets what is left unspecified, nothing is learnt. */
  #add(rows: readonly Row[]): void {
    for (const row of rows) {
      const value = this.#interpreter.valueOf(this.#reading.call, row);
      if (value !== Halt.EXHAUSTED && value !== Halt.UNSPECIFIED) this.#rows.push(row);
    }
  }

  #writes(row: Row): boolean {
    const { written, stream } = this.#reading;
    return !this.#interpreter.agree(written, stream.nil, row);
  }

  /** Whether the rows say more than that a reader fails, or that an empty text changes nothing. */
  #isTelling(rows: readonly Row[]): boolean {
    const { call } = this.#reading;
    const results = new Set<string | undefined>([undefined]);
    const enough = call.type === BOOL ? 2 : ROUND_TRIPS.results;
    return rows.some(
      (row) => this.#writes(row) && results.add(this.#interpreter.keyOf(call, row)).size > enough,
    );
  }

  #condition(holds: (row: Row) => boolean): Condition | undefined {
    const reading = this.#reading;
    const bounds = ranges(this.#context, reading, this.#both);
    const among = (atoms: readonly Term[]): Condition | undefined =>
      conditionFor(this.#interpreter, this.#rows, holds, atoms);
    // A claim that fails only before a rare rest has as a rule been made for too many states.
    const isRare = this.#rows.filter((row) => !holds(row)).length < ROUND_TRIPS.rareShare * this.#rows.length;
    const plain = isRare && among(bounds.filter(({ variables }) => !variables.includes(reading.subject)));
    const condition =
      plain && this.#isTelling(plain.rows)
        ? plain
        : among([
            ...new Set([...this.#facts, ...bounds]),
            ...followSets(this.#context.symbols, reading, this.#reader),
          ]);
    const { rest, stream, call } = reading;
    const goesOn = (row: Row): boolean =>
      this.#writes(row) && !this.#interpreter.agree(rest, stream.nil, row);
    return call.variables.includes(rest) && !this.#isTelling(condition?.rows.filter(goesOn) ?? [])
      ? undefined
      : condition;
  }

  /** The tester has the last word. Its counterexamples lead to other premises. */
  #confirmed(claim: Term, holds: (row: Row) => boolean): Conjecture | undefined {
    for (let repairs = 0; repairs <= ROUND_TRIPS.repairs; repairs++) {
      const premises = this.#condition(holds)?.premises;
      if (!premises) return undefined;
      if (survivesNarrowing(this.#context, conjecture(premises, claim))) return conjecture(premises, claim);
      this.#add(this.#sampler.rowsWhere([...premises, negation(claim)], ROUND_TRIPS.probes));
    }
    return undefined;
  }
}
