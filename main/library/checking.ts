/** Has provers check library entries without their source files, and print the statements that the kernel accepts. */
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
  /**
   * The accepted checks, by a digest of all that the kernel was given. They are kept only in memory, since a file could
   * be edited.
   */
  readonly #accepted = new Map<string, FindingCheck>();

  /** `budget` is in seconds for each entry. */
  constructor(pool: Pool, scheduling: Scheduling, budget: number) {
    this.#pool = pool;
    this.#scheduling = scheduling;
    this.#budget = budget;
  }

  /** Checks the entries, and prints their statements but not their proofs or definitions. */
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

  /** Checks one entry, and prints its proof and definitions too. */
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
      // Checked one by one, only the entry that made the prover fail is rejected.
      return (await Promise.all(findings.map((finding) => this.#ask([finding])))).flat();
    }
  }
}
