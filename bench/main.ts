/** The entry of `npm run bench`. It is bundled into dist/bench/, beside its provers. */
import { join } from 'node:path';
import { forkProver } from '../app/provers/node.ts';
import { runBenchmark } from './command.ts';
import { setUpWorkplace } from './workplace.ts';

const { dist, interruption } = setUpWorkplace();

process.exitCode = await runBenchmark(process.argv.slice(2), {
  out: process.stdout,
  err: process.stderr,
  provers: {
    run: () => forkProver(join(dist, 'bench/prover.js')),
    termination: () => forkProver(join(dist, 'bench/census.js')),
  },
  zeno: join(dist, 'zeno.js'),
  searchPath: process.env.PATH ?? '',
  interruption,
});
