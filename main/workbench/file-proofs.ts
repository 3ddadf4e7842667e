/** One file of the open project: its diagnostics and verdicts, kept in step with the texts that it rests on. */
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
  /** A load has ended, and `dependencies` are new. */
  loaded(file: FileProofs): void;
  incident(text: string): void;
}

/** The proofs of one text. */
export interface Proved {
  readonly revision: Revision;
  readonly proofs: readonly { readonly property: PropertySummary; readonly decision: Decision }[];
}

/** A property that is in the pool's hands. */
interface Search {
  readonly run: AbortController;
  activity: Activity;
}

/** Verdicts that arrive within a frame of each other share one event. */
const BATCH_MS = 15;

/** The property in focus has the machine to itself for so long. */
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
  /** Those of the latest load that has ended. */
  #dependencies: readonly string[] = [];
  #digests: FileState['digests'] = {};
  /** Texts that were learnt of during the load, and that it may have missed. */
  readonly #news = new Map<string, Content>();
  #diagnostics: FileState['diagnostics'] = [];
  /** While it is, the properties are those of an earlier text. */
  #isUnreadable = false;
  #properties: readonly PropertySummary[] = [];
  #decisions = new Map<string, Decision>();
  #pending = new Set<string>();
  readonly #searches = new Map<string, Search>();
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

  /** The absolute paths of the files that the verdicts rest on, those looked for in vain among them. */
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

  /** The present text without proofs, which has definitions to export even if it has errors and no property. */
  get definitions(): Proved | null {
    return this.#revision && wasRead(this.#revision) ? { revision: this.#revision, proofs: [] } : null;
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
    if (revision !== this.#readable || !this.#properties.some(({ name }) => name === property)) return;
    this.#callOff(property);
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

  /** With `turn`, the file is read only once that has resolved. */
  start(turn?: Promise<void>): void {
    this.close();
    this.#run = new AbortController();
    this.#revision = null;
    this.#news.clear();
    this.#isabelle.clear();
    this.#startedAt = performance.now();
    this.#pending = new Set(this.#properties.map(({ name }) => name));
    this.#finished = this.#load(this.#run.signal, turn).catch(unlessCancelled);
  }

  close(): void {
    this.#run.abort();
    for (const name of this.#searches.keys()) this.#callOff(name);
    clearTimeout(this.#batch);
    this.#batch = undefined;
  }

  /** Stops the search for one property, or for all. They stay pending. */
  stop(property?: string): void {
    if (this.#searches.size === 0) return;
    for (const name of property === undefined ? this.#searches.keys() : [property]) this.#callOff(name);
    this.#announce();
  }

  resume(): void {
    if (this.#pending.size > this.#searches.size) this.#search([...this.#pending]);
  }

  prove(property: string): void {
    this.#search([property]);
  }

  /** For a budget that has grown: searches under way have the old one, so they start again too. */
  retryUnknown(): void {
    const unknown = [...this.#decisions].filter(([, { verdict }]) => verdict.status === 'unknown');
    const names = [...this.#searches.keys(), ...unknown.map(([name]) => name)];
    for (const name of names) this.#callOff(name);
    if (names.length > 0) this.#search(names);
  }

  /** An outdated load is usually left to finish, which keeps its prover warm. One that may never finish is not. */
  abandonSlowLoad(): void {
    if (this.#revision === null && performance.now() - this.#startedAt > SLOW_LOAD_MS) this.start();
  }

  /** Learns the present text of a file, this one or any other. If that outdates the verdicts, starts again and says so. */
  learn(absolute: string, text: Content, turn?: Promise<void>): boolean {
    if (this.#revision === null) this.#news.set(absolute, text);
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

  /** The revision, if the properties are its own. */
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
    if ([...this.#news].some(([path, text]) => this.#outdates(revision, path, text))) return this.start();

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
    this.#searches.set(name, search);
    this.#pending.add(name);
    if (turn) await turn;
    const decision = await this.#context.proving.decide(revision, name, {
      rank: () => (isInFocus() ? URGENT : this.#rank),
      signal: search.run.signal,
      started: () => {
        search.activity = { kind: 'running', since: Date.now() };
        this.#announceSoon();
      },
    });
    if (search.run.signal.aborted) return;
    this.#searches.delete(name);
    this.#decisions.set(name, decision);
    this.#pending.delete(name);
    if (decision.died)
      this.#context.incident(
        `While proving ${name} in ${this.#path}, ${decision.verdict.reason}. A new one takes its place.`,
      );
    if (this.#searches.size === 0 || isInFocus()) this.#announce();
    else this.#announceSoon();
  }

  #callOff(name: string): void {
    this.#searches.get(name)?.run.abort();
    this.#searches.delete(name);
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
