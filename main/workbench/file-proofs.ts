/** One file of the open project: its diagnostics and verdicts, kept in step with the texts that it rests on. */
import { once } from 'node:events';
import { posix } from 'node:path';
import type {
  ExportedProof,
  FileState,
  IsabelleStatus,
  Proof,
  PropertyState,
  PropertySummary,
} from '../api.ts';
import { hasProof } from '../export/proofs.ts';
import { Cancelled } from '../pool/pool.ts';
import type { Revision, SourceRequest } from '../pool/protocol.ts';
import { type Decision, hasErrors, type Proving } from '../proving.ts';

export interface FileContext {
  readonly proving: Proving;
  source(path: string): SourceRequest;
  changed(state: FileState): void;
}

/** The proofs of one text. */
export interface Proved {
  readonly revision: Revision;
  readonly proofs: readonly { readonly property: PropertySummary; readonly decision: Decision }[];
}

/** Verdicts that arrive within a frame of each other share one event. */
const BATCH_MS = 15;

const SLOW_LOAD_MS = 2000;

export class FileProofs {
  readonly #path: string;
  readonly #context: FileContext;
  #rank: number;
  #run = new AbortController();
  /** Null while the file is loading. */
  #revision: Revision | null = null;
  /** Texts that were learnt of during the load, and that it may have missed. */
  readonly #news = new Map<string, string | null>();
  #diagnostics: FileState['diagnostics'] = [];
  #properties: readonly PropertySummary[] = [];
  #decisions = new Map<string, Decision>();
  #pending = new Set<string>();
  readonly #isabelle = new Map<string, IsabelleStatus>();
  #loaded: Promise<unknown> = Promise.resolve();
  #finished: Promise<void> = Promise.resolve();
  #startedAt = 0;
  #batch: NodeJS.Timeout | undefined;

  constructor(path: string, rank: number, context: FileContext) {
    this.#path = path;
    this.#rank = rank;
    this.#context = context;
  }

  get state(): FileState {
    return {
      path: this.#path,
      loading: this.#revision === null,
      diagnostics: this.#diagnostics,
      properties: this.#properties.map((property) => this.#stateOf(property)),
    };
  }

  /** The absolute paths of the files that the verdicts rest on. */
  get sources(): string[] {
    return Object.entries(this.#revision?.texts ?? {}).flatMap(([path, text]) =>
      text === null ? [] : [path],
    );
  }

  /** The proofs that are in for the present text. Null while the file is loading or has errors. */
  get proved(): Proved | null {
    if (this.#revision === null || hasErrors({ diagnostics: this.#diagnostics })) return null;
    const proofs = this.#properties.flatMap((property) => {
      const decision = this.#pending.has(property.name) ? undefined : this.#decisions.get(property.name);
      return decision && hasProof(decision.verdict) ? [{ property, decision }] : [];
    });
    return { revision: this.#revision, proofs };
  }

  /** The same, once every verdict is in. Rejects with `Cancelled` if the signal comes first. */
  async settled(signal: AbortSignal): Promise<Proved | null> {
    const aborted = once(AbortSignal.any([signal]), 'abort');
    for (let awaited; awaited !== this.#finished && !signal.aborted;) {
      awaited = this.#finished;
      await Promise.race([awaited, aborted]);
    }
    if (signal.aborted) throw new Cancelled();
    return this.proved;
  }

  /** Isabelle's word counts only for the text that it was given. A check that did not finish takes nothing back. */
  noteIsabelle(revision: Revision, proofs: readonly ExportedProof[]): void {
    if (revision !== this.#revision || this.#run.signal.aborted) return;
    for (const { property, status } of proofs)
      if (status !== 'unchecked') this.#isabelle.set(property, status);
    this.#announce();
  }

  /** The text that the verdicts are of, once it is loaded, and a signal that aborts when it is outdated. */
  async present(): Promise<{ readonly revision: Revision; readonly outdated: AbortSignal }> {
    for (let awaited; this.#revision === null && awaited !== this.#loaded;) await (awaited = this.#loaded);
    if (this.#revision === null) throw new Cancelled();
    return { revision: this.#revision, outdated: this.#run.signal };
  }

  /** A decision that was reached in another way counts only for the text that it is about. */
  adopt(revision: Revision, property: string, decision: Decision): void {
    if (revision !== this.#revision || !this.#properties.some(({ name }) => name === property)) return;
    this.#decisions.set(property, decision);
    this.#pending.delete(property);
    this.#announce();
  }

  proof(property: string): Proof | null {
    return this.#decisions.get(property)?.verdict.proof ?? null;
  }

  prioritize(rank: number): void {
    this.#rank = rank;
  }

  start(): void {
    this.stop();
    this.#run = new AbortController();
    this.#revision = null;
    this.#news.clear();
    this.#isabelle.clear();
    this.#startedAt = performance.now();
    this.#pending = new Set(this.#properties.map(({ name }) => name));
    this.#finished = this.#prove(this.#run.signal).catch((error: unknown) => {
      if (!(error instanceof Cancelled)) throw error;
    });
  }

  stop(): void {
    this.#run.abort();
    clearTimeout(this.#batch);
    this.#batch = undefined;
  }

  /** An outdated load is usually left to finish, which keeps its prover warm. One that may never finish is not. */
  abandonSlowLoad(): void {
    if (this.#revision === null && performance.now() - this.#startedAt > SLOW_LOAD_MS) this.start();
  }

  /** Learns the present text of a file, this one or any other, and starts again if that outdates the verdicts. */
  learn(absolute: string, text: string | null): void {
    if (this.#revision === null) this.#news.set(absolute, text);
    else if (this.#outdates(this.#revision, absolute, text)) {
      this.start();
      this.#announce();
    }
  }

  #outdates({ texts }: Revision, absolute: string, text: string | null): boolean {
    if (absolute in texts) return texts[absolute] !== text;
    // A load that failed has not said what the file imports.
    return Object.keys(texts).length === 0;
  }

  async #prove(signal: AbortSignal): Promise<void> {
    const { proving } = this.#context;
    // Every file lists its properties before the background proofs take their time.
    const loading = { rank: () => Math.min(this.#rank, 0), signal };
    const load = proving.load(this.#context.source(this.#path), loading);
    // This settles only after the lines below have taken the result in.
    this.#loaded = load.then(() => undefined).catch(() => undefined);
    const loaded = await load;
    const { revision } = loaded;
    if (signal.aborted) return;
    if ([...this.#news].some(([path, text]) => this.#outdates(revision, path, text))) return this.start();

    this.#revision = revision;
    this.#diagnostics = loaded.diagnostics.map((found) => ({ ...found, file: posix.normalize(found.file) }));
    if (hasErrors(loaded)) return this.#announce();

    this.#properties = loaded.properties;
    this.#pending = new Set(loaded.properties.map(({ name }) => name));
    this.#decisions = new Map([...this.#decisions].filter(([name]) => this.#pending.has(name)));
    this.#announce();

    const lastTime = (name: string): number => this.#decisions.get(name)?.ms ?? 0;
    const quickestFirst = [...this.#pending].sort((a, b) => lastTime(a) - lastTime(b));
    await Promise.all(
      quickestFirst.map(async (name) => {
        const decision = await proving.decide(revision, name, { rank: () => this.#rank, signal });
        if (signal.aborted || !this.#pending.has(name)) return;
        this.#decisions.set(name, decision);
        this.#pending.delete(name);
        if (this.#pending.size === 0) this.#announce();
        else this.#batch ??= setTimeout(() => this.#announce(), BATCH_MS);
      }),
    );
  }

  #stateOf(property: PropertySummary): PropertyState {
    const decision = this.#decisions.get(property.name);
    const pending = this.#pending.has(property.name);
    const isabelle = this.#isabelle.get(property.name) ?? 'unchecked';
    if (!decision) return { ...property, verdict: null, ms: null, pending, isabelle };
    const { status, assumptions, lemmas, counterexample, reason, fault, cached } = decision.verdict;
    const verdict = { status, assumptions, lemmas, counterexample, reason, fault, cached };
    return { ...property, verdict, ms: decision.ms, pending, isabelle };
  }

  #announce(): void {
    clearTimeout(this.#batch);
    this.#batch = undefined;
    this.#context.changed(this.state);
  }
}
