/** Goals in the theory of one reading, and the search for their proofs, which can be broken off and taken up. */
import { Contents } from '../define/contents/contents.ts';
import { kindOf } from '../define/contents/observers.ts';
import { Numbers } from '../define/numbers/numbers.ts';
import { type Loop, settle, type Settled } from '../define/settle.ts';
import type { Argument } from '../define/termination/arguments.ts';
import { type Part, partOf } from '../export/development.ts';
import type { Theorem } from '../kernel/index.ts';
import type { Program, Statement } from '../languages/program.ts';
import { type Evidence, type Proofs, proofsOf, recheck } from '../library/certificate.ts';
import { and } from '../logic/formulas.ts';
import type { Term } from '../logic/terms.ts';
import type { Value } from '../refute/values.ts';
import type { Assumption, AssumptionKind } from '../report.ts';
import { type Conjecture, statementOf } from '../search/conjecture.ts';
import type { Context } from '../search/context.ts';
import type { Lemma } from '../search/lemmas.ts';
import { type Sketch, sketch } from '../search/sketch.ts';
import { Strategy } from '../search/strategy.ts';
import { axiomsOf, type Reading } from './readings.ts';

const ARITHMETIC_EFFORT = { goal: 30_000, lemma: 2_000 };
const NEVER = (): boolean => false;

/** A theory for a statement, in which its axioms may be used. */
export function theoryFor(
  program: Program,
  statement: Statement,
  outOfTime: () => boolean,
  lent?: readonly Argument[],
): Settled | (Loop & { readonly kind: 'loop' }) {
  const axioms = axiomsOf(statement);
  const formula = and([statement.formula, ...axioms.map((axiom) => axiom.formula)]);
  const settled = settle(program, { ...statement, formula, axioms: [] }, outOfTime, lent);
  if (settled.kind === 'settled') for (const axiom of axioms) settled.admission.context.lemmas.assume(axiom);
  return settled;
}

export class Rung {
  readonly reading: Reading;
  readonly settled: Settled;
  readonly context: Context;
  readonly #goals: readonly Conjecture[];
  #strategy: Strategy;
  #numbers: Numbers | undefined;
  #contents: Contents | undefined;
  /** The clock of the search that is under way. */
  #stop = NEVER;

  constructor(reading: Reading, settled: Settled, goals: readonly Conjecture[]) {
    this.reading = reading;
    this.settled = settled;
    this.context = settled.admission.context;
    this.#goals = goals;
    this.#strategy = this.#newStrategy();
  }

  get proved(): boolean {
    return this.#open() === undefined;
  }

  /** More effort would change nothing. */
  get stuck(): boolean {
    return this.#strategy.stuck;
  }

  /** The goals that have been proved. */
  get lemmas(): readonly Lemma[] {
    return this.#goals.flatMap((goal) => this.context.lemmas.get(statementOf(goal)) ?? []);
  }

  /** Inputs on which a goal may be false. */
  get suspects(): readonly (readonly Value[])[] {
    return this.#strategy.search.suspects;
  }

  get evidence(): Evidence {
    return { reading: this.reading.name, proofs: proofsOf(this.context.lemmas, this.lemmas) };
  }

  /** The proofs, with all that they rest on. */
  get part(): Part {
    const { program, admission } = this.settled;
    return partOf(program, admission.theory.transcript(this.lemmas.map(({ theorem }) => theorem)));
  }

  /** What the proofs rest on that a purer reading might do without. */
  get concessions(): readonly Assumption[] {
    return [...this.reading.assumptions, ...axiomsUnder(this.lemmas.map(({ theorem }) => theorem))];
  }

  /**
   * The logic gives a value to a call that loops, and the program does not. So a statement rests on the termination
   * of all that it reaches, whether or not its proof unfolds it.
   */
  terminations(statement: Term, theorems: readonly Theorem[]): readonly Assumption[] {
    const { admission, unproved } = this.settled;
    const reached = new Set(admission.under(statement).map(({ name }) => name));
    const used = theorems.flatMap(({ assumptions }) => assumptions);
    const names = new Set([
      ...unproved.map(({ name }) => name).filter((name) => reached.has(name)),
      ...used.filter(({ kind }) => kind === 'termination').map(({ text }) => text),
    ]);
    return [...names].map((name) => this.#termination(name));
  }

  /** Those of the user's own functions. Whether one of the library's ends does not depend on a lawful order. */
  usersTerminations(): readonly Assumption[] {
    const { program, unproved } = this.settled;
    return unproved.flatMap(({ name }) => (program.origin(name).place ? [this.#termination(name)] : []));
  }

  /** Searches for at most so many steps. */
  advance(steps: number, stop: () => boolean): void {
    const { effort } = this.context;
    const end = effort.steps + steps;
    for (let goal = this.#open(); goal && !this.stuck && !stop(); goal = this.#open()) {
      this.#stop = stop;
      const ended = effort.within(end - effort.steps, stop, () => (this.#strategy.advance(goal), true));
      this.#stop = NEVER;
      if (!ended) return;
    }
  }

  /** Keeps those of the derivations that hold here. With new lemmas, what has failed is worth another try. */
  learn(proofs: Proofs): void {
    const { version } = this.context.lemmas;
    recheck(this.context.lemmas, proofs, (own) =>
      (kindOf(own) ? this.#collections() : this.#arithmetic()).restore(own),
    );
    if (this.context.lemmas.version === version) return;
    this.#strategy = this.#newStrategy();
  }

  /** The most natural attempt at the first goal that is left. */
  sketch(stop = NEVER): Sketch | undefined {
    const goal = this.#open();
    return goal && sketch(this.context, goal, stop);
  }

  #newStrategy(): Strategy {
    const byArithmetic = (claim: Conjecture): void => {
      const steps = this.#goals.includes(claim) ? ARITHMETIC_EFFORT.goal : ARITHMETIC_EFFORT.lemma;
      if (Numbers.concern(this.context, claim)) this.#arithmetic().prove(claim, steps);
    };
    return new Strategy(this.context, {
      numbers: byArithmetic,
      contents: (claim) => this.#collections().prove(claim),
    });
  }

  #collections(): Contents {
    return (this.#contents ??= new Contents(this.context, this.#goals, () => this.#stop()));
  }

  #arithmetic(): Numbers {
    return (this.#numbers ??= new Numbers(this.context, this.#goals, () => this.#stop()));
  }

  #termination(name: string): Assumption {
    const { program, unproved } = this.settled;
    const details = unproved.find((each) => each.name === name)?.details ?? [];
    const text = `${program.origin(name).label} terminates`;
    return { kind: 'termination', text, ...(details.length > 0 && { details }) };
  }

  #open(): Conjecture | undefined {
    return this.#goals.find((goal) => !this.context.lemmas.get(statementOf(goal)));
  }
}

/** Whatever the kernel says that the theorems assume, other than termination. */
export function axiomsUnder(theorems: readonly Theorem[]): readonly Assumption[] {
  return theorems
    .flatMap(({ assumptions }) => assumptions)
    .flatMap(({ kind, text }) => (kind === 'termination' ? [] : [{ kind: kind as AssumptionKind, text }]));
}
