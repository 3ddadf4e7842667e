/** The search for a counterexample, always in the program as it was written: by testing and symbolically, in turn. */
import { type Refutation, Refuter } from '../evaluate/counterexample.ts';
import { Narrowing } from '../evaluate/narrowing/narrowing.ts';
import { readInput, writeInput } from '../evaluate/stored.ts';
import type { Value } from '../evaluate/values.ts';
import type { Program } from '../program.ts';
import { presentCounterexample } from '../present/counterexample.ts';
import type { Candidate, Counterexample } from '../report.ts';
import { Admission } from '../search/admission.ts';
import { Disproof } from '../search/disproof/disproof.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { ifSupported, type Statement } from '../trusted/statement.ts';
import { doubtAbout } from './background.ts';
import { crashReferee } from './crash-referee.ts';

/** A turn is so many tests, and then so many calls of symbolic evaluation. The two take about as long. */
const TESTS = 400;
const CALLS = 6_000;
/** Beside the search for a proof, there is a turn for so many of its steps. */
const STEPS_PER_TURN = 8_000;
/** Some inputs need many different integers (a tour of a graph), and some many parts with few (a trace). */
const BREADTHS = [1, 0.125];
/** Where the kernel keeps denying what the symbolic search finds, its reading of the program is too coarse. */
const MOST_FALSE_ALARMS = 50;
/** Once there is a candidate, the search for an input that is not in doubt has so many more turns. */
const TURNS_AFTER_CANDIDATE = 40;

export class Counterexamples {
  found: { readonly counterexample: Counterexample; readonly input: string } | undefined;
  /** An input on which the statement is false, but which the front end doubts. It refutes nothing. */
  candidate: Candidate | undefined;
  readonly #refuter: Refuter;
  readonly #narrowings: readonly Narrowing[];
  readonly #present: (refutation: Refutation) => Counterexample;
  readonly #read: (text: string) => readonly Value[] | undefined;
  readonly #outOfTime: () => boolean;
  /** The same search at the statement's other instances, and in its variants. */
  readonly #others: readonly Counterexamples[];
  #turns = 0;
  #lastTurn = Infinity;
  #matchedSteps = 0;
  #falseAlarms = 0;

  constructor(program: Program, statement: Statement, { context }: Admission, outOfTime: () => boolean) {
    const { theory, tester } = context;
    // The logic knows nothing of a program's crashes, and an input has to satisfy the axioms.
    const isLogical = program.isSpecification && !statement.axioms?.length;
    const disproof = isLogical ? new Disproof(program, statement, outOfTime) : undefined;
    const prove = disproof?.confirms.bind(disproof);
    const { background } = statement;
    let unchecked: { readonly why: string | undefined } | undefined;
    const doubt = (values: readonly Term[]): string | undefined =>
      statement.doubt?.(values) ??
      (background && (unchecked ??= { why: doubtAbout(program, background, outOfTime) }).why);
    this.#refuter = new Refuter(theory, tester, statement.variables, statement.formula, {
      prove,
      doubt,
      reviewCrash: crashReferee(program, statement),
    });
    const isSymbolic = tester.free.length === 0 && statement.variables.length > 0;
    this.#narrowings = (isSymbolic ? BREADTHS : []).map(
      (breadth) => new Narrowing(context.tester, statement.variables, statement.formula, breadth),
    );
    this.#present = (refutation): Counterexample =>
      presentCounterexample(program, tester, statement, refutation);
    this.#read = (text): readonly Value[] | undefined =>
      readInput(
        tester.symbols,
        text,
        [...statement.variables, ...tester.free].map(({ type }) => tester.inputs.concrete(type)),
      );
    this.#outOfTime = outOfTime;
    const searchOf = (other: Statement): Counterexamples =>
      new Counterexamples(program, other, new Admission(program, other), outOfTime);
    this.#others = [
      ...(statement.otherModels ?? []).map((model) =>
        searchOf({ ...statement, model, otherModels: [], variants: [] }),
      ),
      ...(statement.variants ?? []).flatMap((variant) => ifSupported(() => searchOf(variant)) ?? []),
    ];
  }

  /** Takes so many more turns, and says whether there is a counterexample by now. */
  refutes(turns: number): boolean {
    for (
      let turn = 0;
      turn < turns && this.#turns < this.#lastTurn && !this.found && !this.#outOfTime();
      turn++
    ) {
      // Tests find most in their first turns, and the symbolic search may need many.
      const testing = ++this.#turns < 50 || this.#turns % 8 === 0;
      const tested = testing ? this.#refuter.search(TESTS, this.#outOfTime) : undefined;
      // Every property has the first turn, and most are then proved in less time than narrowing would take.
      this.#accept(tested ?? (this.#turns > 1 ? this.#narrow() : undefined));
      this.found ??= this.#others.find((other) => other.refutes(1))?.found;
      this.#noteCandidate();
    }
    return this.found !== undefined;
  }

  /** Likewise, with the turns that are due when the search has taken so many steps in all. */
  refutesBeside(steps: number): boolean {
    const due = Math.floor((steps - this.#matchedSteps) / STEPS_PER_TURN);
    this.#matchedSteps += due * STEPS_PER_TURN;
    return this.refutes(due);
  }

  /** Tries inputs that were counterexamples once. One that does not fit the statement is passed over. */
  recall(inputs: readonly string[]): void {
    for (const text of inputs) {
      const values = this.found ? undefined : this.#read(text);
      if (values) this.#accept(this.#refuter.offer(values, this.#outOfTime));
    }
    for (const other of this.#others) {
      if (!this.found) other.recall(inputs);
      this.found ??= other.found;
    }
    this.#noteCandidate();
  }

  /** Tries inputs that a failed proof points to. */
  suspect(inputs: readonly (readonly Value[])[]): void {
    for (const values of this.#narrowings.length > 0 ? inputs : []) {
      if (!this.found) this.#accept(this.#refuter.offer(values, this.#outOfTime));
    }
  }

  #narrow(): Refutation | undefined {
    const [wide, slim] = this.#narrowings;
    const narrowing = wide?.hasNumbers && !wide.finished && this.#turns % 3 === 0 ? slim : wide;
    const until = (narrowing?.effort ?? 0) + CALLS;
    while (narrowing && this.#falseAlarms < MOST_FALSE_ALARMS) {
      const values = narrowing.next(until, this.#outOfTime);
      const found = values && this.#refuter.offer(values, this.#outOfTime);
      if (!values || found) return found;
      this.#falseAlarms++;
    }
    return undefined;
  }

  #accept(refutation: Refutation | undefined): void {
    if (refutation)
      this.found = { counterexample: this.#present(refutation), input: writeInput(refutation.values) };
    else this.#noteCandidate();
  }

  #noteCandidate(): void {
    if (this.candidate) return;
    const own = this.#refuter.candidate;
    this.candidate = own
      ? { ...this.#present(own.refutation), why: own.why }
      : this.#others.find(({ candidate }) => candidate)?.candidate;
    if (this.candidate) this.#lastTurn = this.#turns + TURNS_AFTER_CANDIDATE;
  }
}
