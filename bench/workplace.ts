/** What the bundled benchmarks set up first: a copy of the build, and a way to be stopped. */
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Workplace {
  /** A copy of dist/, so that all the processes of a run are of one build, whatever is built meanwhile. */
  readonly dist: string;
  /** A folder that is removed on exit. */
  readonly scratch: string;
  readonly interruption: AbortSignal;
}

/** To be called from a bundle in dist/bench/. */
export function setUpWorkplace(): Workplace {
  // npm runs a script in the package's folder, but paths are meant from where it was called.
  process.chdir(process.env.INIT_CWD ?? '.');

  const root = join(import.meta.dirname, '../..');
  const scratch = mkdtempSync(join(tmpdir(), 'zeno-bench-'));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  // A build under way writes each file under a numbered name first, which may be gone before it is copied.
  const filter = (path: string): boolean => !/\.\w+\.\d+$/.test(path);
  for (const name of ['dist', 'package.json'])
    cpSync(join(root, name), join(scratch, name), { recursive: true, filter });
  symlinkSync(join(root, 'node_modules'), join(scratch, 'node_modules'), 'junction');

  const interruption = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => interruption.abort());
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => interruption.abort());
  return { dist: join(scratch, 'dist'), scratch, interruption: interruption.signal };
}
