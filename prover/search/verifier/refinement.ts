/** Closes one case with the solver. Each time that a branch stays open, conjectures are proposed for it, and the solver runs again. */
import { and } from '../../trusted/logic/formulas.ts';
import type { Term } from '../../trusted/logic/terms.ts';
import { Proposer } from '../conjectures/contracts/proposer.ts';
import { helpersUnder } from '../conjectures/contracts/targets.ts';
import type { Context } from '../context.ts';
import { after, type Proved } from '../proofs.ts';
import type { Weigher } from '../smt/decisions.ts';
import { type Answer, type OpenBranch, smt } from '../smt/solver.ts';
import { VERIFIER } from '../tuning.ts';
import { type Candidate, Candidates, citedBy } from './candidates.ts';
import { opened } from './goals.ts';

export type Round = (typeof VERIFIER.rounds)[number];

/** Which conjectures may be proposed: none, laws of known forms, or also contracts that are fitted to the open branch. */
export type Guessing = 'none' | 'laws' | 'any';

/** A formula to prove. What it may use is asked for at each run, as new conjectures add to it. */
export interface Task {
  readonly formula: Term;
  readonly hypotheses: () => readonly Term[];
  readonly lemmas: () => readonly Term[];
  readonly guessing: Guessing;
  /** With this, the solver runs the program, and so no helper is folded. */
  readonly weigh?: Weigher;
  /** Goes before any other guessing, and says whether it has found new conjectures for a branch. */
  readonly propose?: (branch: OpenBranch) => boolean;
}

/** The new conjectures for an open branch. */
interface Batch {
  readonly branch: OpenBranch;
  readonly guesses: readonly Candidate[];
}

export class Refiner {
  readonly #context: Context;
  readonly #candidates: Candidates;
  readonly #proposer: Proposer;
  /** By the formula. A proof is of use as long as nothing that it cites has been withdrawn. */
  readonly #proofs = new Map<Term, Proved>();
  /** The tasks that have failed, each with its round and all that it could use. */
  readonly #failures = new Set<string>();

  constructor(context: Context, candidates: Candidates, proposer: Proposer) {
    this.#context = context;
    this.#candidates = candidates;
    this.#proposer = proposer;
  }

  close(task: Task, round: Round): Proved | undefined {
    const { formula, hypotheses, lemmas, guessing } = task;
    const usable = (): readonly Term[] => [...lemmas(), ...hypotheses()];
    const known = this.#proofs.get(formula);
    const available = new Set(usable());
    if (known && [...citedBy([known]), ...known.uses].every((each) => available.has(each))) return known;
    const key = (): string => [round.depth, guessing, ...[formula, ...usable()].map(({ id }) => id)].join();
    const proved = this.#failures.has(key()) ? undefined : this.#refine(task, round);
    if (proved) this.#proofs.set(formula, proved);
    else this.#failures.add(key());
    return proved;
  }

  /** First with the helpers folded, then with them unfolded, and last with ever more of the splits that unroll a value. */
  #refine(task: Task, round: Round): Proved | undefined {
    const { formula, lemmas, guessing } = task;
    const mayGuess = guessing !== 'none';
    const candidates = this.#candidates;
    const helpers = task.weigh ? [] : helpersUnder(this.#context, formula);
    const unfolded = new Set(candidates.subjects);
    let [stage, refinements] = [0, 0];
    let latest: Batch | undefined;
    for (;;) {
      const described = candidates.describedIn(lemmas());
      const folded = new Set([...helpers, ...described].filter((name) => !unfolded.has(name)));
      // Each refinement brings more instances, which make the splits dearer.
      const optionalSteps = round.optionalSteps * (1 + 2 * refinements);
      const mayRefine = (): boolean => mayGuess && refinements < VERIFIER.refinements + stage;
      const answer = this.#solve(task, { ...round, optionalSteps }, folded, VERIFIER.freeSplits[stage]);
      if (answer?.proved) return answer.proved;
      // Guesses that have swamped the solver are put aside, and the branch that they were for gets others.
      if (!answer && latest && stage === 0) {
        candidates.shelve(latest.guesses);
        latest = this.#guess(latest.branch, guessing);
        if (latest && ++refinements <= VERIFIER.refinements) continue;
      }
      latest = undefined;
      const branch = mayRefine() ? answer?.open : undefined;
      if (branch && candidates.admit(this.#proposer.aboutHelpers(branch, folded)).length > 0) continue;
      const waiting = [...folded].filter(
        (name) => answer?.open.stuck.some(({ entry }) => entry?.name === name) ?? true,
      );
      const undescribed = waiting.filter((name) => !described.includes(name));
      if (answer && undescribed.length === 0 && task.propose?.(answer.open)) continue;
      latest = branch && undescribed.length === 0 ? this.#guess(branch, guessing) : undefined;
      if (latest) refinements++;
      else if (waiting.length > 0)
        for (const name of undescribed.length > 0 ? undescribed : folded) unfolded.add(name);
      else if (answer && mayGuess && stage + 1 < VERIFIER.freeSplits.length) stage++;
      else return undefined;
    }
  }

  /** Undefined if the steps run out. */
  #solve(task: Task, round: Round, folded: ReadonlySet<string>, freeSplits: number): Answer | undefined {
    const context = this.#context;
    const goal = opened(task.formula, [], task.hypotheses());

    const problem = { ...goal, lemmas: task.lemmas(), folded, ...round, freeSplits, weigh: task.weigh };
    const steps = round.steps * (freeSplits === 0 ? 1 : VERIFIER.unlikelyShare);
    const answer = context.effort.atMost(steps, () => smt(context, problem));
    return answer?.proved ? { proved: after(goal.moves, answer.proved) } : answer;
  }

  #guess(branch: OpenBranch, guessing: Guessing): Batch | undefined {
    const goals = and(this.#candidates.pending.map(({ statement }) => statement));
    for (const batch of this.#proposer.guesses(branch, goals, guessing === 'any')) {
      const guesses = this.#candidates.admit(batch);
      if (guesses.length > 0) return { branch, guesses };
    }
    return undefined;
  }
}
