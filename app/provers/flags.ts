/** The V8 flags that a prover process is started with. They have no effect if set later. */
import { readFileSync } from 'node:fs';

/** The main thread's stack on macOS, in Node and Electron on Windows, and by default on Linux. */
const USUAL_STACK_KB = 8192;
const LARGEST_STACK_KB = 65_536;
const HEAP_MB = 2048;
/** V8 would start with 1 MB for new objects, and collect all the time while it grows. */
const NURSERY_MB = 16;

function realStackKb(): number {
  try {
    const limit = /^Max stack size +(\w+)/m.exec(readFileSync('/proc/self/limits', 'latin1'))?.[1];
    return limit === 'unlimited' ? LARGEST_STACK_KB : Number(limit) / 1024 || USUAL_STACK_KB;
  } catch {
    return USUAL_STACK_KB;
  }
}

/** V8 must reach its own limit, and throw, well before the system's, which would end the process. */
export function proverFlags(): string[] {
  const stack = Math.floor(Math.min(realStackKb(), LARGEST_STACK_KB) * 0.85);
  return [`--stack-size=${stack}`, `--max-old-space-size=${HEAP_MB}`, `--min-semi-space-size=${NURSERY_MB}`];
}
