/**
 * Warms a prover up while the welcome screen is shown, because its first file takes several times as long as a later
 * one.
 */
import { extname } from 'node:path';
import type { Example } from '../api.ts';
import { Cancelled, type Pool } from '../pool/pool.ts';
import { Proving } from '../proving.ts';

const EFFORT = { budget: 0.3, check: true, solve: true };

/** Decides a property of the first example in each language, for as long as `isIdle` holds. Nothing is kept. */
export async function warmUp(
  pool: Pool,
  base: string,
  examples: readonly Example[],
  isIdle: () => boolean,
): Promise<void> {
  const proving = new Proving(pool, Promise.resolve(null), EFFORT);
  const scheduling = { rank: () => Infinity, signal: new AbortController().signal };
  const paths = examples
    .map(({ path }) => path)
    .filter((path, i, all) => all.findIndex((other) => extname(other) === extname(path)) === i);
  try {
    for (const path of paths) {
      if (!isIdle()) return;
      const source = { base, path, includeDirs: [], unsaved: {}, within: [base] };
      const { revision, properties } = await proving.load(source, scheduling);
      if (isIdle() && properties.length > 0) await proving.decide(revision, properties[0].name, scheduling);
    }
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
  }
}
