/** The finitely many values of a variable for which a formula can be true: 1 and 5 for `x = 1 ∨ x = 5`, 0 to 9 for `x < 9`. */
import { conjuncts, FALSE, operands } from '../trusted/logic/formulas.ts';
import { literal, type Term, type Variable } from '../trusted/logic/terms.ts';
import { INTEGER } from '../trusted/logic/types.ts';

const LARGEST_RANGE = 1000n;

/** Undefined unless the form of the formula shows them. Each is listed once, and none mentions `x`. */
export function finiteSupport(formula: Term, x: Variable): readonly Term[] | undefined {
  if (formula === FALSE) return [];
  const [left, right] = operands('=', formula) ?? [];
  const value = left === x ? right : right === x ? left : undefined;
  if (value) return value.variables.includes(x) ? undefined : [value];
  const alternatives = operands('or', formula)?.map((each) => finiteSupport(each, x));
  if (alternatives)
    return alternatives.every((each) => each !== undefined) ? [...new Set(alternatives.flat())] : undefined;
  const parts = conjuncts(formula);
  const listed = parts.length > 1 ? parts.map((part) => finiteSupport(part, x)).find(Boolean) : undefined;
  return listed ?? between(parts, x);
}

/** The numbers within the bounds that comparisons give. No sort but the integers goes below zero in a theory. */
function between(formulas: readonly Term[], x: Variable): readonly Term[] | undefined {
  let low = x.type === INTEGER ? undefined : 0n;
  let high: bigint | undefined;
  for (const formula of formulas) {
    const [a, b] = operands('less', formula) ?? operands('atMost', formula) ?? [];
    if (a === x && b.kind === 'literal' && (high === undefined || b.value < high)) high = b.value;
    if (b === x && a.kind === 'literal' && (low === undefined || a.value > low)) low = a.value;
  }
  if (low === undefined || high === undefined || high - low > LARGEST_RANGE) return undefined;
  const first = low;
  return Array.from({ length: Number(high - low) + 1 }, (_, i) => literal(first + BigInt(i), x.type));
}
