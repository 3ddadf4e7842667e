/** A pool of provers with no library, and the files that it is to work on. */
import { resolve } from 'node:path';
import { findInputs, type Input } from '../app/cli/inputs.ts';
import { describeError } from '../main/files/errors.ts';
import { Pool, type Scheduling } from '../main/pool/pool.ts';
import type { StartProver } from '../main/pool/process.ts';
import type { Loaded, Revision } from '../main/pool/protocol.ts';
import { type Decision, Proving } from '../main/proving.ts';
import type { PropertySummary, Technique } from '../prover/index.ts';
import type { Scrambled } from './scramble/haskell.ts';
import { sourcesOf } from '../main/pool/reader.ts';
import { scramble } from './scramble/index.ts';

export interface Settings {
  readonly paths: readonly string[];
  /** Texts of which a problem's file or qualified name must contain one, if there are any. */
  readonly match: readonly string[];
  /** Seconds. */
  readonly budget: number;
  readonly jobs: number | undefined;
  /** The seed with which each file is scrambled, if it is to be. */
  readonly scramble: number | undefined;
  readonly without: readonly Technique[];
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

/** What the provers are given of a file, and what a property is called there. */
interface Subject {
  readonly revision: Revision;
  readonly nameOf: (property: string) => string;
}

function firstError({ diagnostics }: Loaded): string | null {
  const error = diagnostics.find(({ severity }) => severity === 'error');
  return error ? `${error.file}:${error.line}:${error.column}: ${error.message}` : null;
}

/** What is pending when the session is closed rejects with `Cancelled`. */
export class Session {
  readonly #settings: Settings;
  readonly #pool: Pool;
  readonly #proving: Proving;
  #includeDirs: readonly string[] = [];

  constructor(settings: Settings, startProver: StartProver) {
    const { budget, jobs, without } = settings;
    this.#settings = settings;
    this.#pool = new Pool(startProver, jobs);
    this.#proving = new Proving(this.#pool, Promise.resolve(null), {
      budget,
      check: true,
      solve: true,
      without,
      omit: ['tree', 'findings'],
    });
  }

  /** Work on an earlier file goes first, so a file is still held by its prover when its problems are decided. */
  load(): Promise<ProblemFile>[] {
    const { signal } = new AbortController();
    return findInputs(this.#settings.paths).map((input, rank) =>
      this.#load(input, { rank: () => rank, signal }),
    );
  }

  /** Makes later loads new to the provers, which hold a file only while all that it was loaded with stays the same. */
  forget(): void {
    this.#includeDirs = [...this.#includeDirs, 'no such folder'];
  }

  close(): Promise<void> {
    return this.#pool.close();
  }

  async #load({ path, problem }: Input, scheduling: Scheduling): Promise<ProblemFile> {
    if (problem !== null) return { path, error: problem, problems: [] };
    const original = await this.#read(path, {}, scheduling);
    const error = firstError(original);
    if (error !== null) return { path, error, problems: [] };
    const selected = original.properties.filter((property) => this.#selects(original.revision, property));
    const { scramble: seed } = this.#settings;
    const subject =
      seed === undefined || selected.length === 0
        ? { revision: original.revision, nameOf: (name: string): string => name }
        : await this.#scrambled(original, seed, scheduling);
    if (typeof subject === 'string')
      return { path, error: `it cannot be scrambled: ${subject}`, problems: [] };
    const problems = selected.map((property) => ({
      property,
      decide: () => this.#proving.decide(subject.revision, subject.nameOf(property.name), scheduling),
    }));
    return { path, error: null, problems };
  }

  #read(path: string, unsaved: Readonly<Record<string, string>>, scheduling: Scheduling): Promise<Loaded> {
    return this.#proving.load(
      { base: process.cwd(), path, includeDirs: this.#includeDirs, unsaved, within: null },
      scheduling,
    );
  }

  /** The provers read the new texts in place of the files. A string says why they cannot. */
  async #scrambled(original: Loaded, seed: number, scheduling: Scheduling): Promise<Subject | string> {
    const { path } = original.revision;
    let scrambled: Scrambled;
    try {
      scrambled = scramble(path, sourcesOf(original.revision), seed);
    } catch (error) {
      return describeError(error);
    }
    const unsaved = Object.fromEntries([...scrambled.texts].map(([file, text]) => [resolve(file), text]));
    const loaded = await this.#read(path, unsaved, scheduling);
    const { nameOf } = scrambled;
    const names = new Set(loaded.properties.map(({ name }) => name));
    const lost = original.properties.find(({ name }) => !names.has(nameOf(name)));
    return (
      firstError(loaded) ?? (lost ? `${lost.name} would be lost` : { revision: loaded.revision, nameOf })
    );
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
