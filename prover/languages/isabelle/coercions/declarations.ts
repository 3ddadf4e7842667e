/** The coercions that are in force. Only that from `nat` to `int` is carried out. */
import { FUNCTION } from '../../inference/types.ts';
import type { Scope } from '../scope.ts';
import type { Problem } from './constraints.ts';

/** The directives about coercions. `other` is one that is not understood, or that holds only in a block. */
export const COERCIONS = { enabled: {}, natToInt: {}, maps: {}, other: {} } as const;

/** What `Real` declares, and so `Complex_Main`. Its other coercions lead to types that are not supported. */
export const COERCIONS_OF_REAL: readonly object[] = [COERCIONS.enabled, COERCIONS.natToInt, COERCIONS.maps];

const MAPS: Problem['variances'] = new Map([
  [FUNCTION.name, [false, true]],
  ['Main.list', [true]],
  ['Main.prod', [true, true]],
]);

/** Undefined unless `nat` is coerced to `int`, and nothing else is known to be. */
export function variancesIn({ directives }: Scope): Problem['variances'] | undefined {
  const { enabled, natToInt, maps, other } = COERCIONS;
  if (!directives.has(enabled) || !directives.has(natToInt) || directives.has(other)) return undefined;
  return directives.has(maps) ? MAPS : new Map();
}
