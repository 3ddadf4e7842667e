/**
 * Requests to a prover that the user waits for: editor queries, steps of a proof by hand, and inserting a lemma or a
 * proof. They go ahead of all background proving.
 */
import type { Filled, Guided, Inquiry, Insertable, Reply, Restated } from '../api.ts';
import { fill } from '../fill/index.ts';
import { DEFAULT_ISABELLE_LIMIT } from '../isabelle/limit.ts';
import type { Isabelle } from '../isabelle/locate.ts';
import { Cancelled, type Pool, type Scheduling } from '../pool/pool.ts';
import type { Params, Revision } from '../pool/protocol.ts';
import { type Deadline, ProverFailure } from '../pool/prover.ts';
import { type Decision, type Proving, wasRead } from '../proving.ts';
import type { FileProofs } from './file-proofs.ts';

/** Seconds. */
const INQUIRY_BUDGET = 3;
/** Seconds. Inserting a lemma loads the file once for each wording that it tries. */
const RESTATING_BUDGET = 20;
/** A search that the user asks for has so many times the budget of a property. */
const LONGER = 3;
/** The time that a prover gets beyond the budget, to load the file and to reply. */
const OVERRUN_MS = 5000;

const UNREAD = 'The file cannot be read.';
const SUPERSEDED = 'The text has changed, or something else was asked meanwhile.';

function deadline(budget: number): Deadline {
  return { ms: budget * 1000 + OVERRUN_MS, reason: 'it took too long, and the prover had to be stopped' };
}

export class DirectRequests {
  readonly #pool: Pool;
  readonly #proving: Proving;
  /** The latest request of each kind. */
  readonly #latest = new Map<string, AbortController>();
  /** Settles once no Isabelle is left running. */
  #filling: Promise<unknown> = Promise.resolve();

  constructor(pool: Pool, proving: Proving) {
    this.#pool = pool;
    this.#proving = proving;
  }

  async inquire(file: FileProofs, inquiry: Inquiry): Promise<Reply> {
    const superseded = this.#begin(inquiry.kind);
    try {
      const { revision, outdated } = await file.present();
      if (!wasRead(revision)) return { kind: 'none', reason: UNREAD };
      const request = { revision, inquiry, budget: INQUIRY_BUDGET };
      return await this.#pool.run(
        (prover) => prover.ask('inquire', request, deadline(INQUIRY_BUDGET)),
        first(superseded, outdated),
      );
    } catch (error) {
      if (error instanceof Cancelled) return { kind: 'none', reason: null };
      if (error instanceof ProverFailure)
        return { kind: 'none', reason: `There is no answer: ${error.message}.` };
      throw error;
    }
  }

  /** Rejects with `Cancelled`, or with why the steps cannot be taken. */
  async guide(request: Omit<Params<'guide'>, 'budget'>, signal: AbortSignal): Promise<Guided> {
    const budget = LONGER * this.#proving.budget;
    const guided = await this.#pool.run(
      (prover) => prover.ask('guide', { ...request, budget }, deadline(budget)),
      first(signal),
    );
    if (guided === null) throw new Error('the property is unsupported');
    return guided;
  }

  /** The verdict that a proof by hand gives, once the kernel has checked its certificate. */
  decide(revision: Revision, property: string, certificate: string, signal: AbortSignal): Promise<Decision> {
    return this.#proving.decideFrom(certificate, revision, property, first(signal));
  }

  async restate(file: FileProofs, lemmas: readonly Insertable[]): Promise<Restated> {
    const superseded = this.#begin('restate');
    try {
      const { revision, outdated } = await file.present();
      if (!wasRead(revision)) return { reason: UNREAD };
      return await this.#pool.run(
        (prover) => prover.ask('restate', { revision, lemmas }, deadline(RESTATING_BUDGET)),
        first(superseded, outdated),
      );
    } catch (error) {
      if (error instanceof Cancelled) return { reason: SUPERSEDED };
      if (error instanceof ProverFailure) return { reason: `There is no answer: ${error.message}.` };
      throw error;
    }
  }

  /** With null for `property`, every lemma that has a proof by now. */
  fill(
    file: FileProofs,
    property: string | null,
    isabelle: Isabelle | null,
  ): Promise<Filled | { reason: string }> {
    const filled = this.#fill(file, property, isabelle);
    this.#filling = Promise.allSettled([this.#filling, filled]);
    return filled;
  }

  /** Resolves once Isabelle has exited. */
  cancelFilling(): Promise<unknown> {
    this.#latest.get('fill')?.abort();
    return this.#filling;
  }

  async #fill(
    file: FileProofs,
    name: string | null,
    isabelle: Isabelle | null,
  ): Promise<Filled | { reason: string }> {
    const superseded = this.#begin('fill');
    try {
      const { revision, outdated } = await file.present();
      const scheduling = first(superseded, outdated);
      const proofs =
        file.proved?.proofs.filter(({ property }) => name === null || property.name === name) ?? [];
      if (proofs.length === 0) return { reason: 'There is no proof for the present text yet.' };
      const lemmas = await Promise.all(
        proofs.map(async ({ property, decision }) => ({
          name: property.name,
          assumptions: decision.verdict.assumptions,
          development: await this.#proving.develop(revision, property.name, decision, scheduling),
        })),
      );
      const { signal } = scheduling;
      const course = {
        isabelle,
        limit: DEFAULT_ISABELLE_LIMIT,
        scheduling,
        cutShort: signal,
        progress: () => undefined,
      };
      const { files, problems } = await fill(this.#pool, [{ revision, lemmas }], course);
      return signal.aborted
        ? { reason: SUPERSEDED }
        : { edits: files[0].edits, lemmas: files[0].lemmas, problems };
    } catch (error) {
      if (error instanceof Cancelled) return { reason: SUPERSEDED };
      throw error;
    }
  }

  #begin(kind: string): AbortSignal {
    const controller = new AbortController();
    this.#latest.get(kind)?.abort();
    this.#latest.set(kind, controller);
    return controller.signal;
  }
}

function first(...signals: AbortSignal[]): Scheduling {
  return { rank: () => -Infinity, signal: AbortSignal.any(signals) };
}
