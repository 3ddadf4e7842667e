/** The order in which a statement is attacked. The search can be broken off, and then takes its stage up anew. */
import { type Conjecture, statementOf } from '../trusted/logic/conjecture.ts';
import type { Constant } from '../trusted/logic/terms.ts';
import { Contents } from './conjectures/containers/container-laws.ts';
import { kindOf } from './conjectures/containers/observers.ts';
import { Numbers } from './conjectures/numbers/number-laws.ts';
import type { Context } from './context.ts';
import { type Round, RuleSearch } from './predicates/search.ts';
import { Search, type Specialist } from './search.ts';

const CUTTING_EFFORT = { brief: 4_000, full: 40_000 };
const FIRST_EFFORT = 12_000;
const GREATEST_DEPTH = 7;
const RULE_ROUNDS: readonly Round[] = [
  { lemmas: 0, choices: 2, effort: 2_000 },
  { lemmas: 1, choices: 2, effort: 4_000 },
  { lemmas: 1, choices: 3, effort: 8_000, thorough: true },
  { lemmas: 2, choices: 4, effort: 25_000, thorough: true },
];

const ARITHMETIC_EFFORT = { goal: 30_000, lemma: 2_000 };

export class Strategy {
  #search!: Search;
  readonly #goals: readonly Conjecture[];
  #numbers: Numbers | undefined;
  #contents: Contents | undefined;
  readonly #context: Context;
  #stages: readonly ((goal: Conjecture) => void)[] = [];
  #stage = 0;
  /** The search's count of that name when the present depth was begun. */
  #cutShort: number | undefined;

  constructor(context: Context, goals: readonly Conjecture[]) {
    this.#context = context;
    this.#goals = goals;
    this.restart();
  }

  /** Inputs on which a goal may be false. */
  get suspects(): Search['suspects'] {
    return this.#search.suspects;
  }

  /** Defines a function of the prover's own that a stored proof mentions. */
  readonly define = (invented: Constant): void =>
    (kindOf(invented) ? this.#collections() : this.#arithmetic()).restore(invented);

  #collections(): Contents {
    return (this.#contents ??= new Contents(this.#context, this.#goals, this.#context.effort.outOfTime));
  }

  #arithmetic(): Numbers {
    return (this.#numbers ??= new Numbers(this.#context, this.#goals, this.#context.effort.outOfTime));
  }

  /** With new lemmas, what has failed is worth another try. */
  restart(): void {
    const context = this.#context;
    const specialists = {
      numbers: (claim: Conjecture): void => {
        const steps = this.#goals.includes(claim) ? ARITHMETIC_EFFORT.goal : ARITHMETIC_EFFORT.lemma;
        if (Numbers.concern(context, claim)) this.#arithmetic().prove(claim, steps);
      },
      contents: (claim: Conjecture): void => this.#collections().prove(claim),
    };
    [this.#stage, this.#cutShort] = [0, undefined];
    const [numbers, contents] = (['numbers', 'contents'] as const).map(
      (name): Specialist =>
        (claim) =>
          context.without.has(name) || specialists[name](claim),
    );
    const search = (this.#search = new Search(context, [numbers, contents]));
    const [briefly, withLemmas, thoroughly, atLength] = RULE_ROUNDS.map(
      (round) =>
        (goal: Conjecture): void =>
          new RuleSearch(context, search, goal, round).run(),
    );
    this.#stages = [
      // Rule induction and chaining, if the statement is about inductive predicates or partial functions.
      briefly,
      withLemmas,
      thoroughly,
      // One induction, with the lemmas at hand.
      (goal): void => void context.effort.atMost(FIRST_EFFORT, () => search.prove(goal, 1)),
      // Arithmetic, if the statement is about numbers that are not built in.
      numbers,
      // Lemmas cut from stuck goals give the shortest proofs, if they give any soon.
      (goal): void => search.byCuttingAlone(goal, CUTTING_EFFORT.brief),
      // Laws of what each function does with the elements of collections.
      contents,
      (goal): void => search.byCuttingAlone(goal, CUTTING_EFFORT.full),
      atLength,
      // All techniques together, with lemmas nested ever deeper.
      ...Array.from(
        { length: GREATEST_DEPTH - 1 },
        (_, i) =>
          (goal: Conjecture): void =>
            this.#deepen(goal, i + 2),
      ),
    ];
  }

  /** More effort would change nothing. */
  get stuck(): boolean {
    return this.#stage >= this.#stages.length;
  }

  /** Runs the next stage. A goal that is proved leaves the strategy ready for another. */
  advance(goal: Conjecture): void {
    this.#stages[this.#stage](goal);
    this.#stage = this.#context.lemmas.get(statementOf(goal)) ? 0 : this.#stage + 1;
  }

  /** If nothing was given up for want of depth, more depth is useless. */
  #deepen(goal: Conjecture, depth: number): void {
    this.#cutShort ??= this.#search.cutShort;
    this.#search.prove(goal, depth);
    if (this.#search.cutShort === this.#cutShort) this.#stage = this.#stages.length;
    this.#cutShort = undefined;
  }
}
