/** Steers the solver where one function reads what another has written. */
import { openUp } from '../../trusted/logic/conjecture.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import type { Vocabulary } from '../conjectures/lists/vocabulary.ts';
import { isVacuous } from '../conjectures/plausibility.ts';
import { FIRST_TOKENS, RoundTrips } from '../conjectures/round-trips/round-trips.ts';
import { whileReading } from '../conjectures/round-trips/splits.ts';
import type { Context } from '../context.ts';
import type { OpenBranch } from '../smt/solver.ts';
import { ROUND_TRIPS } from '../tuning.ts';
import type { Candidate, Candidates } from './candidates.ts';
import type { Round, Task } from './refinement.ts';

type Guidance = Pick<Task, 'propose' | 'weigh'>;

export class Guide {
  readonly #context: Context;
  readonly #candidates: Candidates;
  readonly #roundTrips: RoundTrips;

  constructor(context: Context, words: Vocabulary, candidates: Candidates) {
    this.#context = context;
    this.#candidates = candidates;
    this.#roundTrips = new RoundTrips(context, words);
  }

  /** Whether laws of reading are at hand. An induction of the goal's own would then only prove them over again. */
  get hasLaws(): boolean {
    return this.#candidates.open.some(({ family }) => family && family !== FIRST_TOKENS);
  }

  limits(round: Round): Round {
    return this.#law ? { ...round, depth: round.depth + ROUND_TRIPS.depth } : round;
  }

  /** For a case of an induction. At a nesting of 0, no conjecture may be assumed. */
  inCase(nesting: number): Guidance {
    // An induction along a writer such as `digits` has to split on its guards.
    return { ...this.#guidance(nesting, undefined), ...(this.#law?.call && { weigh: undefined }) };
  }

  /** For a proof with no induction, which is not to take the written value apart. */
  directly(nesting: number): Guidance {
    const { conjecture, statement, subject } = this.#law ?? {};
    const position = subject && conjecture?.variables.indexOf(subject);
    return this.#guidance(
      nesting,
      position === undefined ? undefined : openUp(statement as Term).variables[position],
    );
  }

  /** The innermost conjecture, if it is a law of reading. */
  get #law(): Candidate | undefined {
    const last = this.#candidates.pending.at(-1);
    return last?.family && last.family !== FIRST_TOKENS ? last : undefined;
  }

  #guidance(nesting: number, whole: Term | undefined): Guidance {
    const candidates = this.#candidates;
    const propose = (branch: OpenBranch): boolean => {
      const goals = candidates.pending.map(({ statement }) => statement);
      // A machine runs compiled code as a parser reads a text, but has laws of its own.
      if (candidates.pending.at(-1)?.isLikely || this.#context.without.has('round-trips')) return false;
      for (const guesses of nesting > 0 ? this.#roundTrips.guesses(branch, goals) : [])
        if (candidates.admit(guesses.filter((each) => !isVacuous(this.#context, each.conjecture))).length > 0)
          return true;
      return false;
    };
    return { propose, weigh: this.#law && whileReading(this.#context, whole) };
  }
}
