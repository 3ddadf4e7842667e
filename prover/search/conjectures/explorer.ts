/** The one loop for conjectures: take the next from a generator, test it, prove it, keep it. */
import type { Value } from '../../evaluate/values.ts';
import { type Conjecture, openUp, statementOf } from '../../trusted/logic/conjecture.ts';
import { hasQuantifier, subsumes } from '../conjecture.ts';
import type { Context } from '../context.ts';
import type { Lemma } from '../lemmas.ts';
import { groundFacts, type Sequent, sequentOf } from '../sequent.ts';
import { Diverged } from '../simplifier.ts';
import { solve, type Tactic, wrapped } from '../tactics/tactic.ts';
import type { Proposal, Method } from './generator.ts';

/** A subgoal has failed a test, and so the conjecture that it came from is false. */
export class Falsified extends Error {
  readonly goal: Sequent;

  constructor(goal: Sequent) {
    super();
    this.goal = goal;
  }
}

/** A conjecture whose proof is being searched for. */
export interface Pending {
  readonly conjecture: Conjecture;
  readonly context: Context;
  /** If its proof has led back to itself, the lemmas on the way. They may be provable only together with it. */
  partners: readonly Conjecture[];
}

export class Explorer {
  /** Inputs of the outermost conjecture, traced back from subgoals that failed a test. */
  suspects: (readonly Value[])[] = [];
  readonly #context: Context;
  readonly #pending: Pending[] = [];
  /** For each method's name and each statement, the greatest depth at which it has failed. */
  readonly #failures = new Map<Context, Map<string, number>>();
  /** How often something was given up for want of depth or of steps. */
  #cutShort = 0;

  constructor(context: Context) {
    this.#context = context;
  }

  /** The innermost conjecture under way. */
  get current(): Pending {
    return this.#pending[this.#pending.length - 1];
  }

  /** Forgets the failures in its own lemma base, as is due when that has new lemmas from elsewhere. */
  forget(): void {
    this.#failures.delete(this.#context);
    this.suspects = [];
  }

  /** The proposals that turn out to be lemmas. One that names no method gets the method for its place in the list. */
  *explore(proposals: Iterable<Proposal>, methodAt?: (rank: number) => Method): Generator<Proposal> {
    let rank = 0;
    for (const proposal of proposals) {
      const { conjecture, method = methodAt?.(rank++) } = proposal;
      if (method && !this.#isRefuted(conjecture) && this.prove(conjecture, method)) yield proposal;
    }
  }

  /** Keeps the lemma, which the kernel has checked, or else remembers the failure. */
  prove(conjecture: Conjecture, method: Method): Lemma | undefined {
    const { context = this.#context, tactic, depth } = method;
    const { lemmas } = context;
    const statement = statementOf(conjecture);
    if (lemmas.get(statement)) return lemmas.get(statement);
    if (this.#isCircular(conjecture, context)) return undefined;
    const failures = this.#failures.get(context) ?? new Map<string, number>();
    this.#failures.set(context, failures);
    const key = `${method.name} ${statement.id}`;
    const failedAt = failures.get(key) ?? -1;
    if (depth <= failedAt) {
      if (failedAt < Infinity) this.#cutShort++;
      return undefined;
    }
    const cutShort = this.#cutShort;
    const isOutermost = this.#pending.push({ conjecture, context, partners: [] }) === 1;
    try {
      const proved = solve(context, tactic)(sequentOf(statement, conjecture.variables));
      // If nothing was cut short, more depth is useless.
      if (!proved) failures.set(key, isOutermost && this.#cutShort === cutShort ? Infinity : depth);
      else if (!lemmas.get(statement)) lemmas[method.inert ? 'keep' : 'add'](statement, proved.proof);
    } catch (error) {
      if (!(error instanceof Falsified || error instanceof Diverged)) throw error;
      if (error instanceof Falsified && isOutermost) this.#suspect(conjecture, error.goal);
      failures.set(key, Infinity);
    } finally {
      this.#pending.pop();
    }
    return lemmas.get(statement);
  }

  /**
   * Whether a stuck goal is worth a lemma, at this depth. If it fails a test, the conjecture under way is abandoned.
   * Tests pass over quantified hypotheses, so that is safe only where those come from an induction.
   */
  deservesLemma(goal: Sequent, depth: number): boolean {
    const { context, conjecture } = this.current;
    if (context.tester.test(groundFacts(goal), goal.conclusion) === 'false') {
      if (hasQuantifier(conjecture)) return false;
      throw new Falsified(goal);
    }
    if (depth <= 1) this.#cutShort++;
    return depth > 1;
  }

  /** Like `within`, for a limit that grows with the depth: running into it makes a deeper attempt worthwhile. */
  rationed(steps: number, tactic: Tactic): Tactic {
    return wrapped(tactic, (run, { effort }) => {
      const ended = effort.atMost(steps, () => ({ proved: run() }));
      if (!ended) this.#cutShort++;
      return ended?.proved;
    });
  }

  /** The tester remembers its results, so this costs nothing where the generator has tested already. */
  #isRefuted(conjecture: Conjecture): boolean {
    const { premises, conclusion } = conjecture;
    return !hasQuantifier(conjecture) && this.#context.tester.test(premises, conclusion) === 'false';
  }

  /** Whether a conjecture is an instance of one under way, so that proving it would be no progress. */
  #isCircular(conjecture: Conjecture, context: Context): boolean {
    const pending = this.#pending.filter((each) => each.context === context);
    const index = pending.findIndex((each) => subsumes(openUp(statementOf(each.conjecture)), conjecture));
    if (index >= 0 && index < pending.length - 1)
      pending[index].partners = pending.slice(index + 1).map((each) => each.conjecture);
    return index >= 0;
  }

  #suspect({ variables }: Conjecture, goal: Sequent): void {
    if (goal.inputs.length !== variables.length) return;
    const input = this.#context.tester.falsify(groundFacts(goal), goal.conclusion, goal.inputs);
    if (input) this.suspects.push(input);
  }
}
