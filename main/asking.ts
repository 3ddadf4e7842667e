/** Has one prover take a turn at one property, with what the library holds for it, and keeps what it finds. */
import { basename, dirname, resolve } from 'node:path';
import type { Outcome, Stamp, Task, Verdict } from '../prover/index.ts';
import type { Library } from './library/library.ts';
import type { Origin } from './library/record.ts';
import type { Pool, Scheduling } from './pool/pool.ts';
import type { Effort, Result, Revision, Stored } from './pool/protocol.ts';
import { type Deadline, type Prover, ProverDeath, ProverFailure } from './pool/prover.ts';
import type { Turn, TurnResult } from './rounds.ts';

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
  /** The proof, for the other properties of its file. */
  readonly lemma?: string;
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
  /** Without it, the search is made in one go. Its budget takes the place of the effort's. */
  readonly turn?: Turn;
  /** The answer to the last turn. */
  readonly earlier?: Answer;
  /** It is tried only as a lemma for another, so the library is to keep nothing of it. */
  readonly isAuxiliary?: boolean;
}

export interface Answer extends TurnResult {
  readonly decision: Decision;
  readonly stamp?: Stamp | null;
  /** What the search began with, and the prover that holds it now. */
  readonly stored?: Stored;
  readonly prover?: Prover;
}

/** If the search was cut off, `earlier` is its verdict from the turn before, whose attempt still stands. */
export function unknownVerdict(reason: string, earlier?: Verdict): Verdict {
  const proof = earlier?.status === 'unknown' ? earlier.proof : null;
  return {
    status: 'unknown',
    assumptions: [],
    lemmas: [],
    counterexample: null,
    reason: proof?.summary ? `${reason}; ${proof.summary}` : reason,
    fault: false,
    cached: false,
    proof,
    steps: 0,
  };
}

function originOf({ base, path }: Revision, property: string): Origin {
  const file = resolve(base, path);
  return { folder: dirname(file), file: basename(file), property };
}

function storedFor(
  library: Library | null,
  { key, shapes }: Pick<Task, 'key' | 'shapes'>,
  { revision, property, effort, certificate: given }: Question,
): Stored {
  const certificate = given ?? (key !== null && effort.solve ? library?.certificate(key) : undefined);
  return {
    certificate,
    lemmas: effort.solve && certificate === undefined ? library?.lemmasFor(shapes) : undefined,
    inputs: key === null ? undefined : library?.counterexamples(key, originOf(revision, property)),
  };
}

function keep(
  library: Library,
  key: string | null,
  origin: Origin,
  { verdict, findings, input }: Outcome,
): void {
  if (key !== null && verdict.cached) library.countUse(key);
  if (key !== null && input !== undefined) library.keepCounterexample(key, origin, input);
  library.keep(findings, origin, verdict.cached ? null : key);
}

/** The question is made when a prover takes it up. Rejects only with `Cancelled`. */
export async function ask(pool: Pool, question: () => Question, scheduling: Scheduling): Promise<Answer> {
  let started: number | undefined;
  let earlier: Answer | undefined;
  const elapsed = (): number =>
    (earlier?.decision.ms ?? 0) + (started === undefined ? 0 : Math.round(performance.now() - started));
  let spentMs = (): number => 0;

  async function work(prover: Prover): Promise<Answer> {
    const asked = question();
    const { revision, property, turn } = asked;
    const effort = { ...asked.effort, budget: turn?.budget ?? asked.effort.budget };
    earlier = asked.earlier;
    // Other lemmas may have used up what they share, while this one waited for a prover.
    if (asked.isAuxiliary && effort.budget <= 0)
      return { decision: { verdict: unknownVerdict('the budget ran out'), ms: 0 }, ranOut: true, spent: 0 };
    const deadline = (): Deadline => ({
      ms:
        (effort.budget + (turn?.reserve ?? 0)) * 1000 +
        OVERRUN_MS +
        (effort.develop ? DEVELOPING_MS : 0) -
        spentMs(),
      reason: 'the budget ran out, and the prover had to be stopped',
    });
    const prepare = (): Promise<Result<'prepare'>> => {
      started = performance.now();
      const before = prover.spentMs;
      spentMs = () => prover.spentMs - before;
      return prover.ask(
        'prepare',
        { revision: revision.id, property, stamp: asked.stamp && !earlier },
        deadline(),
      );
    };

    const library = await asked.library;
    let prepared = await prepare();
    if (!prepared) {
      await prover.ask('restore', { revision }, LOADING);
      prepared = await prepare();
    }
    scheduling.signal.throwIfAborted();
    const { key = null, shapes = [] } = prepared ?? {};
    const stored = earlier?.stored ?? storedFor(library, { key, shapes }, asked);
    const resuming = { steps: turn?.steps, siblings: turn?.siblings, resumes: earlier !== undefined };
    const outcome = await prover.ask('decide', { effort, ...stored, ...resuming }, deadline());
    scheduling.signal.throwIfAborted();
    const ms = elapsed();
    const { verdict, findings, development, lemma, related, isPaused, ranOut } = outcome;
    if (library && !isPaused && !asked.isAuxiliary) keep(library, key, originOf(revision, property), outcome);
    const certificate = verdict.cached
      ? stored.certificate
      : findings.find((each) => each.key === key)?.certificate;
    const isFinal = verdict.status === 'proved' || verdict.status === 'refuted';
    return {
      decision: { verdict, ms, certificate, lemma, development },
      stamp: earlier?.stamp ?? prepared?.stamp,
      stored,
      prover,
      lemma,
      related,
      isPaused,
      ranOut: ranOut && !isFinal,
      spent: spentMs() / 1000,
    };
  }

  try {
    return await pool.run(work, scheduling);
  } catch (error) {
    if (!(error instanceof ProverFailure)) throw error;
    const decision = {
      verdict: unknownVerdict(error.message, earlier?.decision.verdict),
      ms: elapsed(),
      died: error instanceof ProverDeath,
    };
    return { decision, ranOut: false, spent: spentMs() / 1000 };
  }
}
