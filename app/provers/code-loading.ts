/** How a prover loads its code quickly. On an easy problem, compiling the prover takes longer than the proof. */
import nodeModule from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { useCompileCache } from '../compile-cache.ts';

/** V8's default on most systems, in KB. */
const DEFAULT_STACK_SIZE = 984;

let isCaching = false;

/**
 * V8 accepts cached bytecode only under the flags that it was compiled with, so `--stack-size` would have Node compile
 * its own modules afresh. The stack keeps its size when the flag is put back. In Electron the flags are Chromium's.
 */
export function prepareToLoadCode(): void {
  if (process.versions.electron) return void useCompileCache();
  setFlagsFromString(`--stack-size=${DEFAULT_STACK_SIZE}`);
  // For the same reason, these must not be first loaded within `loadCode`.
  for (const name of ['node:crypto', 'node:worker_threads']) nodeModule.createRequire(import.meta.url)(name);
  isCaching = useCompileCache();
}

/**
 * Runs an `import`, and caches the bytecode of all its functions. Node caches only what is compiled on loading, which
 * by default is the top level. It writes the cache on exit, but a prover is killed.
 */
export async function loadCode<T>(load: () => Promise<T>): Promise<T> {
  if (!isCaching) return load();
  setFlagsFromString('--no-lazy');
  try {
    return await load();
  } finally {
    setFlagsFromString('--lazy');
    nodeModule.flushCompileCache();
  }
}
