/** The arguments of QuickCheck's wrappers that only bear on how a test is run or reported. */
import type { Expression } from '../core.ts';

const WRAPPERS = 'Test.QuickCheck.Property.';

/** For a wrapper that the library defines as `wrapper x _ = meaning x`, which arguments it ignores, and `meaning`. */
export function asWrapper(fn: Expression): { ignored: readonly boolean[]; meaning: Expression } | undefined {
  if (fn.kind !== 'variable' || fn.target.kind !== 'binding' || !fn.target.name.startsWith(WRAPPERS))
    return undefined;
  fn.target.elaborate?.();
  const { body } = fn.target;
  if (body?.kind !== 'match' || body.clauses.length > 1) return undefined;
  const [{ patterns, alternatives }] = body.clauses;
  const ignored = patterns.map(({ kind }) => kind === 'wildcard');
  const result = alternatives[0].body;
  if (!ignored.includes(true)) return undefined;
  return { ignored, meaning: result.kind === 'application' ? result.fn : result };
}
