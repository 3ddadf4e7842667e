/**
 * The diagnostics and verdicts of one file of the open project. They are computed again whenever the file or one of its
 * imports changes.
 */
import { once } from 'node:events';
import { posix, relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type {
  Activity,
  ExportedProof,
  FileState,
  IsabelleStatus,
  Proof,
  PropertyState,
  PropertySummary,
} from '../api.ts';
import { hasProof } from '../export/proofs.ts';
import { withSlashes } from '../files/paths.ts';
import type { Snapshot } from '../files/snapshot.ts';
import type { Content } from '../files/source.ts';
import { Cancelled, URGENT } from '../pool/pool.ts';
import type { Loaded, Revision, SourceRequest } from '../pool/protocol.ts';
import { type Decision, isUnreadable, type Proving, wasRead } from '../proving.ts';
import { digestOf } from './shared-texts.ts';

export interface FileContext {
  readonly proving: Proving;
  source(path: string): SourceRequest;
  /** Whether the user has stopped all proving. */
  isStopped(): boolean;
  changed(state: FileState): void;
  /** Called when a load has ended and has updated the file's `dependencies`. */
  loaded(file: FileProofs): void;
  incident(text: string): void;
}

/** The properties that have a proof in one revision of a file. */
export interface Proved {
  readonly revision: Revision;
  readonly proofs: readonly { readonly property: PropertySummary; readonly decision: Decision }[];
}

/** A property that is queued for a prover, or is being proved. */
interface Search {
  readonly run: AbortController;
  activity: Activity;
}

/** Verdicts that arrive within a frame of each other share one event. */
const BATCH_MS = 15;

/** How long the selected property runs alone, before the rest of its file is queued. */
const LEAD_MS = 150;

const SLOW_LOAD_MS = 2000;

export class FileProofs {
  readonly #path: string;
  readonly #context: FileContext;
  #rank: number;
  /** Set while the file is in view. */
  #focus: { readonly property: string | null } | null = null;
  #run = new AbortController();
  /** Null while the file is loading. */
  #revision: Revision | null = null;
  /** The absolute paths that the last finished load asked for. */
  #dependencies: readonly string[] = [];
  #digests: FileState['digests'] = {};
  /** Changes to files, by absolute path, that arrived during the load. It may have read those files too early. */
  readonly #changesDuringLoad = new Map<string, Content>();
  #diagnostics: FileState['diagnostics'] = [];
  /** Errors have left no property in the present text, so `#properties` are those of an earlier one. */
  #isUnreadable = false;
  #properties: readonly PropertySummary[] = [];
  #decisions = new Map<string, Decision>();
  #pending = new Set<string>();
  readonly #searches = new Map<string, Search>();
  /** The properties that show a verdict, and are tried again if a lemma for them is proved. */
  readonly #awaitingLemmas = new Map<string, AbortController>();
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
      digests: this.#digests,
      diagnostics: this.#diagnostics,
      properties: this.#properties.map((property) => this.#stateOf(property)),
    };
  }

  /** The absolute paths of the files that the verdicts depend on, including missing files that the load looked for. */
  get dependencies(): readonly string[] {
    return this.#dependencies;
  }

  /** Aborts when the present text gives way to another, or the file leaves the project. */
  get outdated(): AbortSignal {
    return this.#run.signal;
  }

  /** The proofs that are in for the present text. Null while the file is loading or unreadable. */
  get proved(): Proved | null {
    const revision = this.#readable;
    if (revision === null) return null;
    const proofs = this.#properties.flatMap((property) => {
      const decision = this.#pending.has(property.name) ? undefined : this.#decisions.get(property.name);
      return decision && hasProof(decision.verdict) ? [{ property, decision }] : [];
    });
    return { revision, proofs };
  }

  /** Gives `proved` once every verdict is in. Rejects with `Cancelled` if the signal aborts first. */
  async settled(signal: AbortSignal): Promise<Proved | null> {
    const aborted = once(AbortSignal.any([signal]), 'abort');
    for (let awaited; awaited !== this.#finished && !signal.aborted;) {
      awaited = this.#finished;
      await Promise.race([awaited, aborted]);
    }
    if (signal.aborted) throw new Cancelled();
    return this.proved;
  }

  /** The present text without proofs, which has definitions to export even if it has errors and no property. */
  get definitions(): Proved | null {
    return this.#revision && wasRead(this.#revision) ? { revision: this.#revision, proofs: [] } : null;
  }

  /**
   * Records Isabelle's result for each proof, unless the file has changed since the export. An unfinished check leaves
   * earlier results as they are.
   */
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

  /** Takes a verdict from elsewhere, such as a proof by hand. It is ignored if the file has changed since `revision`. */
  adopt(revision: Revision, property: string, decision: Decision): void {
    if (revision !== this.#readable || !this.#properties.some(({ name }) => name === property)) return;
    this.#cancel(property);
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

  focus(property: string | null): void {
    this.#focus = { property };
  }

  blur(): void {
    this.#focus = null;
  }

  /** Loads the file afresh and proves its properties. If `turn` is given, the load waits for it. */
  start(turn?: Promise<void>): void {
    this.close();
    this.#run = new AbortController();
    this.#revision = null;
    this.#changesDuringLoad.clear();
    this.#isabelle.clear();
    this.#startedAt = performance.now();
    this.#pending = new Set(this.#properties.map(({ name }) => name));
    this.#finished = this.#load(this.#run.signal, turn).catch(unlessCancelled);
  }

  close(): void {
    this.#run.abort();
    this.#cancelAll();
    clearTimeout(this.#batch);
    this.#batch = undefined;
  }

  /** Stops the search for one property, or for all. They stay pending. */
  stop(property?: string): void {
    if (this.#searches.size + this.#awaitingLemmas.size === 0) return;
    if (property === undefined) this.#cancelAll();
    else this.#cancel(property);
    this.#announce();
  }

  resume(): void {
    if (this.#pending.size > this.#searches.size) this.#search([...this.#pending]);
  }

  prove(property: string): void {
    this.#search([property]);
  }

  /**
   * Retries the `unknown` properties after the budget has been raised, and restarts the searches that are running on
   * the old one.
   */
  retryUnknown(): void {
    const unknown = [...this.#decisions].filter(([, { verdict }]) => verdict.status === 'unknown');
    const names = [...this.#searches.keys(), ...unknown.map(([name]) => name)];
    for (const name of names) this.#cancel(name);
    if (names.length > 0) this.#search(names);
  }

  /**
   * Restarts a load that has run for long, in case it never ends. A shorter one is left to finish after an edit, which
   * keeps its prover alive.
   */
  abandonSlowLoad(): void {
    if (this.#revision === null && performance.now() - this.#startedAt > SLOW_LOAD_MS) this.start();
  }

  /** Takes note of the new text of any file. If the verdicts depend on it, reloads this file and returns true. */
  learn(absolute: string, text: Content, turn?: Promise<void>): boolean {
    if (this.#revision === null) this.#changesDuringLoad.set(absolute, text);
    if (this.#revision === null || !this.#outdates(this.#revision, absolute, text)) return false;
    this.start(turn);
    this.#announce();
    return true;
  }

  /** Starts again if the file now belongs to another package. */
  learnPackages(disk: Snapshot): void {
    if (this.#revision === null || disk.descriptionsChangedFrom(this.#revision).length === 0) return;
    this.start();
    this.#announce();
  }

  /** The loaded revision, unless errors have made it unreadable. */
  get #readable(): Revision | null {
    return this.#isUnreadable ? null : this.#revision;
  }

  #outdates({ texts }: Revision, absolute: string, text: Content): boolean {
    if (absolute in texts) return texts[absolute] !== text;
    // A load that failed has not said what the file imports.
    return Object.keys(texts).length === 0;
  }

  async #load(signal: AbortSignal, turn: Promise<void> | undefined): Promise<void> {
    const { proving } = this.#context;
    // Every file lists its properties before the background proofs take their time.
    const loading = { rank: () => (this.#focus ? URGENT : Math.min(this.#rank, 0)), signal };
    const read = (): Promise<Loaded> => proving.load(this.#context.source(this.#path), loading);
    const load = turn ? turn.then(read) : read();
    // This settles only after the lines below have taken the result in.
    this.#loaded = load.then(() => undefined).catch(() => undefined);
    const loaded = await load;
    const { revision } = loaded;
    if (signal.aborted) return;
    if ([...this.#changesDuringLoad].some(([path, text]) => this.#outdates(revision, path, text)))
      return this.start();

    this.#revision = revision;
    this.#dependencies = Object.keys(revision.texts);
    this.#digests = digestsOf(revision);
    this.#context.loaded(this);
    this.#diagnostics = loaded.diagnostics.map((found) => ({ ...found, file: posix.normalize(found.file) }));
    this.#isUnreadable = isUnreadable(loaded);
    if (this.#isUnreadable) return this.#announce();

    this.#properties = loaded.properties;
    this.#pending = new Set(loaded.properties.map(({ name }) => name));
    this.#decisions = new Map([...this.#decisions].filter(([name]) => this.#pending.has(name)));
    if (this.#context.isStopped()) this.#announce();
    else this.#search([...this.#pending]);
  }

  /** The property in focus goes first, and then those that were quickest the last time. */
  #search(names: readonly string[]): void {
    const revision = this.#readable;
    if (revision === null) return;
    const wanted = new Set(names);
    const order = (name: string): number =>
      name === this.#focus?.property ? -1 : (this.#decisions.get(name)?.ms ?? 0);
    const [first, ...rest] = this.#properties
      .map(({ name }) => name)
      .filter((name) => wanted.has(name) && !this.#searches.has(name))
      .sort((a, b) => order(a) - order(b));
    if (first === undefined) return this.#announce();
    const leader = this.#decide(revision, first).catch(unlessCancelled);
    const turn =
      order(first) < 0 ? Promise.race([leader, sleep(LEAD_MS, undefined, { ref: false })]) : undefined;
    const searches = [
      leader,
      ...rest.map((name) => this.#decide(revision, name, turn).catch(unlessCancelled)),
    ];
    this.#finished = Promise.all([this.#finished, ...searches]).then(() => undefined);
    this.#announce();
  }

  async #decide(revision: Revision, name: string, turn?: Promise<void>): Promise<void> {
    const search: Search = { run: new AbortController(), activity: { kind: 'queued' } };
    const isInFocus = (): boolean => name === this.#focus?.property;
    this.#cancel(name);
    this.#searches.set(name, search);
    this.#pending.add(name);
    if (turn) await turn;
    const { signal } = search.run;
    const started = (): void => {
      if (search.activity.kind === 'queued') search.activity = { kind: 'running', since: Date.now() };
      this.#announceSoon();
    };
    const scheduling = { rank: () => (isInFocus() ? URGENT : this.#rank), signal, started };
    const decision = await this.#context.proving.decide(revision, name, scheduling, {
      interim: (interim) => {
        this.#awaitingLemmas.set(name, search.run);
        this.#conclude(name, interim);
      },
    });
    if (signal.aborted) return;
    this.#awaitingLemmas.delete(name);
    this.#conclude(name, decision);
  }

  #conclude(name: string, decision: Decision): void {
    this.#searches.delete(name);
    this.#decisions.set(name, decision);
    this.#pending.delete(name);
    if (decision.died)
      this.#context.incident(
        `While proving ${name} in ${this.#path}, ${decision.verdict.reason}. A new one takes its place.`,
      );
    if (this.#searches.size === 0 || name === this.#focus?.property) this.#announce();
    else this.#announceSoon();
  }

  #cancel(name: string): void {
    this.#searches.get(name)?.run.abort();
    this.#searches.delete(name);
    this.#awaitingLemmas.get(name)?.abort();
    this.#awaitingLemmas.delete(name);
  }

  #cancelAll(): void {
    for (const name of [...this.#searches.keys(), ...this.#awaitingLemmas.keys()]) this.#cancel(name);
  }

  #stateOf(property: PropertySummary): PropertyState {
    const decision = this.#decisions.get(property.name);
    const pending = this.#pending.has(property.name);
    const isabelle = this.#isabelle.get(property.name) ?? 'unchecked';
    const activity: Activity | null =
      this.#searches.get(property.name)?.activity ?? (pending && this.#readable ? { kind: 'stopped' } : null);
    if (!decision) return { ...property, verdict: null, ms: null, pending, activity, isabelle };
    const { status, assumptions, lemmas, counterexample, candidate, vacuous, reason, fault, cached } =
      decision.verdict;
    const verdict = {
      status,
      assumptions,
      lemmas,
      counterexample,
      candidate,
      vacuous,
      reason,
      cause: decision.verdict.cause,
      fault,
      cached,
    };
    return { ...property, verdict, ms: decision.ms, pending, activity, isabelle };
  }

  #announceSoon(): void {
    this.#batch ??= setTimeout(() => this.#announce(), BATCH_MS);
  }

  #announce(): void {
    clearTimeout(this.#batch);
    this.#batch = undefined;
    this.#context.changed(this.state);
  }
}

function digestsOf({ base, texts }: Revision): FileState['digests'] {
  return Object.fromEntries(
    Object.entries(texts).flatMap(([absolute, text]) =>
      typeof text === 'string' ? [[withSlashes(relative(base, absolute)), digestOf(text)]] : [],
    ),
  );
}

function unlessCancelled(error: unknown): void {
  if (!(error instanceof Cancelled)) throw error;
}
