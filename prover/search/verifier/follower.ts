/**
 * Proves a goal as the author of a theory does: by at most one induction, with the lemmas that the proof cites and the
 * routine laws of lists and sets. It guesses nothing else, and so is soon done. A law is proved once a case has used it.
 */
import type { Theory } from '../../trusted/kernel/index.ts';
import { type Conjecture, statementOf } from '../../trusted/logic/conjecture.ts';
import { and, equals, implies } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { headName, subterms, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { callsIn, describedBy } from '../chaining/triggers.ts';
import { Vocabulary } from '../conjectures/lists/vocabulary.ts';
import { routineLaws, type RoutineLaws } from '../conjectures/members/laws.ts';
import { isMembership } from '../conjectures/members/membership.ts';
import { type Context, createContext } from '../context.ts';
import { induct, memberOf, type Scheme } from '../induction/principle.ts';
import { canFollow, following } from '../induction/recursion.ts';
import { isHinted } from '../induction/schemes.ts';
import { reachedBy } from '../predicates/atoms.ts';
import { after, type Proved } from '../proofs.ts';
import { unlessDiverging } from '../simplifier.ts';
import type { Weigher } from '../smt/decisions.ts';
import { smt } from '../smt/solver.ts';
import { inlined } from '../unfolding.ts';
import { citedBy } from './candidates.ts';
import { inductionsFor, multipliedOut, opened, type OpenGoal, prepared } from './goals.ts';
import { pointwise } from './pointwise.ts';
import type { LemmaStore } from './reductions.ts';

/** The limits of the solver for one case, how many inductions are tried, and whether the further lemmas are used. */
interface Stage {
  readonly depth: number;
  readonly steps: number;
  readonly optionalSteps: number;
  readonly inductions: number;
  readonly isWide: boolean;
}

const STAGES: readonly Stage[] = [
  { depth: 4.5, steps: 12_000, optionalSteps: 1_500, inductions: 1, isWide: false },
  { depth: 4.5, steps: 40_000, optionalSteps: 1_500, inductions: 3, isWide: true },
  { depth: 5.5, steps: 70_000, optionalSteps: 6_000, inductions: 3, isWide: false },
  { depth: 7, steps: 150_000, optionalSteps: 20_000, inductions: 3, isWide: true },
];

/** Most proofs are found in so many stages. */
const EARLY_STAGES = 2;

/** What has been found of cases in a theory. Each new lemma brings a new follower, which need not find it again. */
interface Memory {
  /** By the formula. */
  readonly proofs: Map<Term, Proved>;
  /** The formulas that have failed, each with its limits and its lemmas. */
  readonly failures: Set<string>;
  /** By the formula, the most steps that the solver has used up on it without coming to an open case. */
  readonly swamped: Map<Term, number>;
}

const memories = new WeakMap<Theory, Memory>();

/** The statements of the lemmas at hand. */
export interface Given {
  /** Those that the user's proof cites, or that the theory has declared for every proof. */
  readonly cited: readonly Term[];
  readonly further: readonly Term[];
  /** Constants that the laws may mention besides. */
  readonly words: readonly Term[];
}

export class Follower {
  readonly #context: Context;
  /** It has no lemmas, which would take the calls out of a goal that its induction is chosen by. */
  readonly #bare: Context;
  readonly #given: Given;
  readonly #store: LemmaStore;
  #laws: RoutineLaws | undefined;
  /** The laws whose proofs have failed. */
  readonly #dropped = new Set<Term>();
  readonly #memory: Memory;
  #stage = 0;

  constructor(context: Context, given: Given, store: LemmaStore) {
    const { theory, tester, effort, hints, without } = context;
    const restated = (lemmas: readonly Term[]): Term[] => lemmas.map((each) => pointwise(context, each));
    this.#context = context;
    this.#bare = { ...createContext(theory, tester, effort), hints, without };
    this.#given = { ...given, cited: restated(given.cited), further: restated(given.further) };
    this.#store = store;
    this.#memory = memories.get(theory) ?? { proofs: new Map(), failures: new Set(), swamped: new Map() };
    memories.set(theory, this.#memory);
  }

  get stuck(): boolean {
    return this.#stage === STAGES.length;
  }

  get isLate(): boolean {
    return this.#stage >= EARLY_STAGES;
  }

  /** Runs the next stage. If it is cut off, the next call takes it up again. A goal that is proved is in the lemma base. */
  advance(goal: Conjecture): void {
    const [statement, stage] = [statementOf(goal), STAGES[this.#stage]];
    const [{ symbols }, { cited, further }] = [this.#context, this.#given];
    const formula = pointwise(this.#context, statement, false);
    const { rare } = (this.#laws ??= this.#lawsFor(and([formula, ...cited])));
    const hasSets = reachedBy(symbols, formula).some((each) => isMembership(symbols, each));
    const isRoutine = (law: Term): boolean =>
      !rare.includes(law) && (hasSets || ![...subterms(law)].some((part) => isMembership(symbols, part)));
    const lemmas = (): readonly Term[] =>
      stage.isWide
        ? [...cited, ...further, ...this.#standing]
        : [...cited, ...this.#standing.filter(isRoutine)];
    if (!this.#prove(statement, lemmas, stage)) this.#stage++;
  }

  /** The laws that have not been dropped. */
  get #standing(): readonly Term[] {
    return this.#laws?.all.filter((law) => !this.#dropped.has(law)) ?? [];
  }

  #lawsFor(formula: Term): RoutineLaws {
    const words = new Vocabulary(
      this.#bare,
      and([formula, ...this.#given.words.map((each) => equals(each, each))]),
    );
    return unlessDiverging(() => routineLaws(this.#bare, words)) ?? { all: [], rare: [] };
  }

  #prove(statement: Term, lemmas: () => readonly Term[], stage: Stage): boolean {
    const context = this.#context;
    const goal = prepared(this.#bare, statement);
    const schemes = unlessDiverging(() => this.#inductions(goal, stage)) ?? [];
    const subjects = callsIn(context, goal.conclusion).map(headName);
    const close = (formula: Term, variables: readonly Variable[]): Proved | undefined =>
      this.#close({ formula, variables, lemmas, subjects }, stage);
    let proved = close(statement, []);
    // A goal with many cases, whose own proof has no induction, needs more steps and not an induction.
    const { hints } = context;
    const needsSteps =
      this.#memory.swamped.get(statement) === stage.steps &&
      hints.variables.length + hints.constants.length === 0;
    for (const scheme of proved || (needsSteps && stage !== STAGES.at(-1)) ? [] : schemes) {
      const cases = induct(context, { ...goal, scheme }, [], ({ formula, variables }) =>
        close(formula, variables),
      );
      proved = cases && after(goal.moves, cases);
      if (proved) break;
    }
    if (proved) context.lemmas.keep(statement, proved.proof);
    return proved !== undefined;
  }

  /** The user's own comes first. A variable that no call has would have to be guessed in a hypothesis, and is first kept fixed. */
  #inductions(goal: OpenGoal, { inductions }: Stage): readonly Scheme[] {
    const context = this.#bare;
    const whole = implies(goal.hypotheses, goal.conclusion);
    const calls = callsIn(context, inlined(context.symbols, whole));
    const named = calls
      .filter(
        (call) => context.hints.constants.includes(headName(call) as string) && canFollow(context, call),
      )
      .map((call) => following(context, call, new Names([whole])));
    const all = [...named, ...inductionsFor(context, goal, undefined)];
    const isSame = (a: Scheme, b: Scheme): boolean =>
      memberOf(a.fact) === memberOf(b.fact) && a.args.every((arg, i) => arg === b.args[i]);
    const called = new Set(callsIn(context, whole).flatMap(({ variables }) => variables));
    const idle = whole.variables.filter((v) => !called.has(v));
    return all
      .filter((scheme, i) => !all.slice(0, i).some((other) => isSame(scheme, other)))
      .sort((a, b) => Number(isHinted(context, b)) - Number(isHinted(context, a)))
      .slice(0, inductions)
      .flatMap((scheme) => {
        const fixed = idle.filter((v) => !scheme.params.includes(v));
        return [{ ...scheme, fixed }, ...(fixed.length > 0 ? [{ ...scheme, fixed: [] }] : [])];
      });
  }

  /** A function that the lemmas describe is first not taken apart, unless the goal is about it. */
  #close(task: Task, stage: Stage): Proved | undefined {
    for (;;) {
      const [known, lemmas] = [this.#memory.proofs.get(task.formula), task.lemmas()];
      let proved = known && citedBy([known]).every((each) => lemmas.includes(each)) ? known : undefined;
      const described = [...new Set(describedBy(this.#context, lemmas))];
      for (const kept of [described, described.filter((name) => !task.subjects.includes(name)), []])
        proved ??= this.#solve(task, stage, new Set(kept));
      if (!proved) return undefined;
      this.#memory.proofs.set(task.formula, proved);
      if (this.#support(proved)) return proved;
    }
  }

  #solve({ formula, variables, lemmas }: Task, stage: Stage, kept: ReadonlySet<string>): Proved | undefined {
    const context = this.#context;
    const key = [stage.steps, ...kept, ...[formula, ...lemmas()].map(({ id }) => id)].join();
    if (this.#memory.failures.has(key)) return undefined;
    // One that matches its arguments may be unfolded wherever they fit a clause, as that costs no split.
    const matches = (name: string): boolean => {
      const entry = context.symbols.entry(name);
      return entry?.kind === 'function' && entry.tree.kind === 'split';
    };
    const folded = new Set([...kept].filter((name) => !matches(name)));
    const weigh: Weigher = (_, waiting, weight) =>
      kept.has(waiting?.entry?.name as string) ? Infinity : weight;
    const goal = multipliedOut(this.#bare, opened(formula, variables));
    const problem = {
      ...goal,
      ...stage,
      lemmas: lemmas(),
      folded,
      ...([...kept].some(matches) && { weigh }),
    };
    const answer = context.effort.atMost(stage.steps, () => smt(context, problem));
    const proved = answer?.proved;
    if (!answer) this.#memory.swamped.set(formula, stage.steps);
    if (!proved) this.#memory.failures.add(key);
    return proved && after(goal.moves, proved);
  }

  /** Proves the laws that a proof has assumed, up to the first that fails. That one is dropped. */
  #support(proved: Proved): boolean {
    return citedBy([proved]).every((law) => {
      if (this.#context.lemmas.statements.includes(law) || this.#store.recall(law)) return true;
      const earlier = (): readonly Term[] => this.#standing.slice(0, this.#standing.indexOf(law));
      const isProved = this.#prove(law, earlier, STAGES[1]);
      if (isProved) this.#store.keep(law);
      else this.#dropped.add(law);
      return isProved;
    });
  }
}

/** A formula to prove, with the names for its leading variables, and the functions that its goal's conclusion calls. */
interface Task {
  readonly formula: Term;
  readonly variables: readonly Variable[];
  readonly lemmas: () => readonly Term[];
  readonly subjects: readonly (string | undefined)[];
}
