/** The entry of `npm run bench:speed`. docs/benchmarks.md describes the measures. */
import { resolve } from 'node:path';
import { Command } from 'commander';
import { describeError } from '../../main/files/errors.ts';
import { count, seconds, seed, someOf } from '../option-values.ts';
import { setUpWorkplace } from '../workplace.ts';
import { edit } from './edit.ts';
import { growth } from './growth.ts';
import { jobs } from './jobs.ts';
import { type Choices, describeFigure, isMiss, type Measure } from './measure.ts';
import { overrun } from './overrun.ts';
import { scale } from './scale.ts';
import { start } from './start.ts';
import { warm } from './warm.ts';

interface Flags {
  path?: string[];
  budget?: number[];
  samples?: number;
  properties?: number;
  seed: number;
}

const MEASURES: Readonly<Record<string, Measure>> = { start, jobs, scale, growth, edit, overrun, warm };
const NAMES = Object.keys(MEASURES);

const program = new Command('npm run bench:speed --')
  .description('Measures the speed of the zeno command against its targets.')
  .argument('[name...]', `the measures to take (default: ${NAMES.join(', ')})`, someOf(NAMES))
  .option('--path <path...>', 'the problems of overrun and warm (default: bench/programs and examples)')
  .option(
    '--budget <seconds>',
    'a budget for overrun and warm; repeatable',
    (text: string, earlier: number[] = []) => [...earlier, seconds(text)],
  )
  .option('--samples <n>', 'how many times to take each time', count)
  .option('--properties <n>', 'the size of the generated file or project', count)
  .option('--seed <n>', 'the seed of the generator', seed, 1)
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 3))
  .parse();

// npm starts the script in the package's folder, which the workplace leaves.
const ownProblems = ['bench/programs', 'examples'].map((path) => resolve(path));
const workplace = setUpWorkplace();
const { path: paths = ownProblems, budget: budgets, samples, properties, ...flags } = program.opts<Flags>();
const choices: Choices = { paths, budgets, samples, properties, seed: flags.seed };

for (const name of program.args.length > 0 ? program.args : NAMES) {
  console.log(name);
  try {
    for await (const figure of MEASURES[name](workplace, choices)) {
      console.log(describeFigure(figure));
      if (isMiss(figure)) process.exitCode = 1;
    }
  } catch (error) {
    if (workplace.interruption.aborted) process.exit(130);
    console.log(`  FAILED: ${describeError(error)}`);
    process.exitCode = 1;
  }
}
