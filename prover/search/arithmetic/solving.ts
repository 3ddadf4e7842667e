/** Numbers that may satisfy the equations of a formula: `(n - m) div 2` for the `k` of `n = m + 2 * k`. */
import type { Polynomial } from '../../trusted/kernel/index.ts';
import { operands } from '../../trusted/logic/formulas.ts';
import { substitute } from '../../trusted/logic/substitution.ts';
import { subterms, type Term, type Variable } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import { without } from '../../arithmetic/nonlinear.ts';
import { difference, sideOf, write } from './ring.ts';
import { operate } from '../../arithmetic/terms.ts';

/** Values for variables that solve the equations of a formula. Each is solved for in turn, with the later ones at zero. */
export function solutions(
  context: Context,
  unknowns: readonly Variable[],
  formula: Term,
): ReadonlyMap<Variable, Term> {
  const found = new Map<Variable, Term>();
  for (const unknown of unknowns.filter(({ type }) => context.symbols.sort(type))) {
    const [value] = [...subterms(substitute(formula, found))].flatMap((part) => {
      const [a, b] = operands('=', part) ?? [];
      if (part.loose > 0 || a?.type !== unknown.type) return [];
      return solved(context, difference(context, a, b), unknown, unknowns) ?? [];
    });
    if (value) found.set(unknown, value);
  }
  return found;
}

function solved(
  context: Context,
  gap: Polynomial,
  unknown: Variable,
  unknowns: readonly Variable[],
): Term | undefined {
  const isKnown = (atoms: readonly Term[]): boolean =>
    atoms.every(({ variables }) => !variables.some((each) => unknowns.includes(each)));
  const factor: Polynomial = new Map(
    [...gap].flatMap(([m, c]) => {
      const rest = without(m, [unknown]);
      return rest && isKnown(rest) ? [[rest, c] as const] : [];
    }),
  );
  const sign = [1n, -1n].find((each) => factor.size > 0 && sideOf(factor, each).size === factor.size);
  if (!sign) return undefined;
  const rest: Polynomial = new Map([...gap].filter(([m]) => isKnown(m)));
  const side = (polynomial: Polynomial, which: bigint): Term =>
    write(context, sideOf(polynomial, which), unknown.type);
  const [whole, divisor] = [operate('subtract', side(rest, -sign), side(rest, sign)), side(factor, sign)];
  return divisor.kind === 'literal' && divisor.value === 1n ? whole : operate('divide', whole, divisor);
}
