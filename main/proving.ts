/** Loads files and decides properties, through the pool and the library. Every host proves this way. */
import { basename, dirname, resolve } from 'node:path';
import type { Assumption, Verdict } from '../prover/report.ts';
import { fileDiagnostic } from './files/source.ts';
import type { Library, Origin } from './library/library.ts';
import type { Pool, Scheduling } from './pool/pool.ts';
import type { Effort, Loaded, Result, Revision, SourceRequest } from './pool/protocol.ts';
import { type Deadline, type Prover, ProverDeath, ProverFailure } from './pool/prover.ts';

/** Seconds for each property. */
export const DEFAULT_BUDGET = 10;

/** How long past its budget a prover may take to wind up and report. */
const OVERRUN_MS = 1000;

/** How much longer it may take to write the proof out for export. */
const DEVELOPING_MS = 10_000;

const LOADING: Deadline = { ms: 60_000, reason: 'loading took more than a minute' };

export interface Decision {
  readonly verdict: Verdict;
  readonly ms: number;
  /** The proof's derivation, from which a prover gets it back without a search. */
  readonly certificate?: string;
  /** The proof, ready for export, if that was asked for. */
  readonly development?: string;
  /** Whether the prover died over it. */
  readonly died?: boolean;
}

export function unknownVerdict(reason: string): Verdict {
  return {
    status: 'unknown',
    assumptions: [],
    lemmas: [],
    counterexample: null,
    reason,
    fault: false,
    cached: false,
    proof: null,
    steps: 0,
  };
}

export function hasErrors({ diagnostics }: Pick<Loaded, 'diagnostics'>): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

function originOf({ base, path }: Revision, property: string): Origin {
  const file = resolve(base, path);
  return { folder: dirname(file), file: basename(file), property };
}

/** Its methods reject only with `Cancelled`: a prover's failure becomes a diagnostic or a verdict. */
export class Proving {
  readonly #pool: Pool;
  readonly #library: Promise<Library | null>;
  #effort: Effort;

  constructor(pool: Pool, library: Promise<Library | null>, effort: Effort) {
    this.#pool = pool;
    this.#library = library;
    this.#effort = effort;
  }

  async load(source: SourceRequest, scheduling: Scheduling, core = false): Promise<Loaded> {
    try {
      return await this.#pool.run((prover) => prover.ask('load', { source, core }, LOADING), scheduling);
    } catch (error) {
      if (!(error instanceof ProverFailure)) throw error;
      const { base, path, includeDirs } = source;
      return {
        revision: { id: '', base, path, includeDirs, texts: {} },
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
  decide(
    revision: Revision,
    property: string,
    scheduling: Scheduling,
    certificate?: string,
  ): Promise<Decision> {
    return this.#decide(revision, property, scheduling, this.#effort, this.#library, certificate);
  }

  /** The development of a proof that was found earlier, unless it now comes out with other assumptions. */
  async develop(
    revision: Revision,
    property: string,
    earlier: Decision,
    scheduling: Scheduling,
  ): Promise<string | undefined> {
    const effort = { ...this.#effort, develop: true };
    const { verdict, development } = await this.#decide(
      revision,
      property,
      scheduling,
      effort,
      null,
      earlier.certificate,
    );
    const wasAssumed = ({ text }: Assumption): boolean =>
      earlier.verdict.assumptions.some((other) => other.text === text);
    return verdict.assumptions.every(wasAssumed) ? development : undefined;
  }

  async #decide(
    revision: Revision,
    property: string,
    scheduling: Scheduling,
    effort: Effort,
    opening: Promise<Library | null> | null,
    known?: string,
  ): Promise<Decision> {
    let started: number | undefined;
    const elapsed = (): number => (started === undefined ? 0 : Math.round(performance.now() - started));
    const deadline = (): Deadline => ({
      ms: effort.budget * 1000 + OVERRUN_MS + (effort.develop ? DEVELOPING_MS : 0) - elapsed(),
      reason: 'the budget ran out, and the prover had to be stopped',
    });

    const prepare = async (prover: Prover): Promise<Result<'prepare'>> => {
      started = performance.now();
      return prover.ask('prepare', { revision: revision.id, property }, deadline());
    };

    const work = async (prover: Prover): Promise<Decision> => {
      const library = await opening;
      let prepared = await prepare(prover);
      if (!prepared) {
        await prover.ask('restore', { revision }, LOADING);
        prepared = await prepare(prover);
      }
      scheduling.signal.throwIfAborted();
      const { key = null, shapes = [] } = prepared ?? {};
      const origin = originOf(revision, property);
      const certificate = known ?? (key !== null && effort.solve ? library?.certificate(key) : undefined);
      const lemmas = effort.solve && certificate === undefined ? library?.lemmasFor(shapes) : undefined;
      const inputs = key === null ? undefined : library?.counterexamples(key, origin);
      const { verdict, findings, development, input } = await prover.ask(
        'decide',
        { effort, certificate, lemmas, inputs },
        deadline(),
      );
      scheduling.signal.throwIfAborted();
      const ms = elapsed();
      if (key !== null && verdict.cached) library?.countUse(key);
      if (key !== null && input !== undefined) library?.keepCounterexample(key, origin, input);
      library?.keep(findings, origin, verdict.cached ? null : key);
      const found = findings.find((finding) => finding.key === key)?.certificate;
      return { verdict, ms, certificate: verdict.cached ? certificate : found, development };
    };

    try {
      return await this.#pool.run(work, scheduling);
    } catch (error) {
      if (!(error instanceof ProverFailure)) throw error;
      return { verdict: unknownVerdict(error.message), ms: elapsed(), died: error instanceof ProverDeath };
    }
  }
}
