/** `npm run test:scripts`: compares the prover with Z3 and cvc5 on generated SMT-LIB scripts. See docs/soundness.md. */
import { join } from 'node:path';
import { Command } from 'commander';
import { Batches, natural } from '../random/batches.ts';
import type { Batch } from './batch.ts';
import { CHECKS_PER_SCRIPT } from './script.ts';

/** Terms are interned for the life of a process, so each has only so many scripts. */
const SCRIPTS_PER_PROCESS = 100;

const {
  count,
  seed,
  from: first,
} = new Command('test:scripts')
  .option('--count <check-sats>', `rounded up to scripts of ${CHECKS_PER_SCRIPT}`, natural, 1000)
  .option('--seed <number>', 'chooses the scripts', natural, 1)
  .option('--from <script>', 'the number of the first script', natural, 0)
  .parse()
  .opts<{ count: number; seed: number; from: number }>();

using batches = new Batches<Batch>();
await batches.bundle(join(import.meta.dirname, 'batch.ts'));
const end = first + Math.ceil(count / CHECKS_PER_SCRIPT);
for (let from = first; from < end; from += SCRIPTS_PER_PROCESS) {
  for (const { program, property, complaint, source } of batches.run({
    seed,
    from,
    to: Math.min(end, from + SCRIPTS_PER_PROCESS),
  }))
    console.log(`FAILED: script ${program}, ${property}: ${complaint}\n${source}`);
}
const { counts, failures } = batches.total;
for (const what of Object.keys(counts).sort()) console.log(`${what}: ${counts[what]}`);
console.log(`failures: ${failures.length}`);
process.exitCode = failures.length > 0 ? 1 : 0;
