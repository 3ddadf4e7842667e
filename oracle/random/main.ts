/** `npm run test:random`: tests the prover's soundness on generated programs. See docs/soundness.md. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { build } from 'rolldown';
import { proverFlags } from '../../app/provers/flags.ts';
import type { Batch } from './batch.ts';
import { PROPERTIES_PER_PROGRAM } from './generate/program.ts';
import { Tally } from './tally.ts';

/** Terms are interned for the life of a process, so each has only so many programs. */
const PROGRAMS_PER_PROCESS = 250;
const PROCESS_TIMEOUT_MS = 30 * 60_000;

function natural(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

const options = new Command('test:random')
  .option('--count <properties>', `rounded up to programs of ${PROPERTIES_PER_PROGRAM}`, natural, 1000)
  .option('--seed <number>', 'chooses the programs', natural, 1)
  .option('--from <program>', 'the number of the first program', natural, 0)
  .option('--ghc [percent]', 'have GHC run all the programs too, or this share of them', natural)
  .parse()
  .opts<{ count: number; seed: number; from: number; ghc?: number | true }>();

/** The prover imports its library as text, which Node cannot. */
async function bundle(file: string): Promise<void> {
  const load = (id: string): { code: string; moduleType: 'text' } | null =>
    id.endsWith('?raw')
      ? { code: readFileSync(id.slice(0, -'?raw'.length), 'utf8'), moduleType: 'text' }
      : null;
  const input = join(import.meta.dirname, 'batch.ts');
  await build({ input, platform: 'node', plugins: [{ name: 'raw-imports', load }], output: { file } });
}

const folder = mkdtempSync(join(tmpdir(), 'zeno-random-'));
const total = new Tally();
try {
  const script = join(folder, 'batch.mjs');
  await bundle(script);
  const end = options.from + Math.ceil(options.count / PROPERTIES_PER_PROGRAM);
  for (let from = options.from; from < end; from += PROGRAMS_PER_PROCESS) {
    const to = Math.min(end, from + PROGRAMS_PER_PROCESS);
    const batch: Batch = {
      seed: options.seed,
      from,
      to,
      ghc: options.ghc === true ? 100 : (options.ghc ?? 0),
    };
    const output = execFileSync(
      process.execPath,
      [...proverFlags(), '--single-threaded-gc', script, JSON.stringify(batch)],
      {
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
        timeout: PROCESS_TIMEOUT_MS,
      },
    );
    const { counts, failures } = JSON.parse(output) as Tally;
    for (const [what, amount] of Object.entries(counts)) total.count(what, amount);
    total.failures.push(...failures);
    for (const { program, property, complaint, source } of failures)
      console.log(`FAILED: program ${program}, ${property}: ${complaint}\n${source}`);
    console.error(
      `${total.counts.properties} properties, ${total.failures.length} failures, ${Math.round(process.uptime())} s`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
for (const what of Object.keys(total.counts).sort()) console.log(`${what}: ${total.counts[what]}`);
console.log(`failures: ${total.failures.length}`);
process.exitCode = total.failures.length > 0 ? 1 : 0;
