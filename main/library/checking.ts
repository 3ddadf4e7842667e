/** Has provers check entries away from their projects, and print what the kernel accepts. */
import type { FindingCheck, StoredFinding } from '../../prover/report.ts';
import type { Pool, Scheduling } from '../pool/pool.ts';
import { ProverFailure } from '../pool/prover.ts';
import { digest, type EntryRecord } from './record.ts';

const BATCH = 8;
const OVERRUN_MS = 5000;
const MOST_REMEMBERED = 10_000;

export function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  );
}

function findingOf(record: EntryRecord, isOpened: boolean): StoredFinding {
  const { key, certificate, basis, needs, file, assumptions } = record;
  return { key, certificate, basis, needs, file, mayCrash: assumptions.includes('"no-crash"'), isOpened };
}

export class Checker {
  readonly #pool: Pool;
  readonly #scheduling: Scheduling;
  readonly #budget: number;
  /** By a digest of all that the kernel was given. It is never stored, as it could then be edited. */
  readonly #accepted = new Map<string, FindingCheck>();

  /** `budget` is in seconds for each entry. */
  constructor(pool: Pool, scheduling: Scheduling, budget: number) {
    this.#pool = pool;
    this.#scheduling = scheduling;
    this.#budget = budget;
  }

  /** Without their proofs and definitions. */
  async check(records: readonly EntryRecord[]): Promise<FindingCheck[]> {
    const jobs = records.map((record) => {
      const finding = findingOf(record, false);
      const { certificate, basis, ...rest } = finding;
      const id = JSON.stringify([digest(certificate), digest(basis), rest]);
      return { finding, id, check: this.#accepted.get(id) };
    });
    if (this.#accepted.size > MOST_REMEMBERED) this.#accepted.clear();
    const batches = chunks(
      jobs.filter(({ check }) => !check),
      BATCH,
    );
    await Promise.all(
      batches.map(async (batch) => {
        const checks = await this.#ask(batch.map(({ finding }) => finding));
        batch.forEach((job, i) => {
          job.check = checks[i];
          if (!('reason' in job.check)) this.#accepted.set(job.id, job.check);
        });
      }),
    );
    return jobs.map(({ check }) => check as FindingCheck);
  }

  /** With its proof and definitions. */
  async open(record: EntryRecord): Promise<FindingCheck> {
    return (await this.#ask([findingOf(record, true)]))[0];
  }

  async #ask(findings: readonly StoredFinding[]): Promise<readonly FindingCheck[]> {
    const budget = this.#budget;
    const deadline = {
      ms: findings.length * budget * 1000 + OVERRUN_MS,
      reason: 'checking it took too long',
    };
    try {
      return await this.#pool.run(
        (prover) => prover.ask('verifyFindings', { findings, budget }, deadline),
        this.#scheduling,
      );
    } catch (error) {
      if (!(error instanceof ProverFailure)) throw error;
      if (findings.length === 1) return [{ reason: error.message }];
      // Only the entry that brought the prover down is to blame.
      return (await Promise.all(findings.map((finding) => this.#ask([finding])))).flat();
    }
  }
}
