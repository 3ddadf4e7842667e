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
import { type Player, Rounds } from './rounds.ts';

export { type Decision, unknownVerdict } from './asking.ts';

/** Seconds of processor time for each property. */
export const DEFAULT_BUDGET = 10;

/** Where easy properties go first, `LATER` is added to the rank of a search that has had so many rounds. */
const SHORT_ROUNDS = 2;
const LATER = 2 ** 30;

/** The lemmas of so many files are kept at hand. */
const MOST_FILES = 64;

export interface Manner {
  /** Files will be loaded again after edits, and so decisions are worth remembering. */
  readonly followsEdits?: boolean;
  /** Early verdicts are worth more than the total time. */
  readonly easyFirst?: boolean;
}

/** Is told how a search stands before it is over. */
export interface Observer {
  /** A decision that stands unless one of the file's other properties turns out to be a lemma for it. */
  readonly interim?: (decision: Decision) => void;
  /** The search has paused, with this attempt to show if it is never resumed. */
  readonly paused?: (decision: Decision) => void;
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
  readonly #isEasyFirst: boolean;
  /** By the absolute path of the file, for its latest text. */
  readonly #rounds = new Map<string, { readonly revision: string; readonly rounds: Rounds }>();
  #effort: Effort;

  constructor(
    pool: Pool,
    library: Promise<Library | null>,
    effort: Effort,
    { followsEdits, easyFirst = false }: Manner = {},
  ) {
    this.#memory = followsEdits ? new DecisionMemory() : null;
    this.#isEasyFirst = easyFirst;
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

  async decide(
    revision: Revision,
    property: string,
    scheduling: Scheduling,
    observer: Observer = {},
  ): Promise<Decision> {
    const rounds = this.#roundsOf(revision);
    const recalled = this.#memory?.recall(revision, property, this.budget);
    if (recalled?.kind === 'unchanged') {
      rounds.adopt(property, recalled.decision.lemma);
      return { ...recalled.decision, unchanged: true };
    }
    // What the edit has changed in meaning is asked for in the same turn, and goes first.
    if (recalled) await Promise.resolve();
    const question = this.#question(revision, property, recalled?.decision.certificate);
    const answer = await rounds.decide(
      property,
      question.effort.budget,
      this.#player(question, scheduling, observer),
    );
    const decision = this.#remember(question, answer);
    const isSame = recalled && recalled.decision.verdict.status === decision.verdict.status;
    return isSame ? { ...decision, unchanged: true } : decision;
  }

  /** Decides a property from this certificate, in place of the library's. */
  async decideFrom(
    certificate: string,
    revision: Revision,
    property: string,
    scheduling: Scheduling,
  ): Promise<Decision> {
    const question = this.#question(revision, property, certificate);
    const answer = await ask(this.#pool, () => question, scheduling);
    this.#roundsOf(revision).adopt(property, answer.lemma);
    return this.#remember(question, answer);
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

  #question(revision: Revision, property: string, certificate: string | undefined): Question {
    return {
      revision,
      property,
      effort: this.#effort,
      library: this.#library,
      certificate,
      stamp: this.#memory !== null,
    };
  }

  #remember({ revision, property, effort }: Question, { decision, stamp }: Answer): Decision {
    if (stamp) this.#memory?.remember(revision, property, stamp, effort.budget, decision);
    return decision;
  }

  #roundsOf({ base, path, id }: Revision): Rounds {
    const file = resolve(base, path);
    const known = this.#rounds.get(file);
    const rounds = known?.revision === id ? known.rounds : new Rounds();
    this.#rounds.delete(file);
    const [oldest] = this.#rounds.set(file, { revision: id, rounds }).keys();
    if (this.#rounds.size > MOST_FILES) this.#rounds.delete(oldest);
    return rounds;
  }

  #player(question: Question, scheduling: Scheduling, { interim, paused }: Observer = {}): Player<Answer> {
    const { rank, signal } = scheduling;
    let earlier: Answer | undefined;
    return {
      signal,
      take: async (round, turn) => {
        const own = { ...scheduling, rank: () => this.#rankIn(round, rank()), prefers: earlier?.prover };
        const answer = await ask(this.#pool, () => ({ ...question, turn: turn(), earlier }), own);
        if (answer.isPaused) paused?.(answer.decision);
        // A proof stands, though a later turn that was to assume less may not come as far.
        const isLost = earlier?.lemma !== undefined && answer.decision.verdict.status === 'unknown';
        return (earlier = earlier && isLost ? { ...earlier, related: [], ranOut: false } : answer);
      },
      interim: ({ decision }) => interim?.(decision),
      auxiliary: (property) => {
        if (question.isAuxiliary) return undefined;
        const effort: Effort = { ...question.effort, develop: false, omit: ['tree', 'attempt', 'findings'] };
        const other = {
          ...question,
          property,
          effort,
          certificate: undefined,
          stamp: false,
          isAuxiliary: true,
        };
        return this.#player(other, { rank: () => Math.max(rank(), -1), signal });
      },
    };
  }

  /** A file's rounds come in their order, and before the next file unless early verdicts matter more. */
  #rankIn(round: number, rank: number): number {
    if (rank <= URGENT) return URGENT;
    const isPutOff = this.#isEasyFirst && round >= SHORT_ROUNDS;
    return (isPutOff ? Math.max(0, rank) + LATER : rank) + round / (round + 1);
  }
}
