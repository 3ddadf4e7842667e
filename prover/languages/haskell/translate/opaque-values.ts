/**
 * The logic has an integer for each value of an opaque type, and applies no operation of integers to it. A run meets
 * only finitely many values, which can be numbered. So a proof holds whatever the type is, even if it has no values.
 */
import { literal, subterms, type Term } from '../../../trusted/logic/terms.ts';
import { INTEGER, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { ifSupported, Unsupported } from '../../../trusted/statement.ts';
import type { Monotype } from '../../inference/types.ts';
import type { DataType, Method } from '../core.ts';
import { isFloating, isOpaque, whyUnknownIn } from '../opaque-types.ts';
import { showTypes } from '../typing/display.ts';
import { holdsType, reachedBy } from './reached.ts';
import type { HaskellTheory } from './theory.ts';
import { datatypeAt } from './wrappers.ts';

/** `Float` and `Double` have every whole number up to this. */
const LARGEST_EXACT = 2n ** 24n;

export function opaqueAt(type: Type, theory: HaskellTheory): DataType | undefined {
  const datatype = datatypeAt(type, theory);
  return datatype && isOpaque(datatype) ? datatype : undefined;
}

/** `fromInteger` of a small literal, at a floating-point type. The integer that stands for it is that literal. */
export function floatingLiteral(
  [value]: readonly Term[],
  type: Type,
  theory: HaskellTheory,
): Term | undefined {
  const { from, to } = uncurry(type);
  const isSmall =
    value?.kind === 'literal' && from.length === 1 && from[0] === INTEGER && isExact(value.value);
  return isSmall && opaqueAt(to, theory) ? literal(value.value, to) : undefined;
}

function isExact(value: bigint): boolean {
  return -LARGEST_EXACT <= value && value <= LARGEST_EXACT;
}

/** Why a method has no meaning at an opaque type. It may crash or loop, and even `x == x` may be false. */
export function lookingAt(type: Monotype, { label }: Method): Unsupported {
  const [shown] = showTypes([type]);
  const unknown = whyUnknownIn([type]);
  return new Unsupported(
    `${label} at the type ${shown} ${unknown ? `is reached, and ${unknown.message}` : 'has no meaning in the logic'}`,
    undefined,
    unknown?.kind ?? `an operation on ${shown}`,
  );
}

/** Throws `Unsupported` if the truth of a formula may depend on how many values an opaque type has. */
export function insistCarried(formula: Term, theory: HaskellTheory): void {
  const reached = ifSupported(() => reachedBy(formula, theory));
  if (!reached?.infinitary) return;
  const bodies = [...reached.names].flatMap((name) => {
    const found = theory.entry(name) && theory.declaration(name);
    return found?.kind === 'function' ? [found.body] : [];
  });
  const refuse = (type: Type): boolean => {
    const opaque = opaqueAt(type, theory);
    if (!opaque) return false;
    throw new Unsupported(`a quantifier or an equation of functions is not covered beside ${opaque.label}`);
  };
  const types = [formula, ...bodies].flatMap((term) => [...subterms(term)].map(({ type }) => type));
  for (const type of new Set(types)) holdsType(type, refuse, theory);
}

/** Why the program may have no such values. A floating-point number stands for itself. */
export function opaqueDoubt(values: readonly Term[], theory: HaskellTheory): string | undefined {
  for (const part of values.flatMap((value) => [...subterms(value)])) {
    const opaque = part.kind === 'literal' && opaqueAt(part.type, theory);
    if (opaque && !(isFloating(opaque) && isExact(part.value)))
      return `This input needs a value of the type ${opaque.label}, which may have no such value.`;
  }
  return undefined;
}
