/** `npm run test:fill -- PATH...`: has a real Isabelle judge what `--fill` writes without it. See docs/filling.md. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { measure } from './measure.ts';

const LEAST_SHARE = 0.95;
const MOST_LINES = 3;

const command = new Command('test:fill')
  .argument('<path...>', 'theories, or folders of them')
  .option('--budget <seconds>', 'for each lemma', Number, 2)
  .option('--jobs <n>', 'prover processes', Number, 1)
  .option('--only-main', 'leave out the theories that import anything but Main', false)
  .option('--keep <folder>', 'work there, and keep the proofs for the next run')
  .parse();
const { keep, ...options } = command.opts<{
  budget: number;
  jobs: number;
  onlyMain: boolean;
  keep?: string;
}>();

const folder = keep ?? mkdtempSync(join(tmpdir(), 'zeno-fill-'));
const { proved, left, whole, written, medianLines } = await measure(command.args, { ...options, folder });
if (keep === undefined) rmSync(folder, { recursive: true });

const rejected = written.filter(({ objection }) => objection !== null);
for (const each of left) console.log(`LEFT: ${each}`);
for (const { path, statement, proof, objection } of rejected)
  console.log(`REJECTED: ${path}\n${statement}\n${proof}\n${objection?.slice(0, 400)}\n`);
const share = (part: number, total: number): string =>
  `${part} of ${total} (${((100 * part) / total).toFixed(1)}%)`;
const filled = proved - left.length;
console.log(`proved lemmas that are filled: ${share(filled, proved)}`);
console.log(
  `written proofs that Isabelle accepts: ${share(written.length - rejected.length, written.length)}`,
);
console.log(`filled lemmas that it accepts, with all their new lemmas: ${share(whole, filled)}`);
console.log(`median lines for a lemma: ${medianLines}`);
process.exitCode = rejected.length <= (1 - LEAST_SHARE) * written.length && medianLines <= MOST_LINES ? 0 : 1;
