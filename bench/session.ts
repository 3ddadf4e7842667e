/** A pool of provers with no library, and the files that it is to work on. */
import { findInputs, type Input } from '../app/cli/inputs.ts';
import { Pool, type Scheduling } from '../main/pool/pool.ts';
import type { StartProver } from '../main/pool/process.ts';
import type { Revision } from '../main/pool/protocol.ts';
import { type Decision, Proving } from '../main/proving.ts';
import type { PropertySummary } from '../prover/report.ts';

export interface Settings {
  readonly paths: readonly string[];
  /** Texts of which a problem's file or qualified name must contain one, if there are any. */
  readonly match: readonly string[];
  /** Seconds. */
  readonly budget: number;
  readonly jobs: number | undefined;
}

export interface Problem {
  readonly property: PropertySummary;
  readonly decide: () => Promise<Decision>;
}

export interface ProblemFile {
  readonly path: string;
  /** Why the file did not load. */
  readonly error: string | null;
  readonly problems: readonly Problem[];
}

/** What is pending when the session is closed rejects with `Cancelled`. */
export class Session {
  readonly #settings: Settings;
  readonly #pool: Pool;
  readonly #proving: Proving;

  constructor(settings: Settings, startProver: StartProver) {
    const { budget, jobs } = settings;
    this.#settings = settings;
    this.#pool = new Pool(startProver, jobs);
    this.#proving = new Proving(this.#pool, Promise.resolve(null), { budget, check: true, solve: true });
  }

  /** Work on an earlier file goes first, so a file is still held by its prover when its problems are decided. */
  load(): Promise<ProblemFile>[] {
    const { signal } = new AbortController();
    return findInputs(this.#settings.paths).map((input, rank) =>
      this.#load(input, { rank: () => rank, signal }),
    );
  }

  close(): Promise<void> {
    return this.#pool.close();
  }

  async #load({ path, problem }: Input, scheduling: Scheduling): Promise<ProblemFile> {
    if (problem !== null) return { path, error: problem, problems: [] };
    const source = { base: process.cwd(), path, includeDirs: [], unsaved: {}, within: null };
    const { revision, diagnostics, properties } = await this.#proving.load(source, scheduling);
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (error) {
      return { path, error: `${error.file}:${error.line}:${error.column}: ${error.message}`, problems: [] };
    }
    const problems = properties
      .filter((property) => this.#selects(revision, property))
      .map((property) => ({
        property,
        decide: () => this.#proving.decide(revision, property.name, scheduling),
      }));
    return { path, error: null, problems };
  }

  #selects({ path }: Revision, { qualifiedName }: PropertySummary): boolean {
    const { match } = this.#settings;
    return match.length === 0 || match.some((text) => path.includes(text) || qualifiedName.includes(text));
  }
}

/** The results in order, each as soon as it is there. Those never waited for may be rejected unheard. */
export function inOrder<T>(pending: readonly Promise<T>[]): AsyncIterable<T> {
  for (const promise of pending) promise.catch(() => undefined);
  return {
    async *[Symbol.asyncIterator]() {
      for (const promise of pending) yield await promise;
    },
  };
}
