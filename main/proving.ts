/** Loads files and decides properties, through the pool and the library. Every host proves this way. */
import { resolve } from 'node:path';
import type { Assumption } from '../prover/report.ts';
import { type Answer, ask, type Decision, LOADING, type Question } from './asking.ts';
import { DecisionMemory } from './decision-memory.ts';
import { fileDiagnostic } from './files/source.ts';
import type { Library } from './library/library.ts';
import { type Pool, type Scheduling, URGENT } from './pool/pool.ts';
import type { Effort, Loaded, Revision, SourceRequest } from './pool/protocol.ts';
import { ProverFailure } from './pool/prover.ts';
import { askWithRivals } from './rivals.ts';

export { type Decision, unknownVerdict } from './asking.ts';

/** Seconds of processor time for each property. */
export const DEFAULT_BUDGET = 10;

/** In seconds. The work of a turn is lost if it does not suffice, so there is none in a budget of only a few. */
const FIRST_TURN = 0.5;
const TURNS_IN_BUDGET = 10;

/** Added to the rank of a second turn. */
const LATER = 2 ** 30;

export interface Manner {
  /** Files will be loaded again after edits, and so decisions are worth remembering. */
  readonly followsEdits?: boolean;
  /** Early verdicts are worth more than the total time. */
  readonly easyFirst?: boolean;
  /** Idle provers may try other strategies on a hard property. */
  readonly rivals?: boolean;
}

/** Whether the load came as far as the text of its file. */
export function wasRead({ base, path, texts }: Revision): boolean {
  return typeof texts[resolve(base, path)] === 'string';
}

export function hasErrors({ diagnostics }: Pick<Loaded, 'diagnostics'>): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

/** Errors have left nothing of the file to work on. */
export function isUnreadable(loaded: Pick<Loaded, 'diagnostics' | 'properties'>): boolean {
  return hasErrors(loaded) && loaded.properties.length === 0;
}

/** Its methods reject only with `Cancelled`: a prover's failure becomes a diagnostic or a verdict. */
export class Proving {
  readonly #pool: Pool;
  readonly #library: Promise<Library | null>;
  readonly #memory: DecisionMemory | null;
  readonly #takesTurns: boolean;
  readonly #ask: typeof ask;
  #effort: Effort;

  constructor(
    pool: Pool,
    library: Promise<Library | null>,
    effort: Effort,
    { followsEdits, easyFirst = false, rivals }: Manner = {},
  ) {
    this.#memory = followsEdits ? new DecisionMemory() : null;
    this.#takesTurns = easyFirst;
    this.#ask = rivals ? askWithRivals : ask;
    this.#pool = pool;
    this.#library = library;
    this.#effort = effort;
  }

  async load(source: SourceRequest, scheduling: Scheduling, core = false): Promise<Loaded> {
    try {
      const request = { source, core, stamps: this.#memory?.stampsOf(source) };
      const loaded = await this.#pool.run((prover) => prover.ask('load', request, LOADING), scheduling);
      if (loaded.stamps) this.#memory?.survey(loaded.revision, loaded.stamps);
      return loaded;
    } catch (error) {
      if (!(error instanceof ProverFailure)) throw error;
      const { base, path, includeDirs } = source;
      return {
        revision: {
          id: '',
          base,
          path,
          includeDirs,
          paths: [],
          texts: {},
          obstacles: {},
          packages: {},
          outside: [],
          listings: {},
        },
        diagnostics: [fileDiagnostic(path, 'error', `cannot load this file: ${error.message}`)],
        properties: [],
        core: null,
      };
    }
  }

  /** Seconds for each property. */
  get budget(): number {
    return this.#effort.budget;
  }

  set budget(budget: number) {
    this.#effort = { ...this.#effort, budget };
  }

  /** To be called when ranks have changed. */
  reschedule(): void {
    this.#pool.reschedule();
  }

  /** Has a prover stand by that has loaded this revision, and with it the standard library. */
  keepSpare(likely: () => Revision | null): void {
    this.#pool.keepSpare(async (prover) => {
      const revision = likely();
      if (revision) await prover.ask('restore', { revision }, LOADING);
    });
  }

  /** A `certificate` is tried in place of the library's. */
  async decide(
    revision: Revision,
    property: string,
    scheduling: Scheduling,
    certificate?: string,
  ): Promise<Decision> {
    const recalled = certificate === undefined && this.#memory?.recall(revision, property, this.budget);
    if (recalled) {
      if (recalled.kind === 'unchanged') return { ...recalled.decision, unchanged: true };
      // What the edit has changed in meaning is asked for in the same turn, and goes first.
      await Promise.resolve();
      certificate = recalled.decision.certificate;
    }
    const question = { revision, property, effort: this.#effort, library: this.#library, certificate };
    const { decision, stamp } = await this.#inTurns(
      { ...question, stamp: this.#memory !== null },
      scheduling,
    );
    if (stamp) this.#memory?.remember(revision, property, stamp, question.effort.budget, decision);
    const isSame = recalled && recalled.decision.verdict.status === decision.verdict.status;
    return isSame ? { ...decision, unchanged: true } : decision;
  }

  /** The development of a proof that was found earlier, unless it now comes out with other assumptions. */
  async develop(
    revision: Revision,
    property: string,
    earlier: Decision,
    scheduling: Scheduling,
  ): Promise<string | undefined> {
    const effort = { ...this.#effort, develop: true };
    const question = {
      revision,
      property,
      effort,
      library: null,
      certificate: earlier.certificate,
      stamp: false,
    };
    const { verdict, development } = (await ask(this.#pool, () => question, scheduling)).decision;
    const wasAssumed = ({ text }: Assumption): boolean =>
      earlier.verdict.assumptions.some((other) => other.text === text);
    return verdict.assumptions.every(wasAssumed) ? development : undefined;
  }

  /** While others wait for their first turn, a property gets a short one, and the rest of its budget after them. */
  async #inTurns(question: Question, scheduling: Scheduling): Promise<Answer> {
    const { effort } = question;
    const { rank } = scheduling;
    const within = (budget: number): Question => ({ ...question, effort: { ...effort, budget } });
    let isShort = false;
    const first = (): Question => {
      const isWorthwhile = this.#takesTurns && effort.budget >= TURNS_IN_BUDGET * FIRST_TURN;
      isShort = isWorthwhile && rank() > URGENT && this.#pool.hasWaiting(LATER / 2);
      return isShort ? { ...within(FIRST_TURN), reserve: effort.budget - FIRST_TURN } : question;
    };
    const answer = await this.#ask(this.#pool, first, scheduling);
    if (!isShort || !answer.ranOut) return answer;
    const { ms } = answer.decision;
    const later = { ...scheduling, rank: () => (rank() <= URGENT ? URGENT : Math.max(0, rank()) + LATER) };
    const rest = await this.#ask(this.#pool, () => within(Math.max(0, effort.budget - answer.spent)), later);
    return { ...rest, decision: { ...rest.decision, ms: ms + rest.decision.ms } };
  }
}
