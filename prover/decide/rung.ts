/** Goals in the theory of one reading, and the search for their proofs, which can be broken off and taken up. */
import type { Value } from '../evaluate/values.ts';
import { type Part, partOf } from '../export/development.ts';
import type { Program } from '../program.ts';
import { type Evidence, type Proofs, proofsOf, recheck } from '../library/certificate.ts';
import type { Assumption, AssumptionKind } from '../report.ts';
import type { Context } from '../search/context.ts';
import type { Lemma } from '../search/lemmas.ts';
import { type Loop, settle, type Settled } from '../search/settle.ts';
import { type Sketch, sketch } from '../search/sketch.ts';
import type { Argument } from '../search/termination/arguments.ts';
import { Strategy } from '../search/strategy.ts';
import type { Reading } from '../trusted/interpretations.ts';
import type { Theorem } from '../trusted/kernel/index.ts';
import { type Conjecture, statementOf } from '../trusted/logic/conjecture.ts';
import { and } from '../trusted/logic/formulas.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { axiomsOf, type Statement } from '../trusted/statement.ts';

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
  readonly #strategy: Strategy;

  constructor(reading: Reading, settled: Settled, goals: readonly Conjecture[]) {
    this.reading = reading;
    this.settled = settled;
    this.context = settled.admission.context;
    this.#goals = goals;
    this.#strategy = new Strategy(this.context, goals);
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
    return this.#strategy.suspects;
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
      const ended = effort.within(end - effort.steps, stop, () => (this.#strategy.advance(goal), true));
      if (!ended) return;
    }
  }

  /** Keeps those of the derivations that hold here. With new lemmas, what has failed is worth another try. */
  learn(proofs: Proofs): void {
    const { version } = this.context.lemmas;
    recheck(this.context.lemmas, proofs, this.#strategy.define);
    if (this.context.lemmas.version > version) this.#strategy.restart();
  }

  /** The most natural attempt at the first goal that is left. */
  sketch(): Sketch | undefined {
    const goal = this.#open();
    return goal && sketch(this.context, goal);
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
