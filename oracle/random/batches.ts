/** Runs a script that uses the prover, in one fresh process after another, and adds up the tallies that they print. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { build } from 'rolldown';
import { proverFlags } from '../../app/provers/flags.ts';
import { type Failure, Tally } from './tally.ts';

const PROCESS_TIMEOUT_MS = 30 * 60_000;

export function natural(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

export class Batches<Batch> implements Disposable {
  readonly total = new Tally();
  readonly #folder = mkdtempSync(join(tmpdir(), 'zeno-random-'));
  readonly #script = join(this.#folder, 'batch.mjs');

  /** The prover imports its library as text, which Node cannot. */
  async bundle(input: string): Promise<void> {
    const load = (id: string): { code: string; moduleType: 'text' } | null =>
      id.endsWith('?raw')
        ? { code: readFileSync(id.slice(0, -'?raw'.length), 'utf8'), moduleType: 'text' }
        : null;
    const output = { file: this.#script };
    await build({ input, platform: 'node', plugins: [{ name: 'raw-imports', load }], output });
  }

  /** Gives this batch's failures. */
  run(batch: Batch): readonly Failure[] {
    const output = execFileSync(
      process.execPath,
      [...proverFlags(), '--single-threaded-gc', this.#script, JSON.stringify(batch)],
      { encoding: 'utf8', maxBuffer: 2 ** 28, timeout: PROCESS_TIMEOUT_MS },
    );
    const { counts, failures } = JSON.parse(output) as Tally;
    const { total } = this;
    for (const [what, amount] of Object.entries(counts)) total.count(what, amount);
    total.failures.push(...failures);
    console.error(
      `${total.counts.properties ?? 0} properties, ${total.failures.length} failures, ${Math.round(process.uptime())} s`,
    );
    return failures;
  }

  [Symbol.dispose](): void {
    rmSync(this.#folder, { recursive: true });
  }
}
