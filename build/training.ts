/** `node build/training.ts` runs the built command on small inputs, and keeps the bytecode of all that it used. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type * as Loader from '../app/loader.ts';
import type * as Command from '../app/cli/command.ts';
import type * as Prover from '../prover/index.ts';

const ROOT = join(import.meta.dirname, '..');
const example = (name: string): string => join(ROOT, 'examples', name);
/** The host proves only what is easy, and bytecode that it does not need costs it time. */
const IS_PROVER = process.execArgv.length > 0;
const EXAMPLES = ['Lists.hs', 'Machine.thy', 'Queue.smt2', ...(IS_PROVER ? ['Sorting.hs'] : [])].map(example);
/** For each property. */
const POLLS = IS_PROVER ? 60 : 25;

const { load, saveBytecode } = createRequire(import.meta.url)('../dist/loader.js') as typeof Loader;

const { loadFile } = load('./part-core.js') as typeof Prover;
for (const path of EXAMPLES) {
  const read = (wanted: string): string | undefined =>
    wanted === path ? readFileSync(path, 'utf8') : undefined;
  const file = loadFile(path, { read, includeDirs: [] });
  for (const { name } of file.properties.slice(0, IS_PROVER ? undefined : 3)) {
    let polls = 0;
    const options = { check: true, solve: true, outOfTime: (): boolean => polls++ > POLLS };
    const certificate = file.prepare(name).decide(options).findings.at(-1)?.certificate;
    if (certificate) file.prepare(name).decide({ ...options, certificate });
  }
}

const folder = mkdtempSync(join(tmpdir(), 'zeno-training-'));
try {
  const { runCommand } = load('./part-command.js') as typeof Command;
  const library = ['--library', join(folder, 'library.sqlite')];
  for (const flags of [[], ['--json']])
    await runCommand([example('Queue.smt2'), '--no-isa', ...library, ...flags]);
  saveBytecode();
} finally {
  rmSync(folder, { recursive: true, force: true });
}
process.exitCode = 0;
