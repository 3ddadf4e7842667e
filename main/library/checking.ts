/** Checks entries away from their projects: the kernel takes the derivation, and the seal covers what is shown. */
import type { StoredFinding } from '../../prover/report.ts';
import type { Pool } from '../pool/pool.ts';
import { ProverFailure } from '../pool/prover.ts';
import { assumptionsField, parseField } from './fields.ts';
import { type EntryRecord, sealOf } from './record.ts';

export interface Sealed {
  readonly record: EntryRecord;
  readonly seal: string | null;
}

export interface Checker {
  readonly pool: Pool;
  readonly signal: AbortSignal;
  /** Seconds for each entry. */
  readonly budget: number;
  progress(done: number, total: number): void;
}

export const BROKEN_SEAL = 'it has been changed since it was proved';

const BATCH = 8;
/** Batches in memory at once. */
const WAVE = 32;
const OVERRUN_MS = 5000;

async function askKernel(
  checker: Checker,
  findings: readonly StoredFinding[],
): Promise<readonly (string | null)[]> {
  const { pool, signal, budget } = checker;
  if (findings.length === 0) return [];
  const deadline = { ms: findings.length * budget * 1000 + OVERRUN_MS, reason: 'checking it took too long' };
  try {
    return await pool.run((prover) => prover.ask('verifyFindings', { findings, budget }, deadline), {
      rank: () => 0,
      signal,
    });
  } catch (error) {
    if (!(error instanceof ProverFailure)) throw error;
    if (findings.length === 1) return [error.message];
    // Only the entry that brought the prover down is to blame.
    return (await Promise.all(findings.map((finding) => askKernel(checker, [finding])))).flat();
  }
}

/** For each, null or why it fails. The kernel's reason comes before the seal's, as it tells more. */
async function faultsOf(checker: Checker, batch: readonly Sealed[]): Promise<(string | null)[]> {
  const findings = batch.map(({ record: { key, certificate, basis, needs, assumptions } }) => ({
    key,
    certificate,
    basis: basis.declarations,
    needs,
    assumptions: parseField(assumptionsField, assumptions) ?? [],
  }));
  const reasons = await askKernel(checker, findings);
  return batch.map(({ record, seal }, i) => reasons[i] ?? (seal === sealOf(record) ? null : BROKEN_SEAL));
}

function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  );
}

/** Gives the entries in order, some at a time, each with its fault or null. `load` skips one by giving undefined. */
export async function* checkEntries<Item, Entry extends Sealed>(
  checker: Checker,
  items: readonly Item[],
  load: (item: Item) => Entry | undefined,
): AsyncGenerator<{ entry: Entry; fault: string | null }[]> {
  for (const [index, wave] of chunks(items, BATCH * WAVE).entries()) {
    checker.progress(index * BATCH * WAVE, items.length);
    const entries = wave.flatMap((item) => load(item) ?? []);
    const faults = (
      await Promise.all(chunks(entries, BATCH).map((batch) => faultsOf(checker, batch)))
    ).flat();
    yield entries.map((entry, i) => ({ entry, fault: faults[i] }));
  }
}
