/** The entry of `npm run bench`. It is bundled into dist/bench/, beside its provers. */
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { forkProver } from '../app/provers/node.ts';
import { runBenchmark } from './command.ts';

// npm runs a script in the package's folder, but paths are meant from where it was called.
process.chdir(process.env.INIT_CWD ?? '.');

// Provers are replaced during a run. Started from a copy, they are all of one build, whatever is built meanwhile.
const copy = mkdtempSync(join(tmpdir(), 'zeno-bench-'));
process.on('exit', () => rmSync(copy, { recursive: true, force: true }));
cpSync(import.meta.dirname, copy, { recursive: true });
writeFileSync(join(copy, 'package.json'), '{ "type": "module" }');

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interruption.abort());
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => interruption.abort());

process.exitCode = await runBenchmark(process.argv.slice(2), {
  out: process.stdout,
  err: process.stderr,
  provers: {
    run: () => forkProver(join(copy, 'prover.js')),
    termination: () => forkProver(join(copy, 'census.js')),
  },
  interruption: interruption.signal,
});
