/** Has one prover decide one property, with what the library holds for it, and keeps what it finds. */
import { basename, dirname, resolve } from 'node:path';
import type { Stamp, Verdict } from '../prover/index.ts';
import type { Library } from './library/library.ts';
import type { Origin } from './library/record.ts';
import type { Pool, Scheduling } from './pool/pool.ts';
import type { Effort, Result, Revision } from './pool/protocol.ts';
import { type Deadline, type Prover, ProverDeath, ProverDelay, ProverFailure } from './pool/prover.ts';

/** How long past its budget a prover may take to wind up and report. */
const OVERRUN_MS = 1000;

/** How much longer it may take to write the proof out for export. */
const DEVELOPING_MS = 10_000;

export const LOADING: Deadline = { ms: 60_000, reason: 'loading took more than a minute' };

export interface Decision {
  readonly verdict: Verdict;
  /** On the wall clock. */
  readonly ms: number;
  /** The proof's derivation, from which a prover gets it back without a search. */
  readonly certificate?: string;
  /** The proof, ready for export, if that was asked for. */
  readonly development?: string;
  /** Whether the prover died over it. */
  readonly died?: boolean;
  /** It is that of an earlier text of the file, and the edits since have not touched the property. */
  readonly unchanged?: boolean;
}

export interface Question {
  readonly revision: Revision;
  readonly property: string;
  readonly effort: Effort;
  readonly library: Promise<Library | null> | null;
  /** To be tried in place of the library's. */
  readonly certificate: string | undefined;
  /** Whether the property's stamp is wanted. */
  readonly stamp: boolean;
  /** Seconds past the budget, such as those kept for a later turn, that a prover is not killed for going into. */
  readonly reserve?: number;
  /** Its search is not the full one, so the library is to keep no conditional proof from it. */
  readonly isRival?: boolean;
}

export interface Answer {
  readonly decision: Decision;
  readonly stamp?: Stamp | null;
  /** With more time, the decision might have been another. */
  readonly ranOut: boolean;
  /** How much of the budget it took, in seconds. */
  readonly spent: number;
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

function originOf({ base, path }: Revision, property: string): Origin {
  const file = resolve(base, path);
  return { folder: dirname(file), file: basename(file), property };
}

/** The question is made when a prover takes it up. Rejects only with `Cancelled`. */
export async function ask(pool: Pool, question: () => Question, scheduling: Scheduling): Promise<Answer> {
  let started: number | undefined;
  const elapsed = (): number => (started === undefined ? 0 : Math.round(performance.now() - started));
  let spentMs = (): number => 0;

  async function work(prover: Prover): Promise<Answer> {
    // What is asked for in the same turn is waiting by then.
    await Promise.resolve();
    const { revision, property, effort, reserve = 0, ...asked } = question();
    const deadline = (): Deadline => ({
      ms: (effort.budget + reserve) * 1000 + OVERRUN_MS + (effort.develop ? DEVELOPING_MS : 0) - spentMs(),
      reason: 'the budget ran out, and the prover had to be stopped',
    });
    const prepare = (): Promise<Result<'prepare'>> => {
      started = performance.now();
      const before = prover.spentMs;
      spentMs = () => prover.spentMs - before;
      return prover.ask('prepare', { revision: revision.id, property, stamp: asked.stamp }, deadline());
    };

    const library = await asked.library;
    let prepared = await prepare();
    if (!prepared) {
      await prover.ask('restore', { revision }, LOADING);
      prepared = await prepare();
    }
    scheduling.signal.throwIfAborted();
    const { key = null, shapes = [], stamp } = prepared ?? {};
    const origin = originOf(revision, property);
    const certificate =
      asked.certificate ?? (key !== null && effort.solve ? library?.certificate(key) : undefined);
    const lemmas = effort.solve && certificate === undefined ? library?.lemmasFor(shapes) : undefined;
    const inputs = key === null ? undefined : library?.counterexamples(key, origin);
    const { verdict, findings, development, input, ranOut } = await prover.ask(
      'decide',
      { effort, certificate, lemmas, inputs },
      deadline(),
    );
    scheduling.signal.throwIfAborted();
    const ms = elapsed();
    if (key !== null && verdict.cached) library?.countUse(key);
    if (key !== null && input !== undefined) library?.keepCounterexample(key, origin, input);
    if (!asked.isRival || verdict.status === 'proved')
      library?.keep(findings, origin, verdict.cached ? null : key);
    const found = findings.find((finding) => finding.key === key)?.certificate;
    const decision = { verdict, ms, certificate: verdict.cached ? certificate : found, development };
    const isFinal = verdict.status === 'proved' || verdict.status === 'refuted';
    return { decision, stamp, ranOut: ranOut && !isFinal, spent: spentMs() / 1000 };
  }

  try {
    return await pool.run(work, scheduling);
  } catch (error) {
    if (!(error instanceof ProverFailure)) throw error;
    const died = error instanceof ProverDeath;
    return {
      decision: { verdict: unknownVerdict(error.message), ms: elapsed(), died },
      ranOut: error instanceof ProverDelay,
      spent: spentMs() / 1000,
    };
  }
}
