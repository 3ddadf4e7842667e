/** `npm run test:random`: tests the prover's soundness on generated programs. See docs/soundness.md. */
import { join } from 'node:path';
import { Command } from 'commander';
import type { Batch } from './batch.ts';
import { Batches, natural } from './batches.ts';
import { PROPERTIES_PER_PROGRAM } from './generate/program.ts';

/** Terms are interned for the life of a process, so each has only so many programs. */
const PROGRAMS_PER_PROCESS = 250;

const options = new Command('test:random')
  .option('--count <properties>', `rounded up to programs of ${PROPERTIES_PER_PROGRAM}`, natural, 1000)
  .option('--seed <number>', 'chooses the programs', natural, 1)
  .option('--from <program>', 'the number of the first program', natural, 0)
  .option('--ghc [percent]', 'have GHC run all the programs too, or this share of them', natural)
  .parse()
  .opts<{ count: number; seed: number; from: number; ghc?: number | true }>();

using batches = new Batches<Batch>();
await batches.bundle(join(import.meta.dirname, 'batch.ts'));
const end = options.from + Math.ceil(options.count / PROPERTIES_PER_PROGRAM);
const ghc = options.ghc === true ? 100 : (options.ghc ?? 0);
for (let from = options.from; from < end; from += PROGRAMS_PER_PROCESS) {
  const to = Math.min(end, from + PROGRAMS_PER_PROCESS);
  for (const { program, property, complaint, source } of batches.run({ seed: options.seed, from, to, ghc }))
    console.log(`FAILED: program ${program}, ${property}: ${complaint}\n${source}`);
}
const { counts, failures } = batches.total;
for (const what of Object.keys(counts).sort()) console.log(`${what}: ${counts[what]}`);
console.log(`failures: ${failures.length}`);
process.exitCode = failures.length > 0 ? 1 : 0;
