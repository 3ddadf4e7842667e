/** The search for a counterexample, always in the program as it was written: by testing and symbolically, in turn. */
import { type Refutation, Refuter } from '../evaluate/counterexample.ts';
import { Narrowing } from '../evaluate/narrowing/narrowing.ts';
import { readInput, writeInput } from '../evaluate/stored.ts';
import type { Tester } from '../evaluate/tester.ts';
import { Halt, type Value } from '../evaluate/values.ts';
import { presentCounterexample } from '../present/counterexample.ts';
import type { Candidate, Counterexample } from '../report.ts';
import type { Job } from '../search/agenda.ts';
import { Disproof } from '../search/disproof/disproof.ts';
import type { ModuleTheory } from '../search/module-theory.ts';
import { reachesStates } from '../search/predicates/atoms.ts';
import { type CertifiedInput, certify, testsOf } from '../trusted/certify.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { axiomsOf, ifSupported, type Statement } from '../trusted/statement.ts';
import { type BackgroundCheck, checkBackground } from './background.ts';

/** A turn is so many tests, and then so many calls of symbolic evaluation. The two take about as long. */
const TESTS = 400;
const CALLS = 6_000;
/** A turn takes about as long as so many steps of the search for a proof. */
const STEPS_PER_TURN = 1_000;
/** A turn takes so many times as long where it evaluates a predicate on functions, such as the states of a program. */
const STATES_WEIGHT = 5;
/** Of the steps of each attempt that goes alone. */
const SHARE = 1 / 8;
/** Some inputs need many different integers (a tour of a graph), and some many parts with few (a trace). */
const BREADTHS = [1, 0.125];
/** Where the kernel keeps denying what the symbolic search finds, its picture of the program is too coarse. */
const MOST_FALSE_ALARMS = 50;
/** Once there is a candidate, the search for an input that is not in doubt has so many more turns. */
const TURNS_AFTER_CANDIDATE = 40;
/** The fuel of the strict run which shows that a counterexample needs no endless value. */
const STRICT_FUEL = 200_000;

/** The search in one of the statement's models. */
interface Test {
  readonly statement: Statement;
  /** Its inputs are the random choices of generators. */
  readonly isGenerated: boolean;
  readonly tester: Tester;
  readonly refuter: Refuter;
  readonly narrowings: readonly Narrowing[];
  falseAlarms: number;
}

export class Counterexamples {
  found:
    | {
        readonly certified: CertifiedInput & { readonly status: 'refuted' };
        readonly counterexample: Counterexample;
        readonly input: string;
      }
    | undefined;
  /** An input on which the statement is false, but which is in doubt. It refutes nothing. */
  candidate: Candidate | undefined;
  turns = 0;
  readonly #theory: ModuleTheory;
  readonly #statement: Statement;
  readonly #outOfTime: () => boolean;
  readonly #tests: readonly Test[];
  #lastTurn = Infinity;

  /** May throw `Unsupported`. */
  constructor(theory: ModuleTheory, statement: Statement, outOfTime: () => boolean) {
    this.#theory = theory;
    this.#statement = statement;
    this.#outOfTime = outOfTime;
    this.#tests = testsOf(statement).flatMap((each, index) =>
      index === 0 ? this.#testOf(each, 0) : (ifSupported(() => this.#testOf(each, index)) ?? []),
    );
  }

  get isOver(): boolean {
    return this.found !== undefined || this.#open.length === 0;
  }

  get #open(): readonly Test[] {
    return this.#tests.filter(({ isGenerated }) => isGenerated || this.turns < this.#lastTurn);
  }

  /** What its evaluations have taken, in steps of the search for a proof. */
  get steps(): number {
    return this.#tests.reduce((sum, { tester }) => sum + tester.steps, 0);
  }

  /** Its further turns, as a job beside so many proof attempts that go alone. */
  job(attempts: number): Job {
    const [tests, before] = [this, this.turns];
    const hasStates = reachesStates(this.#tests[0].tester.symbols, this.#statement.formula);
    const perTurn = STEPS_PER_TURN * (hasStates ? STATES_WEIGHT : 1);
    return {
      start: perTurn / SHARE,
      share: SHARE * attempts,
      get steps() {
        return (tests.turns - before) * perTurn;
      },
      get isOver() {
        return tests.isOver;
      },
      takeTurn: () => void this.refutes(1),
    };
  }

  /** Takes so many more turns, and says whether there is a counterexample by now. */
  refutes(turns: number): boolean {
    for (let turn = 0; turn < turns && !this.isOver && !this.#outOfTime(); turn++) {
      // Tests find most in their first turns, and the symbolic search may need many.
      const open = this.#open;
      const isTesting = ++this.turns < 50 || this.turns % 8 === 0;
      for (const test of open) {
        if (isTesting && !this.found) test.refuter.search(TESTS, this.#outOfTime);
        // Every property has the first turn, and most are then proved in less time than narrowing would take.
        if (this.turns > 1 && !this.found) this.#narrow(test);
      }
    }
    return this.found !== undefined;
  }

  /** Tries inputs that were counterexamples once. One that does not fit the statement is passed over. */
  recall(inputs: readonly string[]): void {
    for (const { statement, tester, refuter } of this.#tests) {
      const types = [...statement.variables, ...tester.free].map(({ type }) => tester.inputs.concrete(type));
      for (const text of inputs) {
        const values = this.found ? undefined : readInput(tester.symbols, text, types);
        if (values) refuter.offer(values, this.#outOfTime);
      }
    }
  }

  /** Tries inputs that a failed proof points to. */
  offer(inputs: readonly (readonly Value[])[]): void {
    const [{ refuter, narrowings }] = this.#tests;
    for (const values of narrowings.length > 0 ? inputs : [])
      if (!this.found) refuter.offer(values, this.#outOfTime);
  }

  #narrow(test: Test): void {
    const [wide, slim] = test.narrowings;
    const narrowing = wide?.hasNumbers && !wide.finished && this.turns % 3 === 0 ? slim : wide;
    const until = (narrowing?.effort ?? 0) + CALLS;
    for (; narrowing && test.falseAlarms < MOST_FALSE_ALARMS; test.falseAlarms++) {
      const values = narrowing.next(until, this.#outOfTime);
      if (!values || test.refuter.offer(values, this.#outOfTime)) return;
    }
  }

  #testOf(statement: Statement, index: number): Test {
    const { program } = this.#theory;
    const { variables, formula } = statement;
    const isGenerated = statement === this.#statement.generated?.atMost();
    const { theory, tester } = this.#theory.forTesting(statement);
    const isLogical = program.isSpecification && axiomsOf(statement).length === 0;
    const disproof = isLogical ? new Disproof(this.#theory, statement, this.#outOfTime) : undefined;
    let checked: BackgroundCheck | undefined;
    const background = (): BackgroundCheck =>
      (checked ??= checkBackground(this.#theory, statement, this.#outOfTime));
    const doubt = (input: readonly Term[]): string | undefined =>
      statement.doubt?.(input) ?? background().why;

    const accepts = (refutation: Refutation): boolean => {
      const { terms: input, values } = refutation;
      const proof = statement.doubt?.(input) === undefined ? background().proof : undefined;
      const evidence = { input, test: index, disproof: refutation.disproof, background: proof };
      const certified = certify(program, this.#statement, evidence);
      const shown = (): Counterexample =>
        presentCounterexample(program, tester, statement, { ...refutation, crash: certified.crash });
      const hang =
        certified.status === 'refuted'
          ? hangDoubt(statement, tester, values, certified.crash !== undefined)
          : undefined;
      if (hang !== undefined) {
        this.candidate ??= { ...shown(), why: hang };
        this.#lastTurn = Math.min(this.#lastTurn, this.turns + TURNS_AFTER_CANDIDATE);
        return false;
      }
      if (certified.status === 'refuted')
        this.found = { certified, counterexample: shown(), input: writeInput(values) };
      else if (!this.candidate && !isGenerated) {
        this.candidate = { ...shown(), why: doubt(input) ?? certified.why };
        this.#lastTurn = this.turns + TURNS_AFTER_CANDIDATE;
      }
      return certified.status === 'refuted';
    };
    const isSymbolic = tester.free.length === 0 && variables.length > 0;
    return {
      statement,
      isGenerated,
      tester,
      refuter: new Refuter(theory, tester, variables, formula, { disprove: disproof?.of, doubt, accepts }),
      narrowings: (isSymbolic ? BREADTHS : []).map(
        (breadth) => new Narrowing(tester, variables, formula, breadth),
      ),
      falseAlarms: 0,
    };
  }
}

/** Why the program may hang on a counterexample, unless strict evaluation comes to the same end as the lazy one did. */
function hangDoubt(
  statement: Statement,
  { evaluator, free }: Tester,
  values: readonly Value[],
  crashes: boolean,
): string | undefined {
  const why = statement.hangDoubt?.();
  if (why === undefined || free.length > 0) return why;
  const outcome = evaluator.run(
    evaluator.compile(statement.formula, statement.variables),
    values,
    STRICT_FUEL,
  );
  return outcome instanceof Halt && !(crashes && outcome.why === 'crash') ? why : undefined;
}
