/** `f ^^ n`. Isabelle defines it for functions on one type, and for relations as sets and as predicates. */
import { Unsupported } from '../../../trusted/statement.ts';
import { asFunction, type Monotype, spine } from '../../inference/types.ts';
import { sameType } from '../../inference/unification.ts';
import type { Entity, Typed } from '../entities.ts';
import { placeOf } from '../syntax/source.ts';
import { showType } from '../typing.ts';
import type { Caller } from './calls.ts';
import { PRODUCT, SET } from './types.ts';

/** The function that a use of `^^` stands for. It goes by Isabelle's type, as the logic's does not tell sets from predicates. */
export function meaningOfPower(
  { constants }: Caller,
  use: Typed & { readonly kind: 'constant' },
): Entity | undefined {
  if (use.entity.name !== 'Main.compower') return undefined;
  const [base] = asFunction(use.type) as readonly [Monotype, Monotype];
  const name = powerAt(base);
  if (name) return constants.entities.get(`Main.Zeno.${name}`);
  throw new Unsupported(`^^ has no known meaning at the type ${showType(base)}`, placeOf(use.span));
}

function powerAt(type: Monotype): string | undefined {
  const [pair] = argumentsOf(SET, type) ?? [];
  const [first, second] = (pair && argumentsOf(PRODUCT, pair)) ?? [];
  if (first) return sameType(first, second) ? 'composed' : undefined;
  const [from, to] = asFunction(type) ?? [];
  if (!from || !to) return undefined;
  if (sameType(from, to)) return 'iterated';
  const [other, result] = asFunction(to) ?? [];
  return other && result && sameType(from, other) && argumentsOf('Main.bool', result)
    ? 'composedp'
    : undefined;
}

function argumentsOf(name: string, type: Monotype): readonly Monotype[] | undefined {
  const { head, args } = spine(type);
  return head.kind === 'constant' && head.name === name ? args : undefined;
}
