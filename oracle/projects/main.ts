/** `npm run test:projects`: compares the prover with GHC and cabal on generated projects. See docs/soundness.md. */
import { mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { Batches, natural } from '../random/batches.ts';
import type { Batch } from './batch.ts';
import { FEATURES } from './generate/features/index.ts';

/** The prover and GHCi both grow with each project. */
const PROJECTS_PER_PROCESS = 40;
const COLUMNS = ['proved', 'refuted', 'conditional', 'unknown', 'unsupported', 'missing', 'wrong'];
const REASONS_SHOWN = 15;

function featureName(text: string): string {
  const names = FEATURES.map(({ name }) => name);
  if (names.some((name) => name.includes(text))) return text;
  throw new InvalidArgumentError(`The features are: ${names.join(', ')}.`);
}

function report(counts: Readonly<Record<string, number>>): void {
  const entries = Object.entries(counts);
  const features = new Set(
    entries.filter(([what]) => what.includes('\t')).map(([what]) => what.split('\t')[0]),
  );
  const row = (count: (column: string) => number): Record<string, number> =>
    Object.fromEntries(COLUMNS.map((column) => [column, count(column)]));
  const cell = (feature: string, column: string): number => counts[`${feature}\t${column}`] ?? 0;
  console.table({
    ...Object.fromEntries(
      [...features].sort().map((feature) => [feature, row((column) => cell(feature, column))]),
    ),
    all: row((column) => [...features].reduce((sum, feature) => sum + cell(feature, column), 0)),
  });
  const isReason = ([what]: readonly [string, number]): boolean => what.startsWith('unsupported: ');
  const reasons = entries.filter(isReason).sort(([, a], [, b]) => b - a);
  for (const [what, amount] of reasons.slice(0, REASONS_SHOWN)) console.log(`${amount} × ${what}`);
  for (const [what, amount] of entries.filter((entry) => !isReason(entry) && !entry[0].includes('\t')).sort())
    console.log(`${what}: ${amount}`);
}

const options = new Command('test:projects')
  .option('--count <properties>', 'rounded up to whole projects', natural, 1000)
  .option('--seed <number>', 'chooses the projects', natural, 1)
  .option('--from <project>', 'the number of the first project', natural, 0)
  .option('--feature <text>', 'generate only the features whose name contains this', featureName, '')
  .option('--packages <percent>', 'the share of projects that cabal builds', natural, 25)
  .option('--keep <folder>', 'where failing projects stay', join(tmpdir(), 'zeno-projects'))
  .parse()
  .opts<Omit<Batch, 'to'>>();

const keep = resolve(options.keep);
mkdirSync(keep, { recursive: true });
using batches = new Batches<Batch>();
await batches.bundle(join(import.meta.dirname, 'batch.ts'));
const { counts, failures } = batches.total;
for (let from = options.from, tried = 0; tried < options.count; from += PROJECTS_PER_PROCESS) {
  const batch = { ...options, keep, from, to: from + PROJECTS_PER_PROCESS, count: options.count - tried };
  for (const { source, complaint } of batches.run(batch)) console.log(`FAILED: ${source}: ${complaint}`);
  if ((counts.properties ?? 0) === tried) throw new Error(`GHC has rejected every project: see ${keep}`);
  tried = counts.properties;
}
report(counts);
console.log(`failures: ${failures.length}`);
process.exitCode = failures.length > 0 ? 1 : 0;
