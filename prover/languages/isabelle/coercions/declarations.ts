/** The coercions that are in force. Only that from `nat` to `int` is carried out. */
import { FUNCTION } from '../../inference/types.ts';
import type { Scope } from '../scope.ts';
import type { Problem } from './constraints.ts';

/** The directives about coercions. `other` is one that is not understood, or that holds only in a block. */
export const COERCIONS = { enabled: {}, natToInt: {}, other: {} } as const;

/** The `coercion_map`s that are known, which are directives too, each with its term as it is written without blanks. */
const MAPS = [
  { term: 'map', type: 'Main.list', variances: [true] },
  { term: 'λfghx.g(h(fx))', type: FUNCTION.name, variances: [false, true] },
  { term: 'λfg(x,y).(fx,gy)', type: 'Main.prod', variances: [true, true] },
];

/** What `Real` declares, and so `Complex_Main`. Its other coercions lead to types that are not supported. */
export const COERCIONS_OF_REAL: readonly object[] = [COERCIONS.enabled, COERCIONS.natToInt, ...MAPS];

/** The directive for an option whose name begins with `coercion`. `args` is what follows that, without blanks. */
export function directiveFor(scope: Scope, option: string, args: string): object {
  const [name] = /^[a-z_]+/.exec(args) ?? [];
  if (name && scope.constant(name) !== scope.main.constant(name)) return COERCIONS.other;
  if (option === 'coercion_enabled' && ['', '=true'].includes(args)) return COERCIONS.enabled;
  if (option === 'coercion' && /^int$|^(?:int|of_nat)::nat(?:⇒|=>)int$/.test(args)) return COERCIONS.natToInt;
  return MAPS.find(({ term }) => option === 'coercion_map' && term === args) ?? COERCIONS.other;
}

/** Undefined unless `nat` is coerced to `int`, and nothing else is known to be. */
export function variancesIn({ directives }: Scope): Problem['variances'] | undefined {
  const { enabled, natToInt, other } = COERCIONS;
  if (!directives.has(enabled) || !directives.has(natToInt) || directives.has(other)) return undefined;
  return new Map(MAPS.filter((map) => directives.has(map)).map(({ type, variances }) => [type, variances]));
}
