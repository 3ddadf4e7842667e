/** Recognises QuickCheck's wrapper types in the logic. */
import type { Type } from '../../../trusted/logic/types.ts';
import type { DataType } from '../core.ts';
import type { HaskellTheory } from './theory.ts';

export const MODIFIERS = 'Test.QuickCheck.Modifiers';

/**
 * The modifiers whose generators use arithmetic. Only at a type of integers can they produce every value that meets
 * their invariant.
 */
export const ARITHMETICAL = ['Positive', 'Negative', 'NonNegative', 'NonPositive', 'Small', 'Large'].map(
  (label) => `${MODIFIERS}.${label}`,
);

export function datatypeAt(type: Type, theory: HaskellTheory): DataType | undefined {
  return type.kind === 'named' ? theory.types.copyNamed(type.name)?.datatype : undefined;
}

/**
 * Whether the type is one of QuickCheck's modifiers, such as `Positive a`, or `Fun`. Each has one constructor, whose
 * last field is the value.
 */
export function isModifier(type: Type, theory: HaskellTheory): boolean {
  const name = datatypeAt(type, theory)?.name ?? '';
  return name.startsWith(`${MODIFIERS}.`) || name === 'Test.QuickCheck.Function.Fun';
}
